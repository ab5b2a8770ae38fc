package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.model.Clause;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds the elements that give one record its components: a whole spec, or a group with a name. */
final class Scope {
  final SlotNames names;
  final List<Component> components = new ArrayList<>();

  private final SpecContext in;
  private final List<Node> nodes;
  private final SlotBinder slots;
  private final OptionBinder options;
  private final NestBinder nests;
  private final GroupChecks checks;

  /** The layout takes the types that are generated on the way. */
  Scope(SpecContext in, List<Node> nodes, SlotNames names, Layout layout, Javadoc doc) {
    this.in = in;
    this.nodes = nodes;
    this.names = names;
    this.slots = new SlotBinder(in, layout, doc, names.memberNames());
    this.options = new OptionBinder(in, doc);
    this.nests = new NestBinder(in, layout, doc);
    this.checks = new GroupChecks(in.spec());
  }

  /** Returns the parts that have no error. */
  List<Part> bind(Span whole) {
    return names.checkCount(whole) ? sequence(nodes, Enclosure.TOP, null) : List.of();
  }

  /** The slot before the sequence, if there is one, may be what a count in it names. */
  private List<Part> sequence(List<Node> sequence, Enclosure place, Part.@Nullable Slot before) {
    List<Part> parts = new ArrayList<>();
    Part.Slot previous = before;
    for (Node node : sequence) {
      Part part = part(node, place, previous);
      if (part != null) {
        parts.add(part);
      }
      if (part != null
          && !(part instanceof Part.Gap
              || part instanceof Part.Space
              || part instanceof Part.Keyword)) {
        previous = part instanceof Part.Slot slot ? slot : null;
      }
    }
    return parts;
  }

