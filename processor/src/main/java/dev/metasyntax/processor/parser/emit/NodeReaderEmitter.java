package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Usage;
import dev.metasyntax.processor.parser.plan.FirstChars;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import dev.metasyntax.processor.parser.plan.TreePlan;
import dev.metasyntax.scan.Counts;
import dev.metasyntax.scan.NodeReader;
import dev.metasyntax.scan.Scan;
import dev.metasyntax.scan.Starts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the class that reads a type which holds itself. It is nested in the parser, whose helpers
 * it uses.
 */
final class NodeReaderEmitter {
  private final TreePlan plan;
  private final Tree tree;
  private final Tables tables;
  private final Matching matching;
  private final TypeSpec.Builder type;
  private final Map<Integer, String> subtypeMethods = new HashMap<>();

  NodeReaderEmitter(TreePlan plan, Settings settings) {
    this.plan = plan;
    this.tree = plan.tree();
    this.tables = new Tables(settings, tree.parts(), plan.plan());
    tables.readsNodes = true;
    this.matching = new Matching(plan.plan(), tables);
    this.type = TypeSpec.classBuilder(NodeCalls.readerClass(tree));
    tree.types()
        .forEach(
            node ->
                tables.nodeMethods.put(
                    node.name(), matching.methods.name("call", node.name().simpleName())));
  }

