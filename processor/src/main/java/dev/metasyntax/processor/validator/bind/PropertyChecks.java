package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds the checks that name properties: {@code requiredIf}, {@code unique(name)} and the counts.
 */
record PropertyChecks(
    SpecSite spec, Arguments arguments, TypeFacts types, SiblingScopes.Scope scope) {
  /** The checks that count the properties of an object. */
  static final List<String> COUNTS = List.of("atLeastOne", "atMostOne", "exactlyOne");

  /** Binds {@code requiredIf(country, 'DE', 'AT')}. */
  @Nullable Condition requiredIf(RuleNode.Call call) {
    List<RuleNode.Arg> all = call.arguments();
    List<Argument.Sibling> named = properties(call, all.subList(0, 1), scope.beside(), false);
    if (named == null) {
      return null;
    }
    Argument.Sibling sibling = named.get(0);
    List<PathStep> path = sibling.path();
    boolean isOpen = path.isEmpty() || sibling.kinds().equals(Kind.present());
    TypeName type = isOpen ? ClassName.OBJECT : Holder.held(path.get(path.size() - 1).type());
    Condition when =
        new Comparisons(spec, arguments, types, scope.beside(), type)
            .overList(
                new RuleNode.Call(
                    call.span(), call.nameSpan(), call.name(), all.subList(1, all.size())),
                BuiltInCheck.ONE_OF);
    if (when == null) {
      return null;
    } else if (!isOpen && Collections.disjoint(Satisfiability.possible(when), sibling.kinds())) {
      spec.error(
          all.get(1).span(),
          RuleFault.CHECK_ARGUMENT_TYPE.message(
              call.name(),
              "values that '" + sibling.shown() + "', a " + JavaTypes.show(type) + ", can have"));
    }
    return new Condition.RequiredIf(sibling, when);
  }

  @Nullable Condition count(RuleNode.Call call) {
    if (call.arguments().size() < 2) {
      spec.error(
          call.span(),
          RuleFault.CHECK_ARGUMENT_TYPE.message(
              call.name(), "two properties or more, as in this:" + call.name() + "(email, phone)"));
      return null;
    }
    List<Argument.Sibling> named = properties(call, call.arguments(), scope.inside().get(), true);
    return named == null
        ? null
        : switch (call.name()) {
          case "atLeastOne" -> new Condition.Count(named, 1, named.size(), "rule.at-least-one");
          case "atMostOne" -> new Condition.Count(named, 0, 1, "rule.at-most-one");
          default -> new Condition.Count(named, 1, 1, "rule.exactly-one");
        };
  }

  @Nullable Condition uniqueBy(RuleNode.Call call) {
    SiblingScopes.Elements elements = scope.elements().get();
    if (elements == null) {
      spec.error(call.span(), RuleFault.UNIQUE_WITHOUT_ELEMENTS.message());
      return null;
    }
    List<Argument.Sibling> keys = properties(call, call.arguments(), elements.properties(), false);
    return keys == null ? null : new Condition.UniqueBy(keys, elements.type(), elements.kinds());
  }

  private @Nullable List<Argument.Sibling> properties(
      RuleNode.Call call,
      List<RuleNode.Arg> nodes,
      Arguments.Siblings owner,
      boolean mayBeMissing) {
    List<Argument.Sibling> found = new ArrayList<>();
    for (RuleNode.Arg node : nodes) {
      String text = node instanceof RuleNode.Name name ? name.text() : node.span().in(spec.text());
      Argument.Sibling property =
          node instanceof RuleNode.Name name ? owner.declare(name, mayBeMissing) : null;
      if (property == null || found.contains(property)) {
        String hint = Nearest.hint(text, owner.names());
        spec.error(
            node.span(),
            RuleFault.NOT_A_PROPERTY.message(
                call.name(),
                Echo.quote(text),
                property != null ? "is named twice" : "is none",
                hint.isEmpty() && !owner.names().isEmpty() && owner.names().size() <= 12
                    ? "; there are " + String.join(", ", owner.names())
                    : hint));
        return null;
      }
      found.add(property);
    }
    return found;
  }
}
