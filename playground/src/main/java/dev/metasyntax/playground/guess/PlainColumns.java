package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Column.Role;
import dev.metasyntax.playground.guess.ColumnFinder.Found;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that have no landmark: punctuation, numbers, addresses and plain words. */
final class PlainColumns {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern BEFORE_STOP = Pattern.compile("\\S+(?=[:,;\\]](?:\\s|$))");
  private static final Pattern BEFORE_JOINT =
      Pattern.compile("[^\\s:#@,;|=%(\\[\\]\"]++(?=[:#@,;|=%(\\[\\]])(?!::|:[/\\\\])");
  private static final Pattern JOINT = Pattern.compile("[\\p{Punct}&&[^\"(\\[{<]]");
  private static final Pattern SIGNS =
      Pattern.compile("(?![\"(\\[{]|<\\s*\\d)\\p{Punct}+(?=\\s|$)");
  private static final Pattern SEPARATOR = Pattern.compile("[-|:=>~]+");
  private static final Pattern TEXT = Pattern.compile(Evidence.QUOTED + "(?=\\s|$)|[^\\s\"]\\S*");
  private static final Pattern PATH = Pattern.compile("/\\S*|\\w+://\\S+|\\S+@\\S+\\.\\S+");
  private static final Pattern WITH_STOP = Pattern.compile(".*[:,;]");
  private static final Pattern BEFORE_BRACKET = Pattern.compile("- \\S+ \\[.*");
  private static final Pattern NAME =
      Pattern.compile("(?!/).*(?:\\p{Alnum}(?:[./_$]|::)\\p{Alnum}|\\p{Ll}\\p{Lu}).*");

  private final List<String> texts;
  private final List<Column> before;
  private final boolean glued;

  /**
   * Prepares to look at the start of some texts.
   *
   * @param glued whether some of them have no space before them
   */
  PlainColumns(List<String> texts, List<Column> before, boolean glued) {
    this.texts = texts;
    this.before = before;
    this.glued = glued;
  }

  /** Returns the punctuation that all texts open with. */
  Optional<Found> punctuation() {
    boolean afterKeyword = !before.isEmpty() && last().role() == Role.JOINT;
    return glued && !afterKeyword
        ? ColumnFinder.of(JOINT, this::joint).find(texts, 1)
        : ColumnFinder.of(SIGNS, this::signs).find(texts, 1);
  }

  /** Returns the next word, or as much of it as is one value. */
  Optional<Found> word() {
    return ColumnFinder.of(WORD, this::typed)
        .find(texts, 1)
        .or(() -> beforeSameSign(ColumnFinder.of(BEFORE_STOP, this::typed)))
        .or(() -> ColumnFinder.of(WORD, PlainColumns::path).find(texts, 1))
        .or(() -> beforeSameSign(ColumnFinder.of(BEFORE_JOINT, t -> typed(t).or(() -> plain(t)))))
        .or(() -> beforeSameSign(ColumnFinder.of(BEFORE_STOP, PlainColumns::beforeStop)))
        .or(() -> ColumnFinder.of(TEXT, PlainColumns::sometimesQuoted).find(texts, 1))
        .or(() -> ColumnFinder.of(WORD, PlainColumns::plain).find(texts, 1));
  }

  private Optional<Found> beforeSameSign(ColumnFinder finder) {
    return finder
        .find(texts, 1)
        .filter(
            found ->
                Evidence.isConstant(found.rests().stream().map(r -> r.substring(0, 1)).toList()));
  }

  private Column last() {
    return before.get(before.size() - 1);
  }

  private boolean saw(Role role) {
    return before.stream().anyMatch(column -> column.role() == role);
  }

  private Optional<Column> joint(List<String> signs) {
    boolean ends =
        ":]".contains(signs.get(0))
            && Evidence.all(texts, text -> text.length() == 1 || text.charAt(1) <= ' ');
    return Optional.of(
            new Column(ends ? Role.SEPARATOR : Role.JOINT, new Keyword(signs.get(0)), signs))
        .filter(Column::isConstant);
  }

