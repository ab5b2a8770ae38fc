package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks the type of a column whose values have been cut out. */
final class ColumnTyping {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final String IPV4 = OCTET + "(?:\\." + OCTET + "){3}";
  private static final String HEX = "\\p{XDigit}";
  private static final String IPV6 =
      "(?:%1$s(?::%1$s){7}|(?:%1$s(?::%1$s){0,6})?::(?:(?:%1$s:){0,6}(?:%2$s|%1$s))?)"
          .formatted(HEX + "{1,4}", IPV4);

  /** Leading zeros and very many digits mark a code, which a number would damage. */
  private static final String WHOLE = "[+-]?(?:0|[1-9]\\d{0,17})";

  private record Type(Kind kind, String name, Pattern form) {
    Type(Kind kind, String name, String form) {
      this(kind, name, Pattern.compile(form));
    }
  }

  private static final List<Type> TYPES =
      List.of(
          new Type(Kind.NUMBER, "integer", WHOLE),
          new Type(Kind.NUMBER, "number", WHOLE + "(?:\\.\\d+)?(?:[eE][+-]?\\d\\d?)?"),
          new Type(Kind.TYPED, "boolean", "true|false"),
          new Type(Kind.TYPED, "ip", IPV4 + "|" + IPV6),
          new Type(Kind.TYPED, "socketAddress", "(?:" + IPV4 + "|\\[" + IPV6 + "]):[1-9]\\d{0,4}"),
          new Type(Kind.TYPED, "cidr", "(?:" + IPV4 + "|" + IPV6 + ")/\\d{1,3}"),
          new Type(Kind.TYPED, "uuid", HEX + "{8}(?:-" + HEX + "{4}){3}-" + HEX + "{12}"),
          new Type(Kind.TYPED, "macAddress", HEX + "{2}(?::" + HEX + "{2}){5}"),
          new Type(Kind.TYPED, "duration", "(?:\\d{1,9}(?:\\.\\d{1,6})?(?:[nuµm]?s|m|h)){1,4}"),
          new Type(Kind.TYPED, "byteSize", "\\d{1,9}(?:B|(?:\\.\\d)?[kKMGT]B|[KMGT]iB)"));

  private static final Set<String> NOTHING = Set.of("-", "null", "NULL", "n/a", "N/A", "NA", "\\N");

  private static final Set<String> LEVELS =
      Set.of(
          ("trace debug verbose info information notice note warn warning error err severe fatal"
                  + " critical crit alert emerg panic fine finer finest config log detail hint system"
                  + " statement context trc dbg inf wrn ftl v d i w e f")
              .split(" ", -1));

  private static final Pattern LEVEL = Pattern.compile("[A-Za-z]+\\d?");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z]+\\d?");

  private ColumnTyping() {}

  /** Returns a slot of a type with a form of its own, if all values have it or say "none". */
  static Optional<Slot> typed(List<String> values) {
    List<String> given = values.stream().filter(value -> !NOTHING.contains(value)).toList();
    return Times.whole(given)
        .or(
            () ->
                TYPES.stream()
                    .filter(type -> Evidence.all(given, type.form))
                    .findFirst()
                    .map(type -> new Slot(type.kind, type.name, given)))
        .map(slot -> slot.typed(absences(values) + slot.type()));
  }

  private static String absences(List<String> values) {
    return values.stream()
        .filter(NOTHING::contains)
        .distinct()
        .map(word -> "null(" + SpecWriter.quoted(word) + ")|")
        .collect(Collectors.joining());
  }

  /** Returns whether words are levels. One that we do not know may be among them. */
  static boolean areLevels(List<String> words) {
    double known =
        Evidence.share(
            words,
            word ->
                LEVELS.contains(word.toLowerCase(Locale.ROOT))
                    && (word.length() > 1 || CAPITALS.matcher(word).matches()));
    boolean letters = words.stream().anyMatch(word -> word.length() == 1);
    return Evidence.all(words, LEVEL)
        && (letters
            ? known == 1
            : known >= Evidence.MOST || (known >= 0.3 && Evidence.all(words, CAPITALS)));
  }

  /**
   * Returns the slot for values that end at a delimiter. Some may be empty.
   *
   * @param textType the type for values that have no form of their own
   */
  static Slot delimited(List<String> values, Kind textKind, String textType) {
    List<String> given = values.stream().filter(value -> !value.isEmpty()).toList();
    return typed(given)
        .orElseGet(() -> new Slot(areLevels(given) ? Kind.LEVEL : textKind, textType, given))
        .optionalIf(given.size() < values.size());
  }
}
