package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.common.emit.ConverterCode;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The expressions that give the value of a logged token, or of a default. */
final class TokenValues {
  private final Tables tables;
  private final ReaderCode readers;
  private final ConverterCode converters;

  TokenValues(Tables tables) {
    this.tables = tables;
    this.readers = new ReaderCode(tables::constant);
    this.converters = new ConverterCode(tables::constant, true);
  }

  /**
   * Converts a token; that of a converter is the one at {@code i} in the log.
   *
   * @param start the code for where it starts
   * @param end the code for where it ends
   */
  CodeBlock of(Part.Slot slot, Union.Token token, String start, String end) {
    String span = start + ", " + end;
    Reader reader = token.reader();
    CodeBlock typed = CodeBlock.of("s.substring($L)", span);
    if (isHeld(token)) {
      return CodeBlock.of("scan.<$T>valueOf(i)", token.type().box());
    } else if (token.converter() != null) {
      CodeBlock read = of(slot, token.unconverted(), start, end);
      if (!token.converter().onlyChecks()) {
        return required(converters.apply(token.converter(), read));
      }
      CodeBlock text = token.converter().from().equals(token.type()) ? read : typed;
      return tables.convertsAtOnce(token) ? text : checked(token.converter(), read, text);
    } else if (reader instanceof Reader.BuiltIn builtIn) {
      return readers.convert(builtIn, tables.isBetweenCommas(token), start, end);
    } else if (reader instanceof Reader.Custom) {
      return typed;
    } else if (reader instanceof Reader.Literals literals) {
      return literals.yields() == Reader.Yield.TYPED ? typed : literal(slot, token, literals, span);
    }
    return CodeBlock.of(slot.isFlag() ? "true" : "placeholder");
  }

  /** Returns whether the value of a token is what its converter made of it when it was read. */
  private boolean isHeld(Union.Token token) {
    return token.converter() != null
        ? tables.convertsAtOnce(token) && !token.converter().onlyChecks()
        : token.reader() instanceof NodeCall
            || (token.reader() instanceof Reader.Custom custom && !custom.asTyped());
  }

  /** Returns what a converter makes of the token from {@code at} to {@code end}. */
  CodeBlock converted(Part.Slot slot, Union.Token token, Converter converter) {
    return converters.apply(converter, of(slot, token.unconverted(), "at", "end"));
  }

  /** A converter's null is a refusal. */
  private static CodeBlock required(CodeBlock value) {
    return CodeBlock.of(
        "$T.ofNullable($L).orElseThrow($T::new)",
        Optional.class,
        value,
        IllegalArgumentException.class);
  }

  private CodeBlock checked(Converter converter, CodeBlock read, CodeBlock text) {
    CodeBlock made = converters.apply(converter, read);
    return CodeBlock.of("$T.entry($L, $L).getValue()", Map.class, required(made), text);
  }

  private CodeBlock literal(
      Part.Slot slot, Union.Token token, Reader.Literals literals, String span) {
    if (literals.words().size() == 1) {
      return word(token, literals, literals.words().get(0));
    }
    String choices = tables.choices(slot, literals);
    return switch (literals.yields()) {
      case BOOLEAN -> CodeBlock.of("$L.index(s, $L) == 0", choices, span);
      case CONSTANT ->
          CodeBlock.of(
              "$L[$L.index(s, $L)]", tables.constants(slot, token.type(), literals), choices, span);
      default -> CodeBlock.of("$L.spelling(s, $L)", choices, span);
    };
  }

  private static CodeBlock word(Union.Token token, Reader.Literals literals, String word) {
    return switch (literals.yields()) {
      case CONSTANT ->
          CodeBlock.of(
              "$T.$L", token.type(), literals.constants().get(literals.words().indexOf(word)));
      case BOOLEAN -> CodeBlock.of("$L", word);
      case PRESENCE -> CodeBlock.of("true");
      default -> CodeBlock.of("$S", word);
    };
  }

  /** Converts a token that {@link PassedTokens#packing} has packed into a variable. */
  CodeBlock unpacked(Codec.Packing packing, String variable) {
    return readers.packed(packing.value(), variable);
  }

  /** Returns the value of one token of a default, which is not an absence. */
  CodeBlock of(Part.Slot slot, Part.Constant constant) {
    Union.Token token = constant.token();
    String text = constant.text();
    if (token.converter() != null) {
      CodeBlock read = of(slot, new Part.Constant(token.unconverted(), text));
      return token.converter().onlyChecks()
          ? CodeBlock.of("$S", text)
          : converters.apply(token.converter(), read);
    }
    if (token.reader() instanceof Reader.Literals literals) {
      return word(token, literals, text);
    }
    if (token.reader() instanceof Reader.Custom custom && !custom.asTyped()) {
      // Converted anew each time, since the result may be mutable.
      StaticMethod converter = Objects.requireNonNull(custom.converter());
      return ConverterCode.call(converter, CodeBlock.of("$S", text));
    }
    return token.reader() instanceof Reader.BuiltIn builtIn
        ? readers.constant(builtIn, text, slot.component().name() + "Default")
        : CodeBlock.of("$S", text);
  }

  /** Returns a slot's whole default, as its component holds it. */
  CodeBlock fallback(Part.Slot slot) {
    List<CodeBlock> values = new ArrayList<>();
    for (Part.Constant constant : slot.fallback()) {
      Union.Token token = constant.token();
      values.add(held(slot, slot.values(), token, token.isAbsence() ? null : of(slot, constant)));
    }
    if (slot.holder() != Holder.LIST) {
      return values.get(0);
    }
    CodeBlock list =
        CodeBlock.of(
            "$T.<$T>of($L)", List.class, slot.values().elementType(), CodeBlock.join(values, ", "));
    return slot.isSet()
        ? CodeBlock.of(
            "$T.unmodifiableSet(new $T<>($L))", Collections.class, LinkedHashSet.class, list)
        : list;
  }

  /** Returns whether the value of a token depends on where it starts and ends. */
  static boolean readsText(Union.Token token) {
    Reader reader = token.reader();
    return token.converter() != null
        || reader instanceof Reader.BuiltIn
        || (reader instanceof Reader.Custom custom && custom.asTyped())
        || (reader instanceof Reader.Literals literals
            && !token.isAbsence()
            && (literals.yields() == Reader.Yield.TYPED || literals.words().size() > 1));
  }

  /** Wraps a value that is present. */
  static CodeBlock held(Holder holder, CodeBlock value) {
    return holder.isOptional() ? CodeBlock.of("$T.of($L)", holder.optionalClass(), value) : value;
  }

  /** Wraps an alternative's value, or null for none, as the component or its list holds it. */
  static CodeBlock held(
      Part.Slot slot,
      Union union,
      Union.@Nullable Alternative alternative,
      @Nullable CodeBlock value) {
    boolean element = slot.holder() == Holder.LIST || !union.equals(slot.union());
    Holder holder = !element ? slot.holder() : union.mayBeAbsent() ? Holder.OPTIONAL : Holder.PLAIN;
    if (value == null || alternative == null) {
      return holder.isOptional()
          ? CodeBlock.of("$T.empty()", holder.optionalClass())
          : CodeBlock.of("null");
    }
    CodeBlock wrapped =
        alternative.wrapper() == null
            ? value
            : CodeBlock.of("new $T($L)", alternative.wrapper(), value);
    return held(holder, wrapped);
  }
}
