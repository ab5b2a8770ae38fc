package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.plan.DashedWords;
import dev.metasyntax.processor.parser.plan.LeadingWords;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Planner;
import dev.metasyntax.scan.LineWriter;
import dev.metasyntax.scan.SpecParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that parses each command. Several of one {@link MatcherKey} share a class, whose
 * instances are told their command and its keywords.
 */
final class CommandMatchers {
  /** For fewer commands, a class of their own is little more code, and easier to follow. */
  private static final int LEAST_TO_SHARE = 4;

  /** A shared class has methods with a case for each command, which must stay small. */
  private static final int MOST_TO_SHARE = 64;

  /** The components are passed as arguments, of which a method may have only so many. */
  private static final int MOST_COMPONENTS = 32;

  private record Member(
      int index, Command command, Plan plan, MatcherKey shape, DashedWords dashes) {}

  private final CommandSet unit;
  private final Set<ClassName> taken = new HashSet<>();
  private final List<TypeSpec> types = new ArrayList<>();
  private final Map<Integer, CodeBlock> creations = new HashMap<>();

  CommandMatchers(CommandSet unit) {
    this.unit = unit;
    Set<String> withOptions =
        unit.commands().stream()
            .filter(c -> !Part.options(c.grammar().parts()).isEmpty())
            .flatMap(c -> LeadingWords.first(c.grammar(), unit.settings()).stream())
            .collect(Collectors.toSet());
    Map<Object, List<Member>> families = new LinkedHashMap<>();
    for (int i = 0; i < unit.commands().size(); i++) {
      Command command = unit.commands().get(i);
      DashedWords dashes = dashes(command, withOptions);
      Plan plan = Planner.plan(command.grammar(), unit.settings(), dashes);
      Member member = new Member(i, command, plan, new MatcherKey(command.grammar(), plan), dashes);
      Object key = List.of(member.shape.key(), member.dashes, command.rules() != null);
      families.computeIfAbsent(key, first -> new ArrayList<>()).add(member);
    }
    for (List<Member> family : families.values()) {
      for (int from = 0; from < family.size(); from += MOST_TO_SHARE) {
        List<Member> some = family.subList(from, Math.min(family.size(), from + MOST_TO_SHARE));
        if (some.size() >= LEAST_TO_SHARE
            && !unit.isOfClasses()
            && some.stream().noneMatch(member -> member.command.takesContext())
            && some.get(0).command.grammar().components().size() <= MOST_COMPONENTS) {
          shared(some);
        } else {
          some.forEach(this::alone);
        }
      }
    }
  }

  private ClassName nested(String name) {
    return Spelling.nested(unit.names().parser(), name, taken);
  }

  /** Otherwise {@code branch <name>} would take the mistyped option of {@code branch -d <name>}. */
  private DashedWords dashes(Command command, Set<String> withOptions) {
    if (withOptions.isEmpty()) {
      return DashedWords.TEXT;
    }
    Set<String> own = LeadingWords.first(command.grammar(), unit.settings());
    if (own.stream().anyMatch(word -> !word.isEmpty() && withOptions.contains(word))) {
      return DashedWords.OPTIONS;
    }
    return DashedWords.OPTIONS_IN_ARGUMENTS;
  }

  /** Returns the expression that makes the parser of the command at an index. */
  CodeBlock creation(int index) {
    return Objects.requireNonNull(creations.get(index));
  }

  List<TypeSpec> types() {
    return types;
  }

  private void alone(Member member) {
    ClassName record = member.command.record().name();
    FlatGrammar grammar = member.command.grammar();
    ClassName name =
        nested((unit.isOfClasses() ? member.command.method() : record.simpleName()) + "Matcher");
    TypeSpec.Builder type = start(name).addJavadoc("Parses $L.\n", Code.spec(grammar.spec()));
    SpecParserEmitter emitter =
        new SpecParserEmitter(unit.settings(), grammar, member.plan, member.command.result());
    MethodSpec constructor = fill(type, member, emitter).build();
    types.add(type.addMethod(constructor).addMethod(factory(name, constructor, record)).build());
    creations.put(member.index, CodeBlock.of("$T.create($L)", name, argumentsOf(constructor)));
  }

