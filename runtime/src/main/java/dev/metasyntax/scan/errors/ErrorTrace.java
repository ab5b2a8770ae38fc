package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.matching.TracedSpec;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what went wrong at the farthest point that a failed match reached. */
public final class ErrorTrace implements Trace {
  /** Backtracking may come by again and again; the explanation drops what repeats. */
  private static final int MOST_MISSES = 10_000;

  /** One thing that was expected, for a slot unless that is empty. */
  public sealed interface Miss {
    String slot();
  }

  /** A keyword or a literal. */
  public record Word(String slot, String word) implements Miss {}

  /**
   * A token of some type.
   *
   * @param cause why the text there is no such token, if it came close
   * @param end where that text ends, or a negative number if that is not known
   */
  record Token(String slot, Message what, @Nullable Message cause, int end) implements Miss {}

  private final int start;
  private final List<Miss> misses = new ArrayList<>();
  private int farthest;
  private int offset;
  private @Nullable Message problem;
  private @Nullable String refusal;
  private int refusedEnd;
  private int treeStart = -1;
  private String brackets = "";
  private @Nullable TracedSpec source;

  /**
   * Where a partial match is being tried, unless that is the first word. It is tried at every word,
   * so a miss right there only says that the word is prose, and is not noted.
   */
  private int laterStart = -1;

  /** Traces input whose first word is at a position. */
  public ErrorTrace(int start) {
    this.start = start;
  }

  public int start() {
    return start;
  }

  public int offset() {
    return offset;
  }

  public List<Miss> misses() {
    return misses;
  }

  /** Returns whether all words matched, and something else was wrong. */
  public boolean hasVerdict() {
    return farthest == Integer.MAX_VALUE;
  }

  /** Returns the fault at the offset, if it has a message of its own. */
  public @Nullable Message ownMessage() {
    return problem;
  }

  @Override
  public void begin(TracedSpec spec, int at) {
    laterStart = at > start ? at : -1;
    source = spec;
  }

  @Override
  public boolean hides(String word) {
    return source != null && source.hides(word);
  }

  @Override
  public void word(int at, String word, boolean prefix) {
    if (at != laterStart) {
      add(at, new Word("", word));
    }
  }

  @Override
  public void choice(int at, String slot, String[] words, boolean anyCase) {
    if (at != laterStart) {
      for (String word : words) {
        if (!hides(word)) {
          add(at, new Word(slot, word));
        }
      }
    }
  }

  @Override
  public void slot(int at, int fault, String slot, Message what) {
    Message cause = Faults.cause(fault);
    if (fault == Faults.REFUSED && refusal != null && !refusal.isBlank()) {
      cause = Message.ofText(Echo.head(refusal, 0, refusal.length(), 200));
    }
    refusal = null;
    int end =
        fault == Faults.UNCLOSED_QUOTE
            ? Integer.MAX_VALUE
            : fault == Faults.REFUSED ? refusedEnd : Faults.end(at, fault);
    if (at != laterStart || cause != null) {
      add(at, new Token(what.code().equals(Explanation.NODE) ? "" : slot, what, cause, end));
    }
  }

  @Override
  public void tree(int at, String pairs) {
    treeStart = at;
    brackets = pairs;
  }

  /** Returns where the last tree started, or a negative number if none did. */
  int treeStart() {
    return treeStart;
  }

  /** Returns the brackets of that tree, each opening one before its closing one. */
  String brackets() {
    return brackets + OpenBrackets.USUAL;
  }

  @Override
  public void refusedUpTo(int end) {
    refusedEnd = end;
  }

  @Override
  public void refusedFor(@Nullable String reason) {
    refusal = reason;
  }

  @Override
  public void problem(int at, Message message) {
    if (reach(at) && (problem == null || use(message) > use(problem))) {
      problem = message;
    }
  }

  /** Of two commands' complaints about one option, the best is from one that knows the option. */
  private static int use(Message message) {
    return message.code().equals("option.unknown")
        ? 0
        : message.code().endsWith(".mistyped") ? 1 : 2;
  }

  @Override
  public void verdict(int at, Message message) {
    if (farthest < Integer.MAX_VALUE) {
      overrule(at, message);
    }
  }

  @Override
  public void overrule(int at, Message message) {
    farthest = Integer.MAX_VALUE;
    offset = at;
    problem = message;
    misses.clear();
  }

  private void add(int at, Miss miss) {
    if (reach(at) && misses.size() < MOST_MISSES) {
      misses.add(miss);
    }
  }

  private boolean reach(int at) {
    if (at > farthest) {
      farthest = at;
      offset = at;
      problem = null;
      misses.clear();
    }
    return at == farthest;
  }
}
