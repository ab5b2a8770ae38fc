package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows how the user spelled the key of each value, and which layer gave it. */
final class Origins {
  /**
   * What was given for one place.
   *
   * @param whole the values for just that place, without keys such as {@code db.host} that pass by
   */
  private record Source(Location place, Given top, List<Given> whole, boolean isRespelled) {}

  private final List<Source> sources = new ArrayList<>(0);

  /** Whether a layer has a name; if not, only other spellings are worth noting. */
  boolean hasNames;

  void note(Location place, List<Given> givens) {
    Given top = givens.get(givens.size() - 1);
    Object step = place.step();
    boolean respelled =
        top.rest == Given.WHOLE
            && step != null
            && (top.relaxed || step instanceof String)
            && !top.isSpelled(step);
    if (respelled || hasNames) {
      List<Given> whole = new ArrayList<>(givens.size());
      for (Given given : givens) {
        if (given.rest == Given.WHOLE) {
          whole.add(given);
        }
      }
      sources.add(new Source(place, top, whole, respelled));
    }
  }

  /** Gives each finding the path that the user wrote, and the layer of its value. */
  void attribute(List<Finding> findings) {
    Map<String, Source> byPath = new HashMap<>();
    for (Source source : sources) {
      byPath.put(source.place.path(), source);
    }
    findings.replaceAll(finding -> attributed(finding, byPath));
  }

  private Finding attributed(Finding finding, Map<String, Source> byPath) {
    String path = finding.path();
    Finding result = finding;
    boolean seeksLayer = hasNames && !path.isEmpty();
    for (int end = path.length(); end >= 0; end--) {
      boolean isStep = end == 0 || end == path.length() || Finding.isBoundary(path.charAt(end));
      Source source = isStep ? byPath.get(path.substring(0, end)) : null;
      if (source != null && seeksLayer) {
        result = result.from(layerOf(source, path.substring(end)));
        seeksLayer = false;
      }
      if (source != null && source.isRespelled) {
        return result.at(source.top.spelled() + path.substring(end));
      }
    }
    return result;
  }

  private static @Nullable String layerOf(Source source, String below) {
    // No other layer could have given a key that an element of a list lacks.
    if (below.isEmpty() || (source.place.isInList() && source.whole.size() == 1)) {
      return (source.whole.isEmpty() ? source.top : source.whole.get(source.whole.size() - 1))
          .origin();
    }
    for (int i = source.whole.size() - 1; i >= 0; i--) {
      Given given = source.whole.get(i);
      if (gives(given.value, below)) {
        return given.origin();
      }
    }
    return null;
  }

  /** Returns whether a value has a path such as {@code .db.port}, or a list or text on its way. */
  private static boolean gives(@Nullable Object value, String path) {
    String rest = path.startsWith(".") ? path.substring(1) : path;
    for (Map.Entry<?, ?> entry : Data.entries(value)) {
      String key = Data.step(entry.getKey());
      if (!key.isEmpty()
          && rest.startsWith(key)
          && (rest.length() == key.length()
              || (Finding.isBoundary(rest.charAt(key.length()))
                  && gives(entry.getValue(), rest.substring(key.length()))))) {
        return true;
      }
    }
    return value != null && !Data.isMap(value);
  }
}
