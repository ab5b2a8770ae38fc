package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds a validator's rules to a type. */
public final class RulesBinder {
  /**
   * What rules are bound to.
   *
   * @param type the validator's type argument
   * @param members what can be read from it
   * @param built the record that {@code from} builds, if there is one
   * @param components the parameters of that record's constructor
   */
  public record Subject(
      ClassName validator,
      TypeName type,
      List<Member> members,
      @Nullable ClassName built,
      List<Member> components) {}

  /** A rule on one path, whose route waits for what the other rules say. */
  private record Draft(
      WrittenRule written,
      Paths.Bound path,
      int scope,
      Condition condition,
      @Nullable Argument fallback) {}

  private static final int MOST_ROUNDS = 8;

  /** A path through sealed types is one rule for each subtype that has its keys. */
  private static final int MOST_SUBTYPE_PATHS = 200;

  private final RuleText text;
  private final SpecSite spec;
  private final Vocabulary vocabulary;
  private final TypeFacts types;
  private final RuleDiagnostics diagnostics;
  private final Slots slots;
  private final List<WrittenRule> nodes;
  private final Set<String> mayNotBeMissing = new HashSet<>();
  private boolean derived;

  /** Prepares for the rules of a command. */
  public RulesBinder(SpecSite spec, Vocabulary vocabulary, TypeElement owner) {
    this(spec, vocabulary, owner, Specs.NONE);
  }

  /** Prepares for the rules of one annotation. */
  public RulesBinder(SpecSite own, Vocabulary vocabulary, TypeElement owner, Specs specs) {
    this.text = new RuleText(own, vocabulary, owner);
    this.spec = text.spec;
    this.vocabulary = vocabulary;
    this.types = new TypeFacts(spec.context(), specs);
    this.diagnostics = new RuleDiagnostics(spec, types);
    this.slots = new Slots(text, specs);
    this.nodes = WrittenRule.read(text);
  }

  private Arguments argumentsOf(RuleNode node) {
    return new Arguments(spec, types, text.at(node.pathSpan()).owner());
  }

  private Conditions conditionsOf(RuleNode node, SiblingScopes.Scope scope, TypeName valueType) {
    Vocabulary own = text.at(node.pathSpan()).vocabulary();
    return new Conditions(spec, own, argumentsOf(node), types, scope, valueType);
  }

  /**
   * Lets paths go through records that are yet to be generated, and those nested in them. A record
   * that implements a sealed interface counts as one of its branches.
   */
  public RulesBinder expecting(List<RecordType> records) {
    records.forEach(types::expect);
    return this;
  }

  /** Returns the record that the rules imply. */
  public RecordType derive(ClassName name) {
    derived = true;
    RecordDerivation.Property root = new RecordDerivation.Property(spec.whole());
    nodes.forEach(written -> propertyOf(root, written.node()));
    // In "end:gt(start); start:date", end gets its type from a rule that comes later. So the rules
    // are read again until no type changes.
    List<Set<Kind>> before = null;
    List<Set<Kind>> after = List.of();
    for (int round = 0; round < MOST_ROUNDS && !after.equals(before); round++) {
      before = after;
      after = nodes.stream().map(written -> derive(root, written.node())).toList();
    }
    return new RecordDerivation(spec, types).record(name, root);
  }

  /** In an empty interface {@code this} is an ordinary key, unless its rule counts properties. */
  private RecordDerivation.Property propertyOf(RecordDerivation.Property root, RuleNode node) {
    boolean isSelf =
        node.path().size() == 1
            && Paths.isSelf(node.path().get(0))
            && node.checks().leaves().anyMatch(leaf -> text.calls(leaf, PropertyChecks.COUNTS));
    return isSelf ? root : root.walk(node.path());
  }

  /** Notes a rule on its property, and returns the kinds that are left to it. */
  private Set<Kind> derive(RecordDerivation.Property root, RuleNode node) {
    RecordDerivation.Property property = propertyOf(root, node);
    SiblingScopes.Scope scope =
        SiblingScopes.untyped(
            root.walk(node.path().subList(0, SiblingScopes.depth(node.path()))), property);
    Condition condition =
        conditionsOf(node, scope, ClassName.OBJECT)
            .bind(node.checks(), slot -> slots.bind(node, slot, null));
    property.hasDefault |= node.fallback() != null;
    // A rule that only says "secret" has no checks, and leaves the type open.
    if (condition != null && condition.leaves().findAny().isPresent()) {
      property.conditions.put(node, condition);
    }
    return property.kinds();
  }

