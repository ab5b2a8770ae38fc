package dev.metasyntax.scan.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The attributes of {@code @TypedAs} that hold at one place: those of each type on the way there.
 */
final class Mode {
  static final Mode NONE = new Mode(false, false, false, List.of());

  final boolean coerce;
  final boolean relaxed;
  final boolean strict;
  private final List<String> ignoredKeys;

  Mode(boolean coerce, boolean relaxed, boolean strict, List<String> ignoredKeys) {
    this.coerce = coerce;
    this.relaxed = relaxed;
    this.strict = strict;
    this.ignoredKeys = ignoredKeys;
  }

  /** Returns the mode inside a type that has attributes of its own. */
  Mode and(Mode inner) {
    if (inner == NONE || includes(inner)) {
      return this;
    } else if (inner.includes(this)) {
      return inner;
    }
    List<String> ignored = new ArrayList<>(ignoredKeys);
    ignored.addAll(inner.ignoredKeys);
    return new Mode(
        coerce || inner.coerce, relaxed || inner.relaxed, strict || inner.strict, ignored);
  }

  boolean isSameAs(Mode other) {
    return this == other || (includes(other) && other.includes(this));
  }

  private boolean includes(Mode other) {
    return (coerce || !other.coerce)
        && (relaxed || !other.relaxed)
        && (strict || !other.strict)
        && (other.ignoredKeys.isEmpty() || ignoredKeys.containsAll(other.ignoredKeys));
  }

  /**
   * Returns whether a key is one of {@code ignoreKeys}; if relaxed, X_NOTE is as good as x-note.
   */
  boolean ignores(String key, boolean isRelaxed) {
    for (String glob : ignoredKeys) {
      if (matches(glob, key) || (isRelaxed && matches(dashed(glob), dashed(key)))) {
        return true;
      }
    }
    return false;
  }

  private static String dashed(String key) {
    return key.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** On a mismatch only the last {@code *} takes one char more, so nothing is tried twice. */
  private static boolean matches(String glob, String key) {
    int star = -1;
    int afterStar = 0;
    int next = 0;
    for (int at = 0; at < key.length(); ) {
      boolean more = next < glob.length();
      if (more && glob.charAt(next) == '*') {
        star = next++;
        afterStar = at;
      } else if (more && (glob.charAt(next) == '?' || glob.charAt(next) == key.charAt(at))) {
        next++;
        at++;
      } else if (star < 0) {
        return false;
      } else {
        next = star + 1;
        at = ++afterStar;
      }
    }
    return glob.substring(next).replace("*", "").isEmpty();
  }
}
