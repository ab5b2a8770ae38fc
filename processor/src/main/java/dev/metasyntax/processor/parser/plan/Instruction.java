package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a matcher. Each knows what comes after it, so to run one is to match the rest
 * of the spec. They are shared between paths, and so compare by identity.
 *
 * <p>{@link Lowering} makes the instructions, and the passes of {@link Planner} fill in their
 * decisions. Outside this package they are complete, and never change.
 */
public abstract sealed class Instruction {
  @Nullable Memo entryMemo;
  boolean defers;

  private Instruction() {}

  /** Returns the instructions that can come next. */
  public abstract List<Instruction> successors();

  /** Returns where it notes the positions at which it has started, if it must. */
  public final @Nullable Memo entryMemo() {
    return entryMemo;
  }

  /** Returns whether it may fail only because it has left its work on the backlog. */
  public final boolean defers() {
    return defers;
  }

  /** An instruction with one successor. */
  public abstract static sealed class Link extends Instruction {
    /** What comes next. */
    public final Instruction next;

    Spacing spacing = Spacing.PLAIN;
    OptionsEnd optionsEnd = OptionsEnd.NEVER;
    @Nullable Memo exitMemo;

    private Link(Instruction next) {
      this.next = next;
    }

    @Override
    public List<Instruction> successors() {
      return List.of(next);
    }

    /** Returns how it reads whitespace, if it reads any. */
    public final Spacing spacing() {
      return spacing;
    }

    /** Returns whether options end with its token. */
    public final OptionsEnd optionsEnd() {
      return optionsEnd;
    }

    /** Returns where it notes the positions at which its tokens have ended, if it must. */
    public final @Nullable Memo exitMemo() {
      return exitMemo;
    }
  }

  /** An instruction that reads no token. */
  public abstract static sealed class Between extends Link {
    private Between(Instruction next) {
      super(next);
    }

    /** Returns the same instruction with another successor. */
    abstract Instruction before(Instruction other);
  }

  /** Whitespace or the end of the input, and any options there. */
  public static final class Gap extends Between {
    /** Whether the whitespace may be left out, unless it stands between two words. */
    public final boolean loose;

    Gap(Instruction next) {
      this(next, false);
    }

    Gap(Instruction next, boolean loose) {
      super(next);
      this.loose = loose;
    }

    /** Returns whether an instruction is whitespace that must be there. */
    static boolean isRequired(Instruction instruction) {
      return instruction instanceof Gap gap && !gap.loose;
    }

    @Override
    Instruction before(Instruction other) {
      return new Gap(other, loose);
    }
  }

  /** Logs that a branch with options was entered, or that a nested value starts. */
  public static final class Mark extends Between {
    /** The tag to log. */
    public final int tag;

    final boolean branch;
    boolean tallied;

    Mark(int tag, boolean branch, Instruction next) {
      super(next);
      this.tag = tag;
      this.branch = branch;
    }

    /** Returns whether memos must tell the tries in this branch from those in another. */
    public boolean isTallied() {
      return tallied;
    }

    @Override
    Instruction before(Instruction other) {
      return new Mark(tag, branch, other);
    }
  }

  /** Changes or checks a tally. */
  public static final class Tally extends Between {
    /** What it does. */
    public final TallyOp op;

    Tally(TallyOp op, Instruction next) {
      super(next);
      this.op = op;
    }

    @Override
    Instruction before(Instruction other) {
      return new Tally(op, other);
    }
  }

  /** Enters a cycle. */
  public static final class Rounds extends Between {
    /** Whether it must run the backlog, since no cycle round it does. */
    public final boolean outermost;

    @Nullable StraightLoop straight;

    Rounds(boolean outermost, Instruction next) {
      super(next);
      this.outermost = outermost;
    }

    @Override
    Instruction before(Instruction other) {
      return new Rounds(outermost, other);
    }
  }

  /** The comma between two rounds, with any spaces round it. */
  public static final class Comma extends Link {
    Comma(Instruction next) {
      super(next);
    }
  }

  /** Reads one token, and the gap after it if one must follow. */
  public abstract static sealed class Take extends Link {
    /** Whether whitespace must follow. */
    public final boolean spaced;

    /** Whether a {@linkplain Gap#loose loose} gap follows. */
    public final boolean loose;

    @Nullable String signsBeforeText;

    /** What comes next, with that gap. */
    final Instruction following;

    private Take(Instruction next) {
      super(next instanceof Gap gap ? gap.next : next);
      this.spaced = Gap.isRequired(next);
      this.loose = next instanceof Gap && !spaced;
      this.following = next;
    }

    /**
     * If an operand follows that may be any text, as {@code OR*} may where {@code OR} is read,
     * returns the signs of the grammar, which still end the keyword.
     */
    public final @Nullable String signsBeforeText() {
      return signsBeforeText;
    }

    /** Returns whether it reads a gap of either kind. */
    public final boolean readsGap() {
      return spaced || loose;
    }
  }

  /** Reads a keyword. */
  public static final class Keyword extends Take {
    /** The keyword, or null for the placeholder. */
    public final @Nullable String text;

    /** Whether it matches in any case. */
    public final boolean anyCase;

    boolean prefix;

    Keyword(@Nullable String text, boolean anyCase, Instruction next) {
      super(next);
      this.text = text;
      this.anyCase = anyCase;
    }

