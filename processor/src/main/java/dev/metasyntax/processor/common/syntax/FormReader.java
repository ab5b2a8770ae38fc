package dev.metasyntax.processor.common.syntax;

import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the alternatives of a slot, and the value of an alias. */
public final class FormReader {
  private static final Set<String> TAKE_ARGUMENTS =
      Set.of("date", "duration", "digits", "chars", "null");

  /** Without a name before its first argument, {@code [n:integer(1)]} stays text and a group. */
  private static final Set<String> TAKE_NAMED_ARGUMENTS =
      Set.of("integer", "number", "any", "rest", "text", "string", "letters", "word", "hex");

  private static final Set<String> TAKE_WIDTH =
      Set.of("any", "rest", "text", "string", "letters", "word", "hex");

  private static final Pattern NAMED_ARGUMENT = Pattern.compile("\\(\\s*\\w+\\s*=");

  private static final Pattern BEFORE_ARGUMENTS =
      Pattern.compile("(?sU)\\s*+(?<name>[\\w-]++\\s*+:)?(?:.*\\|)?\\s*+(?<type>[\\w-]++)");

  /** Parentheses that hold no choice, slot or group outside their quotes. */
  private static final Pattern ONE_BRANCH =
      Pattern.compile(
          "(?s)\\((?:[^()<>\\[\\]|'\"]|'(?:[^'\\\\]|\\\\.)*+'|\"(?:[^\"\\\\]|\\\\.)*+\")++\\)");

  private static final Pattern FIRST_ARGUMENT = Pattern.compile("\\(\\s*(['\"\\d]|\\w+\\s*=)");

  private final SpecText in;

  /** Reads from the position of a spec. */
  public FormReader(SpecText in) {
    this.in = in;
  }

  /** Reads the value of an alias. */
  public static Parsed<List<Form>> readAlias(String value) {
    SpecText in = new SpecText(value);
    try {
      List<Form> forms = new FormReader(in).forms();
      if (!in.atEnd()) {
        throw in.abort(in.here(), SyntaxFault.TYPES_NOT_JOINED.message(in.found()));
      }
      return new Parsed<>(forms, in.problems);
    } catch (SpecText.Abort e) {
      return new Parsed<>(List.of(), in.problems);
    }
  }

  /** Reads alternatives that {@code |} joins. */
  public List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    do {
      in.skipSpaces();
      forms.add(form());
      in.skipSpaces();
    } while (in.take("|"));
    return forms;
  }

  private Form form() {
    int start = in.at;
    Form.Kind kind = Form.Kind.TYPE;
    String text;
    if (in.atQuote()) {
      kind = Form.Kind.LITERAL;
      text = literal();
    } else if (in.take("$")) {
      kind = Form.Kind.DOLLAR;
      text = "$";
    } else {
      text = in.word("-");
      if (text.isEmpty()) {
        throw in.abort(in.here(), SyntaxFault.EXPECTED_TYPE.message(in.found()));
      }
    }
    List<TypeArgument> arguments =
        kind == Form.Kind.TYPE && in.peek() == '(' && !in.text.startsWith("()", in.at)
            ? arguments()
            : List.of();
    Span span = in.from(start);
    boolean array = in.take("()");
    if (array && in.peek() == '(') {
      throw in.abort(
          in.here(),
          in.text.startsWith("()", in.at)
              ? SyntaxFault.ARRAY_TWICE.message()
              : SyntaxFault.ARGUMENTS_AFTER_ARRAY.message());
    }
    return new Form(span, kind, text, arguments, array, false);
  }

  private List<TypeArgument> arguments() {
    List<TypeArgument> arguments = new ArrayList<>();
    do {
      in.at++;
      in.skipSpaces();
      arguments.add(argument());
      in.skipSpaces();
    } while (in.peek() == ',');
    if (!in.take(")")) {
      throw in.abort(in.here(), SyntaxFault.UNCLOSED_ARGUMENTS.message(in.found()));
    }
    return List.copyOf(arguments);
  }

  private TypeArgument argument() {
    int start = in.at;
    String name = in.word("");
    in.skipSpaces();
    if (name.isEmpty() || !in.take("=")) {
      name = "";
      in.at = start;
    }
    in.skipSpaces();
    int value = in.at;
    boolean quoted = in.atQuote();
    String text = quoted ? in.quoted() : in.word("+-.");
    if (!quoted && !text.matches("[+-]?[0-9.]+|true|false")) {
      throw in.abort(
          text.isEmpty() ? in.here() : in.from(value), SyntaxFault.BAD_ARGUMENT.message());
    }
    return new TypeArgument(in.from(start), name, text, in.from(value).in(in.text));
  }

  /**
   * Returns the closing parenthesis if the one at {@code open} starts the arguments of a type, in
   * square brackets whose content starts at {@code from}. Otherwise it starts a group, as in {@code
   * [mode:(a|b)]}, and the result is -1.
   */
  public static int argumentsEnd(String spec, int from, int open) {
    Matcher before = BEFORE_ARGUMENTS.matcher(spec).region(from, open);
    Matcher list = ONE_BRANCH.matcher(spec).region(open, spec.length());
    if (!before.matches() || !list.lookingAt()) {
      return -1;
    }
    if (TAKE_NAMED_ARGUMENTS.contains(before.group("type"))) {
      boolean width =
          TAKE_WIDTH.contains(before.group("type"))
              && list.group().matches("\\([\\d\\s,]+(max\\s*=.*)?\\)");
      return width || NAMED_ARGUMENT.matcher(list.group()).lookingAt() ? list.end() - 1 : -1;
    }
    boolean named = before.group("name") != null;
    boolean takesArguments = TAKE_ARGUMENTS.contains(before.group("type"));
    boolean wellFormed = FIRST_ARGUMENT.matcher(list.group()).lookingAt();
    return takesArguments && (named || wellFormed) ? list.end() - 1 : -1;
  }

  /** Reads a quoted literal. */
  public String literal() {
    int start = in.at;
    String text = in.quoted();
    if (text.isEmpty()) {
      throw in.abort(in.from(start), SyntaxFault.EMPTY_LITERAL.message());
    }
    return text;
  }
}
