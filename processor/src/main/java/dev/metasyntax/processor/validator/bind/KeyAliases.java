package dev.metasyntax.processor.validator.bind;

import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.model.Spelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Finds the names that Jackson's and Gson's annotations give a member, by their simple names. */
final class KeyAliases {
  private static final Set<String> ANNOTATIONS =
      Set.of("JsonProperty", "JsonAlias", "SerializedName");

  private KeyAliases() {}

  /** Returns the names other than the member's own. */
  static List<String> of(Member member) {
    return declarations(member)
        .flatMap(
            element ->
                element.getAnnotationMirrors().stream()
                    .map(mirror -> new Annotated(element, mirror)))
        .filter(
            use ->
                ANNOTATIONS.contains(
                    use.mirror().getAnnotationType().asElement().getSimpleName().toString()))
        .flatMap(use -> Stream.concat(use.list("value").stream(), use.list("alternate").stream()))
        .flatMap(
            name ->
                name instanceof String text && !text.isEmpty() ? Stream.of(text) : Stream.empty())
        .filter(name -> !name.equals(member.property()))
        .distinct()
        .toList();
  }

  /** An annotation on a component goes to its field, accessor or parameter, as its targets say. */
  private static Stream<Element> declarations(Member member) {
    Element own = member.element();
    Element owner = own == null || own instanceof TypeElement ? own : own.getEnclosingElement();
    if (!(owner instanceof TypeElement)) {
      return Stream.empty();
    }
    return owner.getEnclosedElements().stream()
        .<Element>flatMap(
            element ->
                element.getKind() == ElementKind.CONSTRUCTOR
                    ? ((ExecutableElement) element).getParameters().stream()
                    : Stream.of(element))
        .filter(
            element ->
                element.getSimpleName().contentEquals(member.name())
                    || element.getSimpleName().contentEquals(member.property())
                    || element
                        .getSimpleName()
                        .contentEquals("set" + Spelling.capitalize(member.property())));
  }
}
