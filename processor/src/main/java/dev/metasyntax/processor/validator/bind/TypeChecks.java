package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds the checks that name a type: {@code instance(C)} and JavaScript's {@code type(name)}. */
record TypeChecks(SpecSite spec, Arguments arguments, TypeFacts types, TypeName valueType) {
  private static final List<String> TYPEOF =
      List.of("string", "number", "boolean", "undefined", "function", "symbol", "bigint", "object");

  /** Returns the one argument of a call, be it quoted or not. */
  private static String word(RuleNode.Call call) {
    RuleNode.Arg only = call.arguments().get(0);
    return only instanceof RuleNode.Name name
        ? name.text()
        : only instanceof RuleNode.Value value ? String.valueOf(value.value()) : "";
  }

  @Nullable Condition typeOf(RuleNode.Call call) {
    String word = word(call);
    if (!TYPEOF.contains(word)) {
      spec.error(
          call.arguments().get(0).span(),
          RuleFault.UNKNOWN_TYPEOF.message(
              call.name(), String.join(", ", TYPEOF), Nearest.hint(word, TYPEOF)));
      return null;
    }
    // As JavaScript's typeof has it.
    Stream<BuiltInCheck> checks =
        word.equals("object")
            ? Stream.of(
                BuiltInCheck.OBJECT,
                BuiltInCheck.ARRAY,
                BuiltInCheck.DATE,
                BuiltInCheck.REGEXP,
                BuiltInCheck.ERROR,
                BuiltInCheck.NIL)
            : BuiltInCheck.named(word).stream();
    return Condition.Join.of(
        false, checks.<Condition>map(check -> new Condition.BuiltIn(check, null)).toList());
  }

  @Nullable Condition instance(RuleNode.Call call) {
    return instance(word(call).replaceFirst("\\.class$", ""), call.arguments().get(0).span());
  }

  @Nullable Condition instance(String name, Span span) {
    TypeElement type = arguments.type(name);
    JavaTypes java = spec.context().java;
    if (type == null || !java.canReach(type)) {
      spec.context().unresolved |= type == null;
      spec.error(span, RuleFault.UNKNOWN_CLASS.message(Echo.quote(name)));
      return null;
    }
    ClassName wanted = ClassName.get(type);
    TypeName declared = JavaTypes.raw(valueType.box());
    TypeElement own = java.element(declared);
    boolean related =
        java.isAssignable(declared, wanted)
            || java.isAssignable(wanted, declared)
            || (own != null && mayShareSubtype(own, type));
    Set<Kind> kinds =
        !related
            ? Set.of()
            : declared.equals(ClassName.OBJECT) && type.getKind() != ElementKind.INTERFACE
                ? types.kinds(wanted)
                : Kind.present();
    return new Condition.Instance(wanted, kinds);
  }

  private static boolean mayShareSubtype(TypeElement one, TypeElement other) {
    return (one.getKind() == ElementKind.INTERFACE || other.getKind() == ElementKind.INTERFACE)
        && !one.getModifiers().contains(Modifier.FINAL)
        && !other.getModifiers().contains(Modifier.FINAL);
  }
}
