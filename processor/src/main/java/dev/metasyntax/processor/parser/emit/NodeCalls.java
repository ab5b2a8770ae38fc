package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.TreePlan;
import dev.metasyntax.scan.Choices;
import dev.metasyntax.scan.NodeReader;
import dev.metasyntax.scan.Operators;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The code by which a spec, or a node, reads and writes a value of a type that holds itself. */
final class NodeCalls {
  private NodeCalls() {}

  static String readerClass(Tree tree) {
    return String.join("_", tree.root().name().simpleNames()) + "NodeReader";
  }

  static String writerClass(Tree tree) {
    return String.join("_", tree.root().name().simpleNames()) + "NodeWriter";
  }

  /** Returns the classes of the trees that a spec calls. */
  static List<TypeSpec> classes(FlatGrammar grammar, Plan plan, Settings settings) {
    List<TypeSpec> classes = new ArrayList<>();
    for (Tree tree : Tree.calledBy(grammar.allParts())) {
      TreePlan nodes = TreePlan.of(tree, plan, settings);
      classes.add(nested(new NodeReaderEmitter(nodes, settings).emit(contextOf(grammar)), grammar));
      classes.add(nested(new NodeWriterEmitter(nodes, settings).emit(), grammar));
    }
    return classes;
  }

  /** Only a parser's placeholder or context can make such a class need the parser. */
  private static TypeSpec nested(TypeSpec type, FlatGrammar grammar) {
    return grammar.usesPlaceholder() || contextOf(grammar) != null
        ? type.toBuilder()
            .addAnnotation(
                AnnotationSpec.builder(SuppressWarnings.class)
                    .addMember("value", "$S", "ClassCanBeStatic")
                    .build())
            .build()
        : type.toBuilder().addModifiers(Modifier.STATIC).build();
  }

  /** Returns the type of the context that a spec's trees may need, if they may. */
  static @Nullable TypeName contextOf(FlatGrammar grammar) {
    return grammar.contextsTaken().isEmpty() || Tree.calledBy(grammar.allParts()).isEmpty()
        ? null
        : grammar.context();
  }

  /** Returns the node at {@code at}, or null, for a call within a tree. */
  static CodeBlock node(Tables tables, NodeCall call, Reading.InNode place) {
    return place.closers() == null
        ? node(tables, call)
        : closedBy(closers(tables, place), node(tables, call));
  }

  /** Returns a call during which other keywords than before close a tree. */
  static CodeBlock closedBy(String closers, CodeBlock call) {
    return CodeBlock.of("thenCloseAt(closeAt($L), $L)", closers, call);
  }

  private static String closers(Tables tables, Reading.InNode place) {
    List<String> words = Objects.requireNonNull(place.closers());
    // Constants also take _ for -, as the enum that may follow does.
    return words.isEmpty()
        ? "null"
        : words(tables, "closers", words, place.anyCase() ? "constants" : "exact");
  }

  private static CodeBlock node(Tables tables, NodeCall call) {
    NodeCall.Listing listing = call.listing();
    if (listing != null) {
      return CodeBlock.of(
          "$L(s, at, scan, $L, $L, $L)",
          listMethod(tables, call.type()),
          Code.literal(listing.separator()),
          Code.literal(listing.closer()),
          listing.mayBeEmpty());
    }
    return call.role() == NodeCall.Role.LEFT
        ? CodeBlock.of("($T) leftOperand(at)", call.type())
        : CodeBlock.of(
            "$L(s, at, scan, $L, $L)",
            tables.nodeMethods.get(call.type()),
            call.level(),
            call.role() == NodeCall.Role.RIGHT_IN_CHAIN || tables.uncounted.contains(call.type())
                ? 0
                : 1);
  }

  /** Returns the name of the method that reads a list of nodes. */
  static String listMethod(Tables tables, ClassName type) {
    return "list" + Objects.requireNonNull(tables.nodeMethods.get(type)).substring("call".length());
  }

  /** Returns the end of the node at {@code at}, which the scan then holds. */
  static CodeBlock scan(Tables tables, Methods methods, NodeCall call, Reading.InNode place) {
    Tree tree = call.tree();
    if (tree == null) {
      return CodeBlock.of("hold($L, at, scan)", node(tables, call, place));
    }
    String reader =
        tables.nodeMethods.computeIfAbsent(
            call.type(),
            type -> {
              String name = methods.name("readerOf", type.simpleName());
              methods.add(
                  MethodSpec.methodBuilder(name)
                      .addJavadoc(
                          "One reader serves a whole match, and remembers what it has read.\n")
                      .addModifiers(Modifier.PRIVATE)
                      .returns(NodeReader.class)
                      .addParameter(Scan.class, "scan")
                      .addStatement(
                          "$1T reader = $1T.usedBy(scan, $2L.class)",
                          NodeReader.class,
                          readerClass(tree))
                      .addStatement(
                          "return reader != null ? reader : new $L().serve(scan)",
                          readerClass(tree)));
              return name;
            });
    return CodeBlock.of(
        "$L(scan).$L(s, at, scan$L)",
        reader,
        call.role() == NodeCall.Role.OPTION_VALUE ? "scanValue" : "scan",
        place.closers() == null ? "" : ", " + closers(tables, place));
  }

  /** Returns the statement that writes a node. */
  static CodeBlock write(Tables tables, NodeCall call, CodeBlock value) {
    Tree tree = call.tree();
    if (tree == null) {
      return call.level() > 0
          ? CodeBlock.of("writeRight($L, out, $L)", value, call.level())
          : CodeBlock.of("writeInner($L, out)", value);
    }
    List<String> reserved =
        tree.types().stream().flatMap(type -> type.reservedWords().stream()).distinct().toList();
    return CodeBlock.of(
        "new $L().writeTree($L, out, $L, $L)",
        writerClass(tree),
        value,
        reserved.isEmpty()
            ? "null"
            : reserved(tables, reserved, tree.types().stream().anyMatch(Tree.NodeType::anyCase)),
        call.role() == NodeCall.Role.OPTION_VALUE);
  }

  /** Returns the constant for the words of a grammar's operators. */
  static String reserved(Tables tables, List<String> words, boolean anyCase) {
    return words(tables, "reserved", words, anyCase ? "anyCase" : "exact");
  }

  private static String words(Tables tables, String name, List<String> words, String factory) {
    return tables.constant(
        ClassName.get(Choices.class),
        name,
        CodeBlock.of("$T.$L($L)", Choices.class, factory, Code.strings(words)));
  }

  /** Returns the constant for the signs of a type's operators. */
  static String operators(Tables tables, Tree.NodeType type) {
    CodeBlock.Builder table =
        CodeBlock.builder().add("$>$>new $T($L)", Operators.class, type.endsAtWordEdges());
    for (TreePlan.Sign sign : TreePlan.signs(type)) {
      Tree.Subtype operator = sign.operator();
      boolean infix = operator.rightOperand() != null;
      table.add(
          "\n.$L($S, $L, $L, $L, $L)",
          infix ? "infix" : "postfix",
          sign.text(),
          sign.anyCase(),
          tables.tag(operator.tag()),
          operator.level(),
          operator.chains());
    }
    return tables.constant(
        ClassName.get(Operators.class),
        type.name().simpleName() + "Operators",
        table.add("$<$<").build());
  }
}
