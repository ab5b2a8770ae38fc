package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.Lowering;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.processor.parser.syntax.SpecReader;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The options of every command of an interface. They are bound once, so that each has one type.
 *
 * @param tags where the tags of each command's own spec begin
 */
record SharedOptions(FlatGrammar grammar, Tags tags) {
  static SharedOptions none(Settings settings) {
    return new SharedOptions(
        new FlatGrammar("", List.of(), List.of(), List.of(), List.of(), List.of(), "", null),
        new Tags());
  }

  /** Binds the options, given the parameters of all commands; returns null after a complaint. */
  static @Nullable SharedOptions bind(
      SpecContext in, List<Member> parameters, Layout layout, Javadoc doc) {
    SpecSite spec = in.spec();
    long known = in.context().errors();
    List<Node> nodes = spec.accept(SpecReader.read(spec.text()));
    SlotNames names = new SlotNames(in, declared(in, nodes, parameters), nodes, Set.of());
    Scope scope = new Scope(in, nodes, names, layout, doc);
    List<Part> parts = scope.bind(spec.whole());
    if (Part.hasWords(parts)) {
      spec.error(spec.whole(), CommandFault.SHARED_NOT_AN_OPTION.message());
    } else if (Part.slots(parts).stream()
        .flatMap(slot -> slot.union().tokens().stream())
        .anyMatch(Union.Token::spansWords)) {
      spec.error(spec.whole(), CommandFault.SHARED_OPTION_REST.message());
    }

    NestedOptionChecks.check(in, parts);
    new OrderChecks(in).check(Lowering.of(parts, in.settings()), parts);
    return known != in.context().errors()
        ? null
        : new SharedOptions(
            new FlatGrammar(
                spec.text(),
                List.of(),
                parts,
                scope.components,
                layout.sealedTypes,
                layout.records,
                "",
                null),
            in.tags());
  }

  /**
   * Returns the first parameter of each name that the options use; one named like a type is a
   * command's own.
   */
  private static List<Member> declared(SpecContext in, List<Node> nodes, List<Member> parameters) {
    Set<String> names = new HashSet<>(new SlotNames(in.quiet(), List.of(), nodes, Set.of()).all());
    nodes.stream()
        .flatMap(Node::flatten)
        .forEach(
            node -> {
              if (node instanceof Node.Slot slot
                  && slot.name() == null
                  && !in.isType(slot.forms().get(0).text())) {
                names.add(slot.forms().get(0).text());
              }
            });
    Map<String, Member> first = new LinkedHashMap<>();
    for (Member parameter : parameters) {
      if (names.contains(parameter.name())) {
        first.merge(
            parameter.name(),
            new Member(parameter.component(), Member.Role.INHERITED, parameter.element()),
            (one, other) ->
                one.component().doc().isEmpty() && one.type().equals(other.type()) ? other : one);
      }
    }
    return List.copyOf(first.values());
  }

  /**
   * Complains about a parameter that takes a shared option as another type than the records have.
   */
  void check(Context context, List<Member> parameters, Element site) {
    for (Member parameter : parameters) {
      for (Component component : grammar.components()) {
        if (component.name().equals(parameter.name())
            && !JavaTypes.isPending(parameter.type())
            && !context.java.isAssignable(component.type(), parameter.type())) {
          context.error(
              site,
              CommandFault.SHARED_OPTION_TYPE.message(
                  component.name(), JavaTypes.show(component.type())));
        }
      }
    }
  }
}
