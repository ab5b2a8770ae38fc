package dev.metasyntax.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * What a type gives to the code that is generated from it: our annotations, its enum constants, its
 * components and its permitted subtypes. These read the same in a source and in its class file.
 */
final class TypeOutline {
  private final Set<String> facts = new TreeSet<>();
  private final List<String> texts = new ArrayList<>();
  private final List<TypeElement> mentioned = new ArrayList<>();

  TypeOutline(TypeElement type) {
    noteAnnotations("", type);
    mention(type.getSuperclass());
    type.getInterfaces().forEach(this::mention);
    noteList("permits", type.getPermittedSubclasses().stream().map(this::mention).toList());
    noteList(
        "components",
        type.getRecordComponents().stream()
            .map(component -> mention(component.asType()) + " " + component.getSimpleName())
            .toList());
    List<String> constants = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      boolean onInstance = !member.getModifiers().contains(Modifier.STATIC);
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        constants.add(member.getSimpleName().toString());
      } else if (member.getKind() == ElementKind.FIELD && onInstance) {
        mention(member.asType());
      } else if (member instanceof ExecutableElement method) {
        noteMethod(method, onInstance);
      }
    }
    noteList("constants", constants);
  }

  /** Returns the facts in a fixed order; none for a type that is just a name to us. */
  Set<String> facts() {
    return facts;
  }

  /** Returns the texts in our annotations. */
  List<String> texts() {
    return texts;
  }

  /** Returns the types that the facts, the supertypes and the properties name. */
  List<TypeElement> mentioned() {
    return mentioned;
  }

  private void noteMethod(ExecutableElement method, boolean onInstance) {
    if (method.getAnnotationMirrors().stream().anyMatch(TypeOutline::isOurs)) {
      List<String> parameters =
          method.getParameters().stream().map(parameter -> mention(parameter.asType())).toList();
      noteAnnotations(
          mention(method.getReturnType()) + " " + method.getSimpleName() + parameters, method);
    } else if (onInstance && method.getParameters().isEmpty()) {
      String property = mention(method.getReturnType()) + " " + method.getSimpleName();
      // The abstract methods of a spec are the components of its record, which others build too.
      if (method.getModifiers().contains(Modifier.ABSTRACT)
          && AnnotatedTypes.hasSpec(Objects.requireNonNull(method.getEnclosingElement()))) {
        facts.add(property);
      }
    }
  }

  private void noteList(String label, List<String> items) {
    if (!items.isEmpty()) {
      facts.add(label + items);
    }
  }

  private void noteAnnotations(String label, Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (isOurs(annotation)) {
        facts.add(label + show(annotation));
      }
    }
  }

  private static boolean isOurs(AnnotationMirror annotation) {
    String name = annotation.getAnnotationType().asElement().toString();
    return OwnAnnotations.SPECS.contains(name) || OwnAnnotations.DEFINITIONS.contains(name);
  }

  private String show(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      Map<String, String> attributes = new TreeMap<>();
      annotation
          .getElementValues()
          .forEach((key, given) -> attributes.put(key.toString(), show(given.getValue())));
      return annotation.getAnnotationType().asElement().getSimpleName().toString() + attributes;
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> show(((AnnotationValue) item).getValue()))
          .toList()
          .toString();
    } else if (value instanceof String text) {
      texts.add(text);
    }
    return value instanceof TypeMirror type ? mention(type) : String.valueOf(value);
  }

  /** Notes the types that a type is made of, and returns its name without any annotations. */
  private String mention(TypeMirror type) {
    if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
      TypeElement element = (TypeElement) declared.asElement();
      mentioned.add(element);
      return declared.getTypeArguments().stream()
          .map(this::mention)
          .collect(Collectors.joining(",", element.getQualifiedName() + "<", ">"));
    } else if (type instanceof ArrayType array) {
      return mention(array.getComponentType()) + "[]";
    } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return mention(wildcard.getExtendsBound());
    }
    return type.getKind().name();
  }
}
