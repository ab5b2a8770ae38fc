package dev.metasyntax.processor.released;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Makes random specs in the language of 1.0.0, each with a way to type it. Never change what a seed
 * yields: the recorded results belong to it.
 */
final class FrozenSpecs {
  /** Stands in typed text where the spec has a space, and so where an argument ends. */
  static final String GAP = "\1";

  /** A part of a spec, and a source of text that should match it. */
  record Piece(String spec, Supplier<String> typed) {}

  private static final List<String> KEYWORDS = List.of("to", "for", "limit", "in", "x", "go");
  private static final List<String> MARKS = List.of(":", "=", ";", ",", "]", "/", "d", "@", "->");
  private static final List<String> BLANKS = List.of("\t", "\t", " ", " - ", ", ", ": ", "  ");

  private final Random random;
  private final FrozenWords words;
  private final List<String> members = new ArrayList<>();
  private int slots;
  private int options;
  private boolean mayHaveOptions;

  FrozenSpecs(Random random) {
    this.random = random;
    this.words = new FrozenWords(random);
  }

  /** Returns the members that the last spec needs its interface to declare. */
  String members() {
    return String.join(" ", members);
  }

  /** Returns a spec; half of them take a shape in which a word has more than one reading. */
  Piece spec() {
    members.clear();
    slots = 0;
    options = 0;
    mayHaveOptions = oneIn(3);
    Piece body =
        switch (random.nextInt(16)) {
          case 0 -> spaced(repeat(), optional(spaced(opener(), slot())), element(1));
          case 1 -> spaced(sequence(1), repeat(), oneIn(2) ? optional(opener()) : element(1));
          case 2 -> spaced(glued(keyword("["), rest(), keyword("]")), element(1));
          case 3 -> join(oneIn(2), rest(), oneIn(2) ? mark() : keyword(), sequence(1));
          case 4 -> spaced(date(), oneIn(3) ? slot() : rest());
          case 5 -> columns();
          case 6 -> glued(spaced(keyword(), optional(sequence(1))), oneIn(3) ? slot() : mark());
          case 7 -> glued(slot(), optional(spaced(empty(), bracketed())), mark());
          case 8 -> spaced(choice(spaced(option(), element(2)), element(2)), repeat());
          case 9 -> spaced(option(), slot(), optional(spaced(keyword("--"), repeat())));
          default -> sequence(0);
        };
    return switch (random.nextInt(10)) {
      case 0 -> spaced(body, rest());
      case 1 -> spaced(body, slot(words.plainType(), "()", oneIn(2)));
      case 2, 3 -> spaced(keyword(), body);
      default -> body;
    };
  }

  private Piece sequence(int depth) {
    Piece all = element(depth);
    for (int more = random.nextInt(depth == 0 ? 5 : 2); more > 0; more--) {
      Piece next = element(depth);
      boolean holdsOption = (all.spec + next.spec).contains("--");
      all =
          switch (holdsOption ? 0 : random.nextInt(8)) {
            case 5 -> glued(all, next);
            case 6 -> glued(all, mark(), next);
            case 7 -> spaced(glued(all, mark()), next);
            default -> spaced(all, next);
          };
    }
    return all;
  }

  private Piece element(int depth) {
    if (mayHaveOptions && oneIn(3)) {
      return option();
    }
    return switch (random.nextInt(depth < 2 ? 12 : 9)) {
      case 0, 1 -> keyword();
      case 2 -> repeat();
      case 9 -> optional(sequence(depth + 1));
      case 10 -> choice(sequence(depth + 1), sequence(depth + 1));
      case 11 -> optional(spaced(keyword(), element(depth + 1)));
      default -> slot();
    };
  }

  private Piece columns() {
    Piece delimiter = keyword(pick(BLANKS));
    Piece all = slot();
    for (int more = 1 + random.nextInt(3); more > 0; more--) {
      all = glued(all, delimiter, oneIn(2) ? rest() : slot());
    }
    return all;
  }

