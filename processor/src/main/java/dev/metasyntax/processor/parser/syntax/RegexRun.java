package dev.metasyntax.processor.parser.syntax;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A class of characters and its quantifier, as a regex writes them: {@code \d+}, {@code
 * [a-z]{2,3}}.
 *
 * @param atom the class
 * @param quantifier is empty if there is none
 * @param length how much of the spec it takes
 */
record RegexRun(String atom, String quantifier, int length) {
  private static final String SHORTHAND = "\\\\[dwsDWS]|\\\\p\\{\\w+\\}";
  private static final String RANGE = "a-[b-z]|A-[B-Z]|[0-8]-[1-9]";

  /**
   * Has no two letters in a row outside its ranges, and no slot, so {@code [data-zone]} and {@code
   * [^<n>]} are none.
   */
  private static final String BRACKETS =
      "\\[(?!-\\p{L} |\\w+=|[^\\]]*<\\p{L})(?:\\^(?:\\\\.|[^\\]\\\\])++|(?=[^\\]<]*?(?:%1$s|%2$s))(?:%1$s|%2$s|\\\\.|\\p{L}(?!\\p{L})|[^\\]\\\\\\p{L}<|])++)\\]"
          .formatted(SHORTHAND, RANGE);

  private static final Pattern RUN =
      Pattern.compile(
          "(%s|%s|\\.(?=[*+]))((?:[*+?]|\\{\\d+(?:,\\d*)?\\})[?+]?|)"
              .formatted(SHORTHAND, BRACKETS));

  private static final Map<String, String> NAMED =
      Map.ofEntries(
          Map.entry("\\d", "digits"),
          Map.entry("[\\d]", "digits"),
          Map.entry("[0-9]", "digits"),
          Map.entry("\\w", "word"),
          Map.entry("[\\w]", "word"),
          Map.entry("\\p{L}", "letters"),
          Map.entry("\\S", "any"),
          Map.entry("[^ ]", "any"),
          Map.entry("[^\\s]", "any"),
          Map.entry(".", "rest"));

  /** Returns the run that starts at a position, if one does. */
  static @Nullable RegexRun at(String spec, int at) {
    Matcher run = RUN.matcher(spec).region(at, spec.length());
    if (!run.lookingAt()) {
      return null;
    }
    String atom = run.group(1);
    int count = 1;
    while (run.group(2).isEmpty() && spec.startsWith(atom, at + count * atom.length())) {
      count++;
    }
    if (count > 1) {
      return new RegexRun(atom, "{" + count + "}", count * atom.length());
    }
    return new RegexRun(atom, run.group(2), run.end() - at);
  }

  boolean isSpace() {
    return atom.equals("\\s");
  }

  /** Returns whether it may match nothing, and its type cannot say so. */
  boolean isOptional() {
    return quantifier.startsWith("?")
        || (quantifier.startsWith("*") && "digits".equals(NAMED.get(atom)));
  }

  /** Returns a name for a slot of this run. */
  String name() {
    return switch (NAMED.getOrDefault(atom, "")) {
      case "digits" -> "n";
      case "rest" -> "message";
      default -> "name";
    };
  }

  /** Returns the type that reads the same, such as {@code chars('a-z', 2, 3)}. */
  String type() {
    String width = width();
    String named = NAMED.get(atom);
    if (named != null) {
      return width.isEmpty() ? named : named + "(" + width + ")";
    }
    String members =
        atom.startsWith("[")
            ? atom.substring(1, atom.length() - 1)
            : atom.matches("\\\\[DW]") ? "^\\" + Character.toLowerCase(atom.charAt(1)) : atom;
    return "chars('"
        + members.replace("'", "\\'")
        + "'"
        + (width.isEmpty() ? "" : ", " + width)
        + ")";
  }

  private String width() {
    return switch (quantifier.isEmpty() ? '?' : quantifier.charAt(0)) {
      case '?' -> "1";
      case '+' -> "";
      case '*' -> isOptional() ? "" : "min=0";
      default -> {
        String counts = quantifier.substring(1, quantifier.indexOf('}'));
        yield counts.endsWith(",") ? "min=" + counts.replace(",", "") : counts.replace(",", ", ");
      }
    };
  }
}
