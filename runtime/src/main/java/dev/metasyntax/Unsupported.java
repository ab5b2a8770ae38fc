package dev.metasyntax;

/** What the default methods of {@link Parser} throw. There, every start would load its class. */
final class Unsupported {
  private Unsupported() {}

  static RuntimeException slots() {
    return new UnsupportedOperationException("only a generated parser knows its slots");
  }

  static RuntimeException commands() {
    return new UnsupportedOperationException("this parser has no commands");
  }

  static RuntimeException syntax() {
    return new UnsupportedOperationException("only a generated parser knows its syntax");
  }
}
