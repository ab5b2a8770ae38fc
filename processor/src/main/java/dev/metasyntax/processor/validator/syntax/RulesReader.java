package dev.metasyntax.processor.validator.syntax;

import dev.metasyntax.processor.common.syntax.Parsed;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.RuleFault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a validator's rules. A malformed rule is skipped, so that the others are still read. */
public final class RulesReader {
  /** Keeps each generated method within the size that the JVM allows. */
  private static final int MOST_PER_RULE = 300;

  private static final int MOST_RULES = 500;
  private static final int LONGEST_MESSAGE = 1000;
  private static final Pattern NUMBER =
      Pattern.compile(
          "[+-]?(?:\\d{1,1000}(?:\\.\\d{0,1000})?|\\.\\d{1,1000})(?:[eE][+-]?\\d{1,4})?(?![\\w.])");

  private final SpecText in;
  private int size;

  private RulesReader(String text) {
    this.in = new SpecText(text);
  }

  /** Returns the rules of a spec. */
  public static Parsed<List<RuleNode>> read(String text) {
    RulesReader reader = new RulesReader(text);
    SpecText in = reader.in;
    List<RuleNode> rules = new ArrayList<>();
    for (in.skipSpaces(); !in.atEnd(); in.skipSpaces()) {
      int start = in.at;
      try {
        if (!in.take(";")) {
          rules.add(reader.rule());
        }
      } catch (SpecText.Abort e) {
        in.at = endOfRule(text, start);
      }
    }
    if (rules.size() > MOST_RULES) {
      in.report(rules.get(MOST_RULES).pathSpan(), RuleFault.TOO_MANY_RULES.message(MOST_RULES));
      rules.clear();
    }
    return new Parsed<>(rules, in.problems);
  }

