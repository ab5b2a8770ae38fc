package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Shape;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.scan.Subtype;
import dev.metasyntax.scan.data.Schema;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class that says which keys a type has, and how the text under each is read. */
final class SchemaClass {
  private static final String NAME = "KeySchemas";

  /** With more keys than this, one static initializer could outgrow what the JVM allows. */
  private static final int MOST_INLINE = 1000;

  private final ValidatorMembers members;
  private final TypeSpec.Builder holder;
  private final Set<String> taken = new HashSet<>();
  private final Map<ClassName, String> records = new HashMap<>();
  private final Map<List<Object>, String> texts = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final boolean isLarge;

  private final NestedMethods nested;

  private SchemaClass(MapInput input, ValidatorMembers members, NestedMethods nested) {
    this.nested = nested;
    this.members = members;
    this.holder =
        TypeSpec.classBuilder(NAME)
            .addJavadoc("Loaded only to read text, other spellings of keys, or unknown keys.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    this.isLarge =
        input.records().values().stream()
                .mapToInt(shape -> shape instanceof Shape.Keys keys ? keys.members().size() : 1)
                .sum()
            > MOST_INLINE;
  }

  /** Adds the class to a validator, with the method that loads it. */
  static void addTo(
      TypeSpec.Builder validator, RuleSet rules, ValidatorMembers members, NestedMethods nested) {
    MapInput input = rules.input();
    Shape shape = input.shape();
    if (shape == null || shape == Shape.Stock.ANY) {
      return;
    }
    SchemaClass schemas = new SchemaClass(input, members, nested);
    schemas.taken.add("TOP");
    input
        .records()
        .keySet()
        .forEach(record -> schemas.records.put(record, schemas.name(record, "_KEYS")));
    input
        .records()
        .forEach(
            (record, keys) ->
                schemas.declare(
                    Objects.requireNonNull(schemas.records.get(record)), schemas.of(keys)));
    schemas.declare(
        "TOP", CodeBlock.of("$L$L$L", schemas.of(shape), attributes(input), schemas.slots(rules)));
    validator
        .addType(schemas.holder.build())
        .addMethod(
            Code.override("schema", Modifier.PROTECTED)
                .returns(Schema.class)
                .addStatement("return $L.TOP", NAME)
                .build());
  }

  private static CodeBlock attributes(MapInput input) {
    List<Boolean> set =
        Stream.of(MapInput.Flag.COERCE, MapInput.Flag.RELAXED_KEYS, MapInput.Flag.STRICT)
            .map(input.flags()::contains)
            .toList();
    return !set.contains(true) && input.ignoreKeys().isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of(
            "\n.with(/* coerce= */ $L, /* relaxedKeys= */ $L, /* strict= */ $L$L)",
            set.get(0),
            set.get(1),
            set.get(2),
            input.ignoreKeys().isEmpty()
                ? ""
                : CodeBlock.of(", $L", Code.strings(input.ignoreKeys())));
  }

  /** Has the slot of each rule read the text at its path, in place of the member's usual reader. */
  private CodeBlock slots(RuleSet rules) {
    Set<CodeBlock> changes = new LinkedHashSet<>();
    for (RuleSet.Rule rule : rules.rules()) {
      SlotParser slot = rule.condition().slotParser().orElse(null);
      if (slot != null && rule.path().stream().allMatch(PathStep::isDeclared)) {
        changes.add(
            CodeBlock.of(
                "\n.changing(other -> $T.slot($L,$W$L,$W$T::value,$Wother),$W$L)",
                Schema.class,
                Literals.of(slot.form()),
                members.parser(slot.parser()),
                slot.result(),
                rule.path().stream()
                    .filter(step -> step.way() != PathStep.Way.SUBTYPE)
                    .map(step -> Literals.of(step.isEach() ? null : step.key()))
                    .collect(CodeBlock.joining(", "))));
      }
    }
    return CodeBlock.join(changes, "");
  }

  private CodeBlock subtype(Shape.Case one, @Nullable ClassName sealed) {
    CodeBlock how =
        one.conversion() instanceof Conversion.Validated validated
            ? members.validator(validated.validator())
            : CodeBlock.of(
                "data -> $L,$W$L",
                new ConversionCode(members).of(one.conversion(), "data", "subtype"),
                one.shape() instanceof Shape.Validated inner
                    ? CodeBlock.of(
                        "(value, report) -> report.nested($L, value)",
                        members.validator(inner.validator()))
                    : nested.checkInside(one.type()));
    return CodeBlock.of(
        "new $T($L,$W$L)$L",
        Subtype.class,
        of(one.shape()),
        how,
        sealed == null ? "" : CodeBlock.of(".under($L)", members.validator(sealed)));
  }

  private String name(TypeName type, String suffix) {
    return Code.fresh(
        taken,
        (Code.erased(type) instanceof ClassName name
                ? Spelling.constant(name.simpleName())
                : "ARRAY")
            + suffix);
  }

  private void declare(String name, CodeBlock value) {
    FieldSpec.Builder field =
        FieldSpec.builder(Schema.class, name, Modifier.STATIC, Modifier.FINAL);
    if (isLarge) {
      holder.addMethod(
          MethodSpec.methodBuilder("make" + name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(Schema.class)
              .addCode("return $L;\n", value)
              .build());
    }
    holder.addField(field.initializer(isLarge ? CodeBlock.of("make$L()", name) : value).build());
    declared.add(name);
  }

  private CodeBlock of(Shape shape) {
    if (shape instanceof Shape.Stock stock) {
      return CodeBlock.of("$T.$L", Schema.class, stock.name());
    } else if (shape instanceof Shape.Text text) {
      return text.asMap() == null
          ? text(text)
          : CodeBlock.of("$T.textOr($L, $L)", Schema.class, text(text), of(text.asMap()));
    } else if (shape instanceof Shape.Constants constants) {
      return CodeBlock.of("$T.constants($T.values())", Schema.class, constants.type());
    } else if (shape instanceof Shape.ListOf list) {
      return CodeBlock.of("$T.listOf($L)", Schema.class, of(list.element()));
    } else if (shape instanceof Shape.MapOf map) {
      return CodeBlock.of("$T.mapOf($L, $L)", Schema.class, of(map.key()), of(map.value()));
    } else if (shape instanceof Shape.Named named) {
      String name = records.get(named.record());
      return declared.contains(name)
          ? CodeBlock.of("$L", name)
          : CodeBlock.of("$T.later(() -> $L.$L)", Schema.class, NAME, name);
    } else if (shape instanceof Shape.Validated validated) {
      return CodeBlock.of(
          "$T.later(() -> schemaOf(new $T()))", Schema.class, validated.validator());
    } else if (shape instanceof Shape.Parsed parsed) {
      return CodeBlock.of(
          "$T.spec($S, new $T(), $L)",
          Schema.class,
          parsed.name(),
          parsed.parser(),
          of(parsed.other()));
    } else if (shape instanceof Shape.Union union) {
      return call(
          "anyOf",
          Stream.concat(
                  Stream.of(CodeBlock.of("$T.class", union.type())),
                  union.subtypes().stream().map(one -> subtype(one, union.validator())))
              .toList());
    } else if (shape instanceof Shape.Tagged tagged) {
      return call(
          "tagged",
          Stream.concat(
                  Stream.of(members.tag(tagged.tagging())),
                  tagged.subtypes().stream().map(this::of))
              .toList());
    }
    Shape.Keys keys = (Shape.Keys) shape;
    return call("record", keys.members().keySet().stream().map(key -> member(keys, key)).toList());
  }

  private CodeBlock member(Shape.Keys keys, String key) {
    List<String> aliases = keys.aliases().get(key);
    return CodeBlock.of(
        "$T.member($S, $L$L)",
        Schema.class,
        key,
        of(Objects.requireNonNull(keys.members().get(key))),
        aliases == null ? "" : CodeBlock.of(", $L", Code.strings(aliases)));
  }

  private static CodeBlock call(String method, List<CodeBlock> arguments) {
    return arguments.isEmpty()
        ? CodeBlock.of("$T.$L()", Schema.class, method)
        : CodeBlock.of(
            "$T.$L(\n$>$>$L$<$<)", Schema.class, method, CodeBlock.join(arguments, ",\n"));
  }

  private CodeBlock text(Shape.Text shape) {
    List<Object> key = List.of(shape.type(), shape.reader());
    String name = texts.get(key);
    if (name == null) {
      name = name(shape.type(), "_TEXT");
      texts.put(key, name);
      declare(name, scalar(shape));
    }
    return CodeBlock.of("$L", name);
  }

  private CodeBlock scalar(Shape.Text shape) {
    CodeBlock type = CodeBlock.of("$T.class", Code.erased(shape.type()));
    Shape.Converted converted = shape.converted();
    if (converted == null) {
      return call(
          "scalar",
          shape.reader() instanceof Reader.BuiltIn builtIn
              ? builtIn(type, builtIn)
              : custom(type, (Reader.Custom) shape.reader()));
    }
    Converter converter = converted.converter();
    return call(
        "converted",
        List.of(
            type,
            Literals.of(converter.description()),
            of(converted.from()),
            CodeBlock.of(
                "($T read) -> $L",
                converter.from().box(),
                members.converters.apply(converter, CodeBlock.of("read")))));
  }

  private List<CodeBlock> builtIn(CodeBlock type, Reader.BuiltIn reader) {
    CodeBlock text = CodeBlock.of("text");
    ReaderCode readers = members.readers;
    return List.of(
        type,
        Literals.of(reader.description()),
        CodeBlock.of(
            "text -> $L\n$>$>? $L\n: causeOf($L)$<$<",
            readers.accepts(reader, text),
            readers.value(reader, text),
            readers.fault(reader, text)));
  }

  private List<CodeBlock> custom(CodeBlock type, Reader.Custom reader) {

    return List.of(
        type,
        Literals.of(Message.of("type.custom", reader.name())),
        CodeBlock.of(
            "$T.matching($S, text -> $L)",
            Schema.class,
            reader.pattern(),
            ValidatorMembers.convert(reader, CodeBlock.of("text"))));
  }
}
