package dev.metasyntax.processor.schema;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates a Java regex into one that means the same to every validator of JSON Schema.
 *
 * <p>It knows only the common syntax. {@code \d+\.\d+} becomes {@code [0-9]+\.[0-9]+}, since other
 * engines have other digits; {@code (?i)a}, {@code a++} and {@code \p{L}} have no translation.
 */
final class PortableRegex {
  private static final Map<Character, String> CLASSES =
      Map.of('d', "0-9", 'w', "A-Za-z0-9_", 's', " \\t-\\r");

  private static final Pattern OPENER = Pattern.compile("\\((?:\\?[:=!]|(?!\\?))");
  private static final Pattern QUANTIFIER =
      Pattern.compile("(?>(?:[*+?]|\\{\\d{1,4}(?:,\\d{0,4})?})\\??)(?![*+?{])");

  private final String source;
  private final StringBuilder out = new StringBuilder();
  private int at;

  private PortableRegex(String source) {
    this.source = source;
  }

  /** Returns the translation without anchors, or null if there is none. */
  static @Nullable String of(Pattern pattern) {
    PortableRegex regex = new PortableRegex(pattern.pattern());
    boolean plain = pattern.pattern().chars().noneMatch(c -> Character.isSurrogate((char) c));
    return pattern.flags() == 0 && plain && regex.translate() ? regex.out.toString() : null;
  }

  private boolean translate() {
    at = source.startsWith("^") ? 1 : 0;
    boolean looksAhead = source.contains("(?=") || source.contains("(?!");
    boolean mayRepeat = false;
    while (at < source.length()) {
      char c = source.charAt(at);
      if (c == '$' && at == source.length() - 1) {
        return true;
      }
      boolean known =
          switch (c) {
            case '\\' -> escape(false);
            case '[' -> characterClass();
            case '(' -> copy(OPENER);
            case '*', '+', '?', '{' -> mayRepeat && copy(QUANTIFIER);
            case '.' -> put("[^\\n\\r\u0085\u2028\u2029]", 1);
            case '^', '$' -> false;
            case ']', '}' -> put("\\" + c, 1);
            default -> put(String.valueOf(c), 1);
          };
      if (!known) {
        return false;
      }
      // ECMA-262 repeats neither nothing nor a lookahead.
      mayRepeat = c != '(' && c != '|' && !(c == ')' && looksAhead);
    }
    return true;
  }

  private boolean characterClass() {
    String opener = source.startsWith("[^", at) ? "[^" : "[";
    put(opener, opener.length());
    int first = at;
    while (at < source.length() && source.charAt(at) != ']') {
      char c = source.charAt(at);
      if (c == '[' || source.startsWith("&&", at) || source.startsWith("--", at)) {
        return false;
      }
      // In [\w-.] the dash is no range, and in the translation it would be one.
      boolean afterClass =
          source.startsWith("\\", at - 2) && CLASSES.containsKey(source.charAt(at - 1));
      if (!(c == '\\'
          ? escape(true)
          : put(c == '-' && afterClass ? "\\-" : String.valueOf(c), 1))) {
        return false;
      }
    }
    return at > first && put("]", 1);
  }

  private boolean escape(boolean inClass) {
    char c = source.charAt(at + 1);
    String members = CLASSES.get(Character.toLowerCase(c));
    if (members != null && inClass) {
      return Character.isLowerCase(c) && source.charAt(at - 1) != '-' && put(members, 2);
    } else if (members != null) {
      return put((Character.isLowerCase(c) ? "[" : "[^") + members + "]", 2);
    } else if ("tnrf".indexOf(c) >= 0 || (inClass && c == '-')) {
      return put("\\" + c, 2);
    }
    return !Character.isLetterOrDigit(c) && put(LoosePatterns.literal(String.valueOf(c)), 2);
  }

  private boolean copy(Pattern token) {
    Matcher found = token.matcher(source).region(at, source.length());
    return found.lookingAt() && put(found.group(), found.group().length());
  }

  private boolean put(String translation, int taken) {
    out.append(translation);
    at += taken;
    return true;
  }
}
