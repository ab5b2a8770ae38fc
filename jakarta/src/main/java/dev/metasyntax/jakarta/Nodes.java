package dev.metasyntax.jakarta;

import dev.metasyntax.jakarta.Steps.Element;
import dev.metasyntax.jakarta.Steps.Property;
import dev.metasyntax.jakarta.Steps.Step;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.ContainerElementNodeBuilderCustomizableContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeBuilderCustomizableContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The end of a property path that is being built. Jakarta's builder has another type after each
 * call, and these have the same three methods but no common supertype.
 */
record Nodes(
    Function<String, NodeBuilderCustomizableContext> property,
    ElementAdder element,
    Runnable finish) {
  interface ElementAdder {
    ContainerElementNodeBuilderCustomizableContext add(
        String name, Class<?> container, @Nullable Integer typeArgument);
  }

  /**
   * Reports a violation at the end of some steps. An index belongs to the node after it, so {@code
   * lines[0].qty} is two nodes, and {@code tags[0]} ends with a node for the element itself.
   */
  static void report(ConstraintViolationBuilder root, List<Step> steps) {
    Nodes end =
        new Nodes(
            root::addPropertyNode, root::addContainerElementNode, root::addConstraintViolation);
    Element open = null;
    for (Step step : steps) {
      if (step instanceof Property named) {
        end = end.add(named, open);
        open = null;
      } else {
        end = end.add(open);
        open = (Element) step;
      }
    }
    end.add(open).finish.run();
  }

  private Nodes add(Property named, @Nullable Element within) {
    var node = property.apply(named.name());
    if (within == null) {
      return new Nodes(
          node::addPropertyNode, node::addContainerElementNode, node::addConstraintViolation);
    }
    var inside = node.inContainer(within.container(), typeArgumentOf(within)).inIterable();
    var placed = within.key() != null ? inside.atKey(within.key()) : inside.atIndex(within.index());
    return new Nodes(
        placed::addPropertyNode, placed::addContainerElementNode, placed::addConstraintViolation);
  }

  private Nodes add(@Nullable Element at) {
    if (at == null) {
      return this;
    }
    var inside = element.add(nameOf(at), at.container(), typeArgumentOf(at)).inIterable();
    var placed = at.key() != null ? inside.atKey(at.key()) : inside.atIndex(at.index());
    return new Nodes(
        placed::addPropertyNode, placed::addContainerElementNode, placed::addConstraintViolation);
  }

  /** Returns the name that the specification gives to such a node. */
  private static String nameOf(Element at) {
    if (at.container() == Map.class) {
      return "<map value>";
    }
    return at.container() == List.class ? "<list element>" : "<iterable element>";
  }

  private static @Nullable Integer typeArgumentOf(Element at) {
    if (at.container().isArray()) {
      return null;
    }
    return at.container() == Map.class ? 1 : 0;
  }
}
