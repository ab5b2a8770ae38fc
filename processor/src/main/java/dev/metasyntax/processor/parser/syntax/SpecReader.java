package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.FormReader;
import dev.metasyntax.processor.common.syntax.Parsed;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a parser's spec. */
public final class SpecReader {
  /** The example that cures show. */
  static final String PAIRS = "<pairs:(<key:text> <value:text>)...>";

  private static final Pattern NAMED_GROUP = Pattern.compile("<\\s*[\\p{L}\\p{Nd}_-]+\\s*:\\s*\\(");

  /** What people try for a group with a name: braces, bare slots, or no name or colon. */
  private static final Pattern GUESSED_GROUP =
      Pattern.compile("<\\s*(\\(|[\\p{L}\\p{Nd}_-]+\\s*(:\\s*[<\\[{]|[({]\\s*<))");

  private static final Pattern DIGIT_OPTIONS =
      Pattern.compile("(?:[\\s|]*+-[0-9](?:/-[^\\s|\\]]++)?+)++\\s*\\]");

  /** Such as {@code [/]}. Three dots are left out, since they are more likely meant as a repeat. */
  private static final Pattern OPTIONAL_SIGN =
      Pattern.compile("(?U)\\[\\s*+(?!\\.{3})([^\\w\\s<>\\[\\]()|$'\"]+)\\s*]");

  private static final String RESERVED = "<>[]()|$'\"";

  private final SpecText in;
  private final SlotReader slots;
  private final OptionReader options;
  private final GroupShapes shapes;

  /** Whether the square brackets being read hold nothing but options such as {@code -4}. */
  private boolean inDigitOptions;

  private SpecReader(String spec) {
    this.in = new SpecText(spec);
    this.slots = new SlotReader(in);
    this.options = new OptionReader(in);
    this.shapes = new GroupShapes(in, options);
  }

  /** Returns the elements of a spec. */
  public static Parsed<List<Node>> read(String spec) {
    SpecReader reader = new SpecReader(spec);
    List<Node> nodes = new ArrayList<>();
    try {
      reader.sequence(nodes, 0, false);
    } catch (SpecText.Abort e) {
      // Nothing after an unclosed bracket or quote can be placed; what came before it is kept.
    }
    List<Problem> problems = reader.in.problems;
    if (nodes.isEmpty() && problems.isEmpty()) {
      reader.in.report(new Span(0, 0), SyntaxFault.EMPTY_SPEC.message());
    }
    return new Parsed<>(reader.options.attachValues(nodes, false), problems);
  }

  /** The sequence is glued if it follows an element with no space between. */
  private void sequence(List<Node> nodes, int depth, boolean glued) {
    while (true) {
      int start = in.at;
      boolean spaced = in.skipSpaces();
      if (in.atEnd() || (depth > 0 && "|)]".indexOf(in.peek()) >= 0)) {
        return;
      }
      Span space = in.from(start);
      Node node = element(depth, spaced || nodes.isEmpty(), !spaced && (glued || !nodes.isEmpty()));
      if (node != null) {
        if (spaced && !nodes.isEmpty()) {
          nodes.add(new Node.Space(space));
        }
        nodes.add(node);
      }
    }
  }

  private @Nullable Node element(int depth, boolean startsWord, boolean glued) {
    int start = in.at;
    char c = in.peek();
    if (c == '(' || (c == '[' && holdsGroup())) {
      return group(depth + 1, glued);
    }
    Matcher sign = OPTIONAL_SIGN.matcher(in.text).region(in.at, in.text.length());
    if (c == '[' && sign.lookingAt()) {
      in.at = sign.end();
      Node keyword = new Node.Keyword(new Span(sign.start(1), sign.end(1)), sign.group(1));
      return new Node.Group(in.from(start), true, List.of(List.of(keyword)));
    }
    if (c == '<' && comesNext(NAMED_GROUP)) {
      return named(depth + 1, glued);
    }
    if (c == '<' && comesNext(GUESSED_GROUP)) {
      throw in.abort(in.here(), SyntaxFault.BAD_NAMED_GROUP.message(PAIRS));
    }
    if (c == '<' || c == '[') {
      return slot();
    }
    if (in.atQuote()) {
      String text = new FormReader(in).literal();
      return new Node.Keyword(in.from(start), text);
    }
    if (in.take("$")) {
      return new Node.Dollar(in.from(start));
    }
    if (in.take("||")) {
      in.report(in.from(start), SyntaxFault.ANY_ORDER_WITHOUT_GROUP.message());
      return null;
    }
    if (RESERVED.indexOf(c) >= 0) {
      String cure = c == '|' ? "put a choice in parentheses, as in (a|b)" : "nothing is open here";
      in.report(in.here(), SyntaxFault.UNEXPECTED_CHAR.message(c, cure));
      in.at++;
      return null;
    }
    skipWord();
    boolean isOption =
        startsWord
            && (OptionReader.startsOption(in.text, start)
                || in.text.startsWith("--[no-]", start)
                || (OptionReader.startsDigitOption(in.text, start)
                    && (inDigitOptions || in.text.startsWith("/-", start + 2))));
    while (isOption && options.takeNegation()) {
      skipWord();
    }
    Span span = in.from(start);
    return isOption ? options.option(span) : new Node.Keyword(span, span.in(in.text));
  }

