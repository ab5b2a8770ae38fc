package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the attribute {@code context}: the type of what a parser's constructor takes last. */
public final class ContextTypes {
  private ContextTypes() {}

  /**
   * Returns the context of a type or of a method's type, if it has one. Commands keep that of their
   * supertype, since their converters and methods cannot do without it.
   */
  public static @Nullable TypeName of(Element element) {
    if (!(element instanceof TypeElement type)) {
      Element owner = element.getEnclosingElement();
      return owner == null ? null : of(owner);
    }
    TypeName own = written(Annotated.find(type, Metasyntax.class));
    return own != null ? own : ofCommands(type);
  }

  private static @Nullable TypeName ofCommands(TypeElement type) {
    TypeName found = written(Annotated.find(type, Commands.class));
    for (TypeMirror parent : type.getInterfaces()) {
      if (found == null && parent instanceof DeclaredType declared) {
        found = ofCommands((TypeElement) declared.asElement());
      }
    }
    return found;
  }

  private static @Nullable TypeName written(@Nullable Annotated use) {
    for (Object value : use == null ? List.of() : use.list("context")) {
      if (value instanceof TypeMirror mirror && !TypeName.get(mirror).equals(TypeName.VOID)) {
        return TypeName.get(mirror).box();
      }
    }
    return null;
  }
}
