package dev.metasyntax.processor.common.model;

import static dev.metasyntax.processor.common.model.Operand.Input.TOKEN;

import dev.metasyntax.processor.common.model.DateLayout.Step;
import dev.metasyntax.processor.common.model.LayoutLetters.Kind;
import dev.metasyntax.processor.common.model.LayoutLetters.Piece;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.time.TimeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Turns the pieces of a layout into the calls that read them. */
final class LayoutSteps {
  private static final int MOST_DIGITS = 19;

  /** The forms of {@link TimeText} for one to five letters of an offset. */
  private static final List<String> OFFSETS = List.of("HH", "HHMM", "HH_MM", "HHMMSS", "HH_MM_SS");

  private final List<Piece> pieces;
  private int next;

  private LayoutSteps(List<Piece> pieces) {
    this.pieces = pieces;
  }

  static List<Step> of(List<Piece> pieces) throws BadArgument {
    return new LayoutSteps(pieces).section();
  }

  /** Returns the pattern that writes what the steps read. */
  static String pattern(List<Piece> pieces) {
    StringBuilder pattern = new StringBuilder();
    for (Piece piece : pieces) {
      String text = piece.text();
      if (piece.kind() == Kind.TEXT) {
        boolean plain = !text.matches("(?s).*[a-zA-Z\\[\\]{}#].*");
        pattern.append(plain ? "" : "'").append(text.replace("'", "''")).append(plain ? "" : "'");
      } else if (piece.isAnyFraction()) {
        pattern.append("SSSSSSSSS");
      } else {
        pattern.append(text.replace('y', 'u').replace('L', 'M'));
      }
    }
    return pattern.toString();
  }

  private List<Step> section() throws BadArgument {
    List<Step> steps = new ArrayList<>();
    while (next < pieces.size()) {
      Piece piece = pieces.get(next++);
      if (piece.kind() == Kind.CLOSE) {
        break;
      }
      steps.add(
          switch (piece.kind()) {
            case OPEN -> new DateLayout.Section(section());
            case SPACES -> call("spaces");
            case TEXT -> literal(piece.text());
            default -> field(piece);
          });
    }
    return List.copyOf(steps);
  }

  private static Call literal(String text) {
    boolean hasCase = !text.toLowerCase(Locale.ROOT).equals(text.toUpperCase(Locale.ROOT));
    return text.length() == 1 && !hasCase ? call("literal", text.charAt(0)) : call("literal", text);
  }

  private Call field(Piece piece) throws BadArgument {
    int count = piece.count();
    if (piece.isAnyFraction()) {
      return call("nano", call("fraction"));
    }
    return switch (piece.letter()) {
      case 'y', 'u' -> call("year", year(upTo(4, piece, "yyyy")));
      case 'M', 'L' ->
          call("month", month(upTo(4, piece, "MM for 03, MMM for Mar or MMMM for March")));
      case 'd' -> call("day", small(upTo(2, piece, "dd, or EEE for the day of the week")));
      case 'D' -> call("dayOfYear", dayOfYear(upTo(3, piece, "DDD")));
      case 'E' ->
          call("weekday", call(upTo(4, piece, "EEE or EEEE") < 4 ? "shortWeekday" : "fullWeekday"));
      case 'H' -> call("hour", small(upTo(2, piece, "HH")));
      case 'k' -> call("hour", call("countedFromOne", small(upTo(2, piece, "kk")), 24));
      case 'K' -> call("hourOfHalfDay", small(upTo(2, piece, "KK")));
      case 'h' -> call("hourOfHalfDay", call("countedFromOne", small(upTo(2, piece, "hh")), 12));
      case 'a' -> exactly(1, piece, call("halfDay", call("amOrPm")));
      case 'm' -> call("minute", small(upTo(2, piece, "mm, or MMM for the name of a month")));
      case 's' -> call("second", small(upTo(2, piece, "ss, or SSS for milliseconds")));
      case 'S' ->
          call("nano", call("fraction", upTo(9, piece, "one S for each of nine digits at most")));
      case 'X' -> offset("offsetOrZ", upTo(5, piece, "XXX for +01:00"));
      case 'x' -> offset("signedOffset", upTo(5, piece, "xxx for +01:00"));
      case 'Z' ->
          count <= 3 ? offset("signedOffset", 2) : exactly(5, piece, offset("offsetOrZ", 5));
      case 'V' -> exactly(2, piece, call("zoneId", call("zoneText")));
      case 'z' -> exactly(Math.min(count, 3), piece, call("zoneName", call("zoneText")));
      case 'p' -> padding(piece);
      default -> throw unsupported(piece);
    };
  }