  /** The arrows {@code ->} and {@code =>} close nothing, and need no quotes. */
  private void skipWord() {
    while (!SpecText.isSpace(in.peek()) && RESERVED.indexOf(in.peek()) < 0) {
      in.at += in.text.startsWith("->", in.at) || in.text.startsWith("=>", in.at) ? 2 : 1;
    }
  }

  private boolean comesNext(Pattern pattern) {
    return pattern.matcher(in.text).region(in.at, in.text.length()).lookingAt();
  }

  private @Nullable Node slot() {
    try {
      return slots.slot();
    } catch (SpecText.Abort e) {
      while (!in.atEnd() && "<>[]".indexOf(in.peek()) < 0) {
        in.at++;
      }
      if (in.atEnd()) {
        throw e;
      }
      in.at += in.peek() == '>' || in.peek() == ']' ? 1 : 0;
      return null;
    }
  }

  /** Returns whether the square bracket here holds other brackets or an option. */
  private boolean holdsGroup() {
    String text = in.text;
    boolean inDefault = false;
    for (int i = in.at + 1; i < text.length() && text.charAt(i) != ']'; i++) {
      char c = text.charAt(i);
      char before = text.charAt(i - 1);
      if ((c == '\'' || c == '"') && (!inDefault || before == '=' || SpecText.isSpace(before))) {
        for (i++; i < text.length() && text.charAt(i) != c; i++) {
          i += text.charAt(i) == '\\' ? 1 : 0;
        }
      } else if (c == '<' || c == '[') {
        return true;
      } else if (c == '(' && !inDefault && FormReader.argumentsEnd(text, in.at + 1, i) >= 0) {
        i = FormReader.argumentsEnd(text, in.at + 1, i);
      } else if (!inDefault) {
        boolean startsWord = before == '[' || before == '|' || SpecText.isSpace(before);
        if ((c == '(' && !text.startsWith("()", i))
            || text.startsWith("||", i)
            || (startsWord
                && (OptionReader.startsOption(text, i)
                    || OptionReader.startsDigitOption(text, i)))) {
          return true;
        }
        inDefault = c == '=';
      }
    }
    return false;
  }

  private @Nullable Node group(int depth, boolean glued) {
    Node.Group group = brackets(depth, glued);
    if (group == null) {
      return null;
    }
    return in.take("...") ? shapes.repeated(group, in.from(in.at - 3)) : shapes.single(group);
  }

  private @Nullable Node named(int depth, boolean glued) {
    int start = in.at++;
    Node.Name name = Objects.requireNonNull(slots.name());
    in.skipSpaces();
    Node.Group group = brackets(depth, glued);
    in.skipSpaces();
    Node.Count count =
        in.take("()") ? Node.Count.many(in.from(in.at - 2), true) : CountReader.read(in);
    in.skipSpaces();
    if (!in.take(">")) {
      throw in.abort(
          in.atEnd() ? in.from(start) : in.here(),
          in.peek() == '='
              ? SyntaxFault.DEFAULT_FOR_NAMED_GROUP.message()
              : SyntaxFault.UNCLOSED_NAMED_GROUP.message(in.found(), PAIRS));
    }
    return group == null ? null : shapes.named(in.from(start), name, group, count);
  }

  /** Reads from an opening bracket to its closing one. The parts of a {@code ||} are one branch. */
  private Node.@Nullable Group brackets(int depth, boolean glued) {
    Span opening = in.here();
    if (depth > SpecText.DEEPEST) {
      throw in.abort(opening, SyntaxFault.SPEC_TOO_DEEP.message(SpecText.DEEPEST));
    }
    boolean optional = in.text.charAt(in.at++) == '[';
    String closer = optional ? "]" : ")";
    boolean opensWithSpace = glued && SpecText.isSpace(in.peek());
    inDigitOptions = optional && holdsOnlyDigitOptions();
    List<List<Node>> branches = new ArrayList<>();
    List<Span> bars = new ArrayList<>();
    do {
      List<Node> nodes = new ArrayList<>();
      int known = in.problems.size();
      sequence(nodes, depth, glued);
      if (!nodes.isEmpty()) {
        branches.add(options.attachValues(nodes, true));
      } else if (known == in.problems.size() && !in.atEnd()) {
        in.report(in.here(), SyntaxFault.EMPTY_ALTERNATIVE.message());
      }
    } while (takeBar(bars));
    inDigitOptions = false;
    if (!in.take(closer)) {
      throw in.abort(
          in.atEnd() ? opening : in.here(), SyntaxFault.UNCLOSED_GROUP.message(closer, in.found()));
    }
    return branches.isEmpty()
        ? null
        : shapes.group(
            new Node.Group(in.from(opening.start()), optional, branches), bars, opensWithSpace);
  }

  private boolean takeBar(List<Span> bars) {
    int start = in.at;
    return (in.take("||") || in.take("|")) && bars.add(in.from(start));
  }

  /** Beside anything else, as in {@code [-4 <n>]}, {@code -4} is a keyword, as it was in 1.0.0. */
  private boolean holdsOnlyDigitOptions() {
    return comesNext(DIGIT_OPTIONS);
  }
}
