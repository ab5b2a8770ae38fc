package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.Report;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Duplicates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes each rule as a method that returns whether to go on: one for values, one for maps. */
final class RuleMethods {
  private static final int LONGEST_TEXT = 4000;

  /** The messages that are true of a missing value as they stand. */
  private static final Set<String> ABOUT_PRESENCE =
      Set.of("rule.defined", "rule.not-nil", "rule.required");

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
      if (typed || rule.appliesToMaps()) {
        CodeBlock.Builder code = CodeBlock.builder();
        PathWalk walk = new PathWalk(code, members);
        // A rule that the Java type already keeps needs no method.
        if (rule(rule, code, walk)) {
          CodeBlock call = method(rule.path(), code, walk);
          calls.add(call);
          if (!typed && rule.differsWhenBuilt()) {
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

  private Variable root() {
    return (typed
            ? Variable.typed("value", rules.subject())
            : Variable.dynamic("data", ClassName.OBJECT))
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
    List<Variable> operands = follow(rule.route(), text, code, walk);
    Variable value = operands.get(operands.size() - 1);
    Map<Argument.Sibling, Variable> siblings = new HashMap<>();
    Map<Argument.Sibling, Variable> properties = new HashMap<>();
    ConditionCode conditions =
        new ConditionCode(
            members,
            value,
            sibling ->
                siblings.computeIfAbsent(
                    sibling, key -> sibling(key, operands.get(rule.route().scope()), walk)),
            property -> properties.computeIfAbsent(property, key -> sibling(key, value, walk)));
    // The tests come first, since writing them declares the siblings that they read.
    Map<Expression, Refusal> refusals = refusals(rule, value, conditions);
    // java.util.regex recurses once per repeat of a group, so long text can overflow the stack.
    // That must be a violation of its own: taken for "no match", it would pass !matches(...).
    boolean mayOverflow =
        !refusals.isEmpty()
            && rule.condition().uses(check -> check.has(BuiltInCheck.Trait.MAY_OVERFLOW));
    if (mayOverflow) {
      code.beginControlFlow("try");
    }
    boolean open = false;
    for (Map.Entry<Expression, Refusal> refusal : refusals.entrySet()) {
      if (open) {
        code.nextControlFlow("else if ($L)", refusal.getKey().code());
      } else {
        code.beginControlFlow("if ($L)", refusal.getKey().code());
      }
      open = true;
      Refusal own = refusal.getValue();
      report(code, walk, text, own.expected(), own.isMissing());
    }
    List<Condition> uniques =
        conjuncts(rule).stream().filter(Condition.UniqueBy.class::isInstance).toList();
    if (open && !uniques.isEmpty()) {
      code.nextControlFlow("else");
    }
    uniques.forEach(unique -> repeats(rule, text, (Condition.UniqueBy) unique, value, code, walk));
    if (open) {
      code.endControlFlow();
    }
    if (mayOverflow) {
      code.nextControlFlow("catch ($T overflow)", StackOverflowError.class);
      report(code, walk, Violation.LIMIT, Message.of("rule.short-enough")).endControlFlow();
    }
    return open
        || !uniques.isEmpty()
        || (value.fromMap() && !rule.route().containersToCheck().isEmpty());
  }

  /** Writes the loop that reports each element whose key an earlier one has. */
  private void repeats(
      RuleSet.Rule rule,
      String text,
      Condition.UniqueBy unique,
      Variable value,
      CodeBlock.Builder code,
      PathWalk walk) {
    String key =
        members.once(
            "key " + unique, "keyIn" + Locals.title(rule.path()), name -> writeKey(name, unique));
    String step = walk.fresh("step");
    String below =
        unique.keys().size() == 1 ? "." + PathStep.show(unique.keys().get(0).path()) : "";
    code.beginControlFlow(
            "for ($T $L : $T.repeated($L, $T::$L, $L))",
            String.class,
            step,
            Duplicates.class,
            value.name(),
            members.owner,
            key,
            members.components())
        .beginControlFlow(
            "if (!report.add($L + $L$L,$W$S,$W$L))",
            walk.path(),
            step,
            below.isEmpty() ? "" : CodeBlock.of(" + $S", below),
            text,
            Literals.of(worded(rule, unique, unique.expectedOfElement())))
        .addStatement("return false")
        .endControlFlow()
        .endControlFlow();
  }

  private void writeKey(String name, Condition.UniqueBy unique) {
    CodeBlock.Builder code = CodeBlock.builder();
    PathWalk walk = new PathWalk(code, members);
    Variable element = Variable.dynamic("value", unique.element()).found();
    List<Variable> keys = unique.keys().stream().map(key -> sibling(key, element, walk)).toList();
    if (keys.size() == 1) {
      code.addStatement("return $L", keys.get(0).name());
    } else {
      code.addStatement(
          "return $L ? $T.asList($L) : null",
          Expression.join(false, keys.stream().map(Variable::isPresent).toList()).code(),
          Arrays.class,
          keys.stream().map(Variable::boxed).collect(CodeBlock.joining(", ")));
    }
    members.methods.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Object.class)
            .addParameter(Object.class, "value")
            .addCode(code.build())
            .build());
  }

  /** Returns the root and the value after each step. */
  private List<Variable> follow(
      RuleSet.Route route, String text, CodeBlock.Builder code, PathWalk walk) {
    List<Variable> operands = new ArrayList<>(List.of(root()));
    for (int i = 0; i < route.path().size(); i++) {
      PathStep step = route.path().get(i);
      Variable from = operands.get(i);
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
      Variable next = walk.step(from, step);
      operands.add(route.optionalSteps().contains(i) ? walk.skipIfMissing(next) : next);
    }
    return operands;
  }

  /**
   * What a failed test says.
   *
   * @param isMissing the test for adding "but it is missing"; false where that would add nothing
   */
  private record Refusal(Message expected, Expression isMissing) {}

  private List<Condition> conjuncts(RuleSet.Rule rule) {
    return rule.condition().conjuncts().stream().filter(c -> typed || !c.readsComputed()).toList();
  }

  /** Returns the tests that find a rule broken, in the order tried, and what each says. */
  private Map<Expression, Refusal> refusals(
      RuleSet.Rule rule, Variable value, ConditionCode conditions) {
    Map<Expression, Refusal> refusals = new LinkedHashMap<>();
    Set<Expression> known = new HashSet<>();
    boolean mayBeText =
        value.type().equals(ClassName.OBJECT) && !isSize(rule.path()) && rule.message() == null;
    boolean mayBeMissing = rule.message() == null;
    for (Condition conjunct : conjuncts(rule)) {
      Expression holds = inContext(conjunct, conditions.of(conjunct).given(known));
      if (mayBeText && !Satisfiability.allowsText(conjunct)) {
        mayBeText = false;
        Message ofText = Satisfiability.expectedOfText(conjunct);
        if (ofText != null) {
          refusals.put(
              Expression.operand("$T.isString($L)", Checks.class, value.name()),
              new Refusal(ofText, Expression.of(false)));
        }
      }
      boolean refusesMissing = !Satisfiability.allowsMissing(conjunct);
      if (!holds.equals(Expression.of(true))) {
        Message expected = conjunct.expected();
        boolean saysSo =
            !mayBeMissing || !refusesMissing || ABOUT_PRESENCE.contains(expected.code());
        Expression isMissing = saysSo ? Expression.of(false) : value.isPresent().not().given(known);
        refusals.putIfAbsent(holds.not(), new Refusal(worded(rule, conjunct, expected), isMissing));
      }
      if (holds.equals(Expression.of(false))) {
        break;
      }
      // In a map, "defined" lets null pass, and "!nil" an absent key.
      mayBeMissing &=
          !refusesMissing || conjunct.uses(check -> check.has(BuiltInCheck.Trait.PRESENCE));
      known.addAll(holds.conjuncts());
    }
    return refusals;
  }

  /** Only a parser has a context, so for any other value a check that takes one is left out. */
  private static Expression inContext(Condition conjunct, Expression holds) {
    Expression test = holds;
    for (Condition leaf : conjunct.leaves().toList()) {
      if (leaf instanceof Condition.Custom custom && custom.method().context() != null) {
        TypeName context = Code.erased(custom.method().context().box());
        test =
            Expression.or(
                Expression.operand("$T.class.isInstance(report.context())", context).not(), test);
      }
    }
    return test;
  }

  /** Returns the user's own message, with the arguments of the check that failed, or else ours. */
  private static Message worded(RuleSet.Rule rule, Condition failed, Message expected) {
    String own = rule.message();
    return own == null
        ? expected
        : Message.of(
            "violation.own",
            Stream.concat(Stream.of(own), failed.messageArguments().stream()).toArray());
  }

  private static boolean isSize(List<PathStep> path) {
    PathStep last = path.get(path.size() - 1);
    return last.way() != PathStep.Way.KEY && !last.isEach() && last.read() != null;
  }

  private static Variable sibling(Argument.Sibling sibling, Variable owner, PathWalk walk) {
    Variable operand = owner;
    for (PathStep step : sibling.path()) {
      operand = walk.read(operand, step);
    }
    return operand;
  }

  private static CodeBlock.Builder report(
      CodeBlock.Builder code, PathWalk walk, String rule, Message expected) {
    return report(code, walk, rule, expected, Expression.of(false));
  }

  private static CodeBlock.Builder report(
      CodeBlock.Builder code, PathWalk walk, String rule, Message expected, Expression isMissing) {
    CodeBlock add =
        CodeBlock.of(
            "report.add($L,$W$S,$W$L$L)",
            walk.path(),
            rule,
            Literals.of(expected),
            isMissing.equals(Expression.of(false)) ? "" : CodeBlock.of(",$W$L", isMissing.code()));
    return walk.isInLoop()
        ? code.beginControlFlow("if (!$L)", add).addStatement("return false").endControlFlow()
        : code.addStatement("return $L", add);
  }
}
