package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.isLetter;
import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.scan.text.Faults;
import java.util.regex.Pattern;

/**
 * Reads and writes {@code /pattern/flags}. Outside a character class a slash is typed {@code \/},
 * and that backslash is not part of the pattern. A class is taken as it stands.
 */
public final class Regexes {
  private static final int MAX_LENGTH = 4096;

  /** Far below what overflows a stack, so that what compiled in a scan compiles again. */
  private static final int MAX_DEPTH = 100;

  private static final String LETTERS = "imsu";
  private static final int ALL_FLAGS =
      Pattern.CASE_INSENSITIVE | Pattern.MULTILINE | Pattern.DOTALL | Pattern.UNICODE_CASE;

  private Regexes() {}

  /** Scans a regular expression that compiles and that ends by {@code limit}. */
  public static int scan(String s, int at, int limit) {
    if (peek(s, at, limit) != '/' || peek(s, at + 1, limit) == '/') {
      return Faults.NO_MATCH;
    }
    int stop = at + Math.min(limit - at, MAX_LENGTH);
    StringBuilder pattern = new StringBuilder();
    int close = copy(s, at + 1, stop, pattern, false);
    if (close < 0) {
      return close == Faults.UNCLOSED_REGEX && stop < limit ? Faults.LONG_REGEX : close;
    }
    int flags = 0;
    int end = close + 1;
    for (; isLetter(peek(s, end, limit)); end++) {
      int flag = flag(s.charAt(end));
      if (flag == 0 || (flags & flag) != 0) {
        return Faults.BAD_FLAG;
      }
      flags |= flag;
    }
    if (end > stop) {
      return Faults.LONG_REGEX;
    }
    try {
      Pattern unused = Pattern.compile(pattern.toString(), flags);
      return end;
    } catch (RuntimeException | StackOverflowError e) {
      return Faults.BAD_REGEX;
    }
  }

  /** Converts a token of {@link #scan}. */
  public static Pattern toPattern(String s, int start, int end) {
    StringBuilder pattern = new StringBuilder();
    int flags = 0;
    for (int i = copy(s, start + 1, end, pattern, false) + 1; i < end; i++) {
      flags |= flag(s.charAt(i));
    }
    return Pattern.compile(pattern.toString(), flags);
  }

  /**
   * Writes a pattern between slashes.
   *
   * @throws IllegalArgumentException if its flags cannot be written or cannot be known
   */
  public static String write(Pattern value) {
    String pattern = value.pattern();
    int flags = value.flags();
    if (pattern.contains("(?") && (flags & Pattern.LITERAL) == 0) {
      // Pattern.flags() gives the flags in force at the end, not those it was compiled with.
      if (switchedFlags(pattern) != switchedFlags(leadingSwitch(pattern))) {
        throw new IllegalArgumentException("the pattern switches its flags part of the way in");
      }
      flags &= ~Pattern.compile(pattern).flags();
    }
    if ((flags & ~ALL_FLAGS) != 0) {
      throw new IllegalArgumentException("the pattern has a flag other than i, m, s and u");
    }
    StringBuilder text = new StringBuilder(pattern.isEmpty() ? "/(?:)" : "/");
    if (copy(pattern, 0, pattern.length(), text, true) == Faults.DEEP_REGEX) {
      throw new IllegalArgumentException("the pattern is " + Fault.describe(Faults.DEEP_REGEX));
    }
    text.append('/');
    for (int i = 0; i < LETTERS.length(); i++) {
      char letter = LETTERS.charAt(i);
      if ((flags & flag(letter)) != 0) {
        text.append(letter);
      }
    }
    return text.toString();
  }

  /**
   * Copies a pattern, following Java's rules for classes and for {@code \Q...\E}. Writing escapes
   * each slash; reading unescapes them, and returns the index of the closing one.
   */
  private static int copy(String s, int start, int end, StringBuilder out, boolean writing) {
    int classes = 0;
    int groups = 0;
    int firstMember = -1;
    boolean quoted = false;
    int i = start;
    while (i < end) {
      char c = s.charAt(i);
      char next = peek(s, i + 1, end);
      int length = 1;
      if (c == '/' && classes == 0) {
        if (!writing) {
          return i;
        }
        out.append('\\');
      } else if (c == '\\' && next == '/' && classes == 0 && !writing) {
        i++;
      } else if (quoted) {
        quoted = c != '\\' || next != 'E';
      } else if (c == '\\') {
        quoted = next == 'Q';
        length = Math.min(next == 'c' ? 3 : 2, end - i);
      } else if (c == '[') {
        classes++;
        firstMember = next == '^' ? i + 2 : i + 1;
      } else if (classes > 0) {
        classes -= c == ']' && i != firstMember ? 1 : 0;
      } else if (c == '(' || c == ')') {
        groups += c == '(' ? 1 : -1;
      }
      if (classes + groups > MAX_DEPTH) {
        return Faults.DEEP_REGEX;
      }
      out.append(s, i, i + length);
      i += length;
    }
    return Faults.UNCLOSED_REGEX;
  }

  /** Returns the flags that end up the same whatever the pattern is compiled with. */
  private static int switchedFlags(String pattern) {
    return ALL_FLAGS
        & ~(Pattern.compile(pattern).flags() ^ Pattern.compile(pattern, ALL_FLAGS).flags());
  }

  /** Returns the {@code (?i)} or the like that a pattern starts with, or nothing. */
  private static String leadingSwitch(String pattern) {
    int i = 2;
    while (isLetter(peek(pattern, i)) || peek(pattern, i) == '-') {
      i++;
    }
    return pattern.startsWith("(?") && peek(pattern, i) == ')' ? pattern.substring(0, i + 1) : "";
  }

  private static int flag(char letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 'm' -> Pattern.MULTILINE;
      case 's' -> Pattern.DOTALL;
      case 'u' -> Pattern.UNICODE_CASE;
      default -> 0;
    };
  }
}
