package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Says whether a value has anything for some parts, by which {@code format} picks what to write.
 */
final class Presence {
  private final TokenValues values;
  private final Function<Component, CodeBlock> getter;

  Presence(Tables tables, Function<Component, CodeBlock> getter) {
    this.values = new TokenValues(tables);
    this.getter = getter;
  }

  /** Returns whether a part can be written for a value that has nothing for it. */
  static boolean needsNoValue(Part part) {
    if (part instanceof Part.Slot slot) {
      return slot.optional()
          || !slot.fallback().isEmpty()
          || (slot.count() == null
              ? slot.union().mayBeAbsent() && !slot.is(Part.Slot.Trait.DROPPED)
              : slot.count().least() == 0);
    } else if (part instanceof Part.Option option) {
      return option.flag() == null && needNoValue(option.value());
    } else if (part instanceof Part.Group group) {
      return group.optional() || group.sequences().stream().anyMatch(Presence::needNoValue);
    } else if (part instanceof Part.Repeat repeat) {
      return repeat.count().least() == 0;
    }
    return !(part instanceof Part.Nest)
        && part.sequences().stream().allMatch(Presence::needNoValue);
  }

  static boolean needNoValue(List<Part> parts) {
    return parts.stream().allMatch(Presence::needsNoValue);
  }

  /**
   * Returns whether the value has anything for some parts beyond what leaving them out gives; empty
   * if it cannot.
   */
  CodeBlock isGiven(List<Part> parts) {
    List<CodeBlock> tests = new ArrayList<>();
    for (Part part : tested(parts)) {
      tests.add(
          part instanceof Part.Option option
              ? isGiven(option, Objects.requireNonNull(option.flag()))
              : isGiven((Part.Value) part));
    }
    return CodeBlock.join(tests, " || ");
  }

  /** Returns the values and flags among some parts, of which any one makes them given. */
  static List<Part> tested(List<Part> parts) {
    return Part.ownParts(parts)
        .filter(
            part ->
                part instanceof Part.Option option
                    ? option.flag() != null
                    : part instanceof Part.Value
                        && !(part instanceof Part.Slot slot && slot.is(Part.Slot.Trait.DROPPED)))
        .toList();
  }

  CodeBlock isGiven(Part.Option option, Component flag) {
    CodeBlock value = getter.apply(flag);
    if (option.fallback() != null) {
      String held = Holder.of(flag.type()).isOptional() ? ".orElse(" + option.fallback() + ")" : "";
      return CodeBlock.of("$L$L$L", option.fallback() ? "!" : "", value, held);
    } else if (option.isNegatable()) {
      return flag.type().isPrimitive()
          ? CodeBlock.of("true")
          : CodeBlock.of(
              Holder.of(flag.type()).isOptional() ? "$L.isPresent()" : "$L != null", value);
    }
    return CodeBlock.of(option.repeats() ? "$L > 0" : "$L", value);
  }

  CodeBlock isGiven(Part.Value part) {
    CodeBlock value = getter.apply(part.component());
    if (part instanceof Part.Slot slot && !slot.fallback().isEmpty()) {
      return differs(slot, value);
    }
    return switch (part.holder()) {
      case PLAIN -> part instanceof Part.Slot slot && slot.isFlag() ? value : CodeBlock.of("true");
      case NULLABLE -> CodeBlock.of("$L != null", value);
      case LIST -> CodeBlock.of(part.isMap() ? "!$L.isEmpty()" : "$L.iterator().hasNext()", value);
      default -> CodeBlock.of("$L.isPresent()", value);
    };
  }

  private CodeBlock differs(Part.Slot slot, CodeBlock value) {
    TypeName type = slot.component().type();
    if (!type.isPrimitive()
        || !type.equals(slot.union().tokens().get(0).type())
        || slot.union().tokens().size() > 1) {
      return CodeBlock.of("!$T.equals($L, $L)", Objects.class, value, values.fallback(slot));
    }
    // To ==, 0.0 and -0.0 are the same; to a record's equals they are not.
    boolean floating = type.equals(TypeName.DOUBLE) || type.equals(TypeName.FLOAT);
    return floating
        ? CodeBlock.of("$T.compare($L, $L) != 0", type.box(), value, values.fallback(slot))
        : CodeBlock.of("$L != $L", value, values.fallback(slot));
  }
}
