package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the names of options, and decides which elements after an option are its value. */
final class OptionReader {
  private static final Pattern NAME =
      Pattern.compile(
          "-[0-9\\p{L}&&[\\x{0}-\\x{FFFF}]]|-\\p{L}[\\p{L}\\p{Nd}_.:+-]+|--[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}_.-]*");

  private static final String NEGATABLE = "--[no-]";

  private final SpecText in;

  OptionReader(SpecText in) {
    this.in = in;
  }

  static boolean startsOption(String text, int at) {
    if (text.startsWith("--", at)) {
      return at + 2 < text.length() && Character.isLetterOrDigit(text.charAt(at + 2));
    }
    return text.startsWith("-", at)
        && at + 1 < text.length()
        && Character.isLetter(text.charAt(at + 1));
  }

  /** Returns whether a word such as {@code -4} stands at a position. */
  static boolean startsDigitOption(String text, int at) {
    return text.startsWith("-", at)
        && at + 2 < text.length()
        && text.charAt(at + 1) >= '0'
        && text.charAt(at + 1) <= '9'
        && ("/|]".indexOf(text.charAt(at + 2)) >= 0 || SpecText.isSpace(text.charAt(at + 2)));
  }

  /** Takes the {@code [no-]} of an option, if the word so far leads to one. */
  boolean takeNegation() {
    return in.text.startsWith(NEGATABLE, in.at - 2) && in.take(NEGATABLE.substring(2));
  }

  /** Reads a bare word such as {@code -p/--port}. */
  @Nullable Node option(Span span) {
    String word = span.in(in.text);
    Boolean fallback = null;
    int sign = word.indexOf('=');
    if (sign >= 0 && sign + 1 < word.length() && word.contains(NEGATABLE)) {
      String text = word.substring(sign + 1);
      if (!text.equals("true") && !text.equals("false")) {
        in.report(span, CommandFault.BAD_FLAG_DEFAULT.message(Echo.quote(text)));
        return null;
      }
      fallback = text.equals("true");
      word = word.substring(0, sign);
    } else if (word.matches("[^=]*--[^/=]+=(true|false)")) {
      String name = word.substring(word.lastIndexOf("--") + 2, sign);
      in.report(span, CommandFault.DEFAULT_FOR_PLAIN_FLAG.message(name));
      return null;
    }
    boolean repeats = word.endsWith("...");
    int cut = repeats ? 3 : word.endsWith("=") && in.peek() == '<' ? 1 : 0;
    List<String> names = new ArrayList<>();
    List<String> negations = new ArrayList<>();
    for (String written : word.substring(0, word.length() - cut).split("/", -1)) {
      boolean negatable = written.startsWith(NEGATABLE);
      String name = negatable ? "--" + written.substring(NEGATABLE.length()) : written;
      if (!NAME.matcher(name).matches()) {
        in.report(span, CommandFault.BAD_OPTION_NAME.message(Echo.quote(written)));
        return null;
      }
      names.add(name);
      if (negatable) {
        negations.add("--no-" + name.substring(2));
      }
    }
    String last = names.get(names.size() - 1);
    boolean glued = cut == 0 && in.peek() == '<' && last.length() > 2 && !last.startsWith("--");
    return new Node.Option(
        span,
        names,
        negations,
        List.of(),
        glued ? Node.Attachment.GLUED : Node.Attachment.USUAL,
        repeats,
        fallback);
  }

  /** Applies {@code ...} to a group that holds options, of which there must be just one. */
  Node repeated(Node.Group group, Span dots) {
    List<Node> first = group.branches().get(0);
    if (group.branches().size() == 1
        && first.size() == 1
        && first.get(0) instanceof Node.Option o) {
      Node option = o.with(o.value(), o.attachment(), true);
      return new Node.Group(group.span(), group.optional(), List.of(List.of(option)));
    }
    in.report(dots, CommandFault.REPEAT_OF_OPTIONS.message());
    return group;
  }

  /**
   * Moves values into their options. An option that opens a branch owns every word up to the next
   * option; any other owns the next word if that starts with a required slot.
   */
  List<Node> attachValues(List<Node> nodes, boolean inGroup) {
    boolean ownsAll = inGroup && nodes.get(0) instanceof Node.Option;
    List<Node> result = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Node.Option option) {
        int first = i + (i + 1 < nodes.size() && nodes.get(i + 1) instanceof Node.Space ? 2 : 1);
        int end = valueEnd(nodes, first, ownsAll);
        List<Node> attached = i + 1 < nodes.size() ? attachedValue(nodes.get(i + 1)) : List.of();
        if (!attached.isEmpty()) {
          node = option.with(attached, Node.Attachment.OPTIONAL, option.repeats());
          i++;
        } else if (end > first) {
          node = withValue(option, nodes.subList(first, end));
          i = end - 1;
        }
        if (i + 1 < nodes.size() && !(nodes.get(i + 1) instanceof Node.Space)) {
          in.report(nodes.get(i + 1).span(), CommandFault.GLUED_TO_OPTION.message());
        }
      } else if (isDots(node)
          && i > 0
          && (nodes.get(i - 1) instanceof Node.Slot || nodes.get(i - 1) instanceof Node.Named)) {
        in.report(
            node.span(),
            nodes.get(i - 1) instanceof Node.Named
                ? SyntaxFault.DOTS_AFTER_NAMED_GROUP.message(SpecReader.PAIRS)
                : SyntaxFault.DOTS_AFTER_SLOT.message(SpecReader.PAIRS));
      }
      result.add(node);
    }
    return result;
  }

  /** Returns what follows the equals sign of {@code [=<when>]}; nothing for any other element. */
  private static List<Node> attachedValue(Node node) {
    if (node instanceof Node.Group group && group.optional() && group.branches().size() == 1) {
      List<Node> nodes = group.branches().get(0);
      if (nodes.get(0) instanceof Node.Keyword sign && sign.text().equals("=")) {
        return nodes.subList(1, nodes.size());
      }
    }
    return List.of();
  }

  private static boolean isRequiredValue(Node node) {
    Node value = node instanceof Node.Repeat repeat ? repeat.body() : node;
    return value instanceof Node.Named || (value instanceof Node.Slot slot && !slot.optional());
  }

  private static int valueEnd(List<Node> nodes, int first, boolean ownsAll) {
    if (first >= nodes.size() || !(ownsAll || isRequiredValue(nodes.get(first)))) {
      return first;
    }
    int end = first;
    while (end < nodes.size()
        && !nodes.get(end).holdsOption()
        && (ownsAll || !(nodes.get(end) instanceof Node.Space))) {
      end++;
    }
    return end > first && nodes.get(end - 1) instanceof Node.Space ? end - 1 : end;
  }

  private Node withValue(Node.Option option, List<Node> words) {
    boolean dots = words.size() > 1 && isDots(words.get(words.size() - 1));
    List<Node> value = List.copyOf(dots ? words.subList(0, words.size() - 1) : words);
    for (int i = 0; i < value.size(); i++) {
      Node node = value.get(i);
      if (isOptional(node) && (i == 0 || value.get(i - 1) instanceof Node.Space)) {
        in.report(node.span(), CommandFault.OPTIONAL_OPTION_VALUE.message());
      }
    }
    return option.with(value, option.attachment(), option.repeats() || dots);
  }

  private static boolean isOptional(Node node) {
    return (node instanceof Node.Slot slot && slot.optional())
        || (node instanceof Node.Group group && group.optional());
  }

  private boolean isDots(Node node) {
    return node instanceof Node.Keyword && node.span().in(in.text).equals("...");
  }
}
