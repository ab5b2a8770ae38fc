package dev.metasyntax.processor.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The tokens of a line, found with regexes. */
final class ReferenceTokens {
  private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'";

  record Token(Object value, int end) {}

  final String line;

  ReferenceTokens(String line) {
    this.line = line;
  }

  /** Returns a pattern for the keywords that are glued to a token, at which it ends. */
  static String stops(Todo after) {
    return Todo.firsts(after, false).stream()
        .filter(first -> !first.spaced() && first.text() != null)
        .map(first -> "|" + Pattern.quote(first.text()))
        .collect(Collectors.joining("", "(?!)", ""));
  }

  /** Returns the token of a form, or null. */
  Token token(String form, int at, String stops) {
    if (form.equals("text")) {
      Token word = token("any", at, stops);
      boolean quoted =
          end("\"|(?:" + QUOTED + ")(?![a-z0-9])", at) >= 0
              || (word != null && word.end() == end(QUOTED, at));
      return quoted ? token("string", at, stops) : word;
    }
    String pattern =
        switch (form) {
          case "integer" -> "[+-]?\\d+";
          case "number" -> "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";
          case "string" -> QUOTED;
          case "any" -> "(?:(?!" + stops + ")[^ \t])+";
          default -> String.join("|", Todo.words(form));
        };
    int end = end(pattern, at);
    Object value = end < 0 ? null : convert(form, line.substring(at, end));
    return value == null ? null : new Token(value, end);
  }

  private static Object convert(String form, String text) {
    return switch (form) {
      case "integer" -> text.length() > 18 ? null : Long.valueOf(text);
      case "number" -> Double.valueOf(text).isInfinite() ? null : Double.valueOf(text);
      case "boolean" -> Boolean.valueOf(text);
      case "null" -> Optional.empty();
      case "string" ->
          text.substring(1, text.length() - 1)
              .replaceAll("\\\\([\\\\" + text.charAt(0) + "])", "$1");
      default -> text;
    };
  }

  /**
   * Returns each way to end a {@code rest}, shortest first: at every keyword up to a delimiter, and
   * at the end.
   */
  List<Token> rests(int at, Todo after) {
    List<Token> rests = new ArrayList<>();
    int start = end(" *", at);
    for (int hit = start; hit < line.length(); hit++) {
      boolean delimited = false;
      int end = -1;
      for (Todo.First first : Todo.firsts(after, false)) {
        boolean endsWord = Todo.firsts(first.after(), false).stream().allMatch(Todo.First::spaced);
        String pattern =
            (first.spaced() ? "(?<![^ ])" : "")
                + Pattern.quote(first.text())
                + (first.spaced() && endsWord && Todo.tights(first.after()).isEmpty()
                    ? "(?![^ \t])"
                    : "");
        if (!first.text().equals(Todo.First.END) && end(pattern, hit) >= 0) {
          end = end >= 0 ? end : first.spaced() ? hit - 1 : hit;
          delimited |=
              !(endsWord || endsPunctuation(first.text(), first.after()))
                  || first.text().equals("\t");
        }
      }
      if (end > start) {
        rests.add(rest(start, end));
      }
      if (delimited) {
        return rests;
      }
    }
    if (start < line.length()) {
      rests.add(rest(start, line.length()));
    }
    return rests;
  }

  private Token rest(int start, int end) {
    return new Token(line.substring(start, end).replaceAll(" +$", ""), end);
  }

  private static boolean endsPunctuation(String word, Todo after) {
    return Todo.isPunctuation(word)
        && !word.equals("\t")
        && (Todo.firsts(after, false).stream().allMatch(Todo.First::spaced)
            || (after.head() instanceof Element.Word next
                && endsPunctuation(next.text(), after.tail())));
  }

  int end(String pattern, int at) {
    Matcher matcher = Pattern.compile(pattern).matcher(line).useTransparentBounds(true);
    return matcher.region(at, line.length()).lookingAt() ? matcher.end() : -1;
  }
}
