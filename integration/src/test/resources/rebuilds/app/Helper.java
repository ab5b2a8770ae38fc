package app;

class Helper {
  static String greeting() {
    return "hello";
  }
}
