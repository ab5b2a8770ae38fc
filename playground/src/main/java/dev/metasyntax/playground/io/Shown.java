package dev.metasyntax.playground.io;

import dev.metasyntax.scan.value.Echo;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts users' text and numbers into what a person reads. A terminal obeys none of it. */
public final class Shown {
  private Shown() {}

  /** Returns all of a text, with its control characters escaped. */
  public static String text(String text) {
    return Echo.head(text, 0, text.length(), Integer.MAX_VALUE);
  }

  /** Like {@link #text}, but keeps the line breaks. */
  public static String lines(String text) {
    return text.lines().map(Shown::text).collect(Collectors.joining("\n"));
  }

  /** Returns the start of a text, escaped and in single quotes. */
  public static String quoted(String text) {
    return Echo.quote(text);
  }

  /** Returns how many columns of a terminal some escaped text takes. */
  public static int width(String shown) {
    return Echo.columns(shown);
  }

  /** Returns a number such as {@code 1,200}. */
  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Returns {@code 1 line} or {@code 1,200 lines}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
