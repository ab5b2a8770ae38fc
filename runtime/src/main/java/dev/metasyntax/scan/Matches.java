package dev.metasyntax.scan;

import dev.metasyntax.Match;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.scan.text.WordEdges;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The matches of some partial specs in one text, for {@link Parser#findAll}. */
final class Matches<T> extends Spliterators.AbstractSpliterator<Match<T>> {
  private final List<ScanningParser<?>> parsers;
  private final String s;

  /** Each spec keeps its scan, so that what it has searched in vain is not searched again. */
  private final IdentityHashMap<SpecParser<?>, FullScan> scans = new IdentityHashMap<>();

  private int at;
  private int lastEnd = -1;

  private Matches(List<ScanningParser<?>> parsers, String s) {
    super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
    this.parsers = parsers;
    this.s = s;
  }

  static <T> Stream<Match<T>> of(Parser<T> parser, CharSequence text) {
    List<ScanningParser<?>> parsers = Parts.of(parser);
    for (ScanningParser<?> part : parsers) {
      if (!part.has(ScanningParser.PARTIAL)) {
        throw new UnsupportedOperationException("findAll needs a spec with partial = true");
      } else if (text.length() > part.maxLength()) {
        throw new ParseException(part.tooLong(text));
      }
    }
    return StreamSupport.stream(new Matches<T>(parsers, text.toString()), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Match<T>> action) {
    while (at < s.length()) {
      int start = at++;
      Match<T> match = mayStart(start) ? matchAt(start) : null;
      if (match != null) {
        action.accept(match);
        return true;
      }
    }
    return false;
  }

  /**
   * A match may touch the last, as in {@code #a#b}; but {@code 1-2} has no -2, nor {@code 1.5} a
   * .5.
   */
  private boolean mayStart(int start) {
    char c = s.charAt(start);
    return !Scan.TOLERANT.isSpace(c)
        && (WordEdges.startsWord(s, start) || (start == lastEnd && "+-.".indexOf(c) < 0));
  }

  @SuppressWarnings("unchecked") // Each part of a parser yields its type.
  private @Nullable Match<T> matchAt(int start) {
    for (ScanningParser<?> parser : parsers) {
      for (SpecParser<?> spec : parser.specsAt(s, start)) {
        FullScan scan = scans.computeIfAbsent(spec, SpecParser::searchingScan);
        scan.matchEnd = start;
        Object value = spec.attempt(s, scan.back(0, start), scan);
        if (scan.gaveUp) {
          throw new ParseException(
              ParseError.of(s, start, List.of(), Message.of("input.too-many-ways")));
        } else if (value != null) {
          int end = scan.matchEnd;
          scan.memory().visits().forget(end);
          while (end > start && scan.isSpace(s.charAt(end - 1))) {
            end--;
          }
          lastEnd = end;
          at = Math.max(at, end);
          return value == SpecParser.REFUSED || end == start
              ? null
              : new Match<>((T) value, start, end);
        }
      }
    }
    return null;
  }
}
