package dev.metasyntax.processor.index;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.Parser;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.Source;
import dev.metasyntax.scan.IndexParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/** Writes the class of an index. */
public final class IndexEmitter {
  private static final TypeName VALIDATORS =
      ParameterizedTypeName.get(
          ClassName.get(Map.class), ClassName.get(String.class), anyOf(Validator.class));

  private IndexEmitter() {}

  /**
   * Returns the file.
   *
   * @param inPackage whether the index's package has a type of some simple name
   */
  public static Source emit(Catalog catalog, Predicate<String> inPackage) {
    TypeSpec type =
        TypeSpec.classBuilder(catalog.name())
            .addJavadoc("Lists parsers and validators, and parses with the first that matches.\n")
            .addAnnotation(Code.suppressUsersWarnings())
            .addModifiers(Code.visibility(catalog.isPublic()))
            .addModifiers(Modifier.FINAL)
            .superclass(IndexParser.class)
            .addField(Code.serialVersion())
            .addField(arrayField(TypeName.get(String.class), "names"))
            .addField(arrayField(anyOf(Class.class), "types"))
            .addField(arrayField(anyOf(Parser.class), "members"))
            .addMethod(constructor(catalog))
            .addMethod(validators(catalog))
            .addMethods(accessors())
            .build();
    return Source.of(catalog.name(), type, inPackage);
  }

  private static TypeName anyOf(Class<?> generic) {
    return ParameterizedTypeName.get(
        ClassName.get(generic), WildcardTypeName.subtypeOf(Object.class));
  }

  /** The names and types of these fields are the serial form of an index. */
  private static FieldSpec arrayField(TypeName element, String name) {
    return FieldSpec.builder(ArrayTypeName.of(element), name, Modifier.PRIVATE, Modifier.FINAL)
        .build();
  }

  private static List<MethodSpec> accessors() {
    return List.of(
        Code.override("members", Modifier.PROTECTED)
            .returns(ArrayTypeName.of(anyOf(Parser.class)))
            .addStatement("return members")
            .build(),
        Code.override("nameOf", Modifier.PROTECTED)
            .returns(String.class)
            .addParameter(int.class, "member")
            .addStatement("return names[member]")
            .build(),
        Code.override("typeOf", Modifier.PROTECTED)
            .returns(anyOf(Class.class))
            .addParameter(int.class, "member")
            .addStatement("return types[member]")
            .build());
  }

  private static MethodSpec constructor(Catalog catalog) {
    List<CodeBlock> names = new ArrayList<>();
    List<CodeBlock> parsers = new ArrayList<>();
    List<CodeBlock> values = new ArrayList<>();
    boolean needsPlaceholder = false;
    for (Catalog.Entry entry : catalog.entries()) {
      Catalog.Parsing parsing = entry.parsing();
      if (parsing != null) {
        String argument = parsing.needsPlaceholder() ? "placeholder" : "";
        names.add(CodeBlock.of("$S", entry.source().canonicalName()));
        parsers.add(CodeBlock.of("new $T($L)", parsing.parser(), argument));
        values.add(CodeBlock.of("$T.class", parsing.value()));
        needsPlaceholder |= parsing.needsPlaceholder();
      }
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    if (needsPlaceholder) {
      constructor
          .addJavadoc("Creates the index, with the text of $$ for members that have none.\n")
          .addParameter(String.class, "placeholder");
    } else {
      constructor.addJavadoc("Creates the index.\n");
    }
    return constructor
        .addCode("this.names = new $T[] $L;\n", String.class, array(names))
        .addCode("this.types = new $T<?>[] $L;\n", Class.class, array(values))
        .addCode("this.members = new $T<?>[] $L;\n", Parser.class, array(parsers))
        .build();
  }

  private static CodeBlock array(List<CodeBlock> elements) {
    return elements.isEmpty()
        ? CodeBlock.of("{}")
        : CodeBlock.of("{\n$>$L\n$<}", CodeBlock.join(elements, ",\n"));
  }

  private static MethodSpec validators(Catalog catalog) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("validators")
            .addJavadoc("Returns the validators by the qualified name of the annotated type.\n")
            .addModifiers(Modifier.PUBLIC)
            .returns(VALIDATORS);
    if (catalog.entries().stream().allMatch(entry -> entry.validator() == null)) {
      return method.addStatement("return $T.emptyMap()", Collections.class).build();
    }
    method.addStatement("$T validators = new $T<>()", VALIDATORS, LinkedHashMap.class);
    for (Catalog.Entry entry : catalog.entries()) {
      if (entry.validator() != null) {
        method.addStatement(
            "validators.put($S, new $T())", entry.source().canonicalName(), entry.validator());
      }
    }
    return method.addStatement("return $T.unmodifiableMap(validators)", Collections.class).build();
  }
}
