package dev.metasyntax.processor.schema;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The patterns of the names and texts that a validator reads loosely. */
final class LoosePatterns {
  /** At least all the whitespace that {@code coerce} strips. */
  static final String SPACE = "[^!-~]*";

  static final String BLANK = "^" + SPACE + "$";

  /** Outside ASCII, only these letters equal one of ASCII when case is ignored. */
  private static final String LOOKALIKE = "[\u0130\u0131\u017F\u212A]";

  private LoosePatterns() {}

  static String whole(Collection<String> alternatives) {
    return "^(?:" + String.join("|", alternatives) + ")$";
  }

  /** Matches at least each text that names one of some constants, within some padding. */
  static String anyName(Collection<String> names, String separator, String padding) {
    String all =
        names.stream()
            .map(name -> anyCase(name, separator, true))
            .collect(Collectors.joining("|", "(?:", ")"));
    return "^" + padding + (padding.isEmpty() ? all : all + "?") + padding + "$|" + LOOKALIKE;
  }

  /**
   * Matches a name in any case: {@code [Aa][-_][Bb]} for {@code a-b}.
   *
   * @param separator what stands for a {@code -} or an {@code _}
   * @param generous whether to match too much, and not too little, for a letter outside ASCII
   */
  static String anyCase(String name, String separator, boolean generous) {
    StringBuilder pattern = new StringBuilder();
    name.codePoints()
        .forEach(
            c -> {
              String text = Character.toString(c);
              if (c == '-' || c == '_') {
                pattern.append(separator);
              } else if (c > '~') {
                pattern.append(generous ? ".{1,2}" : text);
              } else if (Character.isLetter(c)) {
                pattern.append('[').append(text.toUpperCase(Locale.ROOT));
                pattern.append(text.toLowerCase(Locale.ROOT)).append(']');
              } else {
                pattern.append(literal(text));
              }
            });
    return pattern.toString();
  }

  /** Matches only spellings of a key: {@code pool-size}, {@code POOL_SIZE} for {@code poolSize}. */
  static String usualSpellings(String key) {
    return "^" + anyCase(key.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-"), "[-_]?", false) + "$";
  }

  /**
   * Matches at least each relaxed key that names a member or reaches into it, as {@code DB_HOST}.
   */
  static String reaching(String key) {
    String letters =
        key.codePoints()
            .filter(c -> c != '-' && c != '_')
            .mapToObj(c -> anyCase(Character.toString(c), "", true))
            .collect(Collectors.joining("[-_.]*"));
    return "^[-_.]*" + letters + "(?:$|[-_.\\[])|" + LOOKALIKE;
  }

  /** Matches at least each key that a glob of {@code ignoreKeys} does. */
  static String glob(String glob, boolean relaxed) {
    return Stream.of(glob.split("(?=[*?])|(?<=[*?])"))
        .map(
            part ->
                switch (part) {
                  case "*" -> "[\\s\\S]*";
                  case "?" -> "[\\s\\S]";
                  default -> relaxed ? anyCase(part, "[-_]", true) : literal(part);
                })
        .collect(Collectors.joining("", "^", relaxed ? "$|" + LOOKALIKE : "$"));
  }

  /** ECMA-262 refuses an escape before anything but its own punctuation. */
  static String literal(String text) {
    return text.replaceAll("[\\\\^$.*+?()\\[\\]{}|/]", "\\\\$0");
  }
}
