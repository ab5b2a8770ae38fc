package dev.metasyntax.scan;

import org.jspecify.annotations.Nullable;

/** How code that release 1.0.0 generated fills in its {@link Defaults}. */
public final class Layers {
  private Layers() {}

  /**
   * Returns data with a default at a path if that is absent; a null step means each element. Given
   * a validator in place of a default, it fills in that one's defaults in a map at the path.
   */
  public static Object withDefault(
      Object data, @Nullable Object fallback, @Nullable String... path) {
    Defaults top = new Defaults(data);
    fill(top, fallback, path, 0);
    return top.filled();
  }

  private static void fill(
      Defaults place, @Nullable Object fallback, @Nullable String[] path, int step) {
    if (step == path.length) {
      if (fallback instanceof RuleValidator<?> inner) {
        place.putAll(inner);
      }
      return;
    }
    String key = path[step];
    if (key == null) {
      for (Defaults element : place.elements()) {
        fill(element, fallback, path, step + 1);
      }
    } else if (step == path.length - 1 && !(fallback instanceof RuleValidator<?>)) {
      place.put(key, fallback);
    } else {
      fill(place.inside(key), fallback, path, step + 1);
    }
  }
}
