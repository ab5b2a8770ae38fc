package app;

class Patterns {
  static final String SKU = "a+";
}
