package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Grammar;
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
   * Returns the context of a type or of a method's type, if it has one. Commands and the nodes of a
   * grammar keep that of their supertype, since their converters and methods cannot do without it.
   */
  public static @Nullable TypeName of(Element element) {
    if (!(element instanceof TypeElement type)) {
      Element owner = element.getEnclosingElement();
      return owner == null ? null : of(owner);
    }
    TypeName own = written(Annotated.find(type, Metasyntax.class));
    return own != null ? own : ofFamily(type);
  }

  private static @Nullable TypeName ofFamily(TypeElement type) {
    Annotated commands = Annotated.find(type, Commands.class);
    TypeName found = written(commands != null ? commands : Annotated.find(type, Grammar.class));
    for (TypeMirror parent : type.getInterfaces()) {
      if (found == null && parent instanceof DeclaredType declared) {
        found = ofFamily((TypeElement) declared.asElement());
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
