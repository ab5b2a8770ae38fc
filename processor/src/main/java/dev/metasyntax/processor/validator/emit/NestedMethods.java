package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.scan.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import javax.lang.model.element.Modifier;

/** Writes the checks of values whose types have rules of their own, or hold what has. */
final class NestedMethods {
  private final RuleSet rules;
  private final ValidatorMembers members;

  NestedMethods(RuleSet rules, ValidatorMembers members) {
    this.rules = rules;
    this.members = members;
  }

  /** Writes the statements that follow a path and check what it leads to. */
  void check(RuleSet.Nested nested, Variable root, CodeBlock.Builder code, PathWalk walk) {
    Variable operand = root;
    for (PathStep step : nested.path()) {
      operand = walk.step(operand, step);
    }
    if (walk.isAtRoot()) {
      code.addStatement("return $L", call(nested.target(), operand, true));
      return;
    }
    code.addStatement("int mark = report.size()")
        .addStatement("boolean goOn = $L", call(nested.target(), operand, false))
        .beginControlFlow("if (report.size() > mark)")
        .addStatement("report.prefix(mark, $L)", walk.path())
        .endControlFlow()
        .beginControlFlow("if (!goOn)")
        .addStatement("return false")
        .endControlFlow();
  }

  /**
   * Returns the check of what a subtype without rules holds, as a function of a value and a report.
   */
  CodeBlock checkInside(TypeName subtype) {
    RuleSet.Inside inside = new RuleSet.Inside(subtype, false);
    return CodeBlock.of(
        "(value, report) -> $L",
        rules.contents().containsKey(inside)
            ? call(inside, Variable.dynamic("value", subtype), false)
            : "true");
  }

  /** A subtype is the value that its sealed type's check has already entered. */
  private CodeBlock call(RuleSet.Target target, Variable value, boolean isSubtype) {
    if (target instanceof RuleSet.Own own) {
      return CodeBlock.of(
          "report.$L($L, $L)",
          isSubtype ? "subtype" : "nested",
          members.validator(own.validator()),
          value.name());
    }
    RuleSet.Inside inside = (RuleSet.Inside) target;
    RuleSet.Contents held = Objects.requireNonNull(rules.contents().get(inside));
    String simpleName = ((ClassName) Code.erased(inside.type())).simpleName();
    String method =
        members.once(
            "inside " + inside, "checkInside" + simpleName, name -> write(name, inside, held));
    if (isSubtype || !held.cyclic()) {
      return CodeBlock.of("$L($L, report)", method, value.name());
    }
    TypeName check = ParameterizedTypeName.get(BiPredicate.class, Object.class, Report.class);
    return CodeBlock.of(
        "report.recurse($L, $L)",
        members.constant(
            check,
            "INSIDE_" + Spelling.constant(simpleName),
            CodeBlock.of("$T::$L", rules.name(), method)),
        value.name());
  }

  /** One method serves an instance and a map, since the one may hold the other. */
  private void write(String name, RuleSet.Inside inside, RuleSet.Contents held) {
    List<CodeBlock> calls = new ArrayList<>();
    for (RuleSet.Nested nested : held.nested()) {
      String part =
          held.nested().size() == 1 ? name : members.name(name + Locals.title(nested.path()));
      CodeBlock.Builder code = CodeBlock.builder();
      PathWalk walk = new PathWalk(code, members);
      check(nested, Variable.dynamic("value", inside.type()), code, walk);
      walk.close();
      add(part, code.addStatement("return true").build());
      calls.add(CodeBlock.of("$L(value, report)", part));
    }
    if (calls.size() > 1) {
      add(
          name,
          CodeBlock.builder().addStatement("return $L", CodeBlock.join(calls, "\n&& ")).build());
    }
  }

  private void add(String name, CodeBlock body) {
    members.methods.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(boolean.class)
            .addParameter(Object.class, "value")
            .addParameter(Report.class, "report")
            .addCode(body)
            .build());
  }
}
