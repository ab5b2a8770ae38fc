package app;

class Shared {
  static final String OPTIONS = " [-v/--verbose]";
}
