package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.StaticMethod;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a rule demands of a value. */
public sealed interface Condition {
  /** Returns what a value was expected to do, such as {@code to be greater than <18>}. */
  Message expected();

  /** Returns what a user's own message calls {@code {arg0}}, {@code {arg1}} and so on. */
  default List<Object> messageArguments() {
    if (this instanceof Join join && join.own() == null) {
      return join.operands().stream().flatMap(each -> each.messageArguments().stream()).toList();
    } else if (this instanceof Custom custom) {
      return custom.arguments().stream().map(Argument::inMessage).toList();
    }
    return this instanceof Not not ? not.operand().messageArguments() : expected().arguments();
  }

  /** Returns all that it demands, in English, for a page or a complaint. */
  default String phrase() {
    List<Message> parts =
        conjuncts().stream()
            .map(part -> part instanceof UniqueBy unique ? unique.described() : part.expected())
            .toList();
    return parts.isEmpty() ? "any value" : Message.of("rule.all", parts).text();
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
  record BuiltIn(BuiltInCheck check, @Nullable Argument argument) implements Condition {
    @Override
    public Message expected() {
      if (check.takes() == BuiltInCheck.Takes.SCHEMES
          && argument instanceof Argument.Literal schemes) {
        return Message.of(check.code(), Objects.requireNonNull(schemes.value()));
      }
      return argument == null
          ? Message.of(check.code())
          : Message.of(check.code(), argument.inMessage());
    }
  }

  /** The check {@code size}: on the code points of a text, or the elements of a container. */
  record Size(int min, int max) implements Condition {
    @Override
    public Message expected() {
      return min == max ? Message.of("rule.size", min) : Message.of("rule.size-within", min, max);
    }

    @Override
    public List<Object> messageArguments() {
      return List.of(min, max);
    }
  }

  /**
   * The check {@code requiredIf(country, 'DE')}: the value is there if a sibling keeps a condition.
   */
  record RequiredIf(Argument.Sibling sibling, Condition when) implements Condition {
    @Override
    public Message expected() {
      return Message.of(
          "rule.required-if-equal", sibling.inMessage(), when.messageArguments().get(0));
    }
  }

  /**
   * The checks {@code atLeastOne} and its kin: how many of the value's own properties are there.
   */
  record Count(List<Argument.Sibling> properties, int min, int max, String code)
      implements Condition {
    @Override
    public Message expected() {
      return Message.of(code, properties.stream().map(Argument::inMessage).toList());
    }
  }

  /**
   * The check {@code unique(name)}. As a condition it demands a container, of one of some kinds;
   * each element whose keys an earlier one has is then a violation of its own.
   */
  record UniqueBy(List<Argument.Sibling> keys, TypeName element, Set<Kind> kinds)
      implements Condition {
    @Override
    public Message expected() {
      return Message.of(kinds.contains(Kind.ARRAY) ? "rule.array" : "rule.object");
    }

    private Message described() {
      return Message.ofText(
          "to have no two elements with the same "
              + Message.of("rule.all", messageArguments().get(0)));
    }

    /** Returns what is expected of a repeated element. */
    public Message expectedOfElement() {
      return Message.of("rule.unique-by", messageArguments().get(0));
    }

    @Override
    public List<Object> messageArguments() {
      return List.of(keys.stream().map(Argument::inMessage).toList());
    }
  }

  /**
   * A slot. Text has been read by it before any rule is checked.
   *
   * @param fits what a value that was no text, or has been read, must be
   */
  record Slot(SlotParser slot, Condition fits) implements Condition {
    @Override
    public Message expected() {
      return Message.of("rule.form", slot.form());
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
    return Stream.concat(siblings(), leaves().flatMap(Condition::propertiesOf))
        .anyMatch(sibling -> sibling.path().stream().anyMatch(PathStep::computed));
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
                        : leaf instanceof RequiredIf required
                            ? Stream.concat(
                                Stream.of(required.sibling()), required.when().siblings())
                            : Stream.<Argument>empty())
        .filter(Argument.Sibling.class::isInstance)
        .map(Argument.Sibling.class::cast);
  }

  private static Stream<Argument.Sibling> propertiesOf(Condition leaf) {
    return leaf instanceof Count count
        ? count.properties().stream()
        : leaf instanceof UniqueBy unique ? unique.keys().stream() : Stream.empty();
  }

  /** Returns its slot, if it has one. */
  default Optional<SlotParser> slotParser() {
    return leaves()
        .flatMap(leaf -> leaf instanceof Slot own ? Stream.of(own.slot()) : Stream.empty())
        .findFirst();
  }

  /** Returns whether any of its built-in checks passes a test. */
  default boolean uses(Predicate<BuiltInCheck> test) {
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
