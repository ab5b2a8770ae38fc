package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Check;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.Report;
import dev.metasyntax.scan.value.Checks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes each rule as a method that returns whether to go on: one for values, one for maps. */
final class RuleMethods {
  private static final int LONGEST_TEXT = 4000;

  private final RuleSet rules;
  private final ValidatorMembers members;
  private final NestedMethods nestedMethods;
  private final boolean typed;

  /** The calls of the rules that must be checked on a map even if its value can be built. */
  private final List<CodeBlock> ahead = new ArrayList<>();

  RuleMethods(RuleSet rules, ValidatorMembers members, NestedMethods nestedMethods, boolean typed) {
    this.rules = rules;
    this.members = members;
    this.nestedMethods = nestedMethods;
    this.typed = typed;
  }

  /** Writes the methods, and returns those that call them. */
  List<MethodSpec> emit() {
    List<CodeBlock> calls = new ArrayList<>();
    for (RuleSet.Rule rule : rules.rules()) {
      if (typed || rule.path().stream().noneMatch(PathStep::computed)) {
        CodeBlock.Builder code = CodeBlock.builder();
        PathWalk walk = new PathWalk(code, members);
        // A rule that the Java type already keeps needs no method.
        if (rule(rule, code, walk)) {
          CodeBlock call = method(rule.path(), code, walk);
          calls.add(call);
          if (!typed && rule.checkedAhead()) {
            ahead.add(call);
          }
        }
      }
    }
    Tagging tagging = rules.input().tagging();
    if (tagging != null && !typed) {
      calls.add(CodeBlock.of("report.tagged($L, data)", members.tag(tagging)));
    }
    for (RuleSet.Nested nested : rules.nested()) {
      if (!typed || nested.path().get(0).read() != null) {
        CodeBlock.Builder code = CodeBlock.builder();
        PathWalk walk = new PathWalk(code, members);
        nestedMethods.check(nested, root(), code, walk);
        calls.add(method(nested.path(), code, walk));
      }
    }
    MethodSpec all = calling(typed ? "checkValue" : "checkData", calls);
    return ahead.isEmpty() || !rules.input().flags().contains(MapInput.Flag.BUILDS_FIRST)
        ? List.of(all)
        : List.of(all, calling("checkAhead", ahead));
  }

  private MethodSpec calling(String name, List<CodeBlock> calls) {
    return parameters(Code.override(name, Modifier.PROTECTED))
        .addStatement("return $L", calls.isEmpty() ? "true" : CodeBlock.join(calls, "\n&& "))
        .build();
  }

  private Operand root() {
    return (typed
            ? Operand.typed("value", rules.subject())
            : Operand.dynamic("data", ClassName.OBJECT))
        .found();
  }

  private MethodSpec.Builder parameters(MethodSpec.Builder method) {
    return method
        .returns(boolean.class)
        .addParameter(root().type(), root().name())
        .addParameter(Report.class, "report");
  }

  private CodeBlock method(List<PathStep> path, CodeBlock.Builder code, PathWalk walk) {
    String name = members.name("check" + Locals.title(path) + (typed ? "" : "InMap"));
    walk.close();
    members.methods.add(
        parameters(MethodSpec.methodBuilder(name))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addCode(code.build())
            .addStatement("return true")
            .build());
    return CodeBlock.of("$L($L, report)", name, root().name());
  }

  /** Writes the body of a rule's method, and returns whether anything can break the rule. */
  private boolean rule(RuleSet.Rule rule, CodeBlock.Builder code, PathWalk walk) {
    String text = rule.text().substring(0, Math.min(LONGEST_TEXT, rule.text().length()));
    List<Operand> operands = follow(rule.route(), text, code, walk);
    Operand value = operands.get(operands.size() - 1);
    Map<Argument.Sibling, Operand> siblings = new HashMap<>();
    ConditionCode conditions =
        new ConditionCode(
            members,
            value,
            sibling ->
                siblings.computeIfAbsent(
                    sibling, key -> sibling(key, operands.get(rule.route().scope()), walk)));
    // The tests come first, since writing them declares the siblings that they read.
    Map<Expression, Message> refusals = refusals(rule, value, conditions);
    // java.util.regex recurses once per repeat of a group. Under a !, "no match" would pass the
    // text.
    boolean mayOverflow =
        !refusals.isEmpty() && rule.condition().uses(check -> check.has(Check.Trait.MAY_OVERFLOW));
    if (mayOverflow) {
      code.beginControlFlow("try");
    }
    boolean open = false;
    for (Map.Entry<Expression, Message> refusal : refusals.entrySet()) {
      if (open) {
        code.nextControlFlow("else if ($L)", refusal.getKey().code());
      } else {
        code.beginControlFlow("if ($L)", refusal.getKey().code());
      }
      open = true;
      report(code, walk, text, refusal.getValue());
    }
    if (open) {
      code.endControlFlow();
    }
    if (mayOverflow) {
      code.nextControlFlow("catch ($T overflow)", StackOverflowError.class);
      report(code, walk, Violation.LIMIT, Message.of("rule.short-enough")).endControlFlow();
    }
    return open || (value.fromMap() && !rule.route().containersToCheck().isEmpty());
  }

