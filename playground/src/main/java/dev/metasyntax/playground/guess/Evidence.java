package dev.metasyntax.playground.guess;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Questions about what the lines of a sample have at one place. */
final class Evidence {
  /** The share of the lines that is "most". The others are taken for exceptions. */
  static final double MOST = 0.7;

  /** Text in double quotes, in which a backslash escapes. */
  static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"";

  private Evidence() {}

  static <T> double share(List<T> texts, Predicate<? super T> test) {
    return texts.isEmpty() ? 0 : texts.stream().filter(test).count() / (double) texts.size();
  }

  static <T> boolean all(List<T> texts, Predicate<? super T> test) {
    return !texts.isEmpty() && texts.stream().allMatch(test);
  }

  static boolean all(List<String> texts, Pattern whole) {
    return all(texts, whole.asMatchPredicate());
  }

  static boolean most(List<String> texts, Pattern whole) {
    return share(texts, whole.asMatchPredicate()) >= MOST;
  }

  static boolean isConstant(List<String> texts) {
    return all(texts, text -> text.equals(texts.get(0)));
  }

  /** Returns the length of what a pattern matches at the start of a text, or -1. */
  static int length(Pattern start, String text) {
    Matcher matcher = start.matcher(text);
    return matcher.lookingAt() ? matcher.end() : -1;
  }
}
