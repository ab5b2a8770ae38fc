package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import java.util.List;

/** Rewords a parser's message so that it shows nothing of the input, which may be a secret. */
public final class Redaction {
  /** Stands where the message would quote the input. */
  private static final Message HIDDEN = Message.of("token.hidden");

  private Redaction() {}

  /**
   * Returns a message with the same code and as many arguments, of which none is from the input.
   */
  public static Message of(Message reason) {
    Object[] parts = reason.arguments().toArray();
    switch (reason.code()) {
      case "input.unexpected", "input.unrelated", "input.mistyped", "input.space-needed" ->
          parts[1] = found(parts[1]);
      case "input.invalid" -> {
        parts[1] = found(parts[1]);
        parts[2] = cause(parts[2]);
      }
      case "input.refused" -> parts[0] = Message.of("fault.refused");
      case "input.mid-word",
          "input.glued",
          "input.duplicate-key",
          "option.unknown",
          "option.mistyped",
          "option.ambiguous" ->
          parts[0] = HIDDEN;
      default -> {
        return reason;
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
    List<Object> parts = safe.arguments();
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
    return cause == null
        ? Message.of("rule.form", form)
        : Message.of("rule.form-because", form, cause);
  }
}
