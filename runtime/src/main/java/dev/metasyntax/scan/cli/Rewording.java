package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.TypedWords;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.List;

/**
 * Rewords a parse error for a command line. Any other argument than the one at fault may be a
 * password, and errors end up in logs, so no other is shown.
 */
final class Rewording {
  private static final int SHOWN = 60;

  private Rewording() {}

  /** Returns whether an error is about the arguments as a whole, whatever its offset says. */
  static boolean isAboutAll(ParseError error) {
    return Missing.isCause(error)
        || List.of("input.too-long", "input.too-many-ways", "input.inconsistent")
            .contains(error.code())
        || (error.code().equals("input.refused") && error.offset() == 0);
  }

  /** Returns the mistake at an offset of the arguments joined by spaces. */
  static Mistake of(ParseError error, int offset, Invocation call, Manual.Topic topic) {
    List<String> args = call.args();
    Message reason = reworded(error.reason());
    int index = 0;
    int column = offset;
    while (index < args.size() && column > args.get(index).length()) {
      column -= args.get(index++).length() + 1;
    }
    if (index == args.size() || offset < 0 || isAboutAll(error)) {
      return new Mistake(reason);
    }
    String arg = args.get(index);
    if (column == arg.length() && column > 0 && !arg.endsWith("=") && error.expected().isEmpty()) {
      // A rule is about a value that is not there.
      return new Mistake(reason);
    }
    String option = "";
    for (Manual.Command command : topic.commands()) {
      if (new TypedWords(command.page(), args).isValue(index)) {
        option = Echo.word(args.get(index - 1)) + " ";
      }
    }
    // A message about an option or a command has named it, and its value must not be shown.
    boolean named = error.code().startsWith("option.") || error.code().startsWith("command.");
    boolean quotes =
        List.of("input.unexpected", "input.unrelated", "input.mistyped", "input.invalid")
            .contains(error.code());
    Mistake mistake =
        named || (quotes && option.isEmpty() && column == 0)
            ? new Mistake(reason)
            : excerpt(reason, option, arg, column);
    Message origin = call.originOf(index);
    return origin == null ? mistake : mistake.in(origin);
  }

  private static Mistake excerpt(Message reason, String option, String arg, int column) {
    String quote = arg.isEmpty() || arg.matches("(?sU).*\\s.*") ? "'" : "";
    String before = option + quote + Echo.tail(arg, column, SHOWN);
    String after = Echo.head(arg, column, arg.length(), SHOWN) + quote;
    return new Mistake(
        reason, before + after, arg.isEmpty() ? option.length() : Echo.columns(before));
  }

  /** Returns a parser's message in the terms of a command line and its help. */
  static Message reworded(Message reason) {
    List<Object> parts = reason.arguments();
    String code = reason.code();
    if (code.equals("input.unexpected") && parts.get(0).equals(List.of(Message.of("token.end")))) {
      return Message.of("cli.surplus", parts.get(1));
    } else if (code.equals("option.conflict") && !parts.get(1).toString().startsWith("-")) {
      return Message.of("cli.conflict", parts.get(0));
    } else if (code.equals("token.end")) {
      return Message.of("cli.no-more");
    } else if (code.equals("token.slot")) {
      return Message.of(code, parts.get(0), label(parts.get(1).toString()));
    }
    // A new message would lose the path that a rule's message is about.
    List<Object> changed = reworded(parts);
    return changed.equals(parts) ? reason : Message.of(code, changed.toArray());
  }

  private static List<Object> reworded(List<?> parts) {
    List<Object> changed = new ArrayList<>();
    for (Object part : parts) {
      changed.add(
          part instanceof Message message
              ? reworded(message)
              : part instanceof List<?> list ? reworded(list) : part);
    }
    return changed;
  }

  /** Returns the label of a slot as help shows it. */
  static String label(String label) {
    return label.startsWith("<") ? Labels.dashed(label) : label;
  }
}
