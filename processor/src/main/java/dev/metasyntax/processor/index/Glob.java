package dev.metasyntax.processor.index;

import java.util.Arrays;

/** A pattern for qualified names: {@code *} stays within one name and {@code **} crosses dots. */
public record Glob(String text) {
  /** Returns whether this is names and stars, separated by single dots. */
  public boolean isWellFormed() {
    return !text.contains("***")
        && Arrays.stream(text.split("\\.", -1))
            .allMatch(
                name ->
                    !name.isEmpty()
                        && name.codePoints()
                            .allMatch(c -> c == '*' || Character.isJavaIdentifierPart(c)));
  }

  /** Returns whether the whole of a name matches. */
  public boolean matches(String name) {
    // reached[i] says whether the glob so far matches the first i chars of the name.
    boolean[] reached = new boolean[name.length() + 1];
    reached[0] = true;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '*') {
        boolean crossesDots = text.startsWith("**", at);
        for (int i = 0; i < name.length(); i++) {
          reached[i + 1] |= reached[i] && (crossesDots || name.charAt(i) != '.');
        }
      } else {
        for (int i = name.length(); i > 0; i--) {
          reached[i] = reached[i - 1] && name.charAt(i - 1) == c;
        }
        reached[0] = false;
      }
    }
    return reached[name.length()];
  }
}
