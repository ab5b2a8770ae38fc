package dev.metasyntax.processor.common.bind;

import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Lombok changes existing types, and its changes show only in a later round. */
public final class Lombok {
  private Lombok() {}

  /** Returns whether a member that is missing now may yet be added. */
  public static boolean isPresent(Elements elements) {
    return elements.getTypeElement("lombok.Getter") != null;
  }

  /** Returns whether a field that has package access now is about to be made private. */
  static boolean willHide(VariableElement field) {
    if (field.getModifiers().contains(Modifier.PUBLIC)
        || field.getModifiers().contains(Modifier.PROTECTED)
        || find(field, "lombok.experimental.PackagePrivate") != null) {
      return false;
    }
    Element owner = Objects.requireNonNull(field.getEnclosingElement());
    Annotated defaults = find(owner, "lombok.experimental.FieldDefaults");
    return defaults == null
        ? find(owner, "lombok.Value") != null
        : String.valueOf(defaults.value("level")).endsWith("PRIVATE");
  }

  private static @Nullable Annotated find(Element element, String annotation) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(annotation))
        .map(mirror -> new Annotated(element, mirror))
        .findFirst()
        .orElse(null);
  }
}
