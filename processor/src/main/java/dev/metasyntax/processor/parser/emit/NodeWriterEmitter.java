package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.plan.TreePlan;
import dev.metasyntax.scan.LineWriter;
import dev.metasyntax.scan.NodeWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the class that turns a tree back into text, for {@code format}. */
final class NodeWriterEmitter {
  private final Tree tree;
  private final String punctuation;
  private final Tables tables;
  private final Matching matching;

  NodeWriterEmitter(TreePlan plan, Settings settings) {
    this.tree = plan.tree();
    this.punctuation = plan.punctuation();
    this.tables = new Tables(settings, tree.parts(), plan.plan());
    this.matching = new Matching(plan.plan(), tables);
  }

  TypeSpec emit() {
    MethodSpec.Builder binding = start("bindingOf").returns(NodeWriter.Binding.class);
    MethodSpec.Builder left = start("leftOf").returns(Object.class);
    MethodSpec.Builder write = start("writeNode").addParameter(LineWriter.class, "out");
    Set<ClassName> seen = new HashSet<>();
    for (Tree.NodeType type : tree.types()) {
      for (Tree.Subtype subtype : type.subtypes()) {
        ClassName record = subtype.result().type();
        if (seen.add(record)) {
          binding
              .beginControlFlow("if (node instanceof $T)", record)
              .addStatement("return $L", binding(type, subtype))
              .endControlFlow();
          write
              .beginControlFlow("if (node instanceof $T value)", record)
              .addStatement("$L(value, out)", method(type, subtype))
              .endControlFlow();
          if (subtype.opensWithOperand()) {
            left.beginControlFlow("if (node instanceof $T value)", record)
                .addStatement("return $L", operand((Part.Slot) subtype.parts().get(0)))
                .endControlFlow();
          }
        }
      }
    }
    TypeSpec.Builder type =
        TypeSpec.classBuilder(NodeCalls.writerClass(tree))
            .addJavadoc(
                "Writes one {@code $L}, with all the nodes in it.\n",
                tree.root().name().simpleName())
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .superclass(NodeWriter.class)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addStatement("super($L, $L)", tree.root().maxDepth(), tree.levels())
                    .build())
            .addMethod(binding.addStatement("throw new $T()", ClassCastException.class).build());
    if (tree.subtypes().stream().anyMatch(Tree.Subtype::opensWithOperand)) {
      type.addMethod(left.addStatement("return super.leftOf(node)").build());
    }
    return type.addMethod(write.build())
        .addMethods(matching.methods.take())
        .addFields(tables.fields())
        .build();
  }

  private static MethodSpec.Builder start(String name) {
    return Code.override(name, Modifier.PROTECTED).addParameter(Object.class, "node");
  }

  private static CodeBlock operand(Part.Slot slot) {
    return CodeBlock.of(
        "$L$L", PartWriter.component(slot.component()), slot.holder().isOptional() ? ".get()" : "");
  }

  private String binding(Tree.NodeType type, Tree.Subtype subtype) {
    NodeCall right = subtype.rightOperand();
    return tables.constant(
        ClassName.get(NodeWriter.Binding.class),
        (subtype.level() == 0 ? "operand" : subtype.name()) + "Binding",
        CodeBlock.of(
            "new $T($L, $L, $L, $S)",
            NodeWriter.Binding.class,
            subtype.opensWithOperand() ? subtype.level() : "CLOSED",
            right == null ? "CLOSED" : right.level(),
            subtype.chains(),
            type.brackets()));
  }

  private String method(Tree.NodeType type, Tree.Subtype subtype) {
    String name = matching.methods.name("write", subtype.name());
    List<Part> parts =
        subtype.parts().subList(subtype.opensWithOperand() ? 1 : 0, subtype.parts().size());
    PartWriter writer = new PartWriter(matching, PartWriter::component);
    NodeCall right = subtype.rightOperand();
    List<Part> sign = parts.subList(0, parts.size() - 1);
    if (right != null && subtype.opensWithOperand() && Openers.of(sign).nullable()) {
      writer.sequence(sign);
      writer.code.addStatement(
          "writeAdjacent($L, out, $L, $L, $S)",
          operand((Part.Slot) parts.get(parts.size() - 1)),
          right.level(),
          NodeCalls.operators(tables, type),
          punctuation);
    } else if (subtype.opensWithOperand()) {
      writer.sequence(parts);
    } else {
      writer.nestedSpec(parts);
    }
    matching.methods.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE)
            .addParameter(subtype.result().type(), "value")
            .addParameter(LineWriter.class, "out")
            .addCode(writer.code.build()));
    return name;
  }
}
