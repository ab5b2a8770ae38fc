package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.scan.Field;
import dev.metasyntax.scan.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the call of a user's check: direct where the types agree, else through conversions. */
final class CustomCheckCode {
  private static final List<TypeName> WIDENING =
      List.of(TypeName.BYTE, TypeName.SHORT, TypeName.INT, TypeName.LONG);

  private final ValidatorMembers members;
  private final Function<Argument.Sibling, Variable> siblings;
  private final boolean negated;

  CustomCheckCode(
      ValidatorMembers members, Function<Argument.Sibling, Variable> siblings, boolean negated) {
    this.negated = negated;
    this.members = members;
    this.siblings = siblings;
  }

  Expression call(Condition.Custom check, Variable value) {
    List<Expression> tests = new ArrayList<>();
    List<@Nullable CodeBlock> direct = new ArrayList<>();
    Condition.Parameter first = check.parameters().get(0);
    direct.add(
        pass(value, check.takesDeclared() ? value.type() : first.type(), first.nullable(), tests));
    for (Argument argument : check.arguments()) {
      Condition.Parameter parameter = check.parameters().get(direct.size());
      direct.add(
          argument instanceof Argument.Sibling sibling
              ? pass(siblings.apply(sibling), parameter.type(), parameter.nullable(), tests)
              : pass(argument, parameter.type()));
    }
    if (!direct.contains(null)) {
      tests.add(
          Expression.operand(
              "$L($L$L)",
              guarded(check),
              direct.stream().filter(Objects::nonNull).collect(CodeBlock.joining(", ")),
              report(check)));
      return Expression.join(true, tests);
    }
    List<CodeBlock> boxed = new ArrayList<>(List.of(value.boxed()));
    for (Argument argument : check.arguments()) {
      boxed.add(
          argument instanceof Argument.Sibling sibling
              ? siblings.apply(sibling).boxed()
              : members.value(argument, value.name()));
    }
    String name =
        members.once(
            "convert for " + guarded(check),
            guarded(check) + "Converted",
            own -> members.methods.add(converting(own, check)));
    return Expression.operand("$L($L$L)", name, CodeBlock.join(boxed, ", "), report(check));
  }

  /** The report holds the context, and so is passed on to a check that takes that. */
  private static String report(Condition.Custom check) {
    return check.method().context() == null ? "" : ", report";
  }

  /**
   * Returns the method that calls a check. If it throws, both {@code prime} and {@code !prime} are
   * broken.
   */
  private String guarded(Condition.Custom check) {
    return members.once(
        "call " + negated + check.method(),
        (negated ? "mayPass" : "passes") + Spelling.capitalize(check.method().name()),
        name -> {
          MethodSpec.Builder method =
              MethodSpec.methodBuilder(name)
                  .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                  .returns(boolean.class);
          List<String> arguments = new ArrayList<>();
          for (Condition.Parameter parameter : check.parameters()) {
            String argument = "argument" + arguments.size();
            arguments.add(argument);
            method.addParameter(parameter.type(), argument);
          }
          TypeName context = check.method().context();
          if (context != null) {
            method
                .addParameter(Report.class, "report")
                .addAnnotation(Code.suppress("unchecked", "cast"));
          }
          method
              .beginControlFlow("try")
              .addStatement(
                  "return $T.$L($L$L)",
                  check.method().owner(),
                  check.method().name(),
                  String.join(", ", arguments),
                  context == null ? "" : CodeBlock.of(", ($T) report.context()", context))
              .nextControlFlow("catch ($L e)", Code.REFUSALS)
              .addStatement("return $L", negated)
              .endControlFlow();
          members.methods.add(method.build());
        });
  }

  private static @Nullable CodeBlock pass(
      Variable operand, TypeName parameter, boolean nullable, List<Expression> guards) {
    TypeName own = operand.type().isBoxedPrimitive() ? operand.type().unbox() : operand.type();
    boolean widens =
        WIDENING.contains(own)
            && (WIDENING.indexOf(own) <= WIDENING.indexOf(parameter)
                || (parameter.equals(TypeName.DOUBLE) && !own.equals(TypeName.LONG)));
    if (operand.fromMap() || !(widens || own.box().equals(parameter.box()))) {
      return null;
    }
    if (nullable && operand.present() != null) {
      return CodeBlock.of(
          "$L ? $T.valueOf($L) : null", operand.present(), own.box(), operand.name());
    }
    guards.add(nullable ? Expression.of(true) : operand.isPresent());
    return CodeBlock.of("$L", operand.name());
  }

  private @Nullable CodeBlock pass(Argument argument, TypeName parameter) {
    if (argument instanceof Argument.Constant constant) {
      return constant.type().equals(parameter) ? members.value(constant, "") : null;
    }
    Object value = ((Argument.Literal) argument).value();
    if (value instanceof Long || value instanceof Double) {
      boolean same = parameter.box().equals(ClassName.get(value.getClass()));
      CodeBlock literal = Literals.of(value);
      return same
          ? literal
          : parameter.isPrimitive() ? CodeBlock.of("($T) $L", parameter, literal) : null;
    }
    return value == null
            || ((value instanceof String || value instanceof Boolean)
                && parameter.box().equals(ClassName.get(value.getClass())))
        ? Literals.of(value)
        : null;
  }

  private MethodSpec converting(String name, Condition.Custom check) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(boolean.class);
    List<Expression> tests = new ArrayList<>();
    if (!check.parameters().get(0).nullable()) {
      tests.add(Variable.dynamic("given0", ClassName.OBJECT).isPresent());
    }
    List<String> arguments = new ArrayList<>();
    for (Condition.Parameter parameter : check.parameters()) {
      int i = arguments.size();
      method
          .addParameter(Object.class, "given" + i)
          .addStatement("$1T field$2L = $1T.of(given$2L)", Field.class, i);
      method.addStatement(
          "$T argument$L = $L",
          parameter.type(),
          i,
          new ConversionCode(members).of(parameter.conversion(), "field" + i, "value"));
      tests.add(Expression.operand("field$L.failed()", i).not());
      arguments.add("argument" + i);
    }
    if (check.method().context() != null) {
      method.addParameter(Report.class, "report");
    }
    tests.add(
        Expression.operand(
            "$L($L$L)", guarded(check), String.join(", ", arguments), report(check)));
    return method.addStatement("return $L", Expression.join(true, tests).code()).build();
  }
}