  private Call year(int count) {
    return switch (count) {
      case 2 -> call("twoDigitYear");
      case 4 -> call("fourDigitYear", reserved());
      default -> number(count, MOST_DIGITS);
    };
  }

  private Call month(int count) {
    if (count == 3) {
      return call(mayMeetLetter() ? "shortMonth" : "abbreviatedMonth");
    }
    return count <= 2 ? small(count) : call("fullMonth");
  }

  /** In {@code ddMMM'T'HH}, the T after {@code Sep} is no part of {@code Sept}. */
  private boolean mayMeetLetter() {
    return pieces.stream()
        .skip(next)
        .filter(piece -> piece.kind() != Kind.OPEN && piece.kind() != Kind.CLOSE)
        .limit(1)
        .anyMatch(
            piece ->
                piece.isOneOf("EVz")
                    || (piece.kind() == Kind.TEXT && piece.text().matches("(?is)t.*")));
  }

  private Call dayOfYear(int count) {
    return count == 3 ? call("digits", 3) : number(count, count == 1 ? MOST_DIGITS : 3);
  }

  private Call small(int count) {
    return count == 2 ? call("twoDigits") : number(1, MOST_DIGITS);
  }

  private Call number(int least, int most) {
    return least == 1 && reserved() == 0 ? call("number") : call("number", least, most, reserved());
  }

  /** Returns the digits to leave to the next fields: in {@code Hmm}, two for the minute. */
  private int reserved() {
    int reserved = 0;
    for (int i = next; i < pieces.size() && fixedWidth(pieces.get(i)) > 0; i++) {
      reserved += fixedWidth(pieces.get(i));
    }
    return reserved;
  }

  private static int fixedWidth(Piece piece) {
    boolean fixed =
        (piece.letter() == 'S' && !piece.isAnyFraction())
            || (piece.count() == 2 && piece.isOneOf("yuMLdHkKhms"))
            || (piece.count() == 3 && piece.letter() == 'D')
            || (piece.count() == 4 && piece.isOneOf("yu"));
    return fixed ? piece.count() : 0;
  }

  private static Call offset(String method, int count) {
    return call("offset", call(method, new Operand.Named(TimeText.class, OFFSETS.get(count - 1))));
  }

  private Call padding(Piece piece) throws BadArgument {
    if (next == pieces.size() || pieces.get(next).kind() != Kind.FIELD) {
      throw new BadArgument(piece.span(), TypeFault.LAYOUT_LONE_PADDING.message());
    }
    return call("padding", piece.count() - 1);
  }

  private static int upTo(int most, Piece piece, String cure) throws BadArgument {
    if (piece.count() > most) {
      throw new BadArgument(
          piece.span(), TypeFault.LAYOUT_LETTER_COUNT.message(piece.text(), cure));
    }
    return piece.count();
  }

  private static Call exactly(int count, Piece piece, Call call) throws BadArgument {
    if (piece.count() != count) {
      String cure = piece.text().substring(0, 1).repeat(count);
      throw new BadArgument(
          piece.span(), TypeFault.LAYOUT_LETTER_COUNT.message(piece.text(), cure));
    }
    return call;
  }

  private static BadArgument unsupported(Piece piece) {
    String text = piece.text();
    String cure =
        switch (piece.letter()) {
          case 'Y' ->
              "it is the year that a week belongs to; for the calendar's year, write "
                  + text.replace('Y', 'y');
          case 'n', 'N', 'f', 'F' ->
              "for a fraction of a second write one S for each digit, as in ss.SSS";
          case 'e', 'c' -> "for the day of the week write EEE";
          case 'A', 'B', 't' ->
              "for AM or PM write a, and to match the letter write \\'" + text + "\\'";
          case 'w', 'W', 'Q', 'q', 'G', 'g' ->
              "weeks, quarters and eras are not read; for them, write a @CustomType";
          case 'O' -> "for GMT+01:00 write z";
          case 'v' -> "for a time zone write z or VV";
          default -> "to match it as text, write \\'" + text + "\\'";
        };
    return new BadArgument(piece.span(), TypeFault.LAYOUT_UNKNOWN_LETTER.message(text, cure));
  }

  /** Returns a call of the token's method. */
  static Call call(String method, Object... operands) {
    return Call.on(
        TOKEN,
        method,
        Arrays.stream(operands)
            .map(o -> o instanceof Operand operand ? operand : new Operand.Fixed(o))
            .toArray(Operand[]::new));
  }
}
