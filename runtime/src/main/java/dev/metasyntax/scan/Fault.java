package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.text.Faults;

/**
 * What generated code knows of the negative codes that a reader returns in place of a position. The
 * runtime itself uses {@link Faults}, which has them all.
 */
public final class Fault {
  /** The text is not of the expected form at all. */
  public static final int NO_MATCH = Faults.NO_MATCH;

  /** The value does not fit its Java type. */
  public static final int OUT_OF_RANGE = Faults.OUT_OF_RANGE;

  /** A number is longer than any reader takes. */
  public static final int TOO_MANY_DIGITS = Faults.TOO_MANY_DIGITS;

  /** The calendar has no such day. */
  public static final int NO_SUCH_DATE = Faults.NO_SUCH_DATE;

  /** The clock has no such time. */
  public static final int NO_SUCH_TIME = Faults.NO_SUCH_TIME;

  /** An offset is out of range. */
  public static final int NO_SUCH_OFFSET = Faults.NO_SUCH_OFFSET;

  /** No time zone has this id. */
  public static final int NO_SUCH_ZONE = Faults.NO_SUCH_ZONE;

  /** An instant has neither an offset nor a zone. */
  public static final int NEEDS_OFFSET = Faults.NEEDS_OFFSET;

  /** An offset and a zone disagree. */
  public static final int WRONG_OFFSET = Faults.WRONG_OFFSET;

  /** A fraction of a second has too many digits. */
  public static final int FINER_THAN_NANOS = Faults.FINER_THAN_NANOS;

  /** A date falls on another day of the week. */
  public static final int WRONG_WEEKDAY = Faults.WRONG_WEEKDAY;

  /** The clocks of a zone skip this local time. */
  public static final int SKIPPED_TIME = Faults.SKIPPED_TIME;

  /** The abbreviation of a zone is unknown, or has several meanings. */
  public static final int UNCLEAR_ZONE = Faults.UNCLEAR_ZONE;

  private Fault() {}

  /** Returns a fault that is about so many chars, which a message shows even past a space. */
  public static int covering(int code, int length) {
    return Faults.covering(code, length);
  }

  /** Returns the cause that a code stands for, or nothing for {@link #NO_MATCH} and positions. */
  public static String describe(int code) {
    Message cause = Faults.cause(code);
    return cause == null ? "" : cause.text();
  }
}
