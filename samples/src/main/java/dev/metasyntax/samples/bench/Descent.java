package dev.metasyntax.samples.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What the recursive descents share. They know only ASCII's spaces, and do not limit nesting. */
abstract class Descent {
  final String s;
  int at;

  Descent(String s) {
    this.s = s;
  }

  /** Returns the char at the position; NUL at the end. */
  final char here() {
    return at < s.length() ? s.charAt(at) : 0;
  }

  /** Skips whitespace, and returns the char after it. */
  final char peek() {
    char c = here();
    while (c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t')) {
      at++;
      c = here();
    }
    return c;
  }

  final boolean take(char c) {
    boolean there = peek() == c;
    if (there) {
      at++;
    }
    return there;
  }

  final void expect(char c) {
    require(take(c));
  }

  final void digits() {
    int start = at;
    while (here() >= '0' && here() <= '9') {
      at++;
    }
    require(at > start);
  }

  /** Reads items with commas between them, and the bracket that closes them. */
  final <T> List<T> list(Supplier<T> item, char closer) {
    if (take(closer)) {
      return List.of();
    }
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (take(','));
    expect(closer);
    return items;
  }

  final <T> T finish(T tree) {
    peek();
    require(at == s.length());
    return tree;
  }

  final void require(boolean expected) {
    if (!expected) {
      throw new IllegalArgumentException("unexpected text at " + at);
    }
  }
}
