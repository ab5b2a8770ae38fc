package dev.metasyntax.processor.common.bind;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a complaint is shown: an element, and the annotation and value on it that are meant. */
public record Site(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
  /** Returns the site of a declaration. */
  public static Site of(Element element) {
    return new Site(element, null, null);
  }
}
