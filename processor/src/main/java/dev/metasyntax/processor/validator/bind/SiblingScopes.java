package dev.metasyntax.processor.validator.bind;

import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks up the siblings that a rule can name. */
final class SiblingScopes {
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

  /** A default stands alone. */
  static Arguments.Siblings none() {
    return new Untyped(new RecordDerivation.Property(new Span(0, 0)));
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
      String[] keys = name.text().split("\\.", -1);
      if (!paths.isOpen(owner) && paths.find(owner, keys[0]) == null) {
        return null;
      }
      Paths.Bound bound = owner;
      for (int i = 0; i < keys.length && bound != null; i++) {
        bound =
            paths.step(
                bound,
                new RuleNode.Key(name.span(), keys[i], RuleNode.Form.NAME, false),
                i == keys.length - 1);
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