  private static int endOfRule(String text, int start) {
    char quote = 0;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == ';') {
        return i + 1;
      } else if (c == '\'' || c == '"') {
        quote = c;
      }
    }
    return text.length();
  }

  private boolean take(String symbol) {
    in.skipSpaces();
    return in.take(symbol);
  }

  private SpecText.Abort expected(String what) {
    return in.abort(in.here(), RuleFault.RULE_SYNTAX.message(what, in.found()));
  }

  private RuleNode rule() {
    size = 0;
    List<RuleNode.Key> path = path();
    if (!take(":")) {
      throw expected("':' and a check, as in age:number");
    }
    take("&");
    RuleNode.Expr checks = join(true, 0);
    String message = message();
    RuleNode.Arg fallback = take("=") ? argument(0) : null;
    message = message == null ? message() : message;
    if (!take(";") && !in.atEnd()) {
      throw expected("'&', '|' or the ';' that ends a rule");
    }
    return new RuleNode(path, checks, fallback, message);
  }

  private @Nullable String message() {
    in.skipSpaces();
    int start = in.at;
    String message = in.atQuote() ? in.quoted() : null;
    if (message != null && (message.isBlank() || message.length() > LONGEST_MESSAGE)) {
      throw in.abort(in.from(start), RuleFault.BAD_RULE_MESSAGE.message(LONGEST_MESSAGE));
    }
    return message;
  }

  private List<RuleNode.Key> path() {
    List<RuleNode.Key> path = new ArrayList<>();
    do {
      in.skipSpaces();
      int start = in.at;
      if (!path.isEmpty() && in.take("*")) {
        path.add(key(start, null, RuleNode.Form.EACH_VALUE));
      } else {
        boolean quoted = in.atQuote();
        String key = quoted ? in.quoted() : in.word("-$@");
        if (key.isEmpty()) {
          throw expected("the name of a property");
        }
        path.add(key(start, key, quoted ? RuleNode.Form.QUOTED : RuleNode.Form.NAME));
      }
      while (take("[")) {
        start = in.at - 1;
        if (!take("]")) {
          throw expected("']': [] stands for each element, and takes no index");
        }
        path.add(key(start, null, RuleNode.Form.EACH_ELEMENT));
      }
      checkDepth(path.size());
    } while (take("."));
    return path;
  }

  private RuleNode.Key key(int start, @Nullable String text, RuleNode.Form form) {
    Span span = in.from(start);
    return new RuleNode.Key(span, text, form, take("?"));
  }

  private void checkDepth(int depth) {
    if (depth > SpecText.DEEPEST) {
      throw in.abort(in.here(), RuleFault.RULE_TOO_DEEP.message(SpecText.DEEPEST));
    }
    if (++size > MOST_PER_RULE) {
      throw in.abort(in.here(), RuleFault.RULE_TOO_LONG.message(MOST_PER_RULE));
    }
  }

  /** Reads checks joined by {@code &}, or by the tighter {@code |}. */
  private RuleNode.Expr join(boolean all, int depth) {
    List<RuleNode.Expr> operands = new ArrayList<>();
    do {
      operands.add(all ? join(false, depth) : operand(depth));
    } while (take(all ? "&" : "|"));
    Span span = operands.get(0).span().to(operands.get(operands.size() - 1).span());
    return operands.size() == 1 ? operands.get(0) : new RuleNode.Join(span, all, operands);
  }

  private RuleNode.Expr operand(int depth) {
    in.skipSpaces();
    checkDepth(depth);
    int start = in.at;
    if (in.take("!")) {
      RuleNode.Expr operand = operand(depth + 1);
      return new RuleNode.Not(new Span(start, operand.span().end()), operand);
    }
    if (in.take("(")) {
      RuleNode.Expr inner = join(true, depth + 1);
      if (!take(")")) {
        throw expected("')'");
      }
      return new RuleNode.Join(in.from(start), true, List.of(inner));
    }
    if (in.peek() == '<') {
      return slot();
    }
    String name = in.word(".$");
    if (name.isEmpty()) {
      throw expected("a check, such as number or gt(18)");
    }
    Span nameSpan = in.from(start);
    return take("(")
        ? call(nameSpan, name, arguments(")", depth))
        : new RuleNode.Call(nameSpan, nameSpan, name, List.of());
  }

  /** Finds the end of a slot; what is in it is read as a spec later. */
  private RuleNode.Slot slot() {
    int start = in.at;
    int open = 0;
    do {
      if (in.atEnd()) {
        throw expected("the '>' that ends the slot");
      } else if (in.atQuote()) {
        in.quoted();
      } else {
        open += in.peek() == '<' ? 1 : in.peek() == '>' ? -1 : 0;
        in.at++;
      }
    } while (open > 0);
    return new RuleNode.Slot(in.from(start));
  }

  private RuleNode.Call call(Span nameSpan, String name, List<RuleNode.Arg> arguments) {
    return new RuleNode.Call(in.from(nameSpan.start()), nameSpan, name, arguments);
  }

  private List<RuleNode.Arg> arguments(String closer, int depth) {
    List<RuleNode.Arg> arguments = new ArrayList<>();
    if (take(closer)) {
      return arguments;
    }
    do {
      arguments.add(argument(depth));
    } while (take(","));
    if (!take(closer)) {
      throw expected(
          "',' or '" + closer + "'" + (in.peek() == '(' ? " (nothing is evaluated as code)" : ""));
    }
    return arguments;
  }

  private RuleNode.Arg argument(int depth) {
    in.skipSpaces();
    checkDepth(depth);
    int start = in.at;
    Matcher number = NUMBER.matcher(in.text).region(start, in.text.length());
    if (number.lookingAt()) {
      in.at = number.end();
      return new RuleNode.Value(in.from(start), new BigDecimal(number.group()));
    }
    if (in.atQuote()) {
      String text = in.quoted();
      return new RuleNode.Value(in.from(start), text);
    }
    if (in.take("[")) {
      List<RuleNode.Arg> items = arguments("]", depth + 1);
      return new RuleNode.Items(in.from(start), items);
    }
    String name = in.word(".$-");
    Span span = in.from(start);
    return switch (name) {
      case "" -> throw expected("a number, a 'string', a [list] or a name");
      case "true", "false" -> new RuleNode.Value(span, Boolean.valueOf(name));
      case "null" -> new RuleNode.Value(span, null);
      case "Infinity", "-Infinity" -> new RuleNode.Value(span, Double.valueOf(name));
      default -> new RuleNode.Name(span, name);
    };
  }
}
