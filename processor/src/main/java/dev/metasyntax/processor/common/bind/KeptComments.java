package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.scan.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * A class file has no Javadoc. So the parser of a public type keeps that type's comments in an
 * annotation, for the help of the specs that nest it or inherit its commands from a jar.
 */
public final class KeptComments {
  /** Keeps each text well within what a string constant can hold. */
  private static final int LONGEST = 16_000;

  private static final String MARKDOWN = "///";

  /** The text of a comment, and whether it was written with {@code ///}. */
  record Comment(String text, boolean markdown) {}

  private KeptComments() {}

  /** Returns the comments of a type and of its methods, each after its key. */
  public static List<String> of(Elements elements, TypeElement type) {
    List<String> kept = new ArrayList<>();
    for (Element element : documented(elements, type).toList()) {
      String text = elements.getDocComment(element).strip();
      kept.add(key(element) + (Javadoc.isMarkdown(elements, element) ? MARKDOWN : ""));
      kept.add(text.substring(0, Math.min(text.length(), LONGEST)));
    }
    return kept;
  }

  private static Stream<Element> documented(Elements elements, TypeElement type) {
    return Stream.<Element>concat(
            Stream.of(type), ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(element -> elements.getDocComment(element) != null);
  }

  private static String key(Element element) {
    return element instanceof ExecutableElement method
        ? method.getSimpleName() + "/" + method.getParameters().size()
        : "";
  }

  /** Returns the comment that was kept of a type or a method, which has none itself. */
  static @Nullable Comment find(Elements elements, Element element) {
    Element owner = element instanceof ExecutableElement ? element.getEnclosingElement() : element;
    if (!(owner instanceof TypeElement type)
        || (Annotated.find(type, Metasyntax.class) == null
            && Annotated.find(type, Commands.class) == null)) {
      return null;
    }
    String name = Names.generated(ClassName.get(type), "Parser").canonicalName();
    ModuleElement module = elements.getModuleOf(type);
    TypeElement parser =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    Annotated kept = parser == null ? null : Annotated.find(parser, Comments.class);
    // A type with any comment is being compiled, and its parser is that of an earlier build.
    List<Object> texts =
        kept == null || documented(elements, type).findAny().isPresent()
            ? List.of()
            : kept.list("value");
    for (int i = 0; i + 1 < texts.size(); i += 2) {
      boolean markdown = texts.get(i).equals(key(element) + MARKDOWN);
      if (markdown || texts.get(i).equals(key(element))) {
        return new Comment(texts.get(i + 1).toString(), markdown);
      }
    }
    return null;
  }
}
