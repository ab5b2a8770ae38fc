package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.common.model.SecretComponents;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes a record, with the sealed interfaces and records that are nested in it. */
public final class RecordEmitter {
  private final SecretComponents secrets;

  /** Prepares for records whose {@code toString} hides some components. */
  public RecordEmitter(SecretComponents secrets) {
    this.secrets = secrets;
  }

  /** Starts a record, to which the caller adds its modifiers. */
  public TypeSpec.Builder emit(RecordType record, String doc) {
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    TypeSpec.Builder type = TypeSpec.recordBuilder(record.name()).addJavadoc("$L\n", doc);
    if (!record.components().isEmpty()) {
      type.addJavadoc("\n");
    }
    for (Component component : record.components()) {
      ParameterSpec.Builder declared =
          parameter(QualifiedNames.inHeader(record, component)).toBuilder();
      if (component.type() instanceof ArrayTypeName) {
        // The user chose the array, and could not silence Error Prone here.
        declared.addAnnotation(Code.suppress("ArrayRecordComponent"));
      }
      header.addParameter(declared.build());
      type.addJavadoc(
          "@param $L $L\n",
          component.name(),
          component.doc().isEmpty() ? "the " + component.name() : Code.doc(component.doc()));
      // A component named like a class would otherwise hide it in the constructor.
      type.alwaysQualify(component.name());
    }
    type.recordConstructor(header.build());
    if (record.implemented() != null) {
      type.addSuperinterface(record.implemented());
    }
    type.addSuperinterface(Serializable.class);
    constructor(record).ifPresent(type::addMethod);
    record.components().stream()
        .filter(c -> c.type() instanceof ArrayTypeName)
        .forEach(c -> type.addMethod(arrayAccessor(record, c)));
    if (!secrets.of(record.name()).isEmpty()) {
      type.addMethod(hidingToString(record));
    }
    SerialForm.writeReplace(record).ifPresent(type::addMethod);
    record.sealedTypes().forEach(union -> type.addType(sealed(union)));
    record.nested().forEach(nested -> type.addType(nested(nested)));
    return type;
  }

  private static ParameterSpec parameter(Component component) {
    ClassName nullable = component.nullable();
    if (nullable == null) {
      return ParameterSpec.builder(component.type(), component.name()).build();
    }
    AnnotationSpec annotation = AnnotationSpec.builder(nullable).build();
    return component.typeUse()
        ? ParameterSpec.builder(component.type().annotated(annotation), component.name()).build()
        : ParameterSpec.builder(component.type(), component.name())
            .addAnnotation(annotation)
            .build();
  }

  /** The constructor is written out in full, since the rules read the finished record. */
  private static Optional<MethodSpec> constructor(RecordType record) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    boolean needed = record.validator() != null;
    for (Component component : record.components()) {
      Copying copying = new Copying(record);
      CodeBlock value = record.fromWords() ? copying.required(component) : copying.of(component);
      needed = needed || !value.toString().equals(component.name());
      constructor
          .addParameter(parameter(component))
          .addStatement("this.$L = $L", component.name(), value);
    }
    if (record.validator() != null) {
      constructor.addStatement("$T.require(this)", record.validator());
    }
    constructor.addJavadoc(
        record.validator() == null
            ? record.fromWords()
                ? "Refuses null where a value is required, and copies any collection.\n"
                : "Copies collections, so that the record cannot change.\n"
            : "Copies collections, and throws {@code ValidationException} if a rule is broken.\n");
    return needed ? Optional.of(constructor.build()) : Optional.empty();
  }

  private MethodSpec hidingToString(RecordType record) {
    List<CodeBlock> parts = new ArrayList<>();
    String text = record.name().simpleName() + "[";
    String separator = "";
    for (Component component : record.components()) {
      text += separator + component.name() + "=";
      separator = ", ";
      if (secrets.of(record.name()).contains(component.name())) {
        text += "***";
      } else {
        parts.add(CodeBlock.of("$S + this.$L", text, component.name()));
        text = "";
      }
    }
    parts.add(CodeBlock.of("$S", text + "]"));
    return Code.override("toString", Modifier.PUBLIC)
        .addJavadoc("Hides the secrets.\n")
        .returns(String.class)
        .addStatement("return $L", CodeBlock.join(parts, "$W+ "))
        .build();
  }

  private static MethodSpec arrayAccessor(RecordType record, Component component) {
    return Code.override(component.name(), Modifier.PUBLIC)
        .returns(component.type())
        .addStatement("return $L", new Copying(record).of(component))
        .build();
  }

  /** Returns a sealed interface with its records. */
  public TypeSpec sealed(SealedType sealed) {
    return TypeSpec.interfaceBuilder(sealed.name())
        .addJavadoc("$L\n", Code.doc(sealed.doc()))
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.SEALED)
        .addSuperinterface(Serializable.class)
        .addTypes(sealed.cases().stream().map(this::nested).toList())
        .build();
  }

  /** Returns a record that is a member of another type. */
  public TypeSpec nested(RecordType record) {
    String doc =
        record.doc().isEmpty()
            ? "The properties of {@code " + record.name().simpleName() + "}."
            : Code.doc(record.doc());
    return emit(record, doc).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build();
  }
}
