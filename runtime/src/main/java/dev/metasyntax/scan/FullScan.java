package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A scan of arguments, or one that keeps a trace. It is a class of its own because the JIT compiler
 * learns classes per call, but branches per method: so a parser that only ever reads good lines is
 * compiled without this code, whatever the program's other parsers do.
 */
final class FullScan extends Scan {
  /** Where the last partial match ended. */
  int matchEnd;

  FullScan(
      boolean strict,
      boolean builds,
      int capacity,
      @Nullable ArgumentList args,
      @Nullable Trace trace) {
    super(strict, builds, capacity, args, trace);
  }

  @Override
  public int limit(String s, int at) {
    return args == null
        ? super.limit(s, at)
        : args.isSplitAt(at) ? args.splitEnd() : args.limit(at);
  }

  @Override
  public int gap(String s, int end) {
    if (isTyping(end)) {
      return FAIL;
    } else if (args == null && tabs && end >= 0 && Ascii.peek(s, end) == '\t') {
      // The token is sound, and must not get the blame.
      if (trace != null) {
        trace.problem(end, Message.of("input.stray-tab"));
      }
      return FAIL;
    } else if (args == null || end < 0 || end >= s.length()) {
      return super.gap(s, end);
    } else if (args.limit(end) != end) {
      return FAIL;
    } else if (args.isSplitAt(end)) {
      int next = end;
      while (args.isSplitAt(next) && args.limit(next) == next) {
        next++;
      }
      return args.isSplitAt(next) ? next : next + 1;
    }
    return end < dashes && !optionsEnded() ? OptionWords.readNone(s, end + 1, this) : end + 1;
  }

  @Override
  public int looseGap(String s, int end) {
    // A word that touches the caret may go on.
    if (end > 0
        && isTyping(end + 1)
        && (isTyping(end) || Character.isLetterOrDigit(s.charAt(end - 1)))) {
      return FAIL;
    }
    return args != null && end >= 0 && endsWord(s, end) ? gap(s, end) : super.looseGap(s, end);
  }

  @Override
  public int element(String s, int end, Stop stop) {
    return isTyping(end) ? FAIL : super.element(s, end, stop);
  }

  /** A token that is still being typed does not match, so that its slot is noted as expected. */
  @Override
  public boolean isTyping(int end) {
    return trace != null && trace.isTyping(end);
  }

  @Override
  public int end(String s, int at) {
    return at == s.length() && !isExploring() ? at : missType(at, FAIL, "", "token.end");
  }

  @Override
  public int partialEnd(String s, int at) {
    int end = isExploring() ? FAIL : edge(s, at);
    matchEnd = end < 0 ? matchEnd : end;
    return end;
  }

  /** While suggestions are collected, no way through the spec succeeds, so all are tried. */
  private boolean isExploring() {
    return isTyping(Integer.MAX_VALUE);
  }

  @Override
  public int missWord(int at, String word) {
    if (trace != null) {
      trace.word(at, word, false);
    }
    return FAIL;
  }

  @Override
  public int missPrefix(int at, String word) {
    if (trace != null) {
      trace.word(at, word, true);
    }
    return FAIL;
  }

  @Override
  public int missChoice(int at, String slot, Choices choices) {
    if (trace != null) {
      trace.choice(at, slot, choices.words, choices.anyCase);
    }
    return FAIL;
  }

  @Override
  public int missType(int at, int fault, String slot, Message what) {
    if (trace != null) {
      trace.slot(at, fault, slot, what);
    }
    return FAIL;
  }

  @Override
  public int missType(int at, int fault, String slot, String code) {
    return trace == null ? FAIL : missType(at, fault, slot, Message.of(code));
  }

  @Override
  public int missType(int at, int fault, String slot, String code, String argument) {
    return trace == null ? FAIL : missType(at, fault, slot, Message.of(code, argument));
  }

  @Override
  public int missSlot(int at, int fault, String slot, String what) {
    return trace == null ? FAIL : missType(at, fault, slot, Message.ofText(what));
  }
}
