package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Column.Role;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells the fields of a line from its free text.
 *
 * <p>Messages can agree by chance, as when a short sample has only {@code took 12 ms} and {@code
 * took 30 ms}. So a plain word is a field only if something that prose does not have follows it
 * closely, and a log's fields end at the separator after its level.
 */
final class FreeText {
  static final Pattern VERB = Pattern.compile("[a-z][a-z-]+|[A-Z]{3,}");

  /** The spec is printed as it is, so it must hold nothing that a terminal would obey. */
  private static final Pattern KEYWORD = Pattern.compile("[^\\p{C}\\p{Z}]+");

  private final List<Column> columns;
  private final boolean through;
  private final boolean isLog;

  /**
   * Prepares to judge some columns.
   *
   * @param through whether they reach the end of every line
   */
  FreeText(List<Column> columns, boolean through) {
    this.columns = columns;
    this.through = through;
    this.isLog = has(Role.TIME, 8) || has(Role.LEVEL, 8);
  }

  /** Returns the index of the first column that is free text. */
  int start() {
    int fields = 0;
    for (int i = 0; i < columns.size(); i++) {
      if (isPlain(i)) {
        continue;
      }
      if (!(isLog ? isField(i, fields) : i - fields <= 3)) {
        break;
      }
      fields = i + 1;
    }
    boolean lastWord = through && fields == columns.size() - 1 && !isLog;
    return lastWord || isAction(fields) ? fields + 1 : fields;
  }

  /** Returns the pieces of a field. Outside a log, a word that never changes is a keyword. */
  List<SpecPiece> piecesOf(int index) {
    Column column = columns.get(index);
    if (column.role() == Role.WORD && isKeyword(index)) {
      return List.of(new Keyword(column.tokens().get(0)));
    }
    boolean isLast = through && index == columns.size() - 1;
    if (isLast && column.role() == Role.WORD && !hasQuotes(column)) {
      // A later line may have a name of two words there.
      return List.of(new Slot(Kind.WORD, "rest", column.tokens()));
    }
    return column.pieces();
  }

  private static boolean hasQuotes(Column column) {
    return column.tokens().stream().anyMatch(token -> token.startsWith("\""));
  }

  private boolean isKeyword(int index) {
    Column column = columns.get(index);
    // The x of a:x:1, and a line's last word, are more likely values that agree by chance.
    boolean isValue =
        (index > 0 && columns.get(index - 1).role() == Role.JOINT)
            || (through && index == columns.size() - 1);
    return !isLog
        && !isValue
        && column.tokens().size() > 1
        && column.isConstant()
        && KEYWORD.matcher(column.tokens().get(0)).matches()
        && !GuessedNames.isMethod(column.tokens());
  }

  private boolean isPlain(int index) {
    return columns.get(index).role() == Role.WORD && !isKeyword(index);
  }

  private boolean has(Role role, int before) {
    return columns.stream().limit(before).anyMatch(column -> column.role() == role);
  }

  /** Returns whether a column of a log is a field, given the plain words since the last field. */
  private boolean isField(int index, int fields) {
    Role role = columns.get(index).role();
    int words = index - fields;
    boolean hasLevel = has(Role.LEVEL, index);
    if ((role == Role.LEVEL && !hasLevel) || (role == Role.TIME && !has(Role.TIME, index))) {
      return words <= 3;
    }
    if (fields > 0 && columns.get(fields - 1).role() == Role.SEPARATOR) {
      return followsSeparator(index, fields - 1);
    }
    return switch (role) {
      case SEPARATOR, BRACKETS, NOTHING -> words <= (hasLevel ? 1 : 2);
      case LEVEL -> false;
      case JOINT -> words <= 1;
      default -> words == 0 || (!hasLevel && isCell(fields, index));
    };
  }

  /** Returns whether some plain words before a value are cells of a table, and no phrase. */
  private boolean isCell(int from, int to) {
    List<Column> words = columns.subList(from, to);
    if (columns.get(to).role() == Role.NAME && words.size() == 1) {
      long values = columns.stream().skip(to).filter(next -> next.role() == Role.VALUE).count();
      return (through && values >= 3)
          || (to + 1 < columns.size() && columns.get(to + 1).role() == Role.SEPARATOR);
    }
    boolean vary = words.stream().noneMatch(Column::isConstant);
    return words.size() == 1
        ? through || vary || GuessedNames.isMethod(words.get(0).tokens())
        : through && vary && words.size() <= 3;
  }

  /** A field after a separator needs the same separator after it, as in {@code a - b - text}. */
  private boolean followsSeparator(int index, int separator) {
    Column sign = columns.get(separator);
    Role role = columns.get(index).role();
    boolean first = index == separator + 1;
    if (first && role == Role.BRACKETS && !sign.tokens().get(0).equals(":")) {
      return true;
    }
    if (first && through && columns.stream().skip(index).allMatch(FreeText::isPairOrJoint)) {
      return true;
    }
    int next = separator + 2;
    boolean isSeries =
        !has(Role.LEVEL, separator)
            ? !sign.tokens().get(0).equals(":") || has(Role.LEVEL, next + 2)
            : columns.stream().limit(separator).anyMatch(column -> isSameSign(column, sign));
    return index <= next
        && next < columns.size()
        && isSameSign(columns.get(next), sign)
        && isSeries;
  }

  private static boolean isPairOrJoint(Column column) {
    return column.role() == Role.PAIR || column.role() == Role.JOINT;
  }

  private static boolean isSameSign(Column column, Column sign) {
    return column.role() == Role.SEPARATOR && column.pieces().equals(sign.pieces());
  }

  /** In lines without a level, a first word out of a few says what happened: {@code install}. */
  private boolean isAction(int index) {
    if (index >= columns.size()
        || columns.get(index).role() != Role.WORD
        || has(Role.LEVEL, index)
        || has(Role.SEPARATOR, index)) {
      return false;
    }
    List<String> words = columns.get(index).tokens();
    long different = words.stream().distinct().count();
    return different > 1
        && different <= Math.min(10, words.size() / 3)
        && Evidence.all(words, VERB);
  }
}