  private @Nullable Part part(Node node, Enclosure place, Part.@Nullable Slot previous) {
    if (node instanceof Node.Slot slot) {
      return names.yields(slot) ? slot(slot, place, previous) : constant(slot);
    } else if (node instanceof Node.Group group) {
      return group(group, place, previous);
    } else if (node instanceof Node.Named named) {
      return yielding(nests.group(named, names.of(named), place));
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, place, previous);
    } else if (node instanceof Node.AnyOrder order) {
      return anyOrder(order, place);
    } else if (node instanceof Node.Option option) {
      return option(option, place);
    } else if (node instanceof Node.Keyword keyword) {
      return in.keyword(keyword.text());
    } else if (node instanceof Node.OptionalSpace) {
      return new Part.Space(true);
    }
    return node instanceof Node.Dollar ? in.sign() : new Part.Gap();
  }

  private Part constant(Node.Slot slot) {
    if (names.isSpace(slot)) {
      return new Part.Space(false);
    }
    Form form = slot.forms().get(0);
    Part word = form.kind() == Form.Kind.DOLLAR ? in.sign() : in.keyword(form.text());
    return slot.optional() ? optional(word, in.tags().count()) : word;
  }

  private Part optional(Part part, int fromTag) {
    return new Part.Group(
        true, List.of(new Part.Branch(List.of(part), false, fromTag, in.tags().count())));
  }

  private @Nullable Part yielding(Part.@Nullable Value value) {
    if (value != null && !(value instanceof Part.Slot slot && slot.is(Part.Slot.Trait.DROPPED))) {
      components.add(value.component());
    }
    return value;
  }

  private @Nullable Part slot(Node.Slot node, Enclosure place, Part.@Nullable Slot previous) {
    SlotNames.Binding binding = names.of(node);
    Count count = node.count() == null ? null : count(node.count(), previous);
    if (nests.isNested(node, binding, place)) {
      return nested(node, binding, place, count);
    }
    Part.Slot slot = slots.bind(node, binding, place, count);
    if (slot != null) {
      in.spans().put(slot.union().fromTag(), node.span());
    }
    return yielding(slot);
  }

  /**
   * Puts a nested spec or a {@code key=value} word in place, with the slot's brackets and dots
   * round it.
   */
  private @Nullable Part nested(
      Node.Slot node, SlotNames.Binding binding, Enclosure place, @Nullable Count given) {
    boolean array = node.forms().get(0).array();
    if (array && given != null) {
      in.spec().error(node.span(), SyntaxFault.REPEAT_OF_ARRAY.message());
    }
    Count count = array ? count(Node.Count.many(node.span(), true), null) : given;
    int from = in.tags().count();
    boolean picked = nests.isPicked(node, binding);
    if (picked && in.nested().picksNone()) {
      components.add(Objects.requireNonNull(binding.member()).component());
      return null;
    }
    Part nest =
        yielding(
            nests.slot(
                node,
                binding,
                (count == null ? place : place.inRepeat()).skippable(node.optional())));
    if (nest == null) {
      return null;
    }
    Part part =
        count == null ? nest : checks.repeat(node.span(), new Part.Repeat(List.of(nest), count));
    return part != null && node.optional() && !picked && (count == null || count.given() == null)
        ? optional(part, from)
        : part;
  }

  private Count count(Node.Count count, Part.@Nullable Slot previous) {
    boolean counted = count.least() != 1 || count.most() != Integer.MAX_VALUE;
    return new Count(
        count.least(),
        count.most(),
        count.slot() == null ? null : checks.counter(count, previous),
        count.commas(),
        count.separator() == null ? null : in.keyword(count.separator()),
        counted ? in.tags().nextTally() : 0);
  }

  private @Nullable Part repeat(Node.Repeat node, Enclosure place, Part.@Nullable Slot previous) {
    Count count = count(node.count(), previous);
    long known = in.context().errors();
    if (node.body() instanceof Node.Group group
        && !checks.hasOneSlot(group, names.countIn(group))) {
      return null;
    }
    Part body = part(node.body(), place.inRepeat(), null);
    if (body == null || known != in.context().errors()) {
      return null;
    }
    boolean plain = body instanceof Part.Group group && group.branches().size() == 1;
    return checks.repeat(
        node.span(), new Part.Repeat(plain ? body.sequences().get(0) : List.of(body), count));
  }

  private @Nullable Part anyOrder(Node.AnyOrder node, Enclosure place) {
    long known = in.context().errors();
    List<Clause> clauses =
        node.parts().stream().map(part -> Clause.of(sequence(part, place, null))).toList();
    return known == in.context().errors() && checks.clauses(node, clauses)
        ? new Part.AnyOrder(clauses, in.tags().nextTally())
        : null;
  }

  private Part group(Node.Group group, Enclosure place, Part.@Nullable Slot previous) {
    Enclosure inside = place.skippable(group.optional() || group.branches().size() > 1);
    List<Part.Branch> branches = new ArrayList<>();
    boolean mayHoldOption =
        group.holdsOption()
            || group.branches().stream()
                .flatMap(List::stream)
                .anyMatch(node -> mayBeNested(node, inside));
    for (List<Node> branch : group.branches()) {
      int from = in.tags().count();
      boolean mayMark = mayHoldOption && needsWord(branch);
      if (mayMark) {
        in.tags().next();
      }
      List<Part> parts = sequence(branch, inside, previous);
      // A slot turns out to need no word if it is a mix-in.
      boolean marked = mayMark && Part.hasWords(parts);
      branches.add(new Part.Branch(parts, marked, from, in.tags().count()));
    }
    if (branches.stream().allMatch(branch -> Part.options(branch.parts()).isEmpty())) {
      branches.replaceAll(b -> new Part.Branch(b.parts(), false, b.fromTag(), b.toTag()));
    }
    Part.Group bound = new Part.Group(group.optional(), branches);
    if (place.option() != null
        && place.option().repeats()
        && (group.optional() || branches.size() > 1)
        && !Part.values(List.of(bound)).isEmpty()) {
      in.spec().error(group.span(), CommandFault.OPTION_LISTS_OUT_OF_STEP.message());
    }
    return bound;
  }

  private boolean mayBeNested(Node node, Enclosure place) {
    return node instanceof Node.Group group
        ? group.branches().stream().flatMap(List::stream).anyMatch(n -> mayBeNested(n, place))
        : node instanceof Node.Slot slot
            && names.yields(slot)
            && nests.isNested(slot, names.of(slot), place);
  }

  private boolean needsWord(List<Node> sequence) {
    return sequence.stream().anyMatch(this::needsWord);
  }

  private boolean needsWord(Node node) {
    if (node instanceof Node.Slot slot) {
      return !slot.optional()
          && !names.isSpace(slot)
          && (slot.count() == null || slot.count().least() > 0);
    } else if (node instanceof Node.AnyOrder order) {
      return order.parts().stream().anyMatch(this::needsWord);
    } else if ((node instanceof Node.Group group && group.optional())
        || (node instanceof Node.Repeat repeat && repeat.count().least() == 0)) {
      return false;
    }
    return !(node instanceof Node.Option
            || node instanceof Node.Space
            || node instanceof Node.OptionalSpace)
        && node.inside().stream().allMatch(this::needsWord);
  }

  private Part option(Node.Option node, Enclosure place) {
    if (!node.value().isEmpty()) {
      return options.valued(node, place, inside -> sequence(node.value(), inside, null));
    }
    Part.Option option = options.flag(node, names.of(node), place);
    components.add(Objects.requireNonNull(option.flag()));
    return option;
  }
}