  private Piece bracketed() {
    return glued(keyword("("), slot(), keyword(")"));
  }

  private Piece opener() {
    return oneIn(4) ? slot(pick(List.of("'limit'", "'to'|'for'")), "", false) : keyword();
  }

  private Piece keyword() {
    return oneIn(15) ? new Piece("$", () -> "!") : keyword(pick(KEYWORDS));
  }

  private Piece mark() {
    return keyword(pick(MARKS));
  }

  private static Piece keyword(String text) {
    return new Piece(text.equals("--") ? text : "'" + text + "'", () -> text);
  }

  private static Piece empty() {
    return new Piece("", () -> "");
  }

  private Piece slot() {
    return slot(words.union(), "", oneIn(3));
  }

  private Piece repeat() {
    return slot(oneIn(3) ? words.union() : pick(List.of("text", "any")), "...", oneIn(3));
  }

  private Piece rest() {
    return slot("rest", "", oneIn(3));
  }

  private Piece date() {
    String type = pick(List.of("Instant", "LocalDate", "LocalDateTime", "OffsetDateTime"));
    members.add(type + " v" + slots + "();");
    return slot("date", "", false);
  }

  private Piece slot(String union, String many, boolean optional) {
    String fallback = optional && union.equals("integer") && oneIn(2) ? "=1" : "";
    String body = "v" + slots++ + ":" + union + many + fallback;
    return new Piece(
        optional ? "[" + body + "]" : "<" + body + ">",
        () -> {
          StringBuilder text = new StringBuilder(words.token(union));
          while (!many.isEmpty() && !oneIn(3)) {
            text.append(many.equals("...") ? GAP : pick(List.of(",", ",", ", ")));
            text.append(words.token(union));
          }
          return optional && oneIn(3) ? "" : text.toString();
        });
  }

  private Piece option() {
    Piece one = oneOption();
    return switch (random.nextInt(10)) {
      case 0, 1 -> new Piece("(" + one.spec + ")", one.typed);
      case 2 -> optional(choice(one, oneOption()));
      case 3 -> optional(spaced(one, oneOption()));
      case 4 -> new Piece("[" + one.spec + "]...", spaced(optional(one), optional(one)).typed);
      default -> optional(one);
    };
  }

  private Piece oneOption() {
    String letter = String.valueOf((char) ('a' + options++));
    String name = "--" + letter + "opt";
    Piece value = oneIn(2) ? null : slot(words.union(), oneIn(10) ? "()" : "", false);
    return new Piece(
        "-" + letter + "/" + name + (value == null ? "" : " " + value.spec),
        () -> {
          boolean isShort = oneIn(2);
          String glue = oneIn(3) ? (isShort ? "" : "=") : GAP;
          return (isShort ? "-" + letter : name) + (value == null ? "" : glue + value.typed.get());
        });
  }

  private Piece optional(Piece body) {
    // Without other brackets or an option inside, [ ] would be a slot.
    boolean isGroup = body.spec.matches("(?s).*(<v|\\[v|--).*");
    String spec = isGroup ? "[" + body.spec + "]" : "[(" + body.spec + ")]";
    return new Piece(spec, () -> oneIn(3) ? "" : body.typed.get());
  }

  private Piece choice(Piece left, Piece right) {
    return new Piece(
        "(" + left.spec + " | " + right.spec + ")", () -> (oneIn(2) ? left : right).typed.get());
  }

  static Piece spaced(Piece... pieces) {
    return join(true, pieces);
  }

  private static Piece glued(Piece... pieces) {
    return join(false, pieces);
  }

  private static Piece join(boolean spaced, Piece... pieces) {
    List<Piece> all = List.of(pieces);
    return new Piece(
        all.stream().map(Piece::spec).collect(Collectors.joining(spaced ? " " : "")),
        () -> all.stream().map(p -> p.typed.get()).collect(Collectors.joining(spaced ? GAP : "")));
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}
