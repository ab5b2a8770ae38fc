package dev.metasyntax.scan;

import dev.metasyntax.Completions;
import dev.metasyntax.Parser;
import dev.metasyntax.Suggestion;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.TracedSpec;
import dev.metasyntax.scan.suggest.Completer;
import dev.metasyntax.scan.suggest.Explorer;
import dev.metasyntax.scan.suggest.LiveValues;
import dev.metasyntax.scan.suggest.SuggestionTrace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows generated parsers to the packages that explain errors and find suggestions. In the parsers'
 * own classes, this code would make the JVM load the traces at every start, to verify it.
 */
final class Tracing {
  private Tracing() {}

  /** Matches refused input again, and notes what was expected. */
  static ErrorTrace errors(
      ScanningParser<?> parser, String s, int start, @Nullable ArgumentList args) {
    ErrorTrace trace = new ErrorTrace(start);
    parser.read(s, start, true, args, trace);
    return trace;
  }

  /** Returns a scan that collects suggestions. */
  static Scan scanFor(SpecParser<?> spec, @Nullable ArgumentList args, SuggestionTrace trace) {
    return spec.scanFor(false, args, trace);
  }

  static TracedSpec of(SpecParser<?> spec) {
    return new Traced(spec);
  }

  /** Answers {@link Parser#suggest}. */
  static List<Suggestion> suggest(Parser<?> parser, List<LiveSlot> live, CharSequence text) {
    return Completer.ofLine(explorers(parser), values(live), text);
  }

  /** Answers {@link Parser#complete}. */
  static Completions complete(Parser<?> parser, List<LiveSlot> live, String[] args) {
    return Completer.ofArguments(explorers(parser), values(live), args);
  }

  private static List<LiveValues> values(List<LiveSlot> slots) {
    List<LiveValues> values = new ArrayList<>();
    for (LiveSlot slot : slots) {
      values.add(new LiveValues(slot.path(), slot.suggester()));
    }
    return values;
  }

  private static List<Explorer> explorers(Parser<?> parser) {
    List<Explorer> explorers = new ArrayList<>();
    for (ScanningParser<?> part : Parts.of(parser)) {
      explorers.add(new Explored(part));
    }
    return explorers;
  }

  private record Explored(ScanningParser<?> parser) implements Explorer {
    @Override
    public int maxLength() {
      return parser.maxLength();
    }

    @Override
    public Cursor quiet() {
      return parser.quiet();
    }

    @Override
    public void explore(String s, @Nullable ArgumentList args, SuggestionTrace trace) {
      parser.explore(s, args, trace);
    }
  }

  private record Traced(SpecParser<?> parser) implements TracedSpec {
    @Override
    public Page page() {
      return parser.page();
    }

    @Override
    public boolean hides(String word) {
      return parser.described().hides(word);
    }

    @Override
    public boolean anyCase() {
      return parser.has(ScanningParser.IGNORE_CASE);
    }

    @Override
    public int[] tagsOf(int record, String key) {
      return record < 0 ? parser.tagsOf(key) : parser.tagsOf(record, key);
    }
  }
}