  TypeSpec emit(@Nullable TypeName context) {
    if (context != null) {
      type.addField(
          FieldSpec.builder(context, "context", Modifier.PRIVATE, Modifier.FINAL)
              .initializer("$L()", InheritedNames.CONTEXT)
              .build());
    }
    tree.types().stream()
        .map(Tree.NodeType::name)
        .filter(name -> !tree.counts(name))
        .forEach(tables.uncounted::add);
    tree.subtypes()
        .forEach(
            subtype ->
                subtypeMethods.put(subtype.tag(), matching.methods.name("read", subtype.name())));
    type.addMethod(matchType());
    operators();
    tree.subtypes().forEach(this::subtype);
    if (Part.nests(tree.parts()).stream()
        .flatMap(nest -> nest.cases().stream())
        .anyMatch(one -> one.result() != null && one.result().checked())) {
      type.addMethods(new RuleTargets(tables).emitNested(tree.parts()));
    }
    return type.addJavadoc(
            "Reads one {@code $L}, with all the nodes in it.\n", tree.root().name().simpleName())
        .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
        .superclass(NodeReader.class)
        .addFields(tables.fields())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addStatement(
                    "super($L, $L, $L, $S)",
                    tree.root().maxDepth(),
                    tree.levels(),
                    plan.framesPerCall(),
                    plan.brackets())
                .addCode(tables.assignments())
                .build())
        .build();
  }

  private MethodSpec matchType() {
    MethodSpec.Builder method =
        reading(Code.override("matchType", Modifier.PROTECTED).addParameter(int.class, "type"))
            .addParameter(int.class, "level");
    int last = tree.types().size() - 1;
    for (int index = 0; index < last; index++) {
      method
          .beginControlFlow("if (type == $L)", index)
          .addStatement("return $L", nodeType(tree.types().get(index), index))
          .endControlFlow();
    }
    return method.addStatement("return $L", nodeType(tree.types().get(last), last)).build();
  }

  /** Adds the parameters and the result of a method that reads a node. */
  private static MethodSpec.Builder reading(MethodSpec.Builder method) {
    return Methods.parameters(method).returns(Object.class);
  }

  private static MethodSpec.Builder start(String name) {
    return Methods.start(name).returns(Object.class);
  }

  /** Writes the call of a type and its longest match, and returns the code that reads one node. */
  private CodeBlock nodeType(Tree.NodeType node, int index) {
    String simple = node.name().simpleName();
    String longest = matching.methods.name("longest", simple);
    CodeBlock match =
        node.operators().isEmpty()
            ? CodeBlock.of("$L(s, at, scan)", longest)
            : CodeBlock.of(
                "fold($L, $L(s, at, scan), s, scan, level)",
                NodeCalls.operators(tables, node),
                longest);
    String call = Objects.requireNonNull(tables.nodeMethods.get(node.name()));
    if (!node.brackets().isEmpty()
        || Part.flatten(tree.parts())
            .map(NodeCall::of)
            .anyMatch(one -> one != null && one.type().equals(node.name()))) {
      type.addMethod(
          Methods.start(call)
              .returns(node.name())
              .addParameter(int.class, "level")
              .addParameter(int.class, "nests")
              .addStatement(
                  "return ($T) (enter(s, at, nests)\n? leave($L, nests)\n: again($L, s, at, scan, level, nests))",
                  node.name(),
                  match,
                  index)
              .build());
    }
    if (plan.lists(node)) {
      type.addMethod(list(node, call));
    }
    type.addMethod(longest(longest, node, call));
    return match;
  }

  private MethodSpec list(Tree.NodeType node, String call) {
    return Methods.start(NodeCalls.listMethod(tables, node.name()))
        .addJavadoc("Reads nodes with a separator between them, up to a closing sign.\n")
        .returns(ParameterizedTypeName.get(ClassName.get(List.class), node.name()))
        .addParameter(char.class, "separator")
        .addParameter(char.class, "closer")
        .addParameter(boolean.class, "mayBeEmpty")
        .addStatement("int first = startList()")
        .addStatement("int next = at")
        .addStatement("$T item", Object.class)
        .beginControlFlow(
            "while (next >= 0 && (item = $L(s, next, scan, 0, $L)) != null)",
            call,
            tree.counts(node.name()) ? 1 : 0)
        .addStatement("next = addItem(item, s, next, scan, separator)")
        .endControlFlow()
        .addStatement("return endList(first, next < 0, s, at, scan, closer, mayBeEmpty)")
        .build();
  }

  private MethodSpec longest(String name, Tree.NodeType node, String call) {
    List<CodeBlock> ways = new ArrayList<>();
    List<CodeBlock> starts = new ArrayList<>();
    MethodSpec.Builder method =
        start(name).addJavadoc("Reads the longest subtype; of equal ones, the first.\n");
    if (!node.brackets().isEmpty()) {
      method.addStatement(
          "int inside = opened(s, at, scan, $L)", Code.literal(node.brackets().charAt(0)));
      CodeBlock grouped = CodeBlock.of("$L(s, inside, scan, 0, 1)", call);
      ways.add(
          CodeBlock.of(
              "inside < 0 ? null : closed($L, s, scan, $L)",
              TreePlan.joinsNeighbours(tree) ? NodeCalls.closedBy("null", grouped) : grouped,
              Code.literal(node.brackets().charAt(1))));
      starts.add(CodeBlock.of("$S", node.brackets().substring(0, 1)));
    }
    for (Tree.Subtype subtype : node.operands()) {
      ways.add(CodeBlock.of("$L(s, at, scan)", subtypeMethods.get(subtype.tag())));
      starts.add(CodeBlock.of("$S", FirstChars.of(plan.program(subtype))));
    }
    if (ways.size() == 1) {
      return method.addStatement("return accepted($L)", ways.get(0)).build();
    }
    int known = Math.min(ways.size(), Long.SIZE);
    String table =
        tables.constant(
            ClassName.get(Starts.class),
            node.name().simpleName() + "Starts",
            CodeBlock.of(
                "new $T($>$>\n$L$<$<)",
                Starts.class,
                CodeBlock.join(starts.subList(0, known), ",\n")));
    method
        .addStatement("long ways = $L.at(s, at, scan)", table)
        .addStatement("$T longest = null", Object.class)
        .addStatement("int end = $T.FAIL", Scan.class)
        .addStatement("$T node", Object.class);
    for (int way = 0; way < ways.size(); way++) {
      method
          .beginControlFlow(
              "if ($L(node = $L) != null$L)",
              way < known ? "(ways & 1L << " + way + ") != 0 && " : "",
              ways.get(way),
              way == 0 ? "" : " && reached > end")
          .addStatement("longest = node")
          .addStatement("end = $L", way == 0 ? "endOf(node, at)" : "reached")
          .endControlFlow();
    }
    return method.addStatement("reached = end").addStatement("return accepted(longest)").build();
  }

  private void operators() {
    List<Tree.Subtype> operators =
        tree.types().stream().flatMap(node -> node.operators().stream()).toList();
    if (operators.isEmpty()) {
      return;
    }
    MethodSpec.Builder method =
        reading(
                Code.override("matchOperator", Modifier.PROTECTED)
                    .addParameter(int.class, "operator"))
            .addCode("return switch (operator) {\n$>");
    operators.forEach(
        one ->
            method.addStatement(
                "case $L -> $L(s, at, scan)",
                tables.tag(one.tag()),
                subtypeMethods.get(one.tag())));
    type.addMethod(method.addStatement("default -> null").addCode("$<};\n").build());
  }

  private void subtype(Tree.Subtype subtype) {
    MatchProgram program = plan.program(subtype);
    MethodSpec.Builder method =
        start(Objects.requireNonNull(subtypeMethods.get(subtype.tag())))
            .addJavadoc("Reads $L.\n", Code.spec(Usage.of(subtype.parts(), "$")));
    List<Part> parts = plan.passing().get(subtype.tag());
    if (parts != null) {
      PassedTokens passed =
          new PassedTokens(
              matching, program, parts, matching.methods.name("convert", subtype.name()), false);
      method.addStatement("return $L", new MatcherEmitter(matching, passed, program).emit("at"));
      type.addMethod(method.build()).addMethods(matching.methods.take());
      type.addMethod(new ArgumentBuilder(tables, passed).emit(parts, subtype.result()));
    } else {
      logged(method, subtype, program);
      type.addMethod(method.build()).addMethods(matching.methods.take());
    }
  }

  private void logged(MethodSpec.Builder method, Tree.Subtype subtype, MatchProgram program) {
    method
        .addStatement("int open = scan.size()")
        .addStatement("scan.keep($L, at, at)", tables.tag(subtype.tag()));
    // The node round this one may be within the same ||.
    Part.flatten(subtype.parts())
        .filter(Part.AnyOrder.class::isInstance)
        .forEach(
            order ->
                method.addStatement(
                    "$T.start($L, 0, 0, scan)", Counts.class, ((Part.AnyOrder) order).tally()));
    CodeBlock match = new MatcherEmitter(matching, new LoggedTokens(matching), program).emit("at");
    method
        .beginControlFlow("try")
        .addStatement(
            "return $L < 0 ? null : $L(s, scan, open)",
            match,
            LogBuilder.emitNode(tables, matching.methods, subtype.asNest()))
        .nextControlFlow("catch ($L e)", Code.REFUSALS)
        .addStatement("return refused(e, s, at, scan)")
        .nextControlFlow("finally")
        .addStatement("scan.back(open, at)")
        .endControlFlow();
  }
}
