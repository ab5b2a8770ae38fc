package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.validator.model.Relation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A boolean expression in generated code, as a tree that can be negated and simplified. */
sealed interface Expression {

  CodeBlock code();

  Expression not();

  record Constant(boolean value) implements Expression {
    @Override
    public CodeBlock code() {
      return CodeBlock.of("$L", value);
    }

    @Override
    public Expression not() {
      return of(!value);
    }
  }

  /** A test and its opposite, both of which bind tighter than {@code &&}. */
  record Term(CodeBlock code, CodeBlock opposite) implements Expression {
    @Override
    public Expression not() {
      return new Term(/* code= */ opposite, /* opposite= */ code);
    }
  }

  record Join(boolean all, List<Expression> operands) implements Expression {
    @Override
    public CodeBlock code() {
      return operands.stream()
          .map(
              operand ->
                  operand instanceof Join ? CodeBlock.of("($L)", operand.code()) : operand.code())
          .collect(CodeBlock.joining(all ? " && " : " || "));
    }

    @Override
    public Expression not() {
      return join(!all, operands.stream().map(Expression::not).toList());
    }
  }

  static Expression of(boolean value) {
    return new Constant(value);
  }

  /** Returns a call or a variable. */
  static Expression operand(String format, Object... arguments) {
    CodeBlock code = CodeBlock.of(format, arguments);
    return new Term(code, CodeBlock.of("!$L", code));
  }

  /** Returns a comparison of two values of which neither can be NaN. */
  static Expression compare(Object left, Relation relation, Object right) {
    return new Term(
        CodeBlock.of("$L $L $L", left, relation.operator(), right),
        CodeBlock.of("$L $L $L", left, relation.opposite(), right));
  }

  /** Returns a comparison that fails, as its opposite operator would too, if a side is NaN. */
  static Expression comparePartly(Object left, Relation relation, Object right) {
    Expression plain = compare(left, relation, right);
    return relation == Relation.EQUAL
        ? plain
        : new Term(plain.code(), CodeBlock.of("!($L)", plain.code()));
  }

  static Expression and(Expression... operands) {
    return join(true, List.of(operands));
  }

  static Expression or(Expression... operands) {
    return join(false, List.of(operands));
  }

  static Expression join(boolean all, List<Expression> operands) {
    List<Expression> left =
        operands.stream()
            .flatMap(
                operand ->
                    operand instanceof Join inner && inner.all() == all
                        ? inner.operands().stream()
                        : Stream.of(operand))
            .filter(operand -> !operand.equals(of(all)))
            .distinct()
            .toList();
    if (left.isEmpty()) {
      return of(all);
    }
    Set<Expression> present = Set.copyOf(left);
    if (present.contains(of(!all))
        || left.stream()
            .anyMatch(operand -> operand instanceof Term && present.contains(operand.not()))) {
      return of(!all);
    }
    return left.size() == 1 ? left.get(0) : new Join(all, left);
  }

  /** Returns the expressions that all hold if this one does. */
  default List<Expression> conjuncts() {
    return this instanceof Join join && join.all() ? join.operands() : List.of(this);
  }

  /** Returns what is left to test where some expressions are known to hold. */
  default Expression given(Set<Expression> known) {
    if (this instanceof Join join) {
      return join(
          join.all(), join.operands().stream().map(operand -> operand.given(known)).toList());
    }
    return known.contains(this) ? of(true) : known.contains(not()) ? of(false) : this;
  }
}
