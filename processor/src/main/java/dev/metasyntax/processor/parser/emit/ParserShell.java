package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.scan.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The outside of a generated parser: its constructors, its placeholder and its serial form. */
final class ParserShell {
  final TypeSpec.Builder type;
  final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
  final boolean hasPlaceholder;

  private final ClassName name;
  private final String placeholder;

  private final @Nullable TypeName context;

  ParserShell(Names names, Settings settings, boolean usesPlaceholder, @Nullable TypeName context) {
    this.context = context;
    this.name = names.parser();
    this.placeholder = settings.placeholder();
    this.hasPlaceholder = usesPlaceholder || !placeholder.isEmpty();
    this.type =
        TypeSpec.classBuilder(name)
            .addModifiers(Code.visibility(names.isPublic()))
            .addModifiers(Modifier.FINAL)
            .addAnnotation(Code.suppressUsersWarnings());
    if (hasPlaceholder) {
      constructor
          .addJavadoc("Creates a parser that reads some text where the spec has $$.\n")
          .addParameter(String.class, "placeholder");
    } else {
      constructor.addJavadoc("Creates a parser.\n");
    }
    if (context != null) {
      constructor.addParameter(context, "context");
    }
    if (!names.comments().isEmpty()) {
      AnnotationSpec.Builder comments = AnnotationSpec.builder(Comments.class);
      names.comments().forEach(text -> comments.addMember("value", HelpEmitter.literal(text)));
      type.addAnnotation(comments.build());
    }
  }

  /** Finishes the class, once the constructor calls its superclass's. */
  TypeSpec build(CodeBlock assignments) {
    List<MethodSpec> methods = new ArrayList<>();
    if (!placeholder.isEmpty()) {
      methods.add(
          MethodSpec.constructorBuilder()
              .addJavadoc("Creates a parser with the placeholder of the annotation.\n")
              .addModifiers(Modifier.PUBLIC)
              .addParameters(constructor.build().parameters().stream().skip(1).toList())
              .addStatement("this($S$L)", placeholder, context == null ? "" : ", context")
              .build());
    }
    if (hasPlaceholder) {
      type.addField(
          FieldSpec.builder(String.class, "placeholder", Modifier.PRIVATE, Modifier.FINAL)
              .addJavadoc("The text of $$.\n")
              .build());
      constructor.addStatement("this.placeholder = requirePlaceholder(placeholder)");
    }
    if (context != null) {
      type.addField(
          FieldSpec.builder(context, "context", Modifier.PRIVATE, Modifier.FINAL)
              .addJavadoc("What converters and checks are given.\n")
              .build());
      constructor.addStatement(
          "this.context = $T.requireNonNull(context, $S)", Objects.class, "context");
    }
    methods.add(constructor.addCode(assignments).build());
    methods.add(
        MethodSpec.methodBuilder("readResolve")
            .addJavadoc("Makes the tables anew, since they are not stored.\n")
            .addModifiers(Modifier.PRIVATE)
            .returns(Object.class)
            .addStatement(
                "return new $T($L)",
                name,
                constructor.build().parameters().stream()
                    .map(ParameterSpec::name)
                    .collect(Collectors.joining(", ")))
            .build());
    return type.addMethods(methods).build();
  }
}
