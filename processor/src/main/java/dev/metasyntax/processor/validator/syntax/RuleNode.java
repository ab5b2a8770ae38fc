package dev.metasyntax.processor.validator.syntax;

import dev.metasyntax.processor.common.syntax.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule of a validator, as written.
 *
 * @param path the steps to the value
 * @param message the user's own words for a violation
 */
public record RuleNode(
    List<Key> path, Expr checks, @Nullable Arg fallback, @Nullable String message) {
  /** How a step of a path is written. */
  public enum Form {
    NAME,
    QUOTED,
    EACH_ELEMENT,
    EACH_VALUE
  }

  /**
   * A step of a path.
   *
   * @param text the key; null for {@code []} and {@code *}
   * @param optional whether a {@code ?} follows it
   */
  public record Key(Span span, @Nullable String text, Form form, boolean optional) {}

  /** Returns where the path stands. */
  public Span pathSpan() {
    return path.get(0).span().to(path.get(path.size() - 1).span());
  }

  /** Checks, joined and negated. */
  public sealed interface Expr {
    /** Returns where it stands. */
    Span span();

    /** Returns the checks and slots that this is made of. */
    default Stream<Expr> leaves() {
      if (this instanceof Join join) {
        return join.operands().stream().flatMap(Expr::leaves);
      }
      return this instanceof Not not ? not.operand().leaves() : Stream.of(this);
    }

    /** Returns the parts that must each hold. */
    default List<Expr> conjuncts() {
      return this instanceof Join join && join.all()
          ? join.operands().stream().flatMap(operand -> operand.conjuncts().stream()).toList()
          : List.of(this);
    }
  }

  /** Checks joined by {@code &}, or else by {@code |}. */
  public record Join(Span span, boolean all, List<Expr> operands) implements Expr {}

  /** A {@code !}. */
  public record Not(Span span, Expr operand) implements Expr {}

  /** One check. */
  public record Call(Span span, Span nameSpan, String name, List<Arg> arguments) implements Expr {}

  /** A slot such as {@code <byteSize>}, whose text is for the reader of specs. */
  public record Slot(Span span) implements Expr {}

  /** An argument or a default. */
  public sealed interface Arg {
    /** Returns where it stands. */
    Span span();
  }

  /** A {@code BigDecimal}, an infinite {@code Double}, a string, a boolean or null. */
  public record Value(Span span, @Nullable Object value) implements Arg {}

  /** A class, a sibling or a constant. */
  public record Name(Span span, String text) implements Arg {}

  /** A list. */
  public record Items(Span span, List<Arg> items) implements Arg {}
}
