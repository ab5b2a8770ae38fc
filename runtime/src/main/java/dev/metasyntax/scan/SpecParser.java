package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Validator;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.Refusal;
import dev.metasyntax.scan.errors.RefusalLocator;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.HelpText;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.options.LeadingOptions;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.suggest.SuggestionTrace;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.Faults;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated parser for one spec.
 *
 * @param <T> the type of a parsed value
 */
public abstract class SpecParser<T> extends ScanningParser<T> {
  /** What {@link #match} returns for a match whose value is not wanted. */
  protected static final Object MATCHED = new Object();

  /**
   * What a matcher's method returns after a bad value. It passes for a success on its way up, so
   * that no other way is tried, until {@link #uncut(Object)} makes a failure of it.
   */
  protected static final Object CUT = new Object();

  /** The same for the methods that return a position. */
  protected static final int CUT_END = Integer.MAX_VALUE;

  /** The span of a token that was not read. */
  protected static final long NONE = -1;

  /** The scan for a value of a spec that is tolerant and keeps nothing. */
  protected static final Scan PLAIN = Scan.TOLERANT_BUILD;

  /** Stands for a match whose value a rule or a constructor refused, which ends the parse. */
  static final Object REFUSED = new Object();

  private static final long serialVersionUID = 1L;

  private final transient int capacity;

  /** Made on demand and without a lock: a race only makes it twice. */
  private transient volatile @Nullable Help described;

  /**
   * Creates a parser.
   *
   * @param flags the constants of {@link ScanningParser} that apply
   * @param maxLength the annotation's {@code maxLength}
   * @param capacity how many tokens a usual input logs; zero if a match needs no log
   */
  protected SpecParser(int flags, int maxLength, int capacity) {
    super(flags, maxLength);
    this.capacity = capacity;
  }

  /**
   * Matches the whole spec from a position. Returns the value, {@link #MATCHED} or, if there is no
   * match, null. An {@link IllegalArgumentException} refuses the value.
   */
  protected abstract @Nullable Object match(String s, int at, Scan scan);

  /** Returns whether the options that a match found go together. */
  protected boolean checkOptions(String s, Scan scan) {
    return true;
  }

  /** Returns whether the options that a match found go with the branches that it took. */
  protected boolean checkBranches(String s, Scan scan) {
    return true;
  }

  /**
   * Passes on the end of a match unless {@link #checkBranches} fails, so that the next is tried.
   */
  protected final int ifOptionsFit(String s, int end, Scan scan) {
    if (end < 0 || scan.gaveUp) {
      return Scan.FAIL;
    }
    if (checkBranches(s, scan)) {
      return end;
    }
    scan.countersMatter = true;
    scan.spend(scan.size(), s);
    return Scan.FAIL;
  }

  /** Returns whether a reader found a token of its own shape that has no value, as 30 February. */
  protected static boolean isBadValue(int fault) {
    return Faults.isBadValue(fault);
  }

  /** Returns a match's value, or null for {@link #CUT}. */
  protected static @Nullable Object uncut(@Nullable Object value) {
    return value == CUT ? null : value;
  }

  /** Returns a match's end, or fails for {@link #CUT_END}. */
  protected static int uncut(int end) {
    return end == CUT_END ? Scan.FAIL : end;
  }

  /** Converts the logged tokens of a match, for {@link #finish}. */
  protected T build(String s, Scan scan) {
    throw new IllegalStateException();
  }

  /**
   * Returns the tags of a component's tokens, as first and last plus one, or nothing. The key is
   * its name, or a rule's key in lower case and without punctuation.
   */
  protected int[] tagsOf(String key) {
    return new int[0];
  }

  /** Like {@link #tagsOf(String)}, within the nested record that a tag opens. */
  protected int[] tagsOf(int record, String key) {
    return new int[0];
  }

  /** Returns what to throw for a nested record, opened at an index of the log, that was refused. */
  protected static RuntimeException refusedAt(int index, RuntimeException reason) {
    return Refusal.of(index, reason, null);
  }

  /** Passes on a nested value unless it breaks a rule. */
  protected static <V> V valid(Validator<V> validator, V value) {
    return validator.test(value) ? value : validator.verdict(value).orElseThrow();
  }

  /** Does what {@link MapEntries#put} does, for the parsers that 1.1.0 generated. */
  protected static <K, V> void put(Map<K, V> map, K key, V value, int index) {
    MapEntries.put(map, key, value, index);
  }

  /** Writes a value as words. */
  protected abstract void write(T value, LineWriter out);

  /** Returns the usage and the documentation. */
  protected abstract Help describe();

  /** Ends {@link #match} for a spec that logs its tokens. */
  protected final @Nullable Object finish(String s, Scan scan) {
    return scan.gaveUp || !checkOptions(s, scan) ? null : scan.builds() ? build(s, scan) : MATCHED;
  }

  /** Returns whether a line can be matched from its first char, with nothing to skip or refuse. */
  protected final boolean isUsual(String s) {
    return !s.isEmpty() && s.length() <= maxLength() && Chars.isPlain(s.charAt(0));
  }

  /** Packs the start and the end of a token. */
  protected static long span(int start, int end) {
    return (long) start << 32 | end;
  }

  /** Returns the start of a span. */
  protected static int from(long span) {
    return (int) (span >> 32);
  }

  /** Returns the end of a span. */
  protected static int to(long span) {
    return (int) span;
  }

