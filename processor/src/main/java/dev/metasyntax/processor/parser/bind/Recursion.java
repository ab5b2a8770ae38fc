package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells from its members whether a type holds itself, before any of its specs is bound. */
public final class Recursion {
  private Recursion() {}

  /** Returns whether a type is read as a tree: it has {@code @Grammar}, or it holds itself. */
  static boolean isTree(Context context, TypeElement type) {
    if (Annotated.find(type, dev.metasyntax.Grammar.class) != null) {
      return true;
    }
    Set<TypeElement> seen = new HashSet<>();
    Deque<TypeElement> open = new ArrayDeque<>(List.of(type));
    while (!open.isEmpty()) {
      for (TypeElement leaf : NestedSpecs.leaves(open.pop())) {
        held(context, leaf).stream().filter(seen::add).forEach(open::push);
      }
    }
    return seen.contains(type);
  }

  /** Returns whether a type is one of those that a {@code @Grammar} permits, at any depth. */
  public static boolean isPartOfGrammar(TypeElement type) {
    return type.getInterfaces().stream()
        .filter(parent -> parent.getKind() == TypeKind.DECLARED)
        .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
        .filter(parent -> parent.getModifiers().contains(Modifier.SEALED))
        .anyMatch(
            parent ->
                Annotated.find(parent, dev.metasyntax.Grammar.class) != null
                    || isPartOfGrammar(parent));
  }

  /** Returns the types of the user's that a type's slots may yield. */
  private static List<TypeElement> held(Context context, TypeElement type) {
    List<TypeElement> held = new ArrayList<>();
    Annotated spec = Annotated.find(type, Metasyntax.class);
    if (type.getKind() == ElementKind.RECORD) {
      type.getRecordComponents()
          .forEach(component -> mentioned(component.getAccessor().getReturnType(), held));
    } else if (spec != null) {
      ElementFilter.methodsIn(context.elements.getAllMembers(type)).stream()
          .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
          .forEach(method -> mentioned(method.getReturnType(), held));
    }
    if (spec != null) {
      new NestedSpecs(type, null)
          .used().stream()
              .filter(
                  used ->
                      spec.text("value")
                          .matches(
                              "(?s).*[<\\[:]\\s*"
                                  + Pattern.quote(used.getSimpleName().toString())
                                  + "\\b.*"))
              .forEach(held::add);
    }
    return held;
  }

  private static void mentioned(TypeMirror mirror, List<TypeElement> found) {
    if (mirror.getKind() == TypeKind.DECLARED && mirror instanceof DeclaredType declared) {
      TypeElement type = (TypeElement) declared.asElement();
      if (!type.getQualifiedName().toString().startsWith("java.")) {
        found.add(type);
      }
      declared.getTypeArguments().forEach(argument -> mentioned(argument, found));
    }
  }
}
