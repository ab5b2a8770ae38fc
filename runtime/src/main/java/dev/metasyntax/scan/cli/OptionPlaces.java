package dev.metasyntax.scan.cli;

import dev.metasyntax.ParseError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells, for a list of arguments that grows, whether an option could come next. Each answer takes a
 * parse of the list, so thousands of them would take quadratic time. Past a budget, only the list's
 * start and its end are parsed: what lies between is more rounds of a repeat, or more options.
 */
final class OptionPlaces {
  private static final int BUDGET = 1 << 21;
  private static final int KEPT = 48;

  /** A cut may part an option from its value, so this many neighbouring cuts are tried. */
  private static final int CUTS = 8;

  private final Inquiry inquiry;
  private int seen;
  private long length;
  private long parsed;

  /** Whether no more options can come, because of {@code --} or a mistake. */
  private boolean closed;

  OptionPlaces(Inquiry inquiry) {
    this.inquiry = inquiry;
  }

  boolean isOneAfter(List<String> args) {
    for (; seen < args.size(); seen++) {
      closed |= args.get(seen).equals("--");
      length += args.get(seen).length() + 1;
    }
    if (closed || inquiry.manual() == null) {
      return !closed;
    }
    parsed += length;
    for (int cut = 0; parsed > BUDGET && args.size() > 2 * KEPT && cut < CUTS; cut++) {
      List<String> ends = new ArrayList<>(args.subList(0, KEPT));
      ends.addAll(args.subList(args.size() - KEPT + cut, args.size()));
      ParseError error = inquiry.probe(ends);
      if (!isEarlier(error, ends)) {
        return Inquiry.isRefused(error, ends);
      }
    }
    ParseError error = inquiry.probe(args);
    closed = isEarlier(error, args);
    return Inquiry.isRefused(error, args);
  }

  /** Returns whether an error lies before the last argument, where no later one can mend it. */
  private static boolean isEarlier(@Nullable ParseError error, List<String> args) {
    return error != null
        && !args.isEmpty()
        && !Rewording.isAboutAll(error)
        && error.offset() < Inquiry.lengthOf(args.subList(0, args.size() - 1));
  }
}
