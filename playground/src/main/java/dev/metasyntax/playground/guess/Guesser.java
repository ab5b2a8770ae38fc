package dev.metasyntax.playground.guess;

import dev.metasyntax.Parser;
import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.Compilation;
import dev.metasyntax.playground.compile.Declaration;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.guess.SpecPiece.Blank;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Maybe;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proposes a spec for a sample, runs it, and loosens it until it reads every line. */
public final class Guesser {
  /** What to tell the user of a guess that {@link Guess#hasHeadings}. */
  public static final String HEADINGS =
      "The first line holds headings. They name the slots, and are not read.";

  private final MemoryCompiler compiler;
  private final boolean entries;

  /**
   * Creates a guesser.
   *
   * @param entries whether the spec is to refuse the lines that continue an entry
   */
  public Guesser(MemoryCompiler compiler, boolean entries) {
    this.compiler = compiler;
    this.entries = entries;
  }

  /**
   * A spec that has been run.
   *
   * @param hasHeadings whether the first line names the slots, and is not meant to be read
   * @param notes what the user should know about it
   */
  public record Guess(String spec, Parser<?> parser, boolean hasHeadings, List<String> notes) {}

  /**
   * A spec that has been run on the sample.
   *
   * @param parser null if it does not compile
   * @param read the share of the lines that it reads
   * @param optionalFrom the first of the pieces that were made optional for that; or -1
   */
  private record Trial(
      List<SpecPiece> pieces, @Nullable Parser<?> parser, double read, int optionalFrom) {}

  /** Returns a spec for a sample that is not empty. */
  public Guess guess(Sample sample) {
    List<String> lines = sample.lines();
    List<String> heads = sample.heads();
    List<String> notes = new ArrayList<>();
    Optional<Table> table = Table.of(lines);
    boolean hasHeadings = table.filter(Table::hasHeadings).isPresent();
    List<String> wanted = hasHeadings ? lines.subList(1, lines.size()) : lines;
    Trial trial =
        table.isPresent()
            ? loosened(table.get().pieces(), wanted)
            : loosened(piecesOf(heads), heads);
    if (table.isEmpty() && !entries && share(trial.parser, lines) < 1) {
      // A plain word at the start would take the "at" of a stack trace for its value.
      boolean opensWithWord =
          trial.pieces.get(0) instanceof Slot slot && slot.type().endsWith("any");
      trial = withOptional(trial.pieces, lines, opensWithWord);
    }
    if (trial.optionalFrom == 0) {
      notes.add(
          "Some lines are read as a message alone. If they continue the line above, as a stack"
              + " trace does, the commands guess and try take --entries.");
    } else if (trial.optionalFrom > 0) {
      notes.add("Some lines do not fit the part in [ ], and go into the message.");
    }
    SpecPiece.slots(trial.pieces).stream()
        .map(Slot::doubt)
        .filter(doubt -> !doubt.isEmpty())
        .distinct()
        .forEach(notes::add);
    if (Evidence.all(lines, line -> line.startsWith("{\"") && line.strip().endsWith("}"))) {
      notes.add("These lines look like JSON, which a JSON library reads better than a spec.");
    }
    Parser<?> parser = Objects.requireNonNull(trial.parser);
    return new Guess(SpecWriter.of(trial.pieces), parser, hasHeadings, List.copyOf(notes));
  }

  private static List<SpecPiece> piecesOf(List<String> heads) {
    return Table.of(heads)
        .map(Table::pieces)
        .orElseGet(() -> ColumnCutter.read(heads.stream().map(String::strip).toList()));
  }

  private Trial loosened(List<SpecPiece> pieces, List<String> lines) {
    Trial whole = run(pieces, lines);
    if (whole.read == 1) {
      return whole;
    }
    // What fails on most lines is a wrong guess, and not worth keeping for the others.
    return whole.read < 0.5
        ? run(upTo(pieces, commonStart(pieces, lines)), lines)
        : withOptional(pieces, lines, false);
  }

  /** Makes optional all of a spec, or else what follows the start that every line has. */
  private Trial withOptional(List<SpecPiece> pieces, List<String> lines, boolean all) {
    int cut = all ? 0 : commonStart(pieces, lines);
    Trial optional = run(optionalFrom(pieces, cut), lines);
    return optional.read == 1
        ? new Trial(optional.pieces, optional.parser, 1, cut)
        : run(upTo(pieces, cut), lines);
  }

  /** Returns how many of the pieces every line opens with, found by bisection. */
  private int commonStart(List<SpecPiece> pieces, List<String> lines) {
    int[] cuts =
        IntStream.range(0, pieces.size())
            .filter(i -> i == 0 || isCut(pieces.get(i - 1), pieces.get(i)))
            .toArray();
    int good = 0;
    for (int bad = cuts.length; good + 1 < bad; ) {
      // Most odd lines are odd from their start, so that is asked first.
      int middle = good == 0 ? 1 : (good + bad) / 2;
      if (run(upTo(pieces, cuts[middle]), lines).read == 1) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return cuts[good];
  }

  private static boolean isCut(SpecPiece before, SpecPiece piece) {
    return before instanceof Blank
        || (before instanceof SpecPiece.Keyword sign
            && piece instanceof Slot
            && ",;|".contains(sign.text()));
  }

  private static List<SpecPiece> upTo(List<SpecPiece> pieces, int cut) {
    List<SpecPiece> start = new ArrayList<>(pieces.subList(0, cut));
    start.add(cut == 0 ? new Slot(Kind.MESSAGE, "rest", List.of()) : SpecPiece.message());
    return start;
  }

  private static List<SpecPiece> optionalFrom(List<SpecPiece> pieces, int cut) {
    int end = pieces.size();
    boolean hasMessage = pieces.get(end - 1) instanceof Slot slot && slot.kind() == Kind.MESSAGE;
    end -= hasMessage ? 1 : 0;
    boolean spaced = end > 0 && pieces.get(end - 1) instanceof Blank;
    List<SpecPiece> loose = new ArrayList<>(pieces.subList(0, cut));
    if (end - (spaced ? 1 : 0) > cut) {
      loose.add(new Maybe(pieces.subList(cut, end - (spaced ? 1 : 0))));
      if (spaced || !hasMessage) {
        loose.add(spaced ? pieces.get(end - 1) : Blank.ALWAYS);
      }
    }
    loose.add(SpecPiece.message());
    return loose;
  }

  private Trial run(List<SpecPiece> pieces, List<String> lines) {
    Compilation result = compiler.compile(new Declaration(SpecWriter.of(pieces), Attributes.NONE));
    Parser<?> parser = result.program() == null ? null : result.program().parser();
    return new Trial(pieces, parser, share(parser, lines), -1);
  }

  private static double share(@Nullable Parser<?> parser, List<String> lines) {
    return parser == null ? 0 : Evidence.share(lines, parser::test);
  }
}
