package dev.metasyntax.processor.parser.plan;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one call of a list of nodes in brackets, as in {@code '['[items... by ',']']'}. To give a
 * round back is of no use there, since a comma would stand where the bracket must. So a plain loop
 * reads it, with no log and no backlog.
 */
final class NodeLists {
  private NodeLists() {}

  /** Returns the parts of a subtype with such a call, or null if they do not end in such a list. */
  static @Nullable List<Part> asCall(List<Part> parts) {
    int index = parts.size() - 2;
    if (index < 1) {
      return null;
    }
    Part part = parts.get(index);
    boolean optional = false;
    if (part instanceof Part.Group group
        && group.branches().size() == 1
        && group.branches().get(0).parts().size() == 1) {
      optional = group.optional();
      part = group.branches().get(0).parts().get(0);
    }
    if (!(part instanceof Part.Repeat repeat)
        || repeat.body().size() != 1
        || !(repeat.body().get(0) instanceof Part.Slot slot)) {
      return null;
    }
    NodeCall item = NodeCall.of(slot);
    Count count = repeat.count();
    if (item == null
        || item.tree() != null
        || item.level() > 0
        || slot.optional()
        || slot.repeats()
        || count.isCounted()) {
      return null;
    }
    TypeName type = ParameterizedTypeName.get(ClassName.get(List.class), item.type());
    char separator = sign(count.separator());
    char closer = sign(parts.get(index + 1));
    if (sign(parts.get(index - 1)) == 0
        || separator == 0
        || closer == 0
        || separator == closer
        || !slot.fallback().isEmpty()
        || slot.is(Part.Slot.Trait.DROPPED)
        || !slot.component().type().equals(type)) {
      return null;
    }
    NodeCall call =
        item.listed(new NodeCall.Listing(separator, closer, optional || count.least() == 0));
    Union union =
        new Union(List.of(new Union.Token(slot.union().fromTag(), call, type, null)), type);
    List<Part> changed = new ArrayList<>(parts);
    changed.set(
        index,
        new Part.Slot(
            slot.component(),
            Holder.PLAIN,
            slot.label(),
            union,
            false,
            null,
            List.of(),
            slot.traits()));
    return changed;
  }

  /** Returns the char of a keyword of one sign that whitespace may stand round; else zero. */
  private static char sign(@Nullable Part part) {
    if (!(part instanceof Part.Keyword keyword) || !keyword.isLooseSign()) {
      return 0;
    }
    String text = keyword.text().strip();
    return text.matches("[\\p{Punct}&&[^_]]") ? text.charAt(0) : 0;
  }
}
