package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import java.util.function.ToIntBiFunction;

/** Runs a reader in the middle of a line, so that a position taken for a length shows. */
record Reading<T>(ToIntBiFunction<String, Integer> scanner, Converter<T> converter) {
  private static final String BEFORE = "[-/: ";

  interface Converter<T> {
    T convert(String s, int start, int end);
  }

  static Reading<String> ofText(ToIntBiFunction<String, Integer> scanner) {
    return new Reading<>(scanner, String::substring);
  }

  boolean accepts(String text) {
    return scan(text) == BEFORE.length() + text.length();
  }

  /** Returns the value of a text that must be one token. */
  T value(String text) {
    assertEquals(text, token(text));
    return converter.convert(BEFORE + text + " ]-/:9", BEFORE.length(), scan(text));
  }

  /** Asserts that the token ends where the bar stands. */
  void stopsAtBar(String... texts) {
    for (String text : texts) {
      assertEquals(text.substring(0, text.indexOf('|')), token(text.replace("|", "")), text);
    }
  }

  void fails(int fault, String... texts) {
    for (String text : texts) {
      assertEquals(fault, Faults.code(scan(text)), text);
    }
    assertEquals(fault == Faults.NO_MATCH, Fault.describe(fault).isEmpty());
  }

  /** Asserts that the scan stays in the text, and that the token means the same on its own. */
  void survives(String text) {
    int end = scan(text);
    if (end >= 0) {
      assertTrue(end > BEFORE.length(), text);
      assertEquals(
          String.valueOf(value(token(text))),
          String.valueOf(converter.convert(BEFORE + text, BEFORE.length(), end)),
          text);
    }
  }

  private String token(String text) {
    int end = scan(text);
    assertTrue(end >= 0, () -> text + " gave fault " + end + " " + Fault.describe(end));
    return text.substring(0, end - BEFORE.length());
  }

  private int scan(String text) {
    return scanner.applyAsInt(BEFORE + text, BEFORE.length());
  }
}
