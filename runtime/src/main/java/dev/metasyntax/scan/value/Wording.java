package dev.metasyntax.scan.value;

/**
 * The limit of nesting, and the phrases that release 1.0.0 made public. Messages now come from the
 * catalogue.
 */
public final class Wording {
  /** What a missing value was expected to be. */
  public static final String DEFINED = "to be defined";

  /** What a present value was expected to be. */
  public static final String UNDEFINED = "to be undefined";

  /** Expects a boolean. */
  public static final String BOOLEAN = "to be a boolean";

  /** Expects true. */
  public static final String TRUE = "to be true";

  /** Expects false. */
  public static final String FALSE = "to be false";

  /** Expects a string. */
  public static final String STRING = "to be a string";

  /** Expects a number. */
  public static final String NUMBER = "to be a number";

  /** Expects a map, a record or a bean. */
  public static final String OBJECT = "to be an object";

  /** Expects a function. */
  public static final String FUNCTION = "to be a function";

  /** Expects a collection or an array. */
  public static final String ARRAY = "to be an array";

  /** Expects a date. */
  public static final String DATE = "to be a date";

  /** Expects a value equal to an argument. */
  public static final String EQUAL = "to be equal to";

  /** Expects a value above an argument. */
  public static final String GREATER = "to be greater than";

  /** Expects a value below an argument. */
  public static final String LOWER = "to be lower than";

  /** Expects an instance of an argument. */
  public static final String INSTANCE = "to be an instance of";

  /** How deep data may nest. */
  public static final int DEEPEST = 128;

  /** What data that nests too deep was expected to do. */
  public static final String SHALLOW = "to nest at most " + DEEPEST + " deep";

  /** What data with a cycle was expected to do. */
  public static final String ACYCLIC = "not to contain itself";

  /** What a map with a collection as a key was expected to do. */
  public static final String PLAIN_KEYS = "to have no list or map as a key";

  private Wording() {}

  /** Returns a whole message. */
  public static String expected(String name, String phrase) {
    return "Expected <" + name + "> " + phrase;
  }

  /** Returns a phrase with its argument. */
  public static String with(String phrase, String argument) {
    return phrase + " <" + Echo.head(argument, 0, argument.length(), 200) + ">";
  }

  /** Returns the opposite of a phrase. */
  public static String not(String phrase) {
    return phrase.startsWith("not ") ? phrase.substring(4) : "not " + phrase;
  }
}
