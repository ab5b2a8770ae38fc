package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.compile.BoundSpec;
import dev.metasyntax.playground.compile.BoundSpec.Token;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows the signs of a misread in one token of a line. */
final class Signs {
  enum Kind {
    DELIMITER,
    CLAUSE,
    NUMBER
  }

  /** Its texts are made only for the first of what may be millions of lines. */
  record Sign(Kind kind, Supplier<String> finding, Supplier<String> cure) {}

  /** An optional group that opens with a keyword. Its tokens have the tags of a range. */
  private record Clause(Part.Keyword keyword, int fromTag, int toTag) {}

  /** Those that prose seldom holds, unlike the colon or the dash before a message. */
  private static final String SPLITS_REST = ",;|&=/";

  private final List<Clause> clauses = new ArrayList<>();
  private final boolean discreet;
  private final boolean partial;

  /**
   * Prepares for the lines of a spec.
   *
   * @param discreet whether any text of a line may be a secret that has slipped into another slot
   */
  Signs(BoundSpec form, boolean discreet) {
    this.discreet = discreet;
    this.partial = form.isPartial();
    for (Part part : Part.flatten(form.parts()).toList()) {
      if (part instanceof Part.Group group && group.optional()) {
        for (Part.Branch branch : group.branches()) {
          if (!branch.parts().isEmpty() && branch.parts().get(0) instanceof Part.Keyword keyword) {
            clauses.add(new Clause(keyword, branch.fromTag(), branch.toTag()));
          }
        }
      }
    }
  }

  /** Returns what is suspect about one of a line's tokens, or null. */
  @Nullable Sign at(String line, List<Token> tokens, int index) {
    Token token = tokens.get(index);
    Union.Token type = token.type();
    if (type == null || token.start() == token.end()) {
      return null;
    }
    if (type.reader().has(BuiltInType.Trait.NUMERIC)) {
      return shortNumber(line, token, index + 1 < tokens.size() ? tokens.get(index + 1) : null);
    }
    if (!type.reader().has(BuiltInType.Trait.FORMLESS)) {
      return null;
    }
    boolean isRest = type.is(BuiltInType.REST);
    Sign clause = isRest ? absentClause(line, token, type.tag(), tokens) : null;
    boolean quoted = type.is(BuiltInType.TEXT) && "\"'".indexOf(line.charAt(token.start())) >= 0;
    return clause != null || quoted
        ? clause
        : heldDelimiter(line, token, index == 0 ? 0 : tokens.get(index - 1).end(), isRest);
  }

  /** {@code <a:any>,<b:any>} on {@code 1,2,3} gives {@code b} the text {@code 2,3}. */
  private @Nullable Sign heldDelimiter(String line, Token token, int after, boolean isRest) {
    int end = token.start();
    while (end > after && line.charAt(end - 1) == ' ') {
      end--;
    }
    if (end <= after || !isPunctuation(line.charAt(end - 1))) {
      return null;
    }
    char sign = line.charAt(end - 1);
    if (isRest && SPLITS_REST.indexOf(sign) < 0) {
      return null;
    }
    String delimiter = line.substring(end - 1, Math.min(end + 1, token.start()));
    int at = line.indexOf(delimiter, token.start());
    if (at < 0 || at + delimiter.length() > token.end() || line.charAt(at - 1) == '\\') {
      return null;
    }
    String quoted = Shown.quoted(String.valueOf(sign));
    return new Sign(
        Kind.DELIMITER,
        () -> took(line, token) + " holds the " + quoted + " that stands before it",
        () ->
            "If the line has more fields, add slots for them, or a list: <more:any... by "
                + quoted
                + ">.");
  }

  private static boolean isPunctuation(char c) {
    return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
  }

  /** {@code [for <time:duration>] [reason:rest]} on {@code for 2 fortnights} has no time. */
  private @Nullable Sign absentClause(String line, Token token, int tag, List<Token> tokens) {
    for (Clause clause : clauses) {
      String word = clause.keyword.text();
      int end = token.start() + word.length();
      if (clause.toTag <= tag
          && end <= token.end()
          && line.regionMatches(clause.keyword.anyCase(), token.start(), word, 0, word.length())
          && !splitsWord(line, end)
          && tokens.stream().noneMatch(other -> isIn(other, clause))) {
        String quoted = Shown.quoted(word);
        return new Sign(
            Kind.CLAUSE,
            () -> took(line, token) + " opens with " + quoted + ", whose clause did not match",
            () ->
                "If the clause is meant, give its slots types that fit; without its [ ], the error"
                    + " says what does not.");
      }
    }
    return null;
  }

  private static boolean splitsWord(String line, int at) {
    return at < line.length()
        && Character.isLetterOrDigit(line.charAt(at - 1))
        && Character.isLetterOrDigit(line.charAt(at));
  }

  private static boolean isIn(Token token, Clause clause) {
    Union.Token type = token.type();
    return type != null && type.tag() >= clause.fromTag && type.tag() < clause.toTag;
  }

  /** A partial {@code <integer>} finds 3 in {@code 3.5}, and 1 in {@code 1,000}. */
  private @Nullable Sign shortNumber(String line, Token token, @Nullable Token next) {
    int at = token.end();
    if (at + 1 >= line.length() || (line.charAt(at) != '.' && line.charAt(at) != ',')) {
      return null;
    }
    int end = at + 1;
    while (end < line.length() && line.charAt(end) >= '0' && line.charAt(end) <= '9') {
      end++;
    }
    boolean isComma = line.charAt(at) == ',';
    boolean isGroup = isComma && end - at == 4;
    // With <x>,<y> or <major>.<minor>, the spec asks for the split; but no y is written 000.
    boolean unasked = next == null ? partial : next.start() == at;
    if (end == at + 1 || !(unasked || (isGroup && line.charAt(at + 1) == '0'))) {
      return null;
    }
    String left = line.substring(at, end);
    String cure =
        isGroup
            ? "For groups of digits, use integer(grouping=',') or number(grouping=',')."
            : isComma
                ? "For a decimal comma, use number(decimal=',')."
                : "For a fraction, use the type number; for a version or an address, any.";
    return new Sign(
        Kind.NUMBER,
        () ->
            took(line, token) + " stops before " + (discreet ? "more digits" : Shown.quoted(left)),
        () -> cure);
  }

  private String took(String line, Token token) {
    String label = Misreads.label(token.field());
    return discreet
        ? label
        : label + " is " + Shown.quoted(line.substring(token.start(), token.end())) + ", which";
  }
}
