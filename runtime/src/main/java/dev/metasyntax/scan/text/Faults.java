package dev.metasyntax.scan.text;

import dev.metasyntax.Message;
import org.jspecify.annotations.Nullable;

/**
 * Why a reader found no token. A reader returns a negative code in place of a position, so that
 * failing costs nothing.
 */
public final class Faults {
  /** The text is not of the expected form at all. */
  public static final int NO_MATCH = -1;

  /** The value does not fit its Java type. */
  public static final int OUT_OF_RANGE = -2;

  /** A number is longer than any reader takes. */
  public static final int TOO_MANY_DIGITS = -4;

  /** The calendar has no such day. */
  public static final int NO_SUCH_DATE = -9;

  /** The clock has no such time. */
  public static final int NO_SUCH_TIME = -10;

  /** An offset is out of range. */
  public static final int NO_SUCH_OFFSET = -11;

  /** No time zone has this id. */
  public static final int NO_SUCH_ZONE = -12;

  /** An instant has neither an offset nor a zone. */
  public static final int NEEDS_OFFSET = -13;

  /** An offset and a zone disagree. */
  public static final int WRONG_OFFSET = -15;

  /** A fraction of a second has too many digits. */
  public static final int FINER_THAN_NANOS = -16;

  /** A date falls on another day of the week. */
  public static final int WRONG_WEEKDAY = -42;

  /** The clocks of a zone skip this local time. */
  public static final int SKIPPED_TIME = -43;

  /** The abbreviation of a zone is unknown, or has several meanings. */
  public static final int UNCLEAR_ZONE = -44;

  public static final int UNCLOSED_QUOTE = -3;
  public static final int LONG_EXPONENT = -5;
  public static final int REFUSED = -6;
  public static final int TOO_COMPLEX = -7;
  public static final int TOO_LONG = -8;
  public static final int UNWANTED_OFFSET = -14;
  public static final int FINER_THAN_MILLIS = -17;
  public static final int CALENDAR_MONTH = -18;
  public static final int UNCLOSED_REGEX = -19;
  public static final int BAD_REGEX = -20;
  public static final int BAD_FLAG = -21;
  public static final int LONG_REGEX = -22;
  public static final int DEEP_REGEX = -23;
  public static final int WIDE_CHARACTER = -24;
  public static final int LEADING_ZERO = -25;
  public static final int NEEDS_PORT = -26;
  public static final int BACKWARD_RANGE = -27;
  public static final int LOSSY_LOCALE = -28;
  public static final int NEEDS_SCHEME = -29;
  public static final int BAD_URL = -30;
  public static final int LONG_URL = -31;
  public static final int EMPTY_PATH = -32;
  public static final int BAD_PATH = -33;
  public static final int ABSOLUTE_PATH = -34;
  public static final int ESCAPING_PATH = -35;
  public static final int LONG_PATH = -36;
  public static final int LONG_RANGE = -37;
  public static final int INT_RANGE = -38;
  public static final int SHORT_RANGE = -39;
  public static final int BYTE_RANGE = -40;
  public static final int BAD_HOST = -41;
  public static final int CALENDAR_YEAR = -45;
  public static final int NEEDS_UNIT = -46;
  public static final int PART_OF_A_BYTE = -47;
  public static final int SHORT_HOUR = -48;
  public static final int NUMERIC_HOST = -49;
  public static final int BAD_AUTHORITY = -50;
  public static final int SHORT_GAP = -51;
  public static final int BAD_ESCAPE = -52;
  public static final int LATE_SECONDS = -70;
  public static final int LATE_MILLIS = -71;
  public static final int BAD_GROUP = -72;

  /** A fault's low bits are its code, and the rest the length of the text that it is about. */
  private static final int CODE_BITS = 8;

  private static final int MOST_COVERED = 1000;

  private Faults() {}

  /** Returns a fault that is about so many chars, which a message shows even past a space. */
  public static int covering(int code, int length) {
    return code - (Math.min(length, MOST_COVERED) << CODE_BITS);
  }

  /** Returns a fault without its length; a position stays as it is. */
  public static int code(int fault) {
    return fault >= 0 ? fault : -(-fault & ((1 << CODE_BITS) - 1));
  }

  /**
   * Returns where the text ends that a reader's result is about, or the fault if that is unknown.
   */
  public static int end(int at, int fault) {
    return fault == code(fault) ? fault : at + (-fault >> CODE_BITS);
  }

