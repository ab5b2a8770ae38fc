package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ConverterCode;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.LineWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The code that writes one slot's value as a token, for {@code format}. */
final class SlotWriter {
  private final Tables tables;
  private final CodeBlock.Builder code;
  private final Set<String> taken = new HashSet<>(Set.of("value", "out", "placeholder"));

  SlotWriter(Tables tables, CodeBlock.Builder code) {
    this.tables = tables;
    this.code = code;
  }

  String local(String name) {
    return Code.fresh(taken, name);
  }

  /** Writes a value that a holder may or may not hold. */
  void held(Part.Slot slot, Union union, Holder holder, CodeBlock held) {
    if (holder == Holder.PLAIN) {
      union(slot, union, held);
      return;
    }
    code.beginControlFlow(
        holder == Holder.NULLABLE ? "if ($L != null)" : "if ($L.isPresent())", held);
    present(slot, union, holder, held);
    for (Union.Alternative alternative : union.alternatives()) {
      if (alternative instanceof Union.Token token && token.isAbsence()) {
        boolean mayOmit =
            slot.optional() && slot.holder() != Holder.LIST && slot.fallback().isEmpty();
        code.nextControlFlow(mayOmit ? "else if (out.spellsOut())" : "else")
            .addStatement("out.keyword($S)", ((Reader.Literals) token.reader()).words().get(0));
        break;
      }
    }
    code.endControlFlow();
  }

  /** Writes a value that a holder is known to hold. */
  void present(Part.Slot slot, Union union, Holder holder, CodeBlock held) {
    union(slot, union, holder.isOptional() ? CodeBlock.of("$L.$L()", held, holder.getter()) : held);
  }

  void element(Part.Slot slot, Union union, CodeBlock element) {
    held(slot, union, union.mayBeAbsent() ? Holder.OPTIONAL : Holder.PLAIN, element);
  }

  void list(Part.Slot slot, Union union, CodeBlock list, boolean commas) {
    String count = local("count");
    String element = local("element");
    code.addStatement("int $L = 0", count)
        .beginControlFlow("for ($T $L : $L)", union.elementType(), element, list);
    Part.Keyword separator = slot.count() == null ? null : slot.count().separator();
    if (separator != null) {
      code.addStatement("out.separator($L++, $S)", count, separator.text());
    } else {
      code.addStatement(commas ? "out.element($L++)" : "out.repeat($L++)", count);
    }
    element(slot, union, CodeBlock.of("$L", element));
    if (slot.is(Part.Slot.Trait.REMAINDER)) {
      code.addStatement("out.endOptions()");
    }
    code.endControlFlow();
  }

  private void union(Part.Slot slot, Union union, CodeBlock value) {
    Map<TypeName, List<Union.Alternative>> byType = new LinkedHashMap<>();
    for (Union.Alternative alternative : union.alternatives()) {
      if (!(alternative instanceof Union.Token token && token.isAbsence())) {
        byType
            .computeIfAbsent(alternative.type().box(), type -> new ArrayList<>())
            .add(alternative);
      }
    }
    if (byType.size() == 1 && byType.containsKey(union.type().box())) {
      alternatives(slot, byType.get(union.type().box()), value);
      return;
    }
    boolean first = true;
    for (List<Union.Alternative> same : byType.values()) {
      Union.Alternative one = same.get(0);
      String name = local("alternative");
      TypeName type = one.wrapper() != null ? one.wrapper() : one.type().box();
      TypeName tested = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
      // Java 17 refuses a pattern that is always true, as that of the declared type itself is.
      boolean total =
          tested.equals(Code.erased(union.type().box())) && !tested.equals(ClassName.OBJECT);
      CodeBlock test =
          tested.equals(ClassName.OBJECT)
              ? CodeBlock.of("$L != null", value)
              : CodeBlock.of(
                  "$L$L instanceof $T $L", total ? "(java.lang.Object) " : "", value, tested, name);
      if (first) {
        code.beginControlFlow("if ($L)", test);
      } else {
        code.nextControlFlow("else if ($L)", test);
      }
      CodeBlock narrowed =
          tested.equals(ClassName.OBJECT)
              ? value
              : tested.equals(type)
                  ? CodeBlock.of("$L", name)
                  : CodeBlock.of("$T.<$T>narrow($L)", LineWriter.class, type, name);
      alternatives(slot, same, one.wrapper() != null ? CodeBlock.of("$L.value()", name) : narrowed);
      first = false;
    }
    code.nextControlFlow("else")
        .addStatement("out.refuse($S, $L)", slot.label(), value)
        .endControlFlow();
  }

