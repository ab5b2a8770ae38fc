package dev.metasyntax.processor.parser.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some chars of one class, as in {@code [A-Z]{3}}. Most custom patterns are a row of such runs that
 * never needs to backtrack, and can then be scanned without the regex engine.
 *
 * @param ascii the class's members below 128
 * @param others whether every other char is a member too
 */
public record CharRun(String source, BitSet ascii, boolean others, int least, int most) {
  private static final int MOST_RUNS = 64;
  private static final String ESCAPE = "\\\\[dDwWsStnr\\p{Punct} ]";

  /** One class or literal, of ASCII only, and a greedy or possessive quantifier. */
  private static final Pattern RUN =
      Pattern.compile(
          "(\\[\\^?+(?:"
              + ESCAPE
              + "|[ -~&&[^\\[\\]\\\\&]]){1,100}\\]|"
              + ESCAPE
              + "|[ -~&&[^\\\\\\[\\](){}.*+?^$|]])"
              + "(?:(?:([?*+])|\\{(\\d{1,4})(,(\\d{1,4})?)?\\})\\+?)?");

  /** Returns the runs of a valid pattern, or none if only the regex engine can match it. */
  public static List<CharRun> of(String pattern, boolean ignoreCase) {
    List<CharRun> runs = new ArrayList<>();
    Matcher matcher = RUN.matcher(pattern);
    for (int at = 0; at < pattern.length(); at = matcher.end()) {
      CharRun run =
          matcher.region(at, pattern.length()).lookingAt() ? run(matcher, ignoreCase) : null;
      if (run == null || runs.size() == MOST_RUNS || !canFollow(runs, run)) {
        return List.of();
      }
      runs.add(run);
    }
    return runs;
  }

  private static @Nullable CharRun run(Matcher matcher, boolean ignoreCase) {
    // The regex engine itself says what is in the class.
    Pattern one = Pattern.compile(matcher.group(1));
    BitSet ascii = new BitSet();
    IntStream.range(0, 128)
        .filter(c -> one.matcher(Character.toString(c)).matches())
        .forEach(ascii::set);
    boolean others = one.matcher("\u0100").matches();
    String sign = Objects.requireNonNullElse(matcher.group(2), "");
    int least =
        matcher.group(3) != null
            ? Integer.parseInt(matcher.group(3))
            : sign.equals("?") || sign.equals("*") ? 0 : 1;
    boolean endless = sign.equals("*") || sign.equals("+") || ",".equals(matcher.group(4));
    int most =
        endless
            ? Integer.MAX_VALUE
            : matcher.group(5) != null
                ? Integer.parseInt(matcher.group(5))
                : Math.max(least, sign.length());
    // A count is of code points, and case folding reaches beyond ASCII.
    boolean countsPairs = others && !(endless && least <= 1);
    int letters = ascii.get('A', 'Z' + 1).cardinality() + ascii.get('a', 'z' + 1).cardinality();
    boolean folds = ignoreCase && letters != (others ? 52 : 0);
    return countsPairs || folds ? null : new CharRun(matcher.group(), ascii, others, least, most);
  }

  /** Returns false if a run before this one could take a char that this one needs. */
  private static boolean canFollow(List<CharRun> before, CharRun run) {
    for (int i = before.size() - 1; i >= 0; i--) {
      CharRun earlier = before.get(i);
      if (earlier.least < earlier.most
          && (earlier.ascii.intersects(run.ascii) || (earlier.others && run.others))) {
        return false;
      }
      if (earlier.least > 0) {
        break;
      }
    }
    return true;
  }

  /** Returns 64 of the members as bits: those from 0, or those from 64. */
  public long bits(int half) {
    return Arrays.copyOf(ascii.toLongArray(), 2)[half];
  }
}
