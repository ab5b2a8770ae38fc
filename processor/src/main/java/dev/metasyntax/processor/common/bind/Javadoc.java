package dev.metasyntax.processor.common.bind;

import dev.metasyntax.processor.common.model.Docs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * A doc comment as plain text, in the form that {@link Docs} describes.
 *
 * @param text the description
 */
public record Javadoc(String text, Map<String, String> parameters) {
  /** Keeps every text well within what a string constant can hold. */
  private static final int LONGEST = 8000;

  static final Javadoc NONE = new Javadoc("", Map.of());
  private static final Pattern BLOCK_TAG = Pattern.compile("\\s*@\\p{Alpha}");

  // People put a whole comment on one line, and mean the tags as tags.
  private static final Pattern PARAM = Pattern.compile("(?<=\\S)\\s+(?=@param\\s)");
  private static final Pattern PARAM_AFTER_STOP = Pattern.compile("(?<=[.!?])\\s+(?=@param\\s)");

  /** A {@code @param} cannot hold a tag of its own, so the word counts at either end of a text. */
  private static final Pattern HIDDEN = Pattern.compile("^\\s*@hidden\\b|\\s@hidden\\s*$");

  /** Reads the comment of an element; one from a class file has none, unless it was kept. */
  public static Javadoc of(Elements elements, Element element) {
    String text = elements.getDocComment(element);
    KeptComments.Comment comment =
        text == null
            ? KeptComments.find(elements, element)
            : new KeptComments.Comment(text, isMarkdown(elements, element));
    return comment == null
        ? NONE
        : read(comment.text(), comment.markdown(), name -> constant(elements, element, name));
  }

  /**
   * Reads the text of a comment.
   *
   * @param constants gives the value of a field that {@code @value} names
   */
  static Javadoc read(String comment, boolean markdown, UnaryOperator<String> constants) {
    UnaryOperator<String> plain =
        source -> {
          String kept = source.substring(0, Math.min(source.length(), LONGEST));
          return HIDDEN.matcher(source).find()
              ? Docs.HIDDEN
              : HtmlText.of(markdown ? MarkdownText.toHtml(kept) : kept, constants);
        };
    List<String> blocks = blocks(comment, markdown);
    Map<String, String> parameters = new HashMap<>();
    String text = plain.apply(blocks.get(0));
    for (String block : blocks.subList(1, blocks.size())) {
      String[] words = block.strip().split("\\s+", 3);
      if (words[0].equals("@param") && words.length == 3) {
        parameters.put(words[1], plain.apply(words[2]));
      } else if (words[0].equals("@return") && text.isEmpty()) {
        text = plain.apply(block.strip().substring("@return".length()).strip());
      } else if (words[0].equals(Docs.HIDDEN)) {
        text = Docs.HIDDEN;
      }
    }
    return new Javadoc(text, parameters);
  }

  /** Returns the text of a parameter's tag, or nothing. */
  public String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  /** Returns the description, then each block tag. Such a tag starts a line, outside any code. */
  private static List<String> blocks(String comment, boolean markdown) {
    List<String> blocks = new ArrayList<>();
    StringBuilder block = new StringBuilder();
    boolean fenced = false;
    int codeEnd = 0;
    int start = 0;
    for (String line : comment.split("\n", -1)) {
      fenced ^= markdown && MarkdownText.isFence(line);
      boolean code = fenced || start < codeEnd || (markdown && line.startsWith("    "));
      if (!code && BLOCK_TAG.matcher(line).lookingAt()) {
        blocks.add(block.toString());
        block.setLength(0);
      }
      boolean tagged = block.isEmpty() && BLOCK_TAG.matcher(line).lookingAt();
      String[] pieces =
          code ? new String[] {line} : (tagged ? PARAM : PARAM_AFTER_STOP).split(line, 2);
      block.append(pieces[0]).append('\n');
      for (String param : pieces.length > 1 ? PARAM.split(pieces[1], -1) : new String[0]) {
        blocks.add(block.toString());
        block.setLength(0);
        block.append(param).append('\n');
      }
      for (int i = Math.max(start, codeEnd); i < start + line.length(); i++) {
        if (comment.startsWith("{@", i)) {
          codeEnd = Math.max(codeEnd, HtmlText.closingBrace(comment, i));
        } else if (comment.startsWith("<pre>", i)) {
          codeEnd = Math.max(codeEnd, comment.indexOf("</pre>", i));
        }
      }
      start += line.length() + 1;
    }
    blocks.add(block.toString());
    return blocks;
  }

  /** Comments of {@code ///} lines, and the method that tells them, came with Java 23. */
  static boolean isMarkdown(Elements elements, Element element) {
    if (Runtime.version().feature() < 23) {
      return false;
    }
    try {
      Object kind =
          Elements.class.getMethod("getDocCommentKind", Element.class).invoke(elements, element);
      return kind instanceof Enum<?> constant && constant.name().equals("END_OF_LINE");
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Returns the value of {@code #FIELD} or {@code Type#FIELD}, or else the field's name. */
  private static String constant(Elements elements, Element from, String reference) {
    int hash = reference.indexOf('#');
    String name = reference.substring(hash + 1);
    String owner = reference.substring(0, Math.max(0, hash));
    List<Element> scopes = new ArrayList<>();
    for (Element scope = from; scope != null; scope = scope.getEnclosingElement()) {
      scopes.add(scope);
      if (!owner.isEmpty()) {
        scopes.addAll(ElementFilter.typesIn(scope.getEnclosedElements()));
      }
    }
    if (owner.contains(".") && elements.getTypeElement(owner) != null) {
      scopes.add(0, elements.getTypeElement(owner));
    }
    String simpleOwner = owner.substring(owner.lastIndexOf('.') + 1);
    return scopes.stream()
        .filter(scope -> owner.isEmpty() || scope.getSimpleName().contentEquals(simpleOwner))
        .flatMap(scope -> ElementFilter.fieldsIn(scope.getEnclosedElements()).stream())
        .filter(field -> field.getSimpleName().contentEquals(name))
        .filter(field -> field.getConstantValue() != null)
        .map(VariableElement::getConstantValue)
        .map(String::valueOf)
        .findFirst()
        .orElse(name);
  }
}
