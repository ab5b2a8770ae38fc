package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.RecordEmitter;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.plan.LeadingWords;
import dev.metasyntax.scan.CommandParser;
import dev.metasyntax.scan.CommandTables;
import dev.metasyntax.scan.SpecParser;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the sealed type of a set of commands, and their parser. */
public final class CommandsEmitter {
  private final CommandSet unit;
  private final RecordEmitter records;
  private final Names names;

  /** Prepares for one set of commands. */
  public CommandsEmitter(CommandSet unit, RecordEmitter records) {
    this.records = records;
    this.unit = unit;
    this.names = unit.names();
  }

  /** Returns the sealed interface with a record for each command. */
  public TypeSpec commandType() {
    MethodSpec dispatch =
        dispatch(unit.thrown())
            .addJavadoc("Calls the method of this command with its components.\n")
            .addModifiers(Modifier.ABSTRACT)
            .build();
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(names.command())
            .addJavadoc(
                "A parsed command of {@code $L}: one record for each method.\n",
                names.source().simpleName())
            .addAnnotation(Code.suppressUsersWarnings())
            .addModifiers(Code.visibility(names.isPublic()))
            .addModifiers(Modifier.SEALED)
            .addSuperinterface(Serializable.class)
            .addMethod(dispatch);
    for (Component shared : unit.shared().components()) {
      type.addMethod(accessor(shared));
    }
    unit.shared().sealedTypes().forEach(union -> type.addType(records.sealed(union)));
    unit.shared().records().forEach(record -> type.addType(records.nested(record)));
    for (Command command : unit.commands()) {
      CodeBlock arguments =
          command.parameters().stream()
              .map(
                  name ->
                      name.equals(Command.CONTEXT)
                          ? CodeBlock.of("context")
                          : CodeBlock.of("this.$L", name))
              .collect(CodeBlock.joining(",$W"));
      MethodSpec.Builder call =
          dispatch(command.thrown())
              .addAnnotation(Override.class)
              .addStatement(
                  "$Ltarget.$L($L)",
                  command.isVoid() ? "" : "return ",
                  command.method(),
                  arguments);
      if (command.isVoid() && !unit.result().equals(TypeName.VOID)) {
        call.addStatement("return null");
      }
      type.addType(
          records
              .emit(command.record(), "The command " + Code.spec(command.grammar().spec()) + ".")
              .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
              .addMethod(call.build())
              .build());
    }
    return type.build();
  }

  private static MethodSpec accessor(Component shared) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(shared.name())
            .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
            .returns(shared.type())
            .addJavadoc("Returns {@code $L}, which every command has.\n", shared.name());
    ClassName nullable = shared.nullable();
    if (nullable != null && shared.typeUse()) {
      method.returns(shared.type().annotated(AnnotationSpec.builder(nullable).build()));
    } else if (nullable != null) {
      method.addAnnotation(nullable);
    }
    return method.build();
  }

  private MethodSpec.Builder dispatch(List<TypeName> thrown) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("dispatch")
            .addModifiers(Modifier.PUBLIC)
            .returns(unit.result())
            .addParameter(names.source(), "target")
            .addExceptions(thrown);
    TypeName context = unit.context();
    return context == null ? method : method.addParameter(context, "context");
  }

  /** Returns the test that a value is one command, through the groups that hold it. */
  private CodeBlock isCommand(Command command) {
    List<Part.Nest> picked =
        Part.nests(command.grammar().parts()).stream().filter(Part::isSubcommand).toList();
    List<CodeBlock> tests = new ArrayList<>();
    ClassName type = command.record().name();
    String value = "value";
    for (Part.Nest nest : picked) {
      if (!type.equals(unit.parsed())) {
        String group = "group" + (tests.size() + 1);
        tests.add(CodeBlock.of("$L instanceof $T $L", value, type, group));
        value = group;
      }
      value +=
          "." + nest.component().name() + (nest.holder().isOptional() ? "().orElse(null)" : "()");
      type = Objects.requireNonNull(nest.cases().get(0).result()).type();
    }
    tests.add(CodeBlock.of("$L instanceof $T", value, type));
    return CodeBlock.join(tests, "$W&& ");
  }

  /** Returns the parser. */
  public TypeSpec parser() {
    ParserShell shell =
        new ParserShell(names, unit.settings(), unit.usesPlaceholder(), unit.context());
    ClassName command = unit.parsed();
    MethodSpec.Builder create =
        Code.override("create", Modifier.PROTECTED)
            .returns(
                ParameterizedTypeName.get(
                    ClassName.get(SpecParser.class), WildcardTypeName.subtypeOf(command)))
            .addParameter(int.class, "index")
            .addCode("return switch (index) {\n$>");
    MethodSpec.Builder indexOf =
        Code.override("indexOf", Modifier.PROTECTED)
            .returns(int.class)
            .addParameter(command, "value");
    CommandMatchers matchers = new CommandMatchers(unit);
    List<String> routes = new ArrayList<>();
    for (Command each : unit.commands()) {
      boolean last = routes.size() == unit.commands().size() - 1;
      create.addStatement(
          "$L -> $L", last ? "default" : "case " + routes.size(), matchers.creation(routes.size()));
      if (last) {
        indexOf.addStatement("return $L", routes.size());
      } else {
        indexOf
            .beginControlFlow("if ($L)", isCommand(each))
            .addStatement("return $L", routes.size())
            .endControlFlow();
      }
      routes.add(LeadingWords.of(each.grammar(), unit.settings()));
    }
    shell
        .type
        .addJavadoc("Parses the commands of {@code $L}.\n", names.source().simpleName())
        .superclass(ParameterizedTypeName.get(ClassName.get(CommandParser.class), command))
        .addTypes(matchers.types())
        .addField(Code.serialVersion())
        .addField(
            FieldSpec.builder(
                    String[].class,
                    "LEADING_WORDS",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer(
                    "{\n$>$L\n$<}",
                    routes.stream()
                        .map(route -> CodeBlock.of("$S", route))
                        .collect(CodeBlock.joining(",\n")))
                .build())
        .addMethod(create.addCode("$<};\n").build())
        .addMethod(indexOf.build())
        .addMethod(
            Code.override("description", Modifier.PROTECTED)
                .returns(String.class)
                .addStatement("return $S", unit.doc())
                .build());
    if (!unit.shared().parts().isEmpty()) {
      shell.type.addMethod(HelpEmitter.emitShared(unit.shared().parts()));
    }
    FlatGrammar first = unit.commands().get(0).grammar();
    if (unit.commands().get(0).record().name().equals(command)) {
      // These are the commands of one group, whose own slots may need types.
      first.sealedTypes().forEach(union -> shell.type.addType(records.sealed(union)));
      first.records().forEach(record -> shell.type.addType(records.nested(record)));
    }
    if (unit.context() != null) {
      shell.type.addField(
          FieldSpec.builder(
                  CommandTables.class, "TABLES", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer("new $T(LEADING_WORDS)", CommandTables.class)
              .build());
    }
    shell.constructor.addStatement(
        "super($L, $L, $L, $L)",
        SpecParserEmitter.flags(unit.settings()),
        SpecParserEmitter.maxLength(unit.settings()),
        shell.hasPlaceholder ? "placeholder" : "\"\"",
        unit.context() == null ? "LEADING_WORDS" : "TABLES");
    return shell.build(CodeBlock.of(""));
  }
}
