package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A violation that is not worded yet, since its path grows as nested checks return. */
public final class Finding {
  /** The codes that start so say what was expected; any other message is a whole sentence. */
  private static final String EXPECTATION = "rule.";

  private static final int LONGEST_PATH = 200;

  private final String path;
  private final String rule;
  private final Message message;

  /** The layer or variable that the value came from, if that is known. */
  private final @Nullable String origin;

  /** Notes that the value at a path breaks a rule. */
  public Finding(String path, String rule, Message message) {
    this(path, rule, message, null);
  }

  private Finding(String path, String rule, Message message, @Nullable String origin) {
    this.origin = origin;
    this.path = path;
    this.rule = rule;
    this.message = message;
  }

  /** Notes data that nests too deep or, if it is cyclic, contains itself. */
  public static Finding endless(String path, boolean cyclic) {
    Message expected =
        cyclic ? Message.of("rule.acyclic") : Message.of("rule.shallow", Wording.DEEPEST);
    return new Finding(path, Violation.LIMIT, expected);
  }

  /** Joins two paths. */
  public static String join(String outer, String inner) {
    return outer + (outer.isEmpty() || inner.isEmpty() || inner.startsWith("[") ? "" : ".") + inner;
  }

  /** Returns where it is. */
  public String path() {
    return path;
  }

  /** Returns the rule as a violation shows it. */
  public String rule() {
    return rule;
  }

  /** Returns whether it is at a path, or inside the value there. */
  public boolean isWithin(String outer) {
    return path.startsWith(outer)
        && (outer.isEmpty()
            || path.length() == outer.length()
            || isBoundary(path.charAt(outer.length())));
  }

  static boolean isBoundary(char c) {
    return c == '.' || c == '[';
  }

  /** Returns the same at another path. */
  public Finding at(String other) {
    return new Finding(other, rule, message, origin);
  }

  Finding from(@Nullable String layer) {
    return new Finding(path, rule, message, layer);
  }

  /** Returns the same about the key at its path. */
  public Finding ofKey() {
    return new Finding(path, rule, Message.of("rule.key", message), origin);
  }

  /** Returns the whole message. */
  public Message message() {
    // A rule on the whole object is written for "this".
    String top =
        List.of(Violation.TYPE, Violation.KEY, Violation.LIMIT).contains(rule) ? "?" : "this";
    Message whole =
        message.code().startsWith(EXPECTATION) || message.code().equals("violation.own")
            ? message.about(path.isEmpty() ? top : Echo.tail(path, path.length(), LONGEST_PATH))
            : message;
    return origin == null
        ? whole
        : whole.noting(Message.of("violation.layer", Data.step(origin), origin));
  }

  /** Returns the violation, in English. */
  public Violation violation() {
    return new Violation(path, rule, message().text());
  }

  /** Returns an exception for this alone. */
  public ValidationException refusal() {
    return new ValidationException(List.of(violation()), List.of(message()));
  }
}
