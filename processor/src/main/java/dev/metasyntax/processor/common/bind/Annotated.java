package dev.metasyntax.processor.common.bind;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One use of an annotation. It is read through its mirror, so unresolved classes do no harm. */
public record Annotated(Element element, AnnotationMirror mirror) {
  /** Returns an annotation of an element, if it is there. */
  public static @Nullable Annotated find(Element element, Class<? extends Annotation> type) {
    List<Annotated> all = all(element, type);
    return all.isEmpty() ? null : all.get(0);
  }

  /** Returns each use of an annotation on an element, those in its container too. */
  public static List<Annotated> all(Element element, Class<? extends Annotation> type) {
    List<Annotated> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Annotated use = new Annotated(element, mirror);
      Element declaration = mirror.getAnnotationType().asElement();
      String name = declaration instanceof TypeElement t ? t.getQualifiedName().toString() : "";
      if (name.equals(type.getName())) {
        found.add(use);
      } else if (name.equals(type.getName() + ".All")) {
        for (Object inner : use.list("value")) {
          if (inner instanceof AnnotationMirror repeated) {
            found.add(new Annotated(element, repeated));
          }
        }
      }
    }
    return found;
  }

  /** Returns an attribute, if it was written. */
  public @Nullable AnnotationValue value(String attribute) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .<AnnotationValue>map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }

  /** Returns an attribute, or a fallback if it was not written. */
  public <T> T get(String attribute, Class<T> type, T fallback) {
    AnnotationValue value = value(attribute);
    return value != null && type.isInstance(value.getValue())
        ? type.cast(value.getValue())
        : fallback;
  }

  /** Returns a text attribute, which is empty if it was not written. */
  public String text(String attribute) {
    return get(attribute, String.class, "");
  }

  /** Returns the elements of an array attribute. */
  public List<Object> list(String attribute) {
    AnnotationValue value = value(attribute);
    if (value == null) {
      return List.of();
    }
    return value.getValue() instanceof List<?> elements
        ? elements.stream().map(element -> ((AnnotationValue) element).getValue()).toList()
        : List.of(value.getValue());
  }

  /** Returns whether an attribute names a constant or class that the compiler does not know yet. */
  public boolean isUnresolved() {
    for (ExecutableElement attribute : mirror.getElementValues().keySet()) {
      for (Object value : list(attribute.getSimpleName().toString())) {
        if (value == null
            || "<error>".equals(value)
            || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the site of an attribute, or of the annotation if the attribute was not written. */
  public Site site(String attribute) {
    return new Site(element, mirror, value(attribute));
  }
}
