package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Rewords a parser's message so that it shows nothing of the input, which may be a secret. */
public final class Redaction {
  /** Stands where the message would quote the input. */
  private static final Message HIDDEN = Message.of("token.hidden");

  /** The errors in input whose arguments all come from the spec or the rules. */
  private static final Set<String> ABOUT_THE_SPEC =
      Set.of(
          "input.given-twice",
          "input.only-one-of",
          "input.negative-count",
          "input.chained",
          "input.rule-broken");

  private Redaction() {}

  /**
   * Returns a message with the same code and as many arguments, of which none is from the input.
   */
  public static Message of(Message reason) {
    Object[] parts = reason.arguments().toArray();
    switch (reason.code()) {
      case "input.unexpected",
          "input.unrelated",
          "input.mistyped",
          "input.space-needed",
          "input.unclosed" ->
          parts[1] = found(parts[1]);
      case "input.invalid" -> {
        parts[1] = found(parts[1]);
        parts[2] = cause(parts[2]);
      }
      case "input.refused" -> parts[0] = Message.of("fault.refused");
      case "option.unknown",
          "option.mistyped",
          "option.ambiguous",
          "option.not-alone",
          "option.joined",
          "cli.surplus",
          "cli.file-absent" ->
          parts[0] = HIDDEN;
      case "command.unknown", "command.unknown-after-prefix", "command.mistyped" ->
          // A mistyped name may be shown, but not what is glued to it, as in logn:1234.
          parts[0] = parts[0].toString().matches("\\p{Punct}?\\p{L}[\\p{L}-]*") ? parts[0] : HIDDEN;
      case "cli.at" -> parts[1] = of((Message) parts[1]);
      default -> {
        if (!reason.code().startsWith("input.") || ABOUT_THE_SPEC.contains(reason.code())) {
          return reason;
        }
        for (int i = 0; i < parts.length; i++) {
          parts[i] = parts[i] instanceof Number ? parts[i] : found(parts[i]);
        }
      }
    }
    return Message.of(reason.code(), parts);
  }

  /** "Nothing" and "a tab" give nothing away. */
  private static Object found(Object found) {
    return found instanceof Message message && message.arguments().isEmpty() ? found : HIDDEN;
  }

  /** The words of a user's converter may hold the value. */
  private static Object cause(Object cause) {
    return cause instanceof Message message && !message.code().equals("text")
        ? cause
        : Message.of("fault.refused");
  }

  /** Returns what a violation expects of text that a parser has refused. */
  static Message expectation(Message form, Message reason, boolean isSlot) {
    Message safe = of(reason);
    List<Object> parts = new ArrayList<>(safe.arguments());
    if (isSlot && !parts.isEmpty()) {
      parts.set(0, unnamed(parts.get(0)));
    }
    // The form of a lone slot is all that its parser expects.
    boolean saidAll = isSlot && form.code().startsWith("type.");
    Object cause =
        switch (safe.code()) {
          case "input.unexpected", "input.unrelated", "input.mistyped" ->
              saidAll ? null : Message.of("form.expected", parts.get(0));
          case "input.invalid" ->
              saidAll ? parts.get(2) : Message.of("form.invalid", parts.get(0), parts.get(2));
          default -> safe;
        };
    // "Not a valid value" would add nothing.
    return cause == null || cause.equals(Message.of("fault.refused"))
        ? Message.of("rule.form", form)
        : Message.of("rule.form-because", form, cause);
  }

  /** The parser of a slot in a rule calls it {@code <value>}, which the user never wrote. */
  private static Object unnamed(Object expected) {
    if (expected instanceof List<?> list) {
      List<Object> each = new ArrayList<>();
      for (Object one : list) {
        each.add(unnamed(one));
      }
      return each;
    }
    return expected instanceof Message message
            && message.code().equals("token.slot")
            && message.arguments().get(1).equals("<value>")
        ? Message.of("list.any", message.arguments().get(0))
        : expected;
  }
}