  /**
   * Returns whether a fault is that of a token with the right shape. The others are hints that any
   * word can get, as {@code 3} does for a missing unit.
   */
  public static boolean isBadValue(int fault) {
    return fault < 0
        && switch (code(fault)) {
          case NO_MATCH,
              UNCLOSED_QUOTE,
              UNCLOSED_REGEX,
              BAD_REGEX,
              BAD_FLAG,
              WIDE_CHARACTER,
              TOO_LONG,
              TOO_COMPLEX,
              NEEDS_UNIT,
              NEEDS_PORT,
              BAD_HOST,
              NUMERIC_HOST,
              NEEDS_SCHEME,
              BAD_URL,
              LONG_URL,
              LOSSY_LOCALE ->
              false;
          default -> true;
        };
  }

  /** Returns the cause that a code stands for, or null for {@link #NO_MATCH} and positions. */
  public static @Nullable Message cause(int code) {
    return switch (code(code)) {
      case OUT_OF_RANGE -> Message.of("fault.out-of-range");
      case LONG_RANGE -> Message.of("fault.long-range");
      case INT_RANGE -> Message.of("fault.int-range");
      case SHORT_RANGE -> Message.of("fault.short-range");
      case BYTE_RANGE -> Message.of("fault.byte-range");
      case UNCLOSED_QUOTE -> Message.of("fault.unclosed-quote");
      case TOO_MANY_DIGITS -> Message.of("fault.too-many-digits");
      case LONG_EXPONENT -> Message.of("fault.long-exponent");
      case REFUSED -> Message.of("fault.refused");
      case TOO_COMPLEX -> Message.of("fault.too-complex");
      case TOO_LONG -> Message.of("fault.too-long");
      case NO_SUCH_DATE -> Message.of("fault.no-such-date");
      case NO_SUCH_TIME -> Message.of("fault.no-such-time");
      case NO_SUCH_OFFSET -> Message.of("fault.no-such-offset");
      case NO_SUCH_ZONE -> Message.of("fault.no-such-zone");
      case NEEDS_OFFSET -> Message.of("fault.needs-offset");
      case UNWANTED_OFFSET -> Message.of("fault.unwanted-offset");
      case WRONG_OFFSET -> Message.of("fault.wrong-offset");
      case FINER_THAN_NANOS -> Message.of("fault.finer-than-nanos");
      case FINER_THAN_MILLIS -> Message.of("fault.finer-than-millis");
      case CALENDAR_MONTH -> Message.of("fault.calendar-month");
      case UNCLOSED_REGEX -> Message.of("fault.unclosed-regex");
      case BAD_REGEX -> Message.of("fault.bad-regex");
      case BAD_FLAG -> Message.of("fault.bad-flag");
      case LONG_REGEX, LONG_PATH -> Message.of("fault.too-many-characters");
      case DEEP_REGEX -> Message.of("fault.deep-regex");
      case WIDE_CHARACTER -> Message.of("fault.wide-character");
      case LEADING_ZERO -> Message.of("fault.leading-zero");
      case NEEDS_PORT -> Message.of("fault.needs-port");
      case BAD_HOST -> Message.of("fault.bad-host");
      case BACKWARD_RANGE -> Message.of("fault.backward-range");
      case LOSSY_LOCALE -> Message.of("fault.lossy-locale");
      case NEEDS_SCHEME -> Message.of("fault.needs-scheme");
      case BAD_URL -> Message.of("fault.bad-url");
      case LONG_URL -> Message.of("fault.long-url");
      case EMPTY_PATH -> Message.of("fault.empty-path");
      case BAD_PATH -> Message.of("fault.bad-path");
      case ABSOLUTE_PATH -> Message.of("fault.absolute-path");
      case ESCAPING_PATH -> Message.of("fault.escaping-path");
      case WRONG_WEEKDAY -> Message.of("fault.wrong-weekday");
      case SKIPPED_TIME -> Message.of("fault.skipped-time");
      case UNCLEAR_ZONE -> Message.of("fault.unclear-zone");
      case CALENDAR_YEAR -> Message.of("fault.calendar-year");
      case NEEDS_UNIT -> Message.of("fault.needs-unit");
      case PART_OF_A_BYTE -> Message.of("fault.part-of-a-byte");
      case SHORT_HOUR -> Message.of("fault.short-hour");
      case NUMERIC_HOST -> Message.of("fault.numeric-host");
      case BAD_AUTHORITY -> Message.of("fault.bad-authority");
      case BAD_GROUP -> Message.of("fault.bad-group");
      case LATE_SECONDS -> Message.of("fault.late-seconds");
      case LATE_MILLIS -> Message.of("fault.late-millis");
      case BAD_ESCAPE -> Message.of("fault.bad-escape");
      case SHORT_GAP -> Message.of("fault.short-gap");
      default -> null;
    };
  }
}
