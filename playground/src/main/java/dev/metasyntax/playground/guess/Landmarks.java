package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Column.Role;
import dev.metasyntax.playground.guess.ColumnFinder.Found;
import dev.metasyntax.playground.guess.SpecPiece.Blank;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Maybe;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that cannot be taken for prose: times, levels, brackets and quotes. */
final class Landmarks {
  static final ColumnFinder LEVEL =
      ColumnFinder.of(
          Pattern.compile("[A-Za-z]++\\d?(?=[\\s:|,;/\\[(]|$)"),
          words ->
              Optional.of(new Column(Role.LEVEL, new Slot(Kind.LEVEL, "any", words), words))
                  .filter(column -> ColumnTyping.areLevels(words)));

  private static final Pattern LETTER = Pattern.compile("[A-Z](?=\\d{4,8} \\d\\d:)");
  private static final Pattern QUOTE = Pattern.compile(Evidence.QUOTED + "(?![\\p{Alnum}\"])");
  private static final Pattern BYTE = Pattern.compile("\\\\x\\p{XDigit}{2}");
  private static final Pattern PROGRAM = Pattern.compile("[^\\s:\\[]+(?:\\[\\d+])?(?=:(?:\\s|$))");

  private Landmarks() {}

  /** Returns the finders that are worth a try on some texts, the surest first. */
  static List<ColumnFinder> finders(List<String> texts) {
    List<ColumnFinder> finders = new ArrayList<>();
    time(texts).ifPresent(finders::add);
    finders.add(LEVEL);
    finders.add(ColumnFinder.of(LETTER, Landmarks::letter));
    for (String pair : List.of("[]", "()", "<>", "{}")) {
      finders.add(new ColumnFinder(text -> closed(text, pair), tokens -> enclosed(tokens, pair)));
    }
    finders.add(ColumnFinder.of(QUOTE, Landmarks::quoted));
    finders.add(ColumnFinder.of(PROGRAM, Landmarks::program));
    return finders;
  }

  private static Optional<ColumnFinder> time(List<String> texts) {
    return Times.opening(texts)
        .map(
            times ->
                new ColumnFinder(
                    times::length,
                    tokens -> Optional.of(new Column(Role.TIME, times.slot(tokens), tokens))));
  }

  /** A level of one letter with the date right after it, as in {@code I0302 09:00:01}. */
  private static Optional<Column> letter(List<String> letters) {
    return Optional.of(new Column(Role.LEVEL, new Slot(Kind.LEVEL, "char", letters), letters));
  }

  private static int closed(String text, String pair) {
    int depth = 0;
    for (int i = 0; i < text.length() && text.charAt(0) == pair.charAt(0); i++) {
      depth += text.charAt(i) == pair.charAt(0) ? 1 : text.charAt(i) == pair.charAt(1) ? -1 : 0;
      if (depth == 0) {
        return text.startsWith("@", i + 1) ? -1 : i + 1;
      }
    }
    return -1;
  }

  private static List<String> insides(List<String> tokens) {
    return tokens.stream().map(token -> token.substring(1, token.length() - 1)).toList();
  }

  private static Optional<Column> enclosed(List<String> tokens, String pair) {
    Keyword open = new Keyword(pair.substring(0, 1));
    Keyword close = new Keyword(pair.substring(1));
    List<String> insides = insides(tokens);
    List<String> values = insides.stream().map(String::strip).toList();
    Optional<Found> opening =
        time(values)
            .flatMap(finder -> finder.find(values, 1))
            .filter(found -> Evidence.all(found.rests(), rest -> rest.startsWith(" ")));
    if (opening.isPresent()) {
      // More follows the time, as in [09:00:01 INFO].
      List<String> rests = opening.get().rests().stream().map(String::strip).toList();
      SpecPiece more = ColumnTyping.delimited(rests, Kind.ENCLOSED, "rest");
      SpecPiece time = opening.get().column().pieces().get(0);
      List<SpecPiece> both = List.of(open, time, Blank.ALWAYS, more, close);
      return Optional.of(
          new Column(ColumnTyping.areLevels(rests) ? Role.LEVEL : Role.TIME, both, tokens));
    }
    Slot slot =
        Times.epoch(values).orElseGet(() -> ColumnTyping.delimited(values, Kind.ENCLOSED, "rest"));
    List<SpecPiece> pieces = new ArrayList<>(List.of(open));
    if (insides.stream().anyMatch(inside -> inside.startsWith(" "))) {
      pieces.add(Blank.SOMETIMES);
    }
    pieces.add(slot);
    if (!slot.type().equals("rest") && insides.stream().anyMatch(inside -> inside.endsWith(" "))) {
      pieces.add(Blank.SOMETIMES);
    }
    pieces.add(close);
    Role role =
        switch (slot.kind()) {
          case TIME -> Role.TIME;
          case LEVEL -> Role.LEVEL;
          default -> pair.equals("[]") ? Role.BRACKETS : Role.VALUE;
        };
    return Optional.of(new Column(role, pieces, tokens));
  }

  private static Optional<Column> quoted(List<String> tokens) {
    List<String> insides = insides(tokens);
    Keyword quote = new Keyword("\"");
    // Only a byte such as \x22 proves escapes: the \t of "C:\temp" is none.
    boolean escaped = insides.stream().anyMatch(BYTE.asPredicate());
    Slot text = new Slot(Kind.QUOTED, escaped ? "string(escapes='c')" : "string", insides);
    return Times.whole(insides)
        .map(time -> new Column(Role.TIME, List.of(quote, time, quote), tokens))
        .or(() -> Optional.of(new Column(Role.VALUE, text, tokens)));
  }

  /** A name before a colon, with a process id in some lines: {@code sshd[812]}, {@code kernel}. */
  private static Optional<Column> program(List<String> tokens) {
    if (tokens.stream().noneMatch(token -> token.endsWith("]"))) {
      return Optional.empty();
    }
    Slot pid = new Slot(Kind.NUMBER, "integer", List.of()).named("pid");
    List<SpecPiece> pieces =
        List.of(
            new Slot(Kind.WORD, "any", tokens).named("program"),
            Maybe.of(new Keyword("["), pid, new Keyword("]")));
    return Optional.of(new Column(Role.BRACKETS, pieces, tokens));
  }
}
