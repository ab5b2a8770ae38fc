package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what went wrong at the farthest point that a failed match reached. */
final class ErrorTrace extends Trace {
  /** Backtracking may come by again and again; the explanation drops what repeats. */
  private static final int MOST_MISSES = 10_000;

  /** One thing that was expected, for a slot unless that is empty. */
  sealed interface Miss {
    String slot();
  }

  /** A keyword or a literal. */
  record Word(String slot, String word) implements Miss {}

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
  private @Nullable SpecParser<?> source;

  /** Where a partial match is being tried; that nothing starts there explains nothing. */
  private int laterStart = -1;

  /** Traces input whose first word is at a position. */
  ErrorTrace(int start) {
    this.start = start;
  }

  /** Matches again with a trace. In the parser, this would load the traces at every start. */
  static ErrorTrace of(ScanningParser<?> parser, String s, int start, @Nullable Arguments args) {
    ErrorTrace trace = new ErrorTrace(start);
    parser.read(s, start, true, args, trace);
    return trace;
  }

  int start() {
    return start;
  }

  int offset() {
    return offset;
  }

  List<Miss> misses() {
    return misses;
  }

  /** Returns whether all words matched, and something else was wrong. */
  boolean hasVerdict() {
    return farthest == Integer.MAX_VALUE;
  }

  /** Returns the fault at the offset, if it has a message of its own. */
  @Nullable Message ownMessage() {
    return problem;
  }

  @Override
  void begin(SpecParser<?> spec, int at) {
    laterStart = at > start ? at : -1;
    source = spec;
  }

  @Override
  boolean hides(String word) {
    return source != null && source.page().hides(word);
  }

  @Override
  void word(int at, String word, boolean prefix) {
    if (at != laterStart) {
      add(at, new Word("", word));
    }
  }

  @Override
  void choice(int at, String slot, Choices choices) {
    if (at != laterStart) {
      for (String word : choices.words) {
        if (!hides(word)) {
          add(at, new Word(slot, word));
        }
      }
    }
  }

  @Override
  void slot(int at, int fault, String slot, Message what) {
    Message cause = Fault.cause(fault);
    if (fault == Fault.REFUSED && refusal != null && !refusal.isBlank()) {
      cause = Message.ofText(Echo.head(refusal, 0, refusal.length(), 200));
    }
    refusal = null;
    int end =
        fault == Fault.UNCLOSED_QUOTE
            ? Integer.MAX_VALUE
            : fault == Fault.REFUSED ? refusedEnd : Fault.end(at, fault);
    if (at != laterStart || cause != null) {
      add(at, new Token(slot, what, cause, end));
    }
  }

  @Override
  void refusedUpTo(int end) {
    refusedEnd = end;
  }

  @Override
  void refusedFor(@Nullable String reason) {
    refusal = reason;
  }

  @Override
  void problem(int at, Message message) {
    // Of two commands' complaints about one option, the one with a hint is the more useful.
    if (reach(at) && (problem == null || (hasHint(message) && !hasHint(problem)))) {
      problem = message;
    }
  }

  private static boolean hasHint(Message message) {
    return message.code().endsWith(".mistyped");
  }

  @Override
  void verdict(int at, Message message) {
    if (farthest < Integer.MAX_VALUE) {
      overrule(at, message);
    }
  }

  @Override
  void overrule(int at, Message message) {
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
