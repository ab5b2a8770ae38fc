package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Echo;

/**
 * Checks which options were given together, once the words have matched. Tags count in spec order,
 * so a part of the spec is a range of tags, and was used if the log holds one of them.
 */
public final class OptionRules {
  private OptionRules() {}

  /** Holds if no single option was given twice. */
  public static boolean once(Options options, String s, Scan scan) {
    int second = options.table.firstRepeat(scan);
    if (second >= 0 && scan.trace != null) {
      String name = name(options, s, scan, second);
      scan.trace.verdict(scan.startOf(second), Message.of("option.repeated", name));
    }
    return second < 0;
  }

  /** Holds if a required part was used; {@code what} is the English that 1.0.0 generated. */
  public static boolean required(String s, Scan scan, int from, int to, String what) {
    boolean used = scan.firstOf(from, to, 0) >= 0;
    if (!used && scan.trace != null) {
      scan.trace.verdict(s.length(), Message.of("option.missing-one-of", what));
    }
    return used;
  }

  /** Holds if a required option was given. */
  public static boolean requiredOption(String s, Scan scan, int from, int to, String name) {
    boolean used = used(scan, from, to);
    if (!used && scan.trace != null) {
      scan.trace.verdict(s.length(), Message.of("option.missing", name));
    }
    return used;
  }

  /** Holds if a branch of a required choice was used. The branches' usages come one a line. */
  public static boolean requiredChoice(String s, Scan scan, int from, int to, String branches) {
    boolean used = used(scan, from, to);
    if (!used && scan.trace != null) {
      scan.trace.verdict(
          s.length(), Message.of("option.missing-one-of", branches.lines().toList()));
    }
    return used;
  }

  /** Returns whether a part was used. */
  public static boolean used(Scan scan, int from, int to) {
    return scan.firstOf(from, to, 0) >= 0;
  }

  /** Holds unless both of two neighbouring parts were used. */
  public static boolean apart(Options options, String s, Scan scan, int from, int split, int to) {
    int one = scan.firstOf(from, split, 0);
    int other = scan.firstOf(split, to, 0);
    if (one < 0 || other < 0) {
      return true;
    }
    if (scan.trace != null) {
      int later = Math.max(one, other);
      String first = name(options, s, scan, Math.min(one, other));
      scan.trace.verdict(
          scan.startOf(later), Message.of("option.conflict", name(options, s, scan, later), first));
    }
    return false;
  }

  /** Holds unless an option of a branch was given without the words of the branch. */
  public static boolean inBranch(
      Options options, String s, Scan scan, int marker, int to, String words) {
    return inBranch(options, s, scan, marker, marker + 1, to, words);
  }

  /** The same for a nested spec, whose options' tags do not follow on that of its marker. */
  public static boolean inBranch(
      Options options, String s, Scan scan, int marker, int from, int to, String words) {
    int option = scan.firstOf(from, to, 0);
    if (option < 0 || used(scan, marker, marker + 1)) {
      return true;
    }
    if (scan.trace != null) {
      scan.trace.verdict(
          scan.startOf(option),
          Message.of("option.out-of-place", name(options, s, scan, option), words));
    }
    return false;
  }

  /**
   * Logs the opening of a mix-in, which has no place of its own in the line, at the first of its
   * options. Returns its index in the log.
   */
  public static int openMixIn(String s, Scan scan, int tag, int from, int to) {
    int first = scan.firstOf(from, to, 0);
    int at = first < 0 ? s.length() : scan.startOf(first);
    scan.keep(tag, at, at);
    return scan.size() - 1;
  }

  private static String name(Options options, String s, Scan scan, int index) {
    String option = options.table.nameAt(index, scan);
    int start = scan.startOf(index);
    int end = Math.max(start, Words.scanAny(s, start, scan, Stop.SPACE));
    return option != null ? option : Echo.quote(s.substring(start, end));
  }
}