  private void shared(List<Member> family) {
    Member first = family.get(0);
    List<Integer> varying =
        IntStream.range(0, first.shape.keywords().size())
            .filter(i -> family.stream().anyMatch(m -> !keyword(m, i).equals(keyword(first, i))))
            .boxed()
            .toList();
    FlatGrammar grammar = first.command.grammar();
    ClassName parsed = unit.names().command();
    ClassName name = nested("Like" + first.command.record().name().simpleName());
    TypeSpec.Builder type =
        start(name)
            .addJavadoc(
                "Parses commands that differ only in keywords from $L.\n",
                Code.spec(grammar.spec()));
    SpecParserEmitter emitter =
        new SpecParserEmitter(unit.settings(), grammar, first.plan, result(first, parsed));
    emitter.share(varying.stream().map(i -> keyword(first, i)).toList());
    MethodSpec constructor =
        fill(type, first, emitter)
            .addParameter(int.class, "index")
            .addStatement("this.index = index")
            .build();
    types.add(
        type.addField(int.class, "index", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(constructor)
            .addMethod(factory(name, constructor, parsed))
            .addMethod(newCommand(family))
            .addMethod(write(family))
            .addMethods(describe(family))
            .build());
    String placeholder = grammar.usesPlaceholder() ? "placeholder, " : "";
    for (Member member : family) {
      CodeBlock.Builder creation = CodeBlock.builder().add("$T.create($L", name, placeholder);
      varying.forEach(i -> creation.add("$S, ", keyword(member, i)));
      creations.put(member.index, creation.add("index)").build());
    }
  }

  private static String keyword(Member member, int index) {
    return member.shape.keywords().get(index);
  }

  private MethodSpec newCommand(List<Member> family) {
    Map<Component, String> parameters = parameters(family.get(0).command.grammar());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(InheritedNames.NEW_COMMAND)
            .addModifiers(Modifier.PRIVATE)
            .returns(unit.names().command());
    parameters.forEach((component, name) -> method.addParameter(component.type(), name));
    String arguments = String.join(", ", parameters.values());
    return method
        .addCode(
            cases(
                family,
                m -> CodeBlock.of("return new $T($L)", m.command.record().name(), arguments)))
        .build();
  }

  private MethodSpec write(List<Member> family) {
    StringBuilder components = new StringBuilder();
    family
        .get(0)
        .command
        .grammar()
        .components()
        .forEach(c -> components.append(PartWriter.component(c)).append(", "));
    MethodSpec.Builder method =
        Code.override("write", Modifier.PROTECTED)
            .addParameter(unit.names().command(), "command")
            .addParameter(LineWriter.class, "out");
    if (components.isEmpty()) {
      return method.addStatement("$L(out)", InheritedNames.WRITE_WORDS).build();
    }
    for (Member member : family) {
      method
          .beginControlFlow("if (command instanceof $T value)", member.command.record().name())
          .addStatement("$L($Lout)", InheritedNames.WRITE_WORDS, components.toString())
          .endControlFlow();
    }
    return method.build();
  }

  /** A long help would not fit in one method with the others, so each has its own. */
  private static List<MethodSpec> describe(List<Member> family) {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        HelpEmitter.describe()
            .addCode(cases(family, member -> CodeBlock.of("return $L()", helpMethod(member))))
            .build());
    Map<String, FlatGrammar> grammars = new LinkedHashMap<>();
    family.forEach(member -> grammars.put(helpMethod(member), member.command.grammar()));
    methods.addAll(HelpEmitter.emitEach(grammars));
    return methods;
  }

  private static String helpMethod(Member member) {
    return "describe" + member.command.record().name().simpleName();
  }

  /** Returns a switch over the commands; as a statement, it is quicker to compile. */
  private static CodeBlock cases(List<Member> family, Function<Member, CodeBlock> statement) {
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (this.index)");
    for (Member member : family) {
      boolean last = member.index == family.get(family.size() - 1).index;
      code.addStatement(
          "$L: $L", last ? "default" : "case " + member.index, statement.apply(member));
    }
    return code.endControlFlow().build();
  }

  private static Map<Component, String> parameters(FlatGrammar grammar) {
    Set<String> names = new HashSet<>();
    Map<Component, String> parameters = new LinkedHashMap<>();
    grammar
        .components()
        .forEach(c -> parameters.put(c, Code.fresh(names, Spelling.decapitalize(c.name()))));
    return parameters;
  }

  private static TypeSpec.Builder start(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
  }

  private static ResultRecord result(Member member, ClassName type) {
    List<String> arguments =
        member.command.grammar().components().stream().map(Component::name).toList();
    return new ResultRecord(type, arguments, false, member.command.rules() != null, null);
  }

  /** Adds the members that match, build and write, and returns the constructor that they need. */
  private static MethodSpec.Builder fill(
      TypeSpec.Builder type, Member member, SpecParserEmitter emitter) {
    boolean hasPlaceholder = member.command.grammar().usesPlaceholder();
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    if (hasPlaceholder) {
      constructor.addParameter(String.class, "placeholder");
    }
    TypeName context = member.command.takesContext() ? member.command.grammar().context() : null;
    emitter.emit(type, constructor, member.dashes);
    if (context != null) {
      type.addField(context, "context", Modifier.PRIVATE, Modifier.FINAL);
      constructor.addParameter(context, "context").addStatement("this.context = context");
    }
    if (hasPlaceholder) {
      type.addField(String.class, "placeholder", Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement("this.placeholder = placeholder");
    }
    return constructor.addCode(emitter.assignments());
  }

  private static String argumentsOf(MethodSpec constructor) {
    return constructor.parameters().stream()
        .map(ParameterSpec::name)
        .collect(Collectors.joining(", "));
  }

  private static MethodSpec factory(ClassName name, MethodSpec constructor, ClassName parsed) {
    return MethodSpec.methodBuilder("create")
        .addJavadoc(
            "Returns the base type, or the JVM would load every command to verify the caller.\n")
        .addModifiers(Modifier.STATIC)
        .returns(ParameterizedTypeName.get(ClassName.get(SpecParser.class), parsed))
        .addParameters(constructor.parameters())
        .addStatement("return new $T($L)", name, argumentsOf(constructor))
        .build();
  }
}
