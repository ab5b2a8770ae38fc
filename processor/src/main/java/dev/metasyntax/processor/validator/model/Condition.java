package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.StaticMethod;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a rule demands of a value. */
public sealed interface Condition {
  /** Returns what a value was expected to do, such as {@code to be greater than <18>}. */
  Message expected();

  /** Returns the same in English. */
  default String phrase() {
    return expected().text();
  }

  /**
   * All of some conditions, or any of them.
   *
   * @param own the message of a check such as {@code within}, which is made of others
   */
  record Join(boolean all, List<Condition> operands, @Nullable Message own) implements Condition {
    /** Joins conditions. */
    public static Condition of(boolean all, List<Condition> operands) {
      return operands.size() == 1 ? operands.get(0) : new Join(all, operands, null);
    }

    @Override
    public Message expected() {
      return own != null
          ? own
          : Message.of(
              all ? "rule.all" : "rule.any", operands.stream().map(Condition::expected).toList());
    }
  }

  /** The opposite of a condition. */
  record Not(Condition operand) implements Condition {
    @Override
    public Message expected() {
      if (operand instanceof Join join && join.own() == null) {
        return Join.of(!join.all(), join.operands().stream().<Condition>map(Not::new).toList())
            .expected();
      }
      if (operand instanceof Not not) {
        return not.operand().expected();
      }
      String code = operand instanceof BuiltIn builtIn ? builtIn.check().negatedCode() : null;
      return code == null
          ? Message.of("rule.not", operand.expected())
          : Message.of(code, operand.expected().arguments().toArray());
    }
  }

  /** A built-in check. */
  record BuiltIn(Check check, @Nullable Argument argument) implements Condition {
    @Override
    public Message expected() {
      if (check.takes() == Check.Takes.SCHEMES && argument instanceof Argument.Literal schemes) {
        return Message.of(check.code(), Objects.requireNonNull(schemes.value()));
      }
      return argument == null
          ? Message.of(check.code())
          : Message.of(check.code(), argument.inMessage());
    }
  }

  /** An {@code instanceof}, which can hold for some kinds. */
  record Instance(ClassName type, Set<Kind> kinds) implements Condition {
    @Override
    public Message expected() {
      return Message.of("rule.instance", type.simpleName());
    }
  }

  /**
   * A user's check. Its first parameter takes the value, which can be of some kinds.
   *
   * @param takesDeclared whether that parameter is a supertype of the value's declared type
   */
  record Custom(
      StaticMethod method,
      List<Parameter> parameters,
      List<Argument> arguments,
      Set<Kind> kinds,
      boolean takesDeclared,
      Message expected)
      implements Condition {}

  /** A parameter of a user's check, and how a value of unknown type becomes one. */
  record Parameter(TypeName type, Conversion conversion, boolean nullable) {}

  /** Returns the conditions that must each hold; the first that fails is reported. */
  default List<Condition> conjuncts() {
    return this instanceof Join join && join.all() && join.own() == null
        ? join.operands().stream().flatMap(operand -> operand.conjuncts().stream()).toList()
        : List.of(this);
  }

  /** Returns whether an argument is what a method computes, so that no map holds it. */
  default boolean readsComputed() {
    return siblings().anyMatch(sibling -> sibling.path().stream().anyMatch(PathStep::computed));
  }

  /** Returns the siblings that its checks read. */
  default Stream<Argument.Sibling> siblings() {
    return leaves()
        .flatMap(
            leaf ->
                leaf instanceof Custom custom
                    ? custom.arguments().stream()
                    : leaf instanceof BuiltIn builtIn
                        ? Stream.ofNullable(builtIn.argument())
                        : Stream.empty())
        .filter(Argument.Sibling.class::isInstance)
        .map(Argument.Sibling.class::cast);
  }

  /** Returns whether any of its built-in checks passes a test. */
  default boolean uses(Predicate<Check> test) {
    return leaves().anyMatch(leaf -> leaf instanceof BuiltIn builtIn && test.test(builtIn.check()));
  }

  /** Returns the checks that this is made of. */
  default Stream<Condition> leaves() {
    if (this instanceof Join join) {
      return join.operands().stream().flatMap(Condition::leaves);
    }
    return this instanceof Not not ? not.operand().leaves() : Stream.of(this);
  }
}
