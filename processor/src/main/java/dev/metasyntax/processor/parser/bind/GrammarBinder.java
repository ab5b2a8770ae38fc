package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.Lowering;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.processor.parser.syntax.SpecReader;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds a parser's spec to the members of its type or the parameters of its method. */
public final class GrammarBinder {
  private static final int MOST_WORDS = 1000;

  /**
   * What a spec is bound to.
   *
   * @param owner the generated type in which the types of unions and groups are nested
   * @param closed whether every slot needs a member, as on a user's record
   */
  public record Target(List<Member> members, ClassName owner, boolean closed, Javadoc doc) {}

  private final NestedSpecs nested;
  private final Vocabulary vocabulary;
  private final Settings settings;
  private @Nullable TypeName context;

  /** Prepares for the specs of one annotated type. */
  public GrammarBinder(TypeElement type, Vocabulary vocabulary, Settings settings) {
    this(new NestedSpecs(type, null), vocabulary, settings);
  }

  GrammarBinder(NestedSpecs nested, Vocabulary vocabulary, Settings settings) {
    this.nested = nested;
    this.vocabulary = vocabulary;
    this.settings = settings;
  }

  /** Says that the parser is given a context of some type, if that is not null. */
  public GrammarBinder in(@Nullable TypeName type) {
    context = type;
    return this;
  }

  /** Returns the grammar, or null after a complaint. */
  public @Nullable FlatGrammar bind(SpecSite spec, Target target) {
    return bind(spec, target, SharedOptions.none(settings));
  }

  SpecContext start(SpecSite spec, Tags tags) {
    return new SpecContext(spec, vocabulary, settings, null, nested, tags, new HashMap<>());
  }

  /** Binds a spec that also has the options of all commands. */
  @Nullable FlatGrammar bind(SpecSite spec, Target target, SharedOptions shared) {
    return HabitCures.around(
        spec, vocabulary, target.members(), () -> grammar(spec, target, shared));
  }

  private @Nullable FlatGrammar grammar(SpecSite spec, Target target, SharedOptions shared) {
    long known = spec.context().errors();
    List<Node> nodes = spec.accept(SpecReader.read(spec.text()));
    SpecContext in = start(spec, shared.tags().fork());
    List<Component> common = shared.grammar().components();
    SlotNames names =
        new SlotNames(
            in,
            target.members(),
            nodes,
            common.stream().map(Component::name).collect(Collectors.toSet()));
    if (target.closed()) {
      names.withoutSigns();
    }
    if (!names.checkCount(spec.whole())) {
      return null;
    }
    boolean wellFormed = known == spec.context().errors();
    Guesses.check(spec, nodes);
    if (wellFormed && known != spec.context().errors()) {
      return null;
    }
    Layout layout = new Layout(target.owner());
    Scope scope = new Scope(in, nodes, names, layout, target.doc());
    List<Part> parts = scope.bind(spec.whole());
    if (wellFormed) {
      MemberChecks.check(spec, spec.whole(), names, target.closed());
    }
    List<Part> all = Stream.concat(shared.grammar().parts().stream(), parts.stream()).toList();
    if (words(all) > MOST_WORDS) {
      spec.error(spec.whole(), SyntaxFault.TOO_MANY_WORDS.message(MOST_WORDS));
      return null;
    }

    NestedOptionChecks.check(in, parts);
    new OrderChecks(in).check(Lowering.of(all, settings), parts);
    if (known != spec.context().errors()) {
      return null;
    }
    new UnfillableSlots(in).check(parts);
    FlatGrammar grammar =
        new FlatGrammar(
            spec.text(),
            shared.grammar().parts(),
            parts,
            Stream.concat(common.stream(), scope.components.stream()).toList(),
            layout.sealedTypes,
            layout.records,
            target.doc().text(),
            context);
    return hasContext(spec, grammar) ? grammar : null;
  }

  /** Complains, and returns false, if a converter or a check takes a context that is not given. */
  static boolean hasContext(SpecSite spec, FlatGrammar grammar) {
    TypeName given = grammar.context();
    for (TypeName taken : grammar.contextsTaken()) {
      if (given == null || !spec.context().java.isAssignable(given, JavaTypes.raw(taken))) {
        spec.error(
            spec.whole(),
            CommandFault.CONTEXT_MISSING.message(JavaTypes.show(JavaTypes.raw(taken))));
        return false;
      }
    }
    return true;
  }

  private static long words(List<Part> parts) {
    return Part.flatten(parts)
            .filter(
                part ->
                    !(part instanceof Part.Gap
                        || part instanceof Part.Space
                        || part instanceof Part.Slot))
            .count()
        + Part.slots(parts).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .mapToLong(
                token ->
                    token.reader() instanceof Reader.Literals l && !l.loose()
                        ? l.words().size()
                        : 1)
            .sum();
  }
}
