package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Column.Role;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds {@code key=value}: a slot for a key that all lines have, and a repeat for the others. */
final class Pairs {
  private static final String KEY = "[\\p{L}_@][\\p{L}\\d_.-]*+=";
  private static final String QUOTED = Evidence.QUOTED + "|'[^']*+'(?!\\w)";
  private static final Pattern OPENING = Pattern.compile(KEY);
  private static final Pattern PAIR =
      Pattern.compile(KEY + "(?:" + QUOTED + "|\\S*?(?=[,;&|] ?" + KEY + "|\\s|$))");
  private static final Pattern WORD =
      Pattern.compile(KEY + "(?:" + QUOTED + "|(?!\")\\S*+)(?:\\s++|$)");
  private static final Pattern TIME_KEY = Pattern.compile("(?i).*(?:time|ts|stamp|date|_at)=");
  private static final Pattern CODE_KEY = Pattern.compile("(?i).*(?:version|ver|zip|phone)=");

  static final ColumnFinder SAME_KEY =
      new ColumnFinder(Pairs::length, tokens -> sameKey(tokens, "text"));

  private Pairs() {}

  /** A value ends at a space, unless it is quoted or a time. */
  private static int length(String text) {
    int key = Evidence.length(OPENING, text);
    return key < 0
        ? -1
        : Math.max(Evidence.length(PAIR, text), key + Times.anyLength(text.substring(key)));
  }

  /** Returns the column of some pairs, if they have one key. */
  static Optional<Column> sameKey(List<String> tokens, String textType) {
    String key = tokens.get(0).substring(0, Math.max(0, Evidence.length(OPENING, tokens.get(0))));
    if (key.isEmpty() || !Evidence.all(tokens, token -> token.startsWith(key))) {
      return Optional.empty();
    }
    String name = key.substring(0, key.length() - 1);
    List<String> values = tokens.stream().map(token -> token.substring(key.length())).toList();
    Optional<Slot> quotedTime =
        Evidence.all(values, value -> value.matches("\".+\""))
            ? Times.whole(values.stream().map(v -> v.substring(1, v.length() - 1)).toList())
            : Optional.empty();
    if (quotedTime.isPresent()) {
      List<SpecPiece> pieces =
          List.of(new Keyword(key + '"'), quotedTime.get().named(name), new Keyword("\""));
      return Optional.of(new Column(Role.PAIR, pieces, tokens));
    }
    Slot slot =
        Times.epoch(values)
            .filter(time -> TIME_KEY.matcher(key).matches())
            .orElseGet(() -> ColumnTyping.delimited(values, Kind.WORD, textType));
    Slot kept = CODE_KEY.matcher(key).matches() ? slot.typed(textType) : slot;
    return Optional.of(new Column(Role.PAIR, List.of(new Keyword(key), kept.named(name)), tokens));
  }

  /** Returns a repeat, if each text is nothing but pairs, or empty. */
  static Optional<Column> anyKeys(List<String> texts) {
    return separated(texts)
        .or(() -> Optional.of("").filter(spaces -> Evidence.all(texts, Pairs::isPairs)))
        .map(by -> new Slot(Kind.PAIRS, "(<key:any>=[value:text])..." + by, texts))
        .map(slot -> new Column(Role.PAIR, slot.optionalIf(texts.contains("")), texts));
  }

  /** Returns the {@code by} for pairs that have a sign between them, as in {@code a=1&b=2}. */
  private static Optional<String> separated(List<String> texts) {
    return Stream.of("&", ";", "; ", ",", ", ")
        .filter(sign -> texts.stream().anyMatch(text -> text.contains(sign)))
        .filter(
            sign ->
                texts.stream()
                    .flatMap(text -> Stream.of(text.split(sign, -1)))
                    .allMatch(pair -> WORD.matcher(pair).matches()))
        .map(sign -> " by " + SpecWriter.quoted(sign))
        .findFirst();
  }

  private static boolean isPairs(String text) {
    Matcher word = WORD.matcher(text);
    int at = 0;
    while (at < text.length() && word.region(at, text.length()).lookingAt()) {
      at = word.end();
    }
    return at == text.length();
  }
}
