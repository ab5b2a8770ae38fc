package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Column.Role;
import dev.metasyntax.playground.guess.ColumnFinder.Found;
import dev.metasyntax.playground.guess.SpecPiece.Blank;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Maybe;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Walks through all lines at once, from left to right, and cuts them into columns for as long as
 * they agree. It goes on into their free text too; {@link FreeText} then says where that starts.
 */
final class ColumnCutter {
  private static final int MOST_COLUMNS = 80;
  private static final Pattern LEVEL_WORD = Pattern.compile("[A-Z]{3,}\\d?(?=[:\\s])");
  private static final Pattern WORD_BEFORE_LEVEL =
      Pattern.compile("(?!" + LEVEL_WORD + ")\\S+ +(?=" + LEVEL_WORD + ")");

  /**
   * A column in its place.
   *
   * @param blank what stands before it, if anything
   * @param rare whether some of the lines that came so far lack it
   */
  record Placed(List<SpecPiece> blank, Column column, boolean rare) {}

  private final List<Placed> placed = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private List<String> rests;

  private ColumnCutter(List<String> lines) {
    this.rests = lines;
  }

  /** Returns the pieces of some lines, which have no whitespace at their ends. */
  static List<SpecPiece> read(List<String> lines) {
    ColumnCutter walk = new ColumnCutter(lines);
    boolean going = true;
    while (going && walk.columns.size() < MOST_COLUMNS) {
      going = walk.step();
    }
    return walk.pieces();
  }

  private boolean isThrough() {
    return rests.stream().allMatch(String::isEmpty);
  }

  private boolean step() {
    if (isThrough()) {
      return false;
    }
    List<String> going = rests.stream().filter(rest -> !rest.isEmpty()).toList();
    double spaced = Evidence.share(going, rest -> Character.isWhitespace(rest.charAt(0)));
    List<SpecPiece> blank =
        spaced == 0 ? List.of() : List.of(spaced == 1 ? Blank.ALWAYS : Blank.SOMETIMES);
    List<String> texts = rests.stream().map(String::stripLeading).toList();
    PlainColumns words = new PlainColumns(texts, columns, spaced < 1 && !columns.isEmpty());
    Optional<Found> next =
        words
            .punctuation()
            .or(() -> Pairs.SAME_KEY.find(texts, 1))
            .or(() -> Pairs.anyKeys(texts).map(pairs -> new Found(pairs, List.of())))
            .or(() -> wordBeforeLevel(texts))
            .or(() -> landmark(texts, 1))
            .or(() -> landmark(texts, Evidence.MOST))
            .or(words::word);
    next.ifPresent(
        found -> {
          placed.add(
              new Placed(blank, found.column(), found.column().tokens().size() < rests.size()));
          columns.add(found.column());
          rests = found.rests();
        });
    return next.isPresent();
  }

  private static Optional<Found> landmark(List<String> texts, double share) {
    return Landmarks.finders(texts).stream()
        .map(finder -> finder.find(texts, share))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Finds a word that only some lines have before their level: {@code ann@shop ERROR:}. */
  private Optional<Found> wordBeforeLevel(List<String> texts) {
    List<String> extra = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (String text : texts) {
      int length = Math.max(0, Evidence.length(WORD_BEFORE_LEVEL, text));
      after.add(text.substring(length));
      if (length > 0) {
        extra.add(text.substring(0, length).strip());
      }
    }
    if (extra.isEmpty() || columns.stream().anyMatch(column -> column.role() == Role.LEVEL)) {

      return Optional.empty();
    }
    // A plain word would take the level itself, so the word needs a sign that no level has.
    Optional<List<SpecPiece>> word =
        Evidence.all(extra, one -> one.matches(".+@.+"))
            ? Optional.of(List.of(name("user"), new Keyword("@"), name("target")))
            : landmark(extra, 1)
                .filter(found -> extra.size() < texts.size())
                .map(found -> found.column().pieces());
    return word.flatMap(
        pieces ->
            Landmarks.LEVEL
                .find(after, 1)
                .map(level -> new Found(after(new Maybe(pieces), level.column()), level.rests())));
  }

  private static Slot name(String name) {
    return new Slot(Kind.WORD, "any", List.of()).named(name);
  }

  private static Column after(SpecPiece first, Column column) {
    List<SpecPiece> pieces =
        Stream.concat(Stream.of(first, Blank.ALWAYS), column.pieces().stream()).toList();
    return new Column(column.role(), pieces, column.tokens());
  }

  private List<SpecPiece> pieces() {
    FreeText text = new FreeText(columns, isThrough());
    int fields = text.start();
    // From the right, so that a rare column's group holds all the fields after it.
    List<SpecPiece> pieces = new ArrayList<>();
    boolean rare = false;
    for (int i = fields - 1; i >= 0; i--) {
      Placed one = placed.get(i);
      pieces.addAll(0, text.piecesOf(i));
      if (one.rare) {
        pieces = new ArrayList<>(List.of(new Maybe(pieces)));
        rare = true;
      }
      pieces.addAll(0, one.blank);
    }
    boolean hasText = fields < placed.size() || !isThrough() || rare;
    if (hasText
        && fields > 0
        && pieces.get(pieces.size() - 1) instanceof Slot last
        && isOpenText(last)) {
      pieces.set(pieces.size() - 1, last.typed("rest"));
    } else if (hasText) {
      pieces.addAll(blankBefore(fields));
      pieces.add(fields == 0 ? new Slot(Kind.MESSAGE, "rest", List.of()) : SpecPiece.message());
    }
    return pieces;
  }

  /** The words after {@code msg=disk} are more of that value. */
  private static boolean isOpenText(Slot slot) {
    return slot.name().matches("msg|message")
        && slot.values().stream().noneMatch(value -> value.startsWith("\""));
  }

  private List<SpecPiece> blankBefore(int column) {
    if (column < placed.size()) {
      return placed.get(column).blank;
    }
    boolean glued =
        rests.stream().anyMatch(r -> !r.isEmpty() && !Character.isWhitespace(r.charAt(0)));
    return column == 0 ? List.of() : List.of(glued ? Blank.SOMETIMES : Blank.ALWAYS);
  }
}
