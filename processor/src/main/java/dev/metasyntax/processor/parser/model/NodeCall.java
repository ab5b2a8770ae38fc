package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value of a type that holds itself.
 *
 * @param level the lowest precedence that the value's own operator may have, counted from 1
 * @param tree all that the type can hold, if the call stands outside it; null within a tree
 * @param listing if the call reads a whole list of such values, how that is written
 */
public record NodeCall(
    ClassName type, Role role, int level, @Nullable Tree tree, @Nullable Listing listing)
    implements Reader.Recursive {
  /** Where a call stands. */
  public enum Role {
    /** Anywhere but in the places below. */
    INNER,
    /** As the value of an option. */
    OPTION_VALUE,
    /** At the start of an operator. The node has been read already. */
    LEFT,
    /** At the end of a prefix operator, or of one that groups to the right. */
    RIGHT,
    /** At the end of any other operator, where a chain does not nest. */
    RIGHT_IN_CHAIN
  }

  /** The signs of a list of nodes, and whether it may have none. */
  public record Listing(char separator, char closer, boolean mayBeEmpty) {}

  /** Creates the call of one value. */
  public NodeCall(ClassName type, Role role, int level, @Nullable Tree tree) {
    this(type, role, level, tree, null);
  }

  /** Returns the call of a list of what this one reads. */
  public NodeCall listed(Listing signs) {
    return new NodeCall(type, role, level, tree, signs);
  }

  /** Returns the call that a part is, if it is one. */
  public static @Nullable NodeCall of(Part part) {
    return part instanceof Part.Slot slot
            && slot.union().tokens().get(0).reader() instanceof NodeCall call
        ? call
        : null;
  }

  /** Returns a slot that makes this call. */
  public Part.Slot slot(int tag, Component component, Holder holder, boolean loose) {
    Union union = new Union(List.of(new Union.Token(tag, this, type, null)), type);
    Set<Part.Slot.Trait> traits = loose ? Set.of(Part.Slot.Trait.LOOSE) : Set.of();
    return new Part.Slot(
        component, holder, "<" + component.name() + ">", union, false, null, List.of(), traits);
  }

  @Override
  public String name() {
    return type.simpleName() + (listing == null ? "" : "... by '" + listing.separator + "'");
  }
}
