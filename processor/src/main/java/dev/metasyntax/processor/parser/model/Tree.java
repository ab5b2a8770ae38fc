package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type that holds itself, and all such types that it holds. Its parts have tags of their own. It
 * is known by its root, so that a call of it is cheap to hash.
 */
public final class Tree {
  /** The depth of a type that does not say. */
  public static final int USUAL_DEPTH = 256;

  private final List<NodeType> types;

  /**
   * A type whose values are nodes.
   *
   * @param isGrammar whether it has {@code @Grammar}, and so operators and whole words
   * @param brackets the pair that groups; empty if there is none
   */
  public record NodeType(
      ClassName name, List<Subtype> subtypes, boolean isGrammar, String brackets, int maxDepth) {
    /** Returns the subtypes that do not open with an operand, of which the longest wins. */
    public List<Subtype> operands() {
      return subtypes.stream().filter(subtype -> !subtype.opensWithOperand()).toList();
    }

    /** Returns the infix and postfix operators. */
    public List<Subtype> operators() {
      return subtypes.stream().filter(Subtype::opensWithOperand).toList();
    }

    /** Returns the keywords of all operators that are words, which no operand may be. */
    public List<String> reservedWords() {
      return Part.words(
              subtypes.stream()
                  .filter(subtype -> subtype.level > 0)
                  .flatMap(subtype -> subtype.parts.stream())
                  .toList())
          .stream()
          .filter(word -> !Openers.isPunctuation(word))
          .toList();
    }

    /** Returns whether no node may end within a word, as the {@code 2} of {@code 2d6} does. */
    public boolean endsAtWordEdges() {
      return isGrammar && operators().stream().noneMatch(Subtype::gluesWord);
    }

    /** Returns whether any of its keywords match in any case. */
    public boolean anyCase() {
      return subtypes.stream().anyMatch(Subtype::anyCase);
    }
  }

  /**
   * One way to write a node.
   *
   * @param tag what the matcher logs where it starts
   * @param level the rank of its precedence, from 1; zero if it is no operator
   * @param chains whether another operator of its level may follow it
   */
  public record Subtype(
      int tag, List<Part> parts, ResultRecord result, String doc, int level, boolean chains) {
    /** Returns the name of its record. */
    public String name() {
      return result.type().simpleName();
    }

    /** Returns whether it is an infix or a postfix operator. */
    public boolean opensWithOperand() {
      NodeCall first = NodeCall.of(parts.get(0));
      return first != null && first.role() == NodeCall.Role.LEFT;
    }

    /** Returns whether a word or a slot follows its left operand with no space in the spec. */
    boolean gluesWord() {
      Openers next = Openers.of(parts.subList(1, 2));
      return next.typed()
          || next.words().stream()
              .anyMatch(word -> !Openers.isPunctuation(word.text()) && !word.text().isBlank());
    }

    /** Returns the call at its end, if it is an infix or a prefix operator. */
    public @Nullable NodeCall rightOperand() {
      NodeCall last = NodeCall.of(parts.get(parts.size() - 1));
      return last != null && last.level() > 0 ? last : null;
    }

    /** Returns whether its keywords match in any case. */
    public boolean anyCase() {
      return Part.flatten(parts)
          .anyMatch(
              part ->
                  part instanceof Part.Keyword keyword
                      ? keyword.anyCase()
                      : part instanceof Part.Slot slot && slot.is(Part.Slot.Trait.ANY_CASE));
    }

    /** Returns it as a nested value, which is how it is built and written. */
    public Part.Nest asNest() {
      Component component = Component.derived(Spelling.decapitalize(name()), result.type(), doc);
      return new Part.Nest(
          component,
          Holder.PLAIN,
          "<" + component.name() + ">",
          result.type(),
          List.of(new Part.Case(tag, parts, result)),
          Part.Nest.Origin.SPEC);
    }
  }

  /** Creates a tree whose root is the first of some types. */
  public Tree(List<NodeType> types) {
    this.types = List.copyOf(types);
  }

  /** Returns the trees that some parts call, each once. */
  public static List<Tree> calledBy(List<Part> parts) {
    return Part.flatten(parts)
        .map(NodeCall::of)
        .filter(Objects::nonNull)
        .map(NodeCall::tree)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns some parts, and those of the trees that they call. */
  public static List<Part> withTrees(List<Part> parts) {
    return Stream.concat(
            parts.stream(), calledBy(parts).stream().flatMap(tree -> tree.parts().stream()))
        .toList();
  }

  /** Returns its types, the root first. */
  public List<NodeType> types() {
    return types;
  }

  /** Returns the type of a whole tree. */
  public NodeType root() {
    return types.get(0);
  }

  /** Returns the subtypes of all its types. */
  public List<Subtype> subtypes() {
    return types.stream().flatMap(type -> type.subtypes.stream()).toList();
  }

  /** Returns each subtype as a nested value. */
  public List<Part> parts() {
    return subtypes().stream().<Part>map(Subtype::asNest).toList();
  }

  /** Returns whether a value of a type counts as nested. The member of a JSON object does not. */
  public boolean counts(ClassName name) {
    return !root().isGrammar
        || types.stream().anyMatch(type -> type.isGrammar && type.name.equals(name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tree that && root().name.equals(that.root().name);
  }

  @Override
  public int hashCode() {
    return root().name.hashCode();
  }

  /** Returns how many calls may lie between two that count as nested. */
  public int levels() {
    return types.size()
        - 1
        + types.stream()
            .mapToInt(type -> type.subtypes.stream().mapToInt(Subtype::level).max().orElse(0))
            .sum();
  }
}