    /** Returns whether more is always glued to it, so that a suggestion adds no space. */
    public boolean isPrefix() {
      return prefix;
    }
  }

  /** Reads one alternative of a slot. */
  public static final class Token extends Take {
    /** The slot. */
    public final Part.Slot slot;

    /** The alternative to read. */
    public final Union.Token token;

    /** The one literal to try, where the token's literals must be tried in turn. */
    public final @Nullable String only;

    @Nullable Reading reading;
    GiveBack giveBack = GiveBack.NOTHING;
    @Nullable Retreat retreat;
    boolean captured;
    boolean cuts;
    boolean probe;

    Token(Part.Slot slot, Union.Token token, @Nullable String only, Instruction next) {
      super(next);
      this.slot = slot;
      this.token = token;
      this.only = only;
    }

    /** Returns how the token is read. */
    public Reading reading() {
      return Objects.requireNonNull(reading);
    }

    /** Returns which other ends it tries if the rest of the spec does not match. */
    public GiveBack giveBack() {
      return giveBack;
    }

    /** Returns where it gives back to, if it tries earlier ends. */
    public Retreat retreat() {
      return Objects.requireNonNull(retreat);
    }

    /** Returns whether a token of the right shape with a bad value ends the whole match. */
    public boolean cuts() {
      return cuts;
    }

    /**
     * Returns whether it only looks for such a bad value, after the slot's own ways have failed.
     */
    public boolean isProbe() {
      return probe;
    }

    /** Returns whether its place is kept. */
    public boolean isCaptured() {
      return captured;
    }
  }

  /** An array, or a repeat of words that lies in no cycle. Either is one loop in one method. */
  public static final class Loop extends Link {
    /** The slot. */
    public final Part.Slot slot;

    /** What each element can be. */
    public final Union element;

    /** Whether commas separate the elements. */
    public final boolean array;

    /** The ways on that are tried after each word, before the next word is. */
    public final @Nullable Instruction stop;

    List<Reading> readings = List.of();

    Loop(
        Part.Slot slot,
        Union element,
        boolean array,
        @Nullable Instruction stop,
        Instruction next) {
      super(next);
      this.slot = slot;
      this.element = element;
      this.array = array;
      this.stop = stop;
    }

    /** Returns how each alternative of an element is read; the first that reads a word wins. */
    public List<Reading> readings() {
      return readings;
    }

    @Override
    public List<Instruction> successors() {
      return stop == null ? List.of(next) : List.of(next, stop);
    }
  }

  /**
   * One alternative of a choice.
   *
   * @param opens whether it enters something that could be left out
   * @param lenient whether the spec does not spell it out, as with {@code list;} for {@code list
   *     [x];}. Such a way never makes a keyword a delimiter, and never hides a later command
   */
  public record Way(Instruction first, boolean opens, boolean lenient) {}

  /** Alternatives, tried in order. */
  public static final class Choice extends Instruction {
    /** The alternatives. */
    public final List<Way> ways;

    @Nullable String laterSigns;

    Choice(List<Way> ways) {
      this.ways = List.copyOf(ways);
    }

    /**
     * Returns the chars, besides whitespace, with which the ways that are put off can start; null
     * if they can start with any.
     */
    public @Nullable String laterSigns() {
      return laterSigns;
    }

    @Override
    public List<Instruction> successors() {
      return ways.stream().map(Way::first).toList();
    }
  }

  /**
   * Closes a cycle. As a rule it puts its successors on the backlog and returns, so that the stack
   * does not grow.
   */
  public abstract static sealed class Deferred extends Instruction {
    private Deferred() {}
  }

  /** Starts another round of a repeat. */
  public static final class Again extends Deferred {
    /** What a round can start with. */
    final Openers openers;

    private final Supplier<Instruction> round;
    private @Nullable Instruction target;

    /** The round is asked for later, since it is built after what follows it. */
    Again(Openers openers, Supplier<Instruction> round) {
      this.openers = openers;
      this.round = round;
    }

    /** Returns the first instruction of the round. */
    public Instruction round() {
      if (target == null) {
        target = round.get();
      }
      return target;
    }

    @Override
    public List<Instruction> successors() {
      return List.of(round());
    }
  }

  /** Starts any part of a {@code ||} that may still be given. */
  public static final class Pick extends Deferred {
    /** The {@code ||}. */
    public final Part.AnyOrder order;

    /** Whether each part comes at most once, so that calling it cannot fill the stack. */
    public final boolean bounded;

    final List<Instruction> clauses = new ArrayList<>();

    Pick(Part.AnyOrder order, boolean bounded) {
      this.order = order;
      this.bounded = bounded;
    }

    @Override
    public List<Instruction> successors() {
      return Collections.unmodifiableList(clauses);
    }
  }

  /** Where a match succeeds. */
  public static final class End extends Instruction {
    /** What must hold at the end. */
    public final Ending ending;

    /** For a node, the keywords that can come after it. */
    List<Follower> follows = List.of();

    End(Ending ending) {
      this.ending = ending;
    }

    @Override
    public List<Instruction> successors() {
      return List.of();
    }
  }

  /** What ends a match. */
  public enum Ending {
    /** The end of the input. */
    INPUT,
    /** Any edge of a word. */
    PARTIAL,
    /** Nothing: an option's value has been read. */
    VALUE,
    /** Nothing: a node of a tree has been read. */
    NODE
  }
}