  /** Returns the root and the value after each step. */
  private List<Operand> follow(
      RuleSet.Route route, String text, CodeBlock.Builder code, PathWalk walk) {
    List<Operand> operands = new ArrayList<>(List.of(root()));
    for (int i = 0; i < route.path().size(); i++) {
      PathStep step = route.path().get(i);
      Operand from = operands.get(i);
      if (route.containersToCheck().contains(i) && !walk.isTyped(from, step)) {
        Expression fits =
            step.way() == PathStep.Way.EACH_ELEMENT
                ? Expression.operand("$T.isArray($L)", Checks.class, from.name())
                : Expression.operand("$T.class.isInstance($L)", Map.class, from.name());
        code.beginControlFlow("if ($L)", Expression.and(from.isPresent(), fits.not()).code());
        report(
                code,
                walk,
                text,
                Message.of(step.way() == PathStep.Way.EACH_ELEMENT ? "rule.array" : "rule.object"))
            .endControlFlow();
      }
      Operand next = walk.step(from, step);
      operands.add(route.optionalSteps().contains(i) ? walk.skipIfMissing(next) : next);
    }
    return operands;
  }

  /** Returns the tests that find a rule broken, in the order tried, and what each says. */
  private Map<Expression, Message> refusals(
      RuleSet.Rule rule, Operand value, ConditionCode conditions) {
    Map<Expression, Message> refusals = new LinkedHashMap<>();
    List<Condition> conjuncts =
        rule.condition().conjuncts().stream().filter(c -> typed || !c.readsComputed()).toList();
    String own = rule.message();
    if (own != null) {
      Expression holds = Expression.join(true, conjuncts.stream().map(conditions::of).toList());
      return holds.equals(Expression.of(true))
          ? refusals
          : Map.of(holds.not(), Message.of("violation.own", own));
    }
    Set<Expression> known = new HashSet<>();
    boolean mayBeText = value.type().equals(ClassName.OBJECT) && !isSize(rule.path());
    for (Condition conjunct : conjuncts) {
      Expression holds = conditions.of(conjunct).given(known);
      if (mayBeText && !Satisfiability.allowsText(conjunct)) {
        mayBeText = false;
        Message ofText = Satisfiability.expectedOfText(conjunct);
        if (ofText != null) {
          refusals.put(Expression.operand("$T.isString($L)", Checks.class, value.name()), ofText);
        }
      }
      if (!holds.equals(Expression.of(true))) {
        refusals.putIfAbsent(holds.not(), conjunct.expected());
      }
      if (holds.equals(Expression.of(false))) {
        break;
      }
      known.addAll(holds.conjuncts());
    }
    return refusals;
  }

  private static boolean isSize(List<PathStep> path) {
    PathStep last = path.get(path.size() - 1);
    return last.way() != PathStep.Way.KEY && !last.isEach() && last.read() != null;
  }

  private static Operand sibling(Argument.Sibling sibling, Operand owner, PathWalk walk) {
    Operand operand = owner;
    for (PathStep step : sibling.path()) {
      operand = walk.read(operand, step);
    }
    return operand;
  }

  private static CodeBlock.Builder report(
      CodeBlock.Builder code, PathWalk walk, String rule, Message expected) {
    CodeBlock add =
        CodeBlock.of("report.add($L,$W$S,$W$L)", walk.path(), rule, Literals.of(expected));
    return walk.isInLoop()
        ? code.beginControlFlow("if (!$L)", add).addStatement("return false").endControlFlow()
        : code.addStatement("return $L", add);
  }
}