  /** Returns the rules, bound to a type. */
  public RuleSet bind(Subject subject) {
    Paths paths = new Paths(spec, types, subject);
    Conversions conversions =
        new Conversions(spec.context(), types, paths, paths.mayBeMissing, derived);
    ShapeBinder shapes = new ShapeBinder(spec, vocabulary, types, paths, conversions);
    DefaultValues defaults = new DefaultValues(spec, types, shapes);
    Routes routes = new Routes(types);
    List<Draft> drafts = new ArrayList<>();
    for (WrittenRule written : nodes) {
      for (List<Paths.Bound> way : ways(written.node(), paths, routes)) {
        Draft draft = draft(written, way, paths, defaults);
        if (draft != null) {
          drafts.add(draft);
        }
      }
    }
    List<RuleSet.Rule> rules = finish(drafts, routes);
    diagnostics.checkDefaults(rules);
    NestedRules search = new NestedRules(spec, types, paths);
    List<RuleSet.Nested> nested = search.of(subject);
    boolean recursive = !nested.isEmpty() && types.holdsItself(subject.type(), subject.members());
    paths.mayBeMissing.removeAll(mayNotBeMissing);
    new SkippedRules(spec, types).check(subject, rules);
    MapInput input =
        new MapInputs(spec, types, shapes, conversions).bind(subject, rules, recursive);
    return new RuleSet(
        subject.validator(),
        subject.type(),
        spec.text(),
        rules,
        nested,
        search.contents(),
        recursive,
        input);
  }

  /** Returns each way that a rule's path can take, as the owner of each key and then the value. */
  private List<List<Paths.Bound>> ways(RuleNode node, Paths paths, Routes routes) {
    List<List<Paths.Bound>> ways = List.of(List.of(paths.root()));
    for (int i = 0; i < node.path().size(); i++) {
      RuleNode.Key key = node.path().get(i);
      List<List<Paths.Bound>> longer = new ArrayList<>();
      for (List<Paths.Bound> way : ways) {
        for (Paths.Bound owner : paths.owners(way.get(i), key)) {
          Paths.Bound next = paths.step(owner, key, i == node.path().size() - 1);
          if (next == null) {
            return List.of();
          }
          if (key.optional()) {
            routes.markOptional(next.steps());
            paths.mayBeMissing.add(next.member());
          }
          longer.add(Stream.concat(way.subList(0, i).stream(), Stream.of(owner, next)).toList());
        }
      }
      if (longer.size() > MOST_SUBTYPE_PATHS) {
        spec.error(key.span(), RuleFault.TOO_MANY_SUBTYPES.message(MOST_SUBTYPE_PATHS));
        return List.of();
      }
      ways = longer;
    }
    return ways;
  }

  private @Nullable Draft draft(
      WrittenRule written, List<Paths.Bound> way, Paths paths, DefaultValues defaults) {
    RuleNode node = written.node();
    Paths.Bound path = way.get(way.size() - 1);
    Paths.Bound owner = way.get(SiblingScopes.depth(node.path()));
    Conditions conditions =
        conditionsOf(
            node,
            SiblingScopes.typed(paths, owner, path, types, !derived),
            derived ? ClassName.OBJECT : Holder.held(path.enforcedType()));
    Condition condition =
        conditions.bind(node.checks(), slot -> slots.bind(node, slot, path, derived));
    if (condition == null) {
      return null;
    }
    diagnostics.checkRule(node, path, conditions, condition, derived);
    if (!written.optional() && !Satisfiability.allowsMissing(condition)) {
      mayNotBeMissing.add(path.member());
    } else if (condition.leaves().anyMatch(RulesBinder::isAboutPresence)) {
      // "nick:undefined|string" lets from() leave nick null. "name:!blank" passes a null too, but
      // only by the way, so it does not.
      paths.mayBeMissing.add(path.member());
    }
    RuleNode.Arg given = node.fallback();
    return new Draft(
        written,
        path,
        owner.steps().size(),
        condition,
        given == null
            ? null
            : defaults.bind(given, argumentsOf(node), path, condition, written.optional()));
  }

  private static List<RuleSet.Rule> finish(List<Draft> drafts, Routes routes) {
    if (drafts.stream()
        .flatMap(draft -> draft.path().steps().stream())
        .anyMatch(PathStep::isEach)) {
      drafts.forEach(draft -> routes.note(draft.path().steps(), draft.condition()));
    }
    List<RuleSet.Rule> rules = new ArrayList<>();
    for (Draft draft : drafts) {
      List<PathStep> path = draft.path().steps();
      WrittenRule written = draft.written();
      rules.add(
          new RuleSet.Rule(
              routes.of(path, draft.scope(), written.optional()),
              written.text(),
              draft.condition(),
              draft.fallback(),
              written.node().message(),
              routes.differsWhenBuilt(path, draft.condition()),
              written.secret()));
    }
    return rules;
  }

  private static boolean isAboutPresence(Condition leaf) {
    return leaf instanceof Condition.RequiredIf
        || (leaf instanceof Condition.BuiltIn builtIn
            && (builtIn.check() == BuiltInCheck.DEFINED || Satisfiability.allowsMissing(leaf)));
  }
}
