package dev.metasyntax.samples.bench;

import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Seeded formulas and JSON texts. Each call of a method gives the same ones. */
final class TreeInputs {
  private static final String[] NAMES = {"x", "y", "rate", "total", "price", "n"};
  private static final String[] FUNCTIONS = {"min", "max", "round", "sqrt"};
  private static final String[] OPERATORS = {" + ", " - ", " * ", " / ", " + ", "*", "^"};
  private static final String[] KEYS = {
    "id", "name", "created_at", "tags", "price", "owner", "active", "description"
  };
  private static final String[] TEXTS = {
    "tea",
    "alice",
    "2026-03-02T09:00:01Z",
    "https://example.org/shops/7/orders",
    "A pot of green tea, with two cups and a tray",
    "open",
    "EUR",
    "caf\\u00e9 \\\"Lune\\\"\\n"
  };

  private final Random random = new Random(22);

  private TreeInputs() {}

  static String[] formulas() {
    return texts(in -> in.formula(2, 4));
  }

  /** Every other text is indented over several lines. */
  static String[] documents() {
    return texts(in -> in.object(2, in.random.nextBoolean() ? "\n" : ""));
  }

  private static String[] texts(Function<TreeInputs, String> text) {
    TreeInputs in = new TreeInputs();
    return IntStream.range(0, Inputs.COUNT).mapToObj(i -> text.apply(in)).toArray(String[]::new);
  }

  private String formula(int depth, int operators) {
    StringBuilder text = new StringBuilder(operand(depth));
    for (int i = random.nextInt(3); i < operators + 1; i++) {
      text.append(pick(OPERATORS)).append(operand(depth));
    }
    return text.toString();
  }

  private String operand(int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 10)) {
      case 0, 1, 2 -> Integer.toString(random.nextInt(1000));
      case 3, 4, 5 -> pick(NAMES);
      case 6 -> "-" + pick(NAMES);
      case 7, 8 -> "(" + formula(depth - 1, 2) + ")";
      default -> pick(FUNCTIONS) + "(" + formula(depth - 1, 1) + ", " + operand(depth - 1) + ")";
    };
  }

  private String object(int depth, String line) {
    String inner = line.isEmpty() ? "" : line + "  ";
    StringJoiner members = new StringJoiner("," + inner, "{" + inner, line + "}");
    for (int i = random.nextInt(5); i < KEYS.length; i++) {
      members.add('"' + KEYS[i] + (line.isEmpty() ? "\":" : "\": ") + value(depth, inner));
    }
    return members.toString();
  }

  private String value(int depth, String line) {
    return switch (random.nextInt(depth == 0 ? 8 : 11)) {
      case 0, 1, 2, 3 -> '"' + pick(TEXTS) + '"';
      case 4, 5 -> Integer.toString(random.nextInt(100_000) - 1000);
      case 6 -> random.nextInt(500) + "." + random.nextInt(100);
      case 7 -> pick(new String[] {"true", "false", "null"});
      case 8 -> object(depth - 1, line);
      default -> {
        StringJoiner items = new StringJoiner(line.isEmpty() ? "," : ", ", "[", "]");
        for (int i = random.nextInt(7); i > 0; i--) {
          items.add(value(depth - 1, line));
        }
        yield items.toString();
      }
    };
  }

  private String pick(String[] words) {
    return words[random.nextInt(words.length)];
  }
}
