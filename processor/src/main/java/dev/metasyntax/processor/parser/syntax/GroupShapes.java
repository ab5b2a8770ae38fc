package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what stood between brackets into a choice, a {@code ||}, a repeat or a named group. */
final class GroupShapes {
  /** A match keeps the parts that were given in the bits of one long. */
  private static final int MOST_PARTS = 64;

  private final SpecText in;
  private final OptionReader options;

  GroupShapes(SpecText in, OptionReader options) {
    this.in = in;
    this.options = options;
  }

  /**
   * Takes branches as they were read, and the bars between them; returns null after a complaint.
   */
  Node.@Nullable Group group(Node.Group read, List<Span> bars, boolean opensWithSpace) {
    List<Span> doubles = bars.stream().filter(bar -> bar.in(in.text).equals("||")).toList();
    if (!doubles.isEmpty() && !isAnyOrder(read, doubles, bars)) {
      return null;
    }
    List<List<Node>> branches =
        doubles.isEmpty()
            ? read.branches()
            : List.of(List.of(new Node.AnyOrder(read.span(), read.branches())));
    return new Node.Group(
        read.span(),
        read.optional(),
        opensWithSpace ? branches.stream().map(GroupShapes::afterSpace).toList() : branches);
  }

  private static List<Node> afterSpace(List<Node> nodes) {
    return nodes.get(0).holdsOption()
        ? nodes
        : Stream.concat(Stream.of(new Node.OptionalSpace(nodes.get(0).span())), nodes.stream())
            .toList();
  }

  private boolean isAnyOrder(Node.Group read, List<Span> doubles, List<Span> bars) {
    Diagnosis fault =
        read.optional()
            ? SyntaxFault.ANY_ORDER_IN_OPTIONAL.message()
            : doubles.size() < bars.size()
                ? SyntaxFault.ANY_ORDER_BESIDE_CHOICE.message()
                : read.holdsOption()
                    ? SyntaxFault.ANY_ORDER_OF_OPTION.message()
                    : read.branches().size() > MOST_PARTS
                        ? SyntaxFault.ANY_ORDER_TOO_LARGE.message(MOST_PARTS)
                        : null;
    if (fault != null) {
      in.report(doubles.get(0), fault);
    }
    return fault == null;
  }

  /** Returns a group that does not repeat. */
  Node single(Node.Group group) {
    List<Node> first = group.branches().get(0);
    boolean bare = !group.optional() && group.branches().size() == 1 && first.size() == 1;
    return bare && first.get(0) instanceof Node.AnyOrder order ? order : group;
  }

  /** Returns a group that {@code ...} follows. */
  Node repeated(Node.Group group, Span dots) {
    if (group.holdsOption()) {
      return options.repeated(group, dots);
    }
    Span span = group.span().to(dots);
    Node repeat =
        new Node.Repeat(
            span,
            new Node.Group(group.span(), false, group.branches()),
            Node.Count.many(dots, false));
    return group.optional() ? new Node.Group(span, true, List.of(List.of(repeat))) : repeat;
  }

  /** Returns a group with a name, or null after a complaint. */
  @Nullable Node named(Span span, Node.Name name, Node.Group group, Node.@Nullable Count count) {
    Node option = group.flatten().filter(Node.Option.class::isInstance).findFirst().orElse(null);
    if (option != null) {
      in.report(option.span(), CommandFault.OPTION_IN_NAMED_GROUP.message());
      return null;
    }
    if (name.text().equals("_")) {
      in.report(name.span(), SyntaxFault.GROUP_DROPPED.message());
      return null;
    }
    Node named = new Node.Named(span, name, group.branches());
    return count == null ? named : new Node.Repeat(span, named, count);
  }
}
