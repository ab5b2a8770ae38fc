package dev.metasyntax.processor.parser.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A node of a matcher. Each step knows all that can come after it, so matching a step means
 * matching the rest of the spec. Steps are shared between paths, and so compare by identity.
 */
public abstract sealed class Step {
  private Step() {}

  /** Returns the steps that can come next. */
  public abstract List<Step> successors();

  /** A step with one successor. */
  public abstract static sealed class Link extends Step {
    /** What comes next. */
    public final Step next;

    private Link(Step next) {
      this.next = next;
    }

    @Override
    public List<Step> successors() {
      return List.of(next);
    }
  }

  /** A step that reads no token. */
  public abstract static sealed class Between extends Link {
    private Between(Step next) {
      super(next);
    }

    /** Returns the same step with another successor. */
    abstract Step before(Step other);
  }

  /** Whitespace or the end of the input, and any options there. */
  public static final class Gap extends Between {
    Gap(Step next) {
      super(next);
    }

    @Override
    Step before(Step other) {
      return new Gap(other);
    }
  }

  /** Logs that a branch with options was entered, or that a nested value starts. */
  public static final class Mark extends Between {
    /** The tag to log. */
    public final int tag;

    /** Whether it is a branch. */
    public final boolean branch;

    Mark(int tag, boolean branch, Step next) {
      super(next);
      this.tag = tag;
      this.branch = branch;
    }

    @Override
    Step before(Step other) {
      return new Mark(tag, branch, other);
    }
  }

  /** Passes a gate. */
  public static final class Guard extends Between {
    /** The gate. */
    public final Gate gate;

    Guard(Gate gate, Step next) {
      super(next);
      this.gate = gate;
    }

    @Override
    Step before(Step other) {
      return new Guard(gate, other);
    }
  }

  /** Enters a cycle. */
  public static final class Rounds extends Between {
    /** Whether it must run the ways that its steps put off, since no cycle round it does. */
    public final boolean outermost;

    Rounds(boolean outermost, Step next) {
      super(next);
      this.outermost = outermost;
    }

    @Override
    Step before(Step other) {
      return new Rounds(outermost, other);
    }
  }

  /** The comma between two rounds, with any spaces round it. */
  public static final class Comma extends Link {
    Comma(Step next) {
      super(next);
    }
  }

  /** A step that reads one token, and the gap after it if one must follow. */
  public abstract static sealed class Take extends Link {
    /** Whether a gap follows. */
    public final boolean spaced;

    /** What comes next, with that gap. */
    final Step following;

    private Take(Step next) {
      super(next instanceof Gap gap ? gap.next : next);
      this.spaced = next instanceof Gap;
      this.following = next;
    }
  }

  /** A keyword. */
  public static final class Word extends Take {
    /** The keyword, or null for the placeholder. */
    public final @Nullable String text;

    /** Whether it matches in any case. */
    public final boolean anyCase;

    Word(@Nullable String text, boolean anyCase, Step next) {
      super(next);
      this.text = text;
      this.anyCase = anyCase;
    }
  }

  /** A token of a slot. */
  public static final class Read extends Take {
    /** The slot. */
    public final Part.Slot slot;

    /** The alternative to read. */
    public final Union.Token token;

    /** The one literal to try, where the token's literals must be tried in turn. */
    public final @Nullable String only;

    Read(Part.Slot slot, Union.Token token, @Nullable String only, Step next) {
      super(next);
      this.slot = slot;
      this.token = token;
      this.only = only;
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
    public final @Nullable Step stop;

    Loop(Part.Slot slot, Union element, boolean array, @Nullable Step stop, Step next) {
      super(next);
      this.slot = slot;
      this.element = element;
      this.array = array;
      this.stop = stop;
    }

    @Override
    public List<Step> successors() {
      return stop == null ? List.of(next) : List.of(next, stop);
    }
  }

  /**
   * One alternative of a choice.
   *
   * @param opens whether it enters something that could be left out
   * @param lenient whether it reads the spec more freely than 1.0.0 did
   */
  public record Way(Step step, boolean opens, boolean lenient) {}

  /** Alternatives, tried in order. */
  public static final class Choice extends Step {
    /** The alternatives. */
    public final List<Way> ways;

    Choice(List<Way> ways) {
      this.ways = List.copyOf(ways);
    }

    @Override
    public List<Step> successors() {
      return ways.stream().map(Way::step).toList();
    }
  }

  /**
   * A step that closes a cycle. As a rule it puts its successors off, so that the stack does not
   * grow.
   */
  public abstract static sealed class Deferred extends Step {
    private Deferred() {}
  }

  /** Starts another round of a repeat. */
  public static final class Again extends Deferred {
    /** What a round can start with. */
    final Openers openers;

    private final Supplier<Step> round;
    private @Nullable Step target;

    /** The round is asked for later, since it is built after the steps that follow it. */
    Again(Openers openers, Supplier<Step> round) {
      this.openers = openers;
      this.round = round;
    }

    /** Returns the first step of the round. */
    public Step round() {
      if (target == null) {
        target = round.get();
      }
      return target;
    }

    @Override
    public List<Step> successors() {
      return List.of(round());
    }
  }

  /** Starts any part of a {@code ||} that may still be given. */
  public static final class Pick extends Deferred {
    /** The {@code ||}. */
    public final Part.AnyOrder order;

    /**
     * Whether each part comes at most once in a match, so that calling it cannot fill the stack.
     */
    public final boolean bounded;

    final List<Step> clauses = new ArrayList<>();

    Pick(Part.AnyOrder order, boolean bounded) {
      this.order = order;
      this.bounded = bounded;
    }

    @Override
    public List<Step> successors() {
      return Collections.unmodifiableList(clauses);
    }
  }

  /** Where a match succeeds. */
  public static final class End extends Step {
    /** What must hold at the end. */
    public final Ending ending;

    End(Ending ending) {
      this.ending = ending;
    }

    @Override
    public List<Step> successors() {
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
    VALUE
  }

  /** Returns this step and all that can come after it, in the order of the spec. */
  public final List<Step> reachable() {
    return finishingOrder(List.of(this), true);
  }

  /** Returns the same steps, each after all that can call it without putting it off. */
  public final List<Step> inOrder() {
    return finishingOrder(reachable(), false);
  }

  private static List<Step> finishingOrder(List<Step> roots, boolean throughCycles) {
    List<Step> finished = new ArrayList<>();
    Set<Step> seen = new HashSet<>();
    Deque<Step> path = new ArrayDeque<>();
    for (Step root : roots) {
      if (seen.add(root)) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        List<Step> successors =
            throughCycles || !(path.peek() instanceof Deferred)
                ? path.peek().successors()
                : List.of();
        int i = successors.size() - 1;
        while (i >= 0 && !seen.add(successors.get(i))) {
          i--;
        }
        if (i >= 0) {
          path.push(successors.get(i));
        } else {
          finished.add(path.pop());
        }
      }
    }
    Collections.reverse(finished);
    return finished;
  }
}