  /** Writes a value that any of some alternatives of one Java type could have given. */
  private void alternatives(Part.Slot slot, List<Union.Alternative> same, CodeBlock value) {
    if (same.get(0) instanceof Union.Array array) {
      list(slot, array.element(), value, true);
      return;
    }
    List<Union.Token> tokens = same.stream().map(Union.Token.class::cast).toList();
    boolean converted = tokens.stream().anyMatch(t -> t.converter() != null);
    boolean quotable =
        !converted && tokens.stream().anyMatch(t -> t.reader().has(BuiltInType.Trait.QUOTED_TEXT));
    boolean anyFirst =
        tokens.stream()
            .takeWhile(t -> !t.reader().has(BuiltInType.Trait.QUOTED_TEXT))
            .anyMatch(t -> t.is(BuiltInType.ANY));
    if (tokens.size() > 1 && tokens.stream().anyMatch(t -> t.reader().shape() != null)) {
      shapes(slot, tokens, value);
    } else if (quotable && anyFirst) {
      code.addStatement("out.anyOrText($S, $L)", slot.label(), value);
    } else if (tokens.size() > 1 && quotable) {
      code.addStatement("out.text($1S, $2L, $2L)", slot.label(), value);
    } else if (tokens.size() > 1
        && tokens.stream().allMatch(t -> t.reader() instanceof Reader.BuiltIn)
        && (converted
            || tokens.stream()
                .anyMatch(t -> ((Reader.BuiltIn) t.reader()).codec().has(Codec.Job.WRITE)))) {
      // Of two layouts, say, only one may hold all of the value.
      code.beginControlFlow("switch (out.pick($L))", tokens.size());
      for (int i = 0; i < tokens.size(); i++) {
        code.add(i + 1 < tokens.size() ? "case " + i + " -> " : "default -> ");
        token(slot, tokens.get(i), value);
      }
      code.endControlFlow();
    } else {
      token(
          slot,
          tokens.stream()
              .filter(t -> !(t.reader() instanceof Reader.Literals))
              .findFirst()
              .orElse(tokens.get(0)),
          value);
    }
  }

  /**
   * Writes text by the first class that holds it, and else by a type that can quote or escape it.
   */
  private void shapes(Part.Slot slot, List<Union.Token> tokens, CodeBlock value) {
    Union.Token other =
        tokens.stream()
            .filter(t -> !t.isClass() && !(t.reader() instanceof Reader.Literals))
            .findFirst()
            .orElse(tokens.get(0));
    List<CodeBlock> fits =
        tokens.stream()
            .filter(t -> t.isClass() && t.converter() == null)
            .map(t -> new ReaderCode(tables::constant).accepts((Reader.BuiltIn) t.reader(), value))
            .toList();
    code.beginControlFlow(
            "if ($L)",
            fits.isEmpty()
                ? CodeBlock.of("out.spellsOut()")
                : CodeBlock.of("($L) != out.spellsOut()", CodeBlock.join(fits, " || ")))
        .addStatement("out.token($1S, $2L, $3T.valueOf($2L))", slot.label(), value, String.class)
        .nextControlFlow("else");
    token(slot, other, value);
    code.endControlFlow();
  }

  private void token(Part.Slot slot, Union.Token token, CodeBlock value) {
    if (token.reader() instanceof NodeCall call) {
      code.addStatement("$L", NodeCalls.write(tables, call, value));
      return;
    } else if (token.converter() != null) {
      ConverterCode.Reverted read = ConverterCode.revert(token.converter(), value);
      if (read.isText() && !token.converter().from().equals(ClassName.get(String.class))) {
        code.addStatement("out.token($1S, $2L, $2L)", slot.label(), read.code());
      } else {
        token(slot, token.unconverted(), read.code());
      }
      return;
    }
    TextShape shape = token.reader().shape();
    if (shape != null && !token.isClass()) {
      code.addStatement(
          "$L.write(out, $S, $L, $S)",
          new ReaderCode(tables::constant).reader(shape),
          slot.label(),
          value,
          tables.delimiters(token));
      return;
    }
    boolean isText = token.type().equals(ClassName.get(String.class));
    CodeBlock text = isText ? value : CodeBlock.of("$T.valueOf($L)", String.class, value);
    Codec.Style style = Codec.Style.PLAIN;
    if (token.reader() instanceof Reader.BuiltIn builtIn) {
      style =
          token.spansWords() && tables.isBetweenCommas(token)
              ? Codec.Style.ANY
              : builtIn.codec().style();
      text = new ReaderCode(tables::constant).write(builtIn, value);
    } else if (token.reader() instanceof Reader.Custom custom && custom.formatter() != null) {
      text =
          CodeBlock.of("$T.$L($L)", custom.formatter().owner(), custom.formatter().name(), value);
    } else if (token.reader() instanceof Reader.Literals words
        && words.yields() == Reader.Yield.CONSTANT) {
      text =
          CodeBlock.of(
              "$L.wordFor($L, $L)",
              tables.choices(slot, words),
              tables.constants(slot, token.type(), words),
              value);
    }
    switch (style) {
      case PLAIN -> code.addStatement("out.token($S, $L, $L)", slot.label(), value, text);
      case TEXT ->
          code.addStatement(
              "out.text($S, $L, $L$L)",
              slot.label(),
              value,
              text,
              tables.delimiters(token).isEmpty()
                  ? ""
                  : CodeBlock.of(", $S", tables.delimiters(token)));
      case ANY -> code.addStatement("out.any($S, $L)", slot.label(), value);
      case STRING -> code.addStatement("out.string($S, $L)", slot.label(), value);
      case NUMBER ->
          code.addStatement(
              "out.number($S, $L$L)",
              slot.label(),
              value,
              token.reader() instanceof Reader.BuiltIn own && own.hasArguments()
                  ? CodeBlock.of(", $L", text)
                  : "");
      case DURATION -> code.addStatement("out.duration($S, $L)", slot.label(), value);
    }
  }
}
