package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the code that builds one record from a map. */
final class ConversionCode {
  /** Beyond this depth of lambdas, inferring their types would take javac too long. */
  private static final int MOST_INFERRED = 3;

  private static final Set<TypeName> WITH_GETTER =
      Set.of(
          ClassName.get(String.class),
          TypeName.INT,
          TypeName.LONG,
          TypeName.DOUBLE,
          TypeName.BOOLEAN);

  private final ValidatorMembers members;

  /** The variables in scope, which no parameter of a lambda may hide. */
  private final Set<String> taken = new HashSet<>(Set.of("data"));

  private int depth;

  ConversionCode(ValidatorMembers members) {
    this.members = members;
  }

  String builder(ClassName record) {
    return members.once("build " + record, "build" + record.simpleName(), name -> {});
  }

  MethodSpec construction(Conversion.Construction construction) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(builder(construction.type()))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(construction.type())
            .addParameter(Field.class, "data");
    List<CodeBlock> arguments = new ArrayList<>();
    for (Conversion.Property property : construction.properties()) {
      String name =
          Code.fresh(taken, Spelling.decapitalize(property.component().name()).replace('$', '_'));
      CodeBlock value =
          property.conversion() instanceof Conversion.Scalar scalar
                  && WITH_GETTER.contains(scalar.type())
              ? CodeBlock.of("data.get$L($S)", simpleName(scalar), property.key())
              : of(property.conversion(), CodeBlock.of("data.get($S)", property.key()), name);
      method.addStatement("$T $L = $L", property.component().type(), name, value);
      arguments.add(CodeBlock.of("$L", name));
    }
    return method
        .addStatement(
            "return data.failed() ? null : new $T($L)",
            construction.type(),
            CodeBlock.join(arguments, ",$W"))
        .build();
  }

  /** Returns the body that builds the subtype which a map's tag names. */
  CodeBlock choice(Tagging tagging, List<Conversion> subtypes) {
    CodeBlock.Builder code =
        CodeBlock.builder().add("return switch (data.subtype($L)) {\n$>", members.tag(tagging));
    for (int i = 0; i < subtypes.size(); i++) {
      code.addStatement(
          "case $S -> $L", tagging.names().get(i), of(subtypes.get(i), "data", "subtype"));
    }
    return code.addStatement("default -> null").add("$<};\n").build();
  }

  /** Converts the field that some code gives; lambdas are named after what it holds. */
  CodeBlock of(Conversion conversion, Object field, String name) {
    if (conversion instanceof Conversion.Scalar scalar) {
      return CodeBlock.of("$L.as$L()", field, simpleName(scalar));
    } else if (conversion instanceof Conversion.Instance instance) {
      Conversion contents = instance.contents();
      return CodeBlock.of(
          "$L.<$T>as($T.class$L)",
          field,
          instance.type(),
          Code.erased(instance.type()),
          contents == null ? "" : CodeBlock.of(", $L", lambda(contents, "contents")));
    } else if (conversion instanceof Conversion.Constant constant) {
      return CodeBlock.of("$L.asConstant($T.values())", field, constant.type());
    } else if (conversion instanceof Conversion.Held held) {
      return held(held, field);
    } else if (conversion instanceof Conversion.Many many) {
      return many(many, field, name);
    } else if (conversion instanceof Conversion.Entries map) {
      return CodeBlock.of(
          "$L$L.$Lmap($L, $L)",
          field,
          map.orEmpty() ? ".orEmptyMap()" : "",
          witness(map.keyType(), map.valueType()),
          lambda(map.key(), "key"),
          lambda(map.value(), Locals.elementOf(name)));
    } else if (conversion instanceof Conversion.Built built) {
      return CodeBlock.of(
          "$L.$Lrecord($T.class, $T::$L)",
          field,
          built.declared().equals(built.type()) ? "" : CodeBlock.of("<$T>", built.declared()),
          built.declared(),
          members.owner,
          builder(built.type()));
    }
    Conversion.Validated validated = (Conversion.Validated) conversion;
    CodeBlock call =
        CodeBlock.of("$L.validated($L)", field, members.validator(validated.validator()));
    // The validator of an empty interface yields its record already, and a plain cast would then
    // warn.
    return validated.needsCast() ? CodeBlock.of("$T.class.cast($L)", validated.type(), call) : call;
  }

  private CodeBlock witness(TypeName... types) {
    return depth < MOST_INFERRED
        ? CodeBlock.of("")
        : Stream.of(types)
            .map(type -> CodeBlock.of("$T", type.box()))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }

  private CodeBlock lambda(Conversion conversion, String base) {
    if (conversion instanceof Conversion.Scalar scalar) {
      return CodeBlock.of("$T::as$L", Field.class, simpleName(scalar));
    }
    String name = Code.fresh(taken, base);
    depth++;
    CodeBlock body = of(conversion, name, name);
    depth--;
    taken.remove(name);
    return CodeBlock.of("$L -> $L", name, body);
  }

  private static String simpleName(Conversion.Scalar scalar) {
    return scalar.type() instanceof ClassName name
        ? name.simpleName()
        : Spelling.capitalize(scalar.type().toString());
  }

  private CodeBlock held(Conversion.Held held, Object field) {
    CodeBlock call =
        CodeBlock.of(
            "$L.$L$L($L)",
            field,
            witness(held.type()),
            held.holder() == Holder.NULLABLE ? "nullable" : "optional",
            lambda(held.value(), "given"));
    return held.holder() == Holder.NULLABLE || held.holder() == Holder.OPTIONAL
        ? call
        : CodeBlock.of("$1L.map($2T::of).orElse($2T.empty())", call, held.holder().optionalClass());
  }

  private CodeBlock many(Conversion.Many many, Object field, String name) {

    TypeName element = many.elementType();
    CodeBlock list =
        CodeBlock.of(
            "$L.$L$L($L$L)",
            field,
            witness(element),
            many.isSet() ? "set" : "list",
            lambda(many.element(), Locals.elementOf(name)),
            many.isSet() && members.comparesRecords()
                ? CodeBlock.of(", $L", members.components())
                : "");
    if (!(many.type() instanceof ArrayTypeName)) {
      return list;
    }
    return element.isPrimitive()
        ? CodeBlock.of(
            "$L.stream().mapTo$L($T::$LValue).toArray()",
            list,
            Spelling.capitalize(element.toString()),
            element.box(),
            element)
        : CodeBlock.of("$L.toArray(new $T[0])", list, element);
  }
}
