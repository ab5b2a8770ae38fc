package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.scan.value.Nearest;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds what looks like a count, a named group, an ending or a space, but reads otherwise, as it
 * did in 1.0.0.
 */
final class Guesses {
  private Guesses() {}

  static void check(SpecSite spec, List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (i > 0
          && isBare(spec, node, "\\{[0-9]+(,[0-9]*)?\\}")
          && (nodes.get(i - 1) instanceof Node.Slot || !nodes.get(i - 1).inside().isEmpty())) {
        spec.warning(node.span(), SyntaxFault.COUNT_OUTSIDE_SLOT.message());
      }
      if (node instanceof Node.Group group && group.optional() && group.branches().size() == 1) {
        named(spec, group.branches().get(0));
        dots(spec, group.branches().get(0));
        arguments(spec, group.branches().get(0));
      }
      if (i > 0
          && (nodes.get(i - 1) instanceof Node.Keyword || nodes.get(i - 1) instanceof Node.Slot)) {
        ending(spec, node);
      }
      if (i + 1 < nodes.size() && !(nodes.get(i + 1) instanceof Node.Space)) {
        closingSpace(spec, node);
      }
      node.inside().forEach(inner -> check(spec, inner));
    }
  }

  private static void ending(SpecSite spec, Node glued) {
    String written = glued.span().in(spec.text());
    if (glued.holdsOption() && written.matches("\\[-[\\p{L}\\p{Nd}_.-]+\\]")) {
      spec.warning(
          glued.span(),
          SyntaxFault.OPTION_AFTER_WORD.message(written.substring(1, written.length() - 1)));
    }
  }

  /** Spaces at both ends of a group are only padding. */
  private static void closingSpace(SpecSite spec, Node glued) {
    if (glued instanceof Node.Group && glued.span().in(spec.text()).matches("(?s).\\S.*\\s.")) {
      spec.warning(glued.span(), SyntaxFault.CLOSING_SPACE_DROPPED.message());
    }
  }

  private static void named(SpecSite spec, List<Node> nodes) {
    if (nodes.size() != 2 || !isBare(spec, nodes.get(0), "[\\p{L}\\p{Nd}_-]+:")) {
      return;
    }
    Node body = nodes.get(1);
    String written = nodes.get(0).span().to(body.span()).in(spec.text());
    String cure = "for a named group, write [<" + written + ">], and for the text, quote it";
    if (body instanceof Node.Repeat) {
      spec.error(nodes.get(0).span(), SyntaxFault.NAMED_REPEAT_AS_TEXT.message(cure));
    } else if (body instanceof Node.Group group
        && !group.optional()
        && group.flatten().anyMatch(Node.Slot.class::isInstance)) {
      spec.warning(nodes.get(0).span(), SyntaxFault.NAMED_GROUP_AS_TEXT.message(cure));
    }
  }

  /** Only a type that takes arguments makes a slot of {@code [at:date('HH:mm')]}. */
  private static void arguments(SpecSite spec, List<Node> nodes) {
    if (nodes.size() == 2
        && isBare(spec, nodes.get(0), "[\\p{L}\\p{Nd}_-]+:\\p{L}+")
        && nodes.get(1) instanceof Node.Group group
        && group.span().in(spec.text()).matches("\\(('[^']*'|[0-9]+)\\)")) {
      String type = nodes.get(0).span().in(spec.text()).replaceFirst(".*:", "");
      List<String> known =
          Stream.of(BuiltInType.values())
              .filter(BuiltInType::takesArguments)
              .map(BuiltInType::specName)
              .toList();
      String hint = Nearest.hint(type, known);
      spec.warning(
          nodes.get(0).span(),
          SyntaxFault.ARGUMENTS_AS_TEXT.message(
              type, hint.isEmpty() ? "; for the text, quote it" : hint));
    }
  }

  /** Manual pages write a repeat as {@code [<key> ...]}. */
  private static void dots(SpecSite spec, List<Node> nodes) {
    int last = nodes.size() - 1;
    if (last >= 2
        && isBare(spec, nodes.get(last), "\\.\\.\\.")
        && nodes.get(last - 1) instanceof Node.Space
        && nodes.get(last - 2) instanceof Node.Slot) {
      spec.warning(nodes.get(last).span(), SyntaxFault.DOTS_AS_TEXT.message());
    }
  }

  private static boolean isBare(SpecSite spec, Node node, String pattern) {
    return node instanceof Node.Keyword && node.span().in(spec.text()).matches(pattern);
  }
}
