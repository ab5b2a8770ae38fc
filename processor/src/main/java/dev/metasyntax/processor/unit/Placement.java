package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.common.model.Names;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Complains about annotations that stand where they can do nothing. */
final class Placement {
  private final Context context;
  private final TypeElement type;

  Placement(Context context, TypeElement type) {
    this.context = context;
    this.type = type;
  }

  /** Returns whether the annotations of the type itself can be acted on. */
  boolean isRight(
      @Nullable Annotated syntax, @Nullable Annotated typedAs, @Nullable Annotated commands) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      checkMethod(method, commands != null);
    }
    long known = context.errors();
    ElementKind kind = type.getKind();
    boolean isInterface = kind == ElementKind.INTERFACE;
    refuse(commands, !isInterface, "@Commands belongs on an interface");
    refuse(
        syntax,
        !isInterface && kind != ElementKind.RECORD,
        "@Metasyntax belongs on an interface or a record");
    refuse(
        typedAs,
        !isInterface && kind != ElementKind.RECORD && kind != ElementKind.CLASS,
        "@TypedAs belongs on an interface, a record or a class");
    refuse(
        syntax, commands != null, "on a @Commands interface, @Metasyntax belongs on the methods");
    refuse(typedAs, commands != null, "on a @Commands interface, @TypedAs belongs on the methods");
    Annotated any = commands != null ? commands : syntax != null ? syntax : typedAs;
    refuse(
        any,
        !context.java.canReach(type),
        "generated code cannot see a private type, or one inside a private type; remove 'private'");
    refuse(
        any,
        !type.getTypeParameters().isEmpty() && (isInterface || syntax != null),
        "a spec cannot supply type parameters; move this annotation to a subtype that fixes them");
    refuse(
        any,
        commands == null && syntax != null && isInterface && !permitsRecord(),
        "a sealed interface must permit its generated record; add it to 'permits', or remove 'sealed'");
    return known == context.errors();
  }

  /** A sealed interface that does not permit its record gets only a validator. */
  boolean permitsRecord() {
    String record = Names.generated(ClassName.get(type), "Record").simpleName();
    return !type.getModifiers().contains(Modifier.SEALED)
        || type.getPermittedSubclasses().stream().anyMatch(t -> t.toString().endsWith(record));
  }

  private void checkMethod(ExecutableElement method, boolean inCommands) {
    Annotated syntax = Annotated.find(method, Metasyntax.class);
    Set<Modifier> modifiers = method.getModifiers();
    refuse(
        syntax,
        // A generic interface can only be the base of one with @Commands.
        !inCommands
            && !(type.getKind() == ElementKind.INTERFACE && !type.getTypeParameters().isEmpty()),
        "@Metasyntax on a method defines a command; annotate the interface with @Commands");
    refuse(
        syntax,
        inCommands && (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE)),
        "a command is called on an instance; it cannot be static or private");
    refuse(
        Annotated.find(method, TypedAs.class),
        syntax == null,
        "@TypedAs on a method checks the parameters of a command; to check a member, put a rule for it on the type");
  }

  private void refuse(@Nullable Annotated use, boolean misplaced, String message) {
    if (use != null && misplaced) {
      context.error(new Site(use.element(), use.mirror(), null), message);
    }
  }
}
