package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.Field;
import dev.metasyntax.scan.Report;
import dev.metasyntax.scan.RuleValidator;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes a validator. */
public final class ValidatorEmitter {
  private ValidatorEmitter() {}

  /** A validator is enforced if a generated constructor or parser calls it. */
  public static TypeSpec emit(RuleSet rules, boolean isPublic, boolean enforced) {
    ValidatorMembers members = new ValidatorMembers(rules);
    MapInput input = rules.input();
    TypeName subject = rules.subject();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(rules.name())
            .addJavadoc(
                "Checks $L.\n",
                rules.text().isBlank()
                    ? "the rules of what its type holds"
                    : Code.spec(rules.text()))
            .addAnnotation(Code.suppressUsersWarnings())
            .addModifiers(Code.visibility(isPublic))
            .addModifiers(Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(ClassName.get(RuleValidator.class), subject))
            .addField(Code.serialVersion())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addJavadoc("Creates a validator.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement(
                        "super($T.class, $L$L)",
                        Code.erased(subject),
                        rules.recursive(),
                        flags(input))
                    .build());
    if (!rules.recursive()) {
      // The base class would do the same, but through a call that many validators share.
      type.addMethod(
          Code.override("test", Modifier.PUBLIC)
              .returns(boolean.class)
              .addParameter(subject, "value")
              .addStatement("return value != null && checkValue(value, $T.QUIET)", Report.class)
              .build());
    }
    if (enforced) {
      CodeBlock instance = members.validator(rules.name());
      type.addMethod(
          MethodSpec.methodBuilder("require")
              .addModifiers(Modifier.STATIC)
              .addParameter(subject, "value")
              .addStatement("$L.enforce(value)", instance)
              .build());
    }
    NestedMethods nested = new NestedMethods(rules, members);
    type.addMethods(new RuleMethods(rules, members, nested, true).emit())
        .addMethods(new RuleMethods(rules, members, nested, false).emit());
    DefaultsMethod.emit(rules, members).ifPresent(type::addMethod);
    build(rules, members).ifPresent(type::addMethod);
    for (Conversion.Construction construction : input.constructions()) {
      members.methods.add(new ConversionCode(members).construction(construction));
    }
    SchemaClass.addTo(type, rules, members, nested);
    members.holder().ifPresent(type::addType);
    return type.addFields(members.fields)
        .addMethods(members.methods)
        .addMethod(
            MethodSpec.methodBuilder("readResolve")
                .addModifiers(Modifier.PRIVATE)
                .returns(Object.class)
                .addStatement("return new $T()", rules.name())
                .build())
        .build();
  }

  private static String flags(MapInput input) {
    return input.flags().isEmpty()
        ? ""
        : input.flags().stream().map(Enum::name).collect(Collectors.joining(" | ", ", ", ""));
  }

  private static Optional<MethodSpec> build(RuleSet rules, ValidatorMembers members) {
    MethodSpec.Builder method =
        Code.override("build", Modifier.PROTECTED)
            .returns(rules.subject())
            .addParameter(Field.class, "data");
    ConversionCode conversions = new ConversionCode(members);
    Tagging tagging = rules.input().tagging();
    if (tagging != null) {
      return Optional.of(
          method.addCode(conversions.choice(tagging, rules.input().subtypes())).build());
    }
    return Optional.ofNullable(rules.input().built())
        .map(built -> method.addStatement("return $L(data)", conversions.builder(built)).build());
  }
}
