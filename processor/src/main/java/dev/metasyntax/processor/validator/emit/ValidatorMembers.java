package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ConverterCode;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.data.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** The constants and helper methods of one validator. */
final class ValidatorMembers {
  private static final String HOLDER = "NestedValidators";

  /** The validator. */
  final ClassName owner;

  private final ReaderCode.Fields constants =
      (type, name, value) -> constant(type, Spelling.constant(name), value).toString();
  final ReaderCode readers = new ReaderCode(constants);
  final ConverterCode converters = new ConverterCode(constants, false);
  final List<FieldSpec> fields = new ArrayList<>();
  final List<MethodSpec> methods = new ArrayList<>();

  private final Set<String> taken =
      new HashSet<>(
          Set.of(
              "INSTANCE",
              "checkValue",
              "checkData",
              "checkEither",
              "checkAhead",
              "build",
              "COERCE",
              "RELAXED_KEYS",
              "STRICT",
              "BUILDS_FIRST",
              "READS",
              "INHERITS",
              "validNode"));
  private final Map<String, String> known = new HashMap<>();

  private final boolean recursive;
  private final List<FieldSpec> validators = new ArrayList<>();

  private final Map<ClassName, List<String>> compared;

  ValidatorMembers(RuleSet rules) {
    this.owner = rules.name();
    this.recursive = rules.recursive();
    this.compared = rules.input().compared();
  }

  boolean comparesRecords() {
    return !compared.isEmpty();
  }

  /** Returns the function by which the runtime hashes the records of a set or a unique list. */
  CodeBlock components() {
    if (!comparesRecords()) {
      return CodeBlock.of("null");
    }
    return CodeBlock.of("$T::$L", owner, once("components", "componentsOf", this::writeComponents));
  }

  private void writeComponents(String name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Object[].class)
            .addParameter(Object.class, "value");
    compared.forEach(
        (record, components) ->
            method
                .beginControlFlow("if (value instanceof $T record)", record)
                .addStatement(
                    "return new $T[] {$L}",
                    Object.class,
                    components.stream()
                        .map(own -> CodeBlock.of("record.$L()", own))
                        .collect(CodeBlock.joining(",$W")))
                .endControlFlow());
    methods.add(method.addStatement("return null").build());
  }

  /** Returns the one instance of a parser. */
  CodeBlock parser(ClassName type) {
    return validator(type);
  }

  String name(String base) {
    return Code.fresh(taken, base);
  }

  /** Returns the name of a member; the one for a key is made once. */
  String once(String key, String base, Consumer<String> make) {
    String name = known.get(key);
    if (name == null) {
      name = name(base);
      known.put(key, name);
      make.accept(name);
    }
    return name;
  }

  CodeBlock constant(TypeName type, String base, CodeBlock value) {
    return CodeBlock.of(
        "$L",
        once(
            base + " = " + value,
            base,
            name ->
                fields.add(
                    FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(value)
                        .build())));
  }

  CodeBlock validator(ClassName type) {
    String base = Spelling.constant(type.simpleName());
    CodeBlock value = CodeBlock.of("new $T()", type);
    return recursive ? late(type, base, value) : constant(type, base, value);
  }

  /** Returns a constant that is made when it is first used. */
  private CodeBlock late(TypeName type, String base, CodeBlock value) {
    return CodeBlock.of(
        "$L.$L",
        HOLDER,
        once(
            value.toString(),
            base,
            name ->
                validators.add(
                    FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
                        .initializer(value)
                        .build())));
  }

  /** Returns the class that holds the constants which are made late, if there are any. */
  Optional<TypeSpec> holder() {
    return validators.isEmpty()
        ? Optional.empty()
        : Optional.of(
            TypeSpec.classBuilder(HOLDER)
                .addJavadoc(
                    "Loaded late: validators that load each other could deadlock two threads.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addFields(validators)
                .build());
  }

  /** Returns the constant that knows the subtypes of a sealed interface by name. */
  CodeBlock tag(Tagging tagging) {
    return constant(
        ClassName.get(Tag.class),
        Spelling.constant(tagging.owner().simpleName()) + "_TAG",
        CodeBlock.of("new $T($S, $L)", Tag.class, tagging.key(), Code.strings(tagging.names())));
  }

  /** Returns the argument of a check on some variable, as an object that is made only once. */
  CodeBlock value(Argument argument, String subject) {
    Object value = argument instanceof Argument.Literal literal ? literal.value() : null;
    if (value instanceof Pattern || value instanceof List<?>) {
      return named(
          argument,
          Spelling.constant(subject) + (value instanceof Pattern ? "_PATTERN" : "_VALUES"));
    }
    String kind =
        value instanceof Number ? "NUMBER_" : value instanceof Duration ? "DURATION_" : "DATE_";
    String words =
        argument
            .shown()
            .replaceFirst("^-", "MINUS_")
            .replaceAll("[^A-Za-z0-9_]", "_")
            .toUpperCase(Locale.ROOT);
    return named(argument, kind + words.substring(0, Math.min(30, words.length())));
  }

  /** Returns an argument or a default, as a constant of some name unless it is a plain literal. */
  CodeBlock named(Argument argument, String name) {
    if (argument instanceof Argument.Constant constant) {
      return CodeBlock.of("$T.$L", constant.owner(), constant.shown());
    } else if (argument instanceof Argument.ReadList list) {
      return CodeBlock.of(
          "$T.of($L)",
          List.class,
          list.items().stream().map(item -> named(item, name)).collect(CodeBlock.joining(", ")));
    } else if (argument instanceof Argument.Parsed parsed) {
      CodeBlock value =
          CodeBlock.of(
              "new $T().parse($S)$L",
              parsed.parser(),
              parsed.shown(),
              parsed.isSlot() ? ".value()" : "");
      return late(ClassName.OBJECT, name, value);
    } else if (argument instanceof Argument.Read read) {
      return read(read, name);
    }
    Object value = ((Argument.Literal) argument).value();
    if (value == null || value instanceof String || value instanceof Boolean) {
      return Literals.of(value);
    }
    return constant(
        value instanceof List<?>
            ? ParameterizedTypeName.get(List.class, Object.class)
            : ClassName.get(value.getClass()),
        name,
        Literals.of(value));
  }

  /** What a user's method converts is converted anew each time, since the result may be mutable. */
  private CodeBlock read(Argument.Read read, String name) {
    CodeBlock value =
        read.reader() instanceof Reader.BuiltIn builtIn
            ? readers.constant(builtIn, read.shown(), name)
            : convert((Reader.Custom) read.reader(), CodeBlock.of("$S", read.shown()));
    return read.converter() == null ? value : converters.apply(read.converter(), value);
  }

  static CodeBlock convert(Reader.Custom reader, CodeBlock text) {
    StaticMethod converter = reader.converter();
    return converter == null
        ? text
        : CodeBlock.of("$T.$L($L)", converter.owner(), converter.name(), text);
  }
}
