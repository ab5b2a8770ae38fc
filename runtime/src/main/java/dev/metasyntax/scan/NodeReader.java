package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.Refusal;
import dev.metasyntax.scan.errors.RefusalLocator;
import dev.metasyntax.scan.matching.Counters;
import dev.metasyntax.scan.matching.DeepStack;
import dev.metasyntax.scan.matching.ListItems;
import dev.metasyntax.scan.matching.NodeMemos;
import dev.metasyntax.scan.value.Echo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated reader of a type that holds itself. To the spec round it, a whole tree
 * is one token. One instance serves one match, and has a scan of its own, which reads text as a
 * line.
 *
 * <p>A method that reads a node returns it, or null, and leaves its end in {@link #reached}.
 */
public abstract class NodeReader {
  private static final int FIRST_LOG = 4;

  /** Where the node ends that was read last. */
  protected int reached;

  private final int maxDepth;
  private final int callsPerDepth;
  private final int framesPerCall;
  private final String brackets;

  private @Nullable NodeReader earlier;
  private @Nullable BoundedTrees bounded;
  private @Nullable String lastRead;
  private @Nullable Scan own;
  private @Nullable Object left;
  private @Nullable Choices closers;

  /** Where a token or a node ends whose last whitespace is its own. */
  private int ownSpaceEnd;

  private int depth;
  private int calls;
  private int mostCalls;

  /** No call has started or ended beyond this, so one from here on cannot be a second try. */
  private int farthest;

  private @Nullable Map<Long, Outcome> outcomes;

  /** How much text the second tries inside the current one have covered. */
  private int covered;

  /** The same as {@link #farthest}, for the steps within nodes. */
  private int farthestStep;

  private @Nullable NodeMemos memos;

  private @Nullable ListItems items;

  private record Outcome(@Nullable Object node, int end, @Nullable Choices closers) {}

  /** Ends the whole parse. A node that a rule refuses is one too, and is thrown only if it wins. */
  private static final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int at;

    /** Null if the trace has been told already. */
    final @Nullable Message reason;

    Abort(int at, @Nullable Message reason) {
      super(null, null, false, false);
      this.at = at;
      this.reason = reason;
    }
  }

  /**
   * Creates a reader.
   *
   * @param levels how many calls may lie between two that count as nested
   * @param framesPerCall how many methods at most lie between a call and the next
   * @param brackets the pairs that group, beyond the usual ones
   */
  protected NodeReader(int maxDepth, int levels, int framesPerCall, String brackets) {
    this.maxDepth = maxDepth;
    this.callsPerDepth = levels + 1;
    this.framesPerCall = framesPerCall;
    this.brackets = brackets;
  }

  /** Returns the reader of some class that a match has used, if it has. */
  public static @Nullable NodeReader usedBy(Scan scan, Class<? extends NodeReader> kind) {
    NodeReader reader = (NodeReader) scan.memory().nodeReader;
    while (reader != null && reader.getClass() != kind) {
      reader = reader.earlier;
    }
    return reader;
  }

  /** Makes this the reader of its class for the rest of a match. */
  public final NodeReader serve(Scan scan) {
    earlier = (NodeReader) scan.memory().nodeReader;
    scan.memory().nodeReader = this;
    return this;
  }

  /** Like {@link Scan#gap}, after a node whose last token may have taken the whitespace. */
  public static int gapAfter(String s, int end, Scan scan) {
    return scan.gap(s, end > 0 && scan.isGap(s.charAt(end - 1)) ? end - 1 : end);
  }

  /** Notes that a space was expected after a node, if there was one, and fails. */
  public static int missGap(int end, Scan scan) {
    return end < 0 ? Scan.FAIL : scan.missType(end, Scan.FAIL, "", "token.space");
  }

  /** Reads a node of the type with some number, whose operators have at least some level. */
  protected abstract @Nullable Object matchType(int type, String s, int at, Scan scan, int level);

  /** Reads an operator whose {@link #leftOperand} ends at a position. */
  protected @Nullable Object matchOperator(int operator, String s, int at, Scan scan) {
    return null;
  }

  /** See {@link SpecParser#tagsOf(int, String)}. */
  protected int[] tagsOf(int record, String key) {
    return new int[0];
  }

  /** Reads a tree from a position, and has the scan hold it for the token that is logged next. */
  public final int scan(String s, int at, Scan scan) {
    return scan(s, at, scan, null);
  }

  /** The same where some keywords may follow; see {@link #closeAt}. */
  public final int scan(String s, int at, Scan scan, @Nullable Choices keywords) {
    boolean mayEndEarly = scan.args != null || (scan.readsOptions && !scan.optionsEnded());
    return mayEndEarly
        ? bounded().scan(s, at, scan, keywords)
        : scanUnbounded(s, at, scan, keywords);
  }

  /** Like {@link #scan}, for the value of an option: one argument, or what stands in quotes. */
  public final int scanValue(String s, int at, Scan scan) {
    return bounded().scanValue(s, at, scan);
  }

  private BoundedTrees bounded() {
    if (bounded == null) {
      bounded = new BoundedTrees(this);
    }
    return bounded;
  }

  /** Like {@link #scan}, where only the end of the text bounds the tree. */
  final int scanUnbounded(String s, int at, Scan scan, @Nullable Choices keywords) {
    if (scan.gaveUp) {
      return Scan.FAIL;
    }
    @SuppressWarnings("ReferenceEquality") // What was remembered of the same string still holds.
    boolean same = s == lastRead;
    lastRead = s;
    closers = keywords;
    Object node;
    try {
      node = readWithEnoughStack(s, at, scan, same);
    } catch (Abort abort) {
      if (scan.trace != null && abort.reason != null) {
        scan.trace.overrule(abort.at, abort.reason);
      }
      throw Refusal.explained();
    }

    return node == null ? Scan.FAIL : scan.hold(node, Math.max(at, reached));
  }

  private @Nullable Object readWithEnoughStack(String s, int at, Scan outer, boolean same) {
    Choices outermost = closers;
    try {
      return read(s, at, outer, same);
    } catch (DeepStack.Needed needed) {
      closers = outermost;
      return DeepStack.call(needed.frames, () -> read(s, at, outer, false));
    }
  }

  private @Nullable Object read(String s, int at, Scan outer, boolean goesOn) {
    if (!goesOn) {
      Scan made =
          outer.trace == null
              ? new Scan(outer.strict, true, FIRST_LOG, null, null)
              : new FullScan(outer.strict, true, FIRST_LOG, null, outer.trace);
      made.tabs = outer.tabs;
      own = made;
      outcomes = null;
      farthest = 0;
      farthestStep = 0;
    }
    if (outer.trace != null) {
      outer.trace.tree(at, brackets);
    }
    depth = 0;
    calls = 0;
    ownSpaceEnd = 0;
    items = null;
    mostCalls = DeepStack.FREE_FRAMES / framesPerCall;
    Scan scan = Objects.requireNonNull(own);
    Object node =
        enter(s, at, 0) ? leave(matchType(0, s, at, scan, 0), 0) : again(0, s, at, scan, 0, 0);
    if (scan.gaveUp) {
      throw new Abort(at, Message.of("input.too-many-ways"));
    }
    return node;
  }

  /**
   * Starts a call, and returns false if it may have been made before.
   *
   * @param nests 1 if the node counts as nested, else 0
   */
  protected final boolean enter(String s, int at, int nests) {
    depth += nests;
    if (++calls > mostCalls || depth > maxDepth) {
      goDeeper(s, at);
    }
    if (at < farthest) {
      return false;
    }
    farthest = at;
    return true;
  }

  private void goDeeper(String s, int at) {
    if (depth > maxDepth || mostCalls > DeepStack.FREE_FRAMES) {
      throw new Abort(at, Message.of("input.too-deep", maxDepth));
    }
    long most =
        Math.min(
            (Math.min(maxDepth, s.length()) + 2L) * callsPerDepth,
            DeepStack.MOST_FRAMES / framesPerCall);
    if (!DeepStack.isInUse()) {
      throw new DeepStack.Needed(most * framesPerCall);
    }
    mostCalls = (int) Math.max(most, DeepStack.FREE_FRAMES + 1);
  }

  /** Ends a call, and passes its node on. */
  protected final @Nullable Object leave(@Nullable Object node, int nests) {
    depth -= nests;
    calls--;
    if (node != null) {
      ownSpaceEnd = reached;
      farthest = Math.max(farthest, reached);
    }
    return node;
  }

  /**
   * Ends a call that {@link #enter} has refused, with what it came to before. Only such calls are
   * remembered, so none is made more than twice, and text that is read straight on needs no table.
   */
  protected final @Nullable Object again(
      int type, String s, int at, Scan scan, int level, int nests) {
    if (outcomes == null) {
      outcomes = new HashMap<>();
    }
    Map<Long, Outcome> known = outcomes;
    long key =
        Counters.mix((long) type << 48 | (long) level << 32 | at) + Objects.hashCode(closers);
    Outcome outcome = known.get(key);
    int before = covered;
    if (outcome == null || !Objects.equals(outcome.closers, closers)) {
      Object node = matchType(type, s, at, scan, level);
      outcome = new Outcome(node, node == null ? at : reached, closers);
      known.put(key, outcome);
      spend(Math.max(1, outcome.end - at - (covered - before)), s, at, scan);
    }
    covered = before + outcome.end - at;
    reached = outcome.end;
    return leave(outcome.node, nests);
  }

  private static void spend(int work, String s, int at, Scan scan) {
    scan.spend(work, s);
    if (scan.gaveUp) {
      throw new Abort(at, Message.of("input.too-many-ways"));
    }
  }

  /** Applies operators of at least some level to a first operand, for as long as one matches. */
  protected final @Nullable Object fold(
      Operators operators, @Nullable Object first, String s, Scan scan, int level) {
    Object node = first;
    Operators.Sign last = null;
    while (node != null) {
      int end = reached;
      int at = operators.after(s, end, scan);
      if (at < 0) {
        break;
      } else if (scan.trace != null) {
        operators.noteExpected(at, scan.trace);
      }
      Object next = null;
      for (Operators.Sign sign : operators.at(s, at)) {
        if (sign.standsAt(s, at, operators) && (last == null || sign.level() <= last.ceiling())) {
          // A looser operator is left to an outer call, and no shorter sign may take its place.
          if (sign.level() < level || (sign.text().isEmpty() && isCloser(s, at))) {
            break;
          }
          left = node;
          next = matchOperator(sign.operator(), s, end, scan);
          if (next != null) {
            if (last != null && !last.chains() && last.level() == sign.level()) {
              throw new Abort(
                  at, Message.of("input.chained", Echo.word(sign.text()), Echo.word(last.text())));
            }
            last = sign;
            break;
          }
        }
      }
      if (next == null) {
        reached = end;
        break;
      }
      node = accepted(next);
    }
    return node;
  }

  /**
   * Says which keywords an operator with no sign must leave from now on, as the body of {@code
   * begin <body> end} leaves {@code end}. Returns those that it had to leave before.
   */
  protected final @Nullable Choices closeAt(@Nullable Choices keywords) {
    Choices before = closers;
    closers = keywords;
    return before;
  }

  /** Like {@link #closeAt}, after a call whose node it passes on. */
  protected final <V> @Nullable V thenCloseAt(@Nullable Choices keywords, @Nullable V node) {
    closers = keywords;
    return node;
  }

  private boolean isCloser(String s, int at) {
    int end = closers == null ? Scan.FAIL : closers.scan(s, at);
    return end >= 0 && !Operators.isJoined(s, end);
  }

  /** Returns the left operand of the operator that starts at a position. */
  protected final Object leftOperand(int at) {
    reached = at;
    return Objects.requireNonNull(left);
  }

  /** Passes on the longest node at a place, unless a rule or its constructor has refused it. */
  protected static @Nullable Object accepted(@Nullable Object node) {
    if (node instanceof Abort refused) {
      throw refused;
    }
    return node;
  }

  /** Passes on a node, but ends the whole parse for {@link SpecParser#CUT}. */
  protected static @Nullable Object unlessCut(@Nullable Object node) {
    if (node == SpecParser.CUT) {
      throw new Abort(0, null);
    }
    return node;
  }

  /** The same for the end of a node. */
  protected static int unlessCut(int end) {
    if (end == SpecParser.CUT_END) {
      throw new Abort(0, null);
    }
    return end;
  }

  /** Returns what stands for a node that was refused while it was built. */
  protected final Object refused(RuntimeException reason, String s, int at, Scan scan) {
    ErrorTrace place = new ErrorTrace(at);
    new RefusalLocator(this::tagsOf, s, scan).explain(reason, at, place);
    return new Abort(place.offset(), Objects.requireNonNull(place.ownMessage()));
  }

  /** Passes on a node unless it breaks a rule. The nodes inside it have been checked already. */
  protected static <V> V valid(RuleValidator<V> validator, V node) {
    return validator.validNode(node);
  }

  /** Returns the end of the node that a call from a position has returned, or fails. */
  protected final int endOf(@Nullable Object node, int at) {
    return node == null ? Scan.FAIL : Math.max(at, reached);
  }

  /** Like {@link #endOf}, and has the scan hold the node for the token that is logged next. */
  protected final int hold(@Nullable Object node, int at, Scan scan) {
    return node == null ? Scan.FAIL : scan.hold(node, endOf(node, at));
  }

  /** Passes on the end of a token that may end in whitespace, which {@link #endNode} then keeps. */
  protected final int withSpace(int end) {
    ownSpaceEnd = end < 0 ? ownSpaceEnd : end;
    return end;
  }

  /** Ends a node, without the whitespace that a gap has read after its last token. */
  protected final int endNode(String s, int at, Scan scan) {
    int end = at;
    while (end > 0 && end != ownSpaceEnd && scan.isGap(s.charAt(end - 1))) {
      end--;
    }
    reached = end;
    return end;
  }

  /** Returns where the node starts after an opening bracket, or fails. */
  protected static int opened(String s, int at, Scan scan, char bracket) {
    if (Words.symbol(s, at, bracket) >= 0) {
      return scan.skipSpaces(s, at + 1);
    }
    return scan.trace == null ? Scan.FAIL : scan.missPrefix(at, String.valueOf(bracket));
  }

  /** Passes on a node if a closing bracket follows it. */
  protected final @Nullable Object closed(
      @Nullable Object node, String s, Scan scan, char bracket) {
    int at = node == null ? Scan.FAIL : scan.skipSpaces(s, reached);
    if (at >= 0 && Words.symbol(s, at, bracket) < 0) {
      at = scan.missWord(at, String.valueOf(bracket));
    }
    reached = at + 1;
    return at < 0 ? null : node;
  }

  /** Starts a list of nodes, and returns the place of its first item. */
  protected final int startList() {
    items = items != null ? items : new ListItems();
    return items.size();
  }

  /** Adds the node that was just read to a list; returns where the next one starts, or fails. */
  protected final int addItem(Object item, String s, int at, Scan scan, char separator) {
    Objects.requireNonNull(items).add(item);
    reached = Math.max(at, reached);
    if (reached > farthestStep) {
      farthestStep = reached;
    } else if (at < farthestStep) {
      // Lists from many starts may run through the same items.
      spend(1, s, at, scan);
    }
    int sign = scan.looseSpace(s, reached);
    int next = sign < 0 ? sign : scan.looseGap(s, Words.symbol(s, sign, separator));
    if (next < 0 && sign >= 0 && scan.trace != null) {
      scan.missWord(sign, String.valueOf(separator));
    }
    return next;
  }

  /**
   * Ends a list that started at a position, and returns it if the closer stands after it.
   *
   * @param whole false if an item was expected last
   */
  protected final <V> @Nullable List<V> endList(
      int first, boolean whole, String s, int at, Scan scan, char closer, boolean mayBeEmpty) {
    ListItems open = Objects.requireNonNull(items);
    int sign = whole ? scan.looseSpace(s, reached) : Scan.FAIL;
    if (sign >= 0 && Words.symbol(s, sign, closer) >= 0) {
      reached = sign;
      @SuppressWarnings("unchecked") // The items of one list come from one call.
      List<V> list = (List<V>) open.from(first);
      open.dropFrom(first);
      return list;
    } else if (sign >= 0 && scan.trace != null) {
      scan.missWord(sign, String.valueOf(closer));
    }
    open.dropFrom(first);
    reached = at;
    return mayBeEmpty ? List.of() : null;
  }

  /** Like {@link Scan#looseGap}, but fails where a word {@linkplain Operators#runsOn runs on}. */
  protected static int gapBeforeText(String s, int end, Scan scan, String signs) {
    return Operators.runsOn(s, end, scan, signs) ? Scan.FAIL : scan.looseGap(s, end);
  }

  /** Passes on the end of a token unless the token is the word of an operator. */
  protected static int unreserved(String s, int at, int end, Choices reserved) {
    return end >= 0 && reserved.scan(s, at) == end ? Scan.FAIL : end;
  }

  /** Starts a node whose steps ask {@link #isNew}, and returns its start. */
  protected final int startNode(int at) {
    memos = memos != null ? memos : new NodeMemos();
    memos.start(calls, at);
    return at;
  }

  /** Like {@link Scan#isNew}, within the node that the current call has started last. */
  protected final boolean isNew(int element, String s, int at, Scan scan) {
    if (at > farthestStep) {
      farthestStep = at;
      return true;
    }
    spend(1, s, at, scan);
    return Objects.requireNonNull(memos).visit(calls, element, at, scan);
  }
}