  private Optional<Column> signs(List<String> signs) {
    if (Evidence.all(signs, "-"::equals) && standsForNothing()) {
      return Optional.of(
          new Column(Role.NOTHING, new Slot(Kind.WORD, "null('-')|any", signs), signs));
    }
    if (Evidence.isConstant(signs) && (Evidence.all(signs, SEPARATOR) || !saw(Role.TIME))) {
      return Optional.of(new Column(Role.SEPARATOR, new Keyword(signs.get(0)), signs));
    }
    // A sign after the time, such as * or #, is a level.
    boolean isLevel = saw(Role.TIME) && !saw(Role.LEVEL);
    Slot slot = new Slot(isLevel ? Kind.LEVEL : Kind.WORD, "any", signs);
    return Optional.of(new Column(isLevel ? Role.LEVEL : Role.VALUE, slot, signs));
  }

  /** The dashes of {@code 10.0.0.1 - - [} are empty fields; that of {@code INFO - up} is none. */
  private boolean standsForNothing() {
    Role previous = before.isEmpty() ? Role.TIME : last().role();
    return previous == Role.NOTHING
        || Evidence.share(texts, text -> text.startsWith("- - ")) >= Evidence.MOST
        || (!before.isEmpty()
            && !saw(Role.TIME)
            && !saw(Role.LEVEL)
            && Evidence.most(texts, BEFORE_BRACKET))
        || (previous == Role.VALUE && !saw(Role.LEVEL));
  }

  private Optional<Column> typed(List<String> words) {
    Optional<Slot> epoch = before.isEmpty() ? Times.epoch(words) : Optional.empty();
    return epoch
        .or(() -> ColumnTyping.typed(words).map(this::orNothing))
        .map(slot -> new Column(slot.kind() == Kind.TIME ? Role.TIME : Role.VALUE, slot, words));
  }

  /** A program that writes a dash for one missing field will do so for a missing count. */
  private Slot orNothing(Slot slot) {
    boolean may = saw(Role.NOTHING) && slot.kind() == Kind.NUMBER && !slot.type().contains("|");
    boolean afterNumber =
        may && last().pieces().get(0) instanceof Slot other && other.kind() == Kind.NUMBER;
    return (afterNumber || (may && !GuessedNames.isStatus(slot)))
        ? slot.typed("null('-')|" + slot.type())
        : slot;
  }

  /**
   * Stays {@code any}: the type {@code url} or {@code path} would refuse what a client may send.
   */
  private static Optional<Column> path(List<String> words) {
    return Optional.of(new Column(Role.VALUE, new Slot(Kind.WORD, "any", words), words))
        .filter(column -> Evidence.most(words, PATH) && !Evidence.most(words, WITH_STOP));
  }

  /** An {@code any} would end at the first colon of {@code net::tcp:}. */
  private static Optional<Column> beforeStop(List<String> words) {
    return plain(words)
        .map(column -> new Column(column.role(), new Slot(Kind.WORD, "rest", words), words));
  }

  private static Optional<Column> sometimesQuoted(List<String> words) {
    double quoted = Evidence.share(words, word -> word.startsWith("\""));
    Role role = quoted >= Evidence.MOST ? Role.VALUE : Role.WORD;
    return Optional.of(new Column(role, new Slot(Kind.WORD, "text", words), words))
        .filter(column -> quoted > 0);
  }

  private static Optional<Column> plain(List<String> words) {
    if (Evidence.share(words, "-"::equals) >= 0.2) {
      return Optional.of(
          new Column(Role.NOTHING, new Slot(Kind.WORD, "null('-')|any", words), words));
    }
    Role role = Evidence.most(words, NAME) ? Role.NAME : Role.WORD;
    return Optional.of(new Column(role, new Slot(Kind.WORD, "any", words), words));
  }
}