  /** Returns a scan for one input: a shared one, unless the match must keep something. */
  final Scan scanFor(boolean wanted, @Nullable ArgumentList args, @Nullable Trace trace) {
    boolean builds = wanted || has(CHECKED);
    Scan scan;
    if (args != null || trace != null) {
      scan = new FullScan(has(STRICT), builds, Math.max(1, capacity), args, trace);
      if (args != null && !has(OWN_OPTIONS) && (has(AMONG_OPTIONS) || !args.builtIns.isEmpty())) {
        scan.dashes = args.dashes();
      }
    } else if (has(STATEFUL) || (builds && capacity > 0)) {
      scan = new Scan(has(STRICT), builds, Math.max(1, capacity), null, null);
    } else {
      return Scan.constant(has(STRICT), builds, has(TABS));
    }
    scan.tabs = has(TABS);
    scan.readsOptions =
        has(OWN_OPTIONS) || (args != null && (has(AMONG_OPTIONS) || !args.builtIns.isEmpty()));
    return scan;
  }

  /** Like {@link #match}, from exactly this start, but returns {@link #REFUSED} for throwing. */
  final @Nullable Object attempt(String s, int start, Scan scan) {
    Trace trace = scan.trace;
    if (trace != null) {
      trace.begin(Tracing.of(this), start);
    }
    try {
      // A set of commands has skipped the leading tabs, which this command takes for delimiters.
      int first = has(TABS) && !has(PARTIAL) && scan.args == null ? firstWord(s) : start;
      Object result =
          match(s, scan.dashes < 0 ? first : OptionWords.readNone(s, first, scan), scan);
      result = result != null ? result : secondTry(s, first, scan);
      if (trace != null && scan.gaveUp) {
        trace.overrule(start, Message.of("input.too-many-ways"));
      }
      return scan.gaveUp ? REFUSED : result;
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      if (trace != null) {
        new RefusalLocator(Tracing.of(this), s, scan).explain(e, start, trace);
      }
      return REFUSED;
    }
  }

  /** Tries again, if a {@code --} was left for a keyword in vain, and skips it this time. */
  private @Nullable Object secondTry(String s, int start, Scan scan) {
    if (!scan.leftEnd) {
      return null;
    }
    scan.skipsEnd = true;
    Object result = match(s, scan.back(0, start), scan);
    scan.skipsEnd = false;
    return result;
  }

  @Override
  final @Nullable Object read(
      String s, int start, boolean builds, @Nullable ArgumentList args, @Nullable Trace trace) {
    return read(s, start, scanFor(builds, args, trace));
  }

  final @Nullable Object read(String s, int start, Scan scan) {
    Object result = attempt(s, start, scan);
    if (result == null && has(PARTIAL)) {
      result = search(s, start, scan);
    }
    return result == REFUSED ? null : result;
  }

  /**
   * Takes a usual line straight to the matcher. The JIT compiler inlines only so many calls deep,
   * and each one before the matcher is lost to the loops at its far end.
   */
  @Override
  @SuppressWarnings("unchecked") // A match that builds gives a T.
  final @Nullable T valueOf(CharSequence input) {
    if (has(STRICT | PARTIAL) || !(input instanceof String s && isUsual(s))) {
      return super.valueOf(input);
    }
    try {
      Scan scan = scanFor(true, null, null);
      Object result = match(s, 0, scan);
      return (T) (result != null ? result : secondTry(s, 0, scan));
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException refused) {
      return null;
    }
  }

  private @Nullable Object search(String s, int start, Scan scan) {
    Object result = null;
    for (int at = start; result == null && (at = nextStart(s, at)) >= 0; ) {
      result = attempt(s, scan.back(0, at), scan);
    }
    return result;
  }

  @Override
  final void explore(String s, @Nullable ArgumentList args, SuggestionTrace trace) {
    Scan scan = Tracing.scanFor(this, args, trace);
    for (int at = args == null ? firstWord(s) : 0; at >= 0; at = nextStart(s, at)) {
      attempt(s, scan.back(0, at), scan);
    }
  }

  @Override
  final ParseError explain(ErrorTrace trace, String s, Scan scan) {
    ParseError error = super.explain(trace, s, scan);
    CommandName name =
        has(OWN_OPTIONS) && LeadingOptions.opens(s, trace.start(), scan) && !has(PARTIAL)
            ? CommandName.of(described().tree(), has(IGNORE_CASE))
            : null;
    if (name == null || !LeadingOptions.isProse(error, s, trace.start(), scan, List.of(name))) {
      return error;
    }
    ErrorTrace unrelated = new ErrorTrace(trace.start());
    unrelated.word(trace.start(), name.words().get(0).get(0), false);
    return super.explain(unrelated, s, scan);
  }

  @Override
  final void writeValue(T value, LineWriter out) {
    write(value, out);
  }

  final Help described() {
    Help known = described;
    if (known == null) {
      known = describe();
      described = known;
    }
    return known;
  }

  final Page page() {
    return described().page();
  }

  @Override
  final Manual manual() {
    CommandName name = CommandName.of(page(), has(IGNORE_CASE));
    return new Manual("", List.of(new Manual.Command(name, page())), false);
  }

  @Override
  final List<Candidate> candidates(String s) {
    return List.of(new Candidate(this, new CommandName(List.of(), false)));
  }

  @Override
  final @Nullable ScanningParser<T> select(Selection selection, String owner) {
    return selection.keeps(List.of(CommandName.of(page(), has(IGNORE_CASE))), owner) ? this : null;
  }

  @Override
  public final String usage() {
    return page().usage();
  }

  @Override
  public final String help(String program, String[] args) {
    return HelpText.of(manual(), program, args);
  }

  /** Returns a scan that tells where each match ends. */
  final FullScan searchingScan() {
    FullScan scan = new FullScan(has(STRICT), true, Math.max(1, capacity), null, null);
    scan.tabs = has(TABS);
    return scan;
  }

  @Override
  final List<SpecParser<?>> specsAt(String s, int at) {
    return List.of(this);
  }
}
