package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up the properties that a rule can name. */
final class SiblingScopes {
  private static final Set<Kind> LISTS = Set.of(Kind.ARRAY, Kind.ARGS);

  private SiblingScopes() {}

  /** Returns how many steps of a path lead to the owner of its property and of the siblings. */
  static int depth(List<RuleNode.Key> path) {
    int last = path.size() - 1;
    if (last > 0 && "length".equals(path.get(last).text())) {
      last--;
    }
    while (path.get(last).text() == null) {
      last--;
    }
    return last;
  }

  /**
   * The properties around the value of one rule.
   *
   * @param beside those of its owner, as in {@code end:gt(start)}
   * @param inside its own, as in {@code contact:atLeastOne(email, phone)}
   * @param elements those of its elements, as in {@code jobs:unique(name)}; null if it has none
   */
  record Scope(
      Arguments.Siblings beside,
      Supplier<Arguments.Siblings> inside,
      Supplier<@Nullable Elements> elements) {}

  /** The elements of a container, which is of one of some kinds. */
  record Elements(Arguments.Siblings properties, TypeName type, Set<Kind> kinds) {}

  /** Returns the scope of a rule of an empty interface, before that has a record. */
  static Scope untyped(RecordDerivation.Property owner, RecordDerivation.Property value) {
    return new Scope(
        new Untyped(owner),
        () -> new Untyped(value),
        () -> {
          boolean isMap = value.eachValue != null;
          RuleNode.Form form = isMap ? RuleNode.Form.EACH_VALUE : RuleNode.Form.EACH_ELEMENT;
          return new Elements(
              new Untyped(value.step(new RuleNode.Key(value.span, null, form, false))),
              ClassName.OBJECT,
              isMap ? Set.of(Kind.OBJECT) : LISTS);
        });
  }

  /** Returns the scope of a rule whose path is bound. */
  static Scope typed(
      Paths paths, Paths.Bound owner, Paths.Bound value, TypeFacts types, boolean declared) {
    boolean isSelf = value.steps().get(0).way() == PathStep.Way.SELF;
    return new Scope(
        new Typed(paths, owner, types, declared),
        () -> new Typed(paths, isSelf ? owner : value, types, declared),
        () -> {
          TypeName type = Holder.held(value.type());
          PathStep each =
              type.equals(ClassName.OBJECT)
                  ? PathStep.dynamic(PathStep.Way.EACH_ELEMENT, "")
                  : types.eachOf(type);
          return each == null
              ? null
              : new Elements(
                  new Typed(paths, value.then(each, value.member() + "[]"), types, declared),
                  Holder.held(each.type()),
                  each.way() == PathStep.Way.EACH_VALUE ? Set.of(Kind.OBJECT) : LISTS);
        });
  }

  /** A default stands alone. */
  static Arguments.Siblings none() {
    return new Untyped(new RecordDerivation.Property(new Span(0, 0)));
  }

  private static List<RuleNode.Key> keysOf(RuleNode.Name name) {
    return Stream.of(name.text().split("\\.", -1))
        .map(key -> new RuleNode.Key(name.span(), key, RuleNode.Form.NAME, false))
        .toList();
  }

  /** The siblings in an empty interface, before it has a record. */
  record Untyped(RecordDerivation.Property owner) implements Arguments.Siblings {
    @Override
    public Argument.@Nullable Sibling find(RuleNode.Name name) {
      RecordDerivation.Property property = owner;
      for (String key : name.text().split("\\.", -1)) {
        RecordDerivation.Property next = property.keys.get(key);
        if (next == null) {
          return key.equals("length") && property != owner
              ? new Argument.Sibling(List.of(), Set.of(Kind.INTEGER), name.text())
              : null;
        }
        property = next;
      }
      return new Argument.Sibling(List.of(), property.kinds(), name.text());
    }

    @Override
    public Argument.@Nullable Sibling declare(RuleNode.Name name, boolean mayBeMissing) {
      if (find(name) == null) {
        owner.walk(keysOf(name));
      }
      return find(name);
    }

    @Override
    public List<String> names() {
      return List.copyOf(owner.keys.keySet());
    }
  }

  /**
   * The siblings among the members of a type.
   *
   * @param declared whether the user declared the types, so that they limit what a sibling can be
   */
  record Typed(Paths paths, Paths.Bound owner, TypeFacts types, boolean declared)
      implements Arguments.Siblings {
    @Override
    public Argument.@Nullable Sibling find(RuleNode.Name name) {
      return declare(name, false);
    }

    @Override
    public Argument.@Nullable Sibling declare(RuleNode.Name name, boolean mayBeMissing) {
      List<RuleNode.Key> keys = keysOf(name);
      if (!paths.isOpen(owner) && paths.find(owner, String.valueOf(keys.get(0).text())) == null) {
        return null;
      }
      Paths.Bound bound = owner;
      for (int i = 0; i < keys.size() && bound != null; i++) {
        bound = paths.step(bound, keys.get(i), i == keys.size() - 1);
      }
      if (bound != null && mayBeMissing) {
        paths.mayBeMissing.add(bound.member());
      }
      return bound == null
          ? new Argument.Sibling(List.of(), Kind.present(), name.text())
          : new Argument.Sibling(
              bound.steps().subList(owner.steps().size(), bound.steps().size()),
              declared ? types.kinds(bound.enforcedType()) : Kind.present(),
              name.text());
    }

    @Override
    public List<String> names() {
      return paths.isOpen(owner)
          ? List.of()
          : paths.membersAt(owner).stream().map(Member::property).toList();
    }
  }
}
