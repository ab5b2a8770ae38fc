package dev.metasyntax.scan.iso;

import java.time.Year;

/** Calendar arithmetic on plain numbers, so that checking a date allocates nothing. */
public final class Days {
  public static final int SECONDS = 86_400;

  private Days() {}

  public static boolean exists(int year, int month, int day) {
    return month >= 1
        && month <= 12
        && day >= 1
        && (day <= 28 || day <= inMonth(year, month))
        && Math.abs(year) <= Year.MAX_VALUE;
  }

  static int inMonth(long year, int month) {
    if (month == 2) {
      return Year.isLeap(year) ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  }

  public static int inYear(int year) {
    return Year.isLeap(year) ? 366 : 365;
  }

  /** Returns the days since 1970; a day past the month's end counts on into the next. */
  public static long sinceEpoch(int year, int month, int day) {
    // With years that start in March, the leap day comes last and month lengths follow a formula.
    int years = month < 3 ? year - 1 : year;
    int centuries = Math.floorDiv(years, 100);
    int dayOfYear = (153 * (month < 3 ? month + 9 : month - 3) + 2) / 5 + day - 1;
    return 365L * years + (years >> 2) - centuries + (centuries >> 2) + dayOfYear - 719_468;
  }

  /** Returns 1 for Monday to 7 for Sunday. */
  public static int weekday(int year, int month, int day) {
    return Math.floorMod(sinceEpoch(year, month, day) + 3, 7) + 1;
  }

  /** Returns whether a second since 1970 is 23:59:59 UTC, which a leap second may follow. */
  public static boolean isLastSecond(long second) {
    return Math.floorMod(second, SECONDS) == SECONDS - 1;
  }
}
