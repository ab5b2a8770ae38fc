package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.diagnostic.SlotFault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the members of interfaces, records, classes and methods. */
public final class Members {
  private final Context context;

  /** The generated type whose nested types a member may name before they exist. */
  private final String pending;

  /** Reads members that may name the nested types of a type that is yet to be generated. */
  public Members(Context context, String pending) {
    this.context = context;
    this.pending = pending;
  }

  /** Returns the methods of an interface that a record would implement or could override. */
  public List<Member> ofInterface(TypeElement type) {
    List<Member> members = new ArrayList<>();
    for (ExecutableElement method : methods(type)) {
      boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
      if (isAccessor(method)) {
        Member.Role role =
            type.equals(method.getEnclosingElement()) ? Member.Role.OWN : Member.Role.INHERITED;
        Member member =
            accessor(
                (DeclaredType) type.asType(), method, isAbstract ? role : Member.Role.CONCRETE);
        members.add(member);
        if (isAbstract) {
          check(member, signature((DeclaredType) type.asType(), method).getReturnType(), type);
        }
      } else if (isAbstract) {
        context.error(
            type.equals(method.getEnclosingElement()) ? method : type,
            SlotFault.METHOD_IS_NO_MEMBER.message(method.getSimpleName()));
      }
    }
    return members;
  }

  /** Complains about a default method that the accessor of a component could not override. */
  public void checkVoidMethods(TypeElement type, List<Component> components) {
    for (ExecutableElement method : methods(type)) {
      String name = method.getSimpleName().toString();
      if (method.isDefault()
          && method.getParameters().isEmpty()
          && !isAccessor(method)
          && components.stream().anyMatch(component -> component.name().equals(name))) {
        context.error(type, SlotFault.METHOD_HIDES_COMPONENT.message(name));
      }
    }
  }

  /** Returns the components of a record, and complains about those that are unfit. */
  public List<Member> ofRecord(TypeElement type) {
    List<Member> members = ofConstructor(type);
    for (int i = 0; i < members.size(); i++) {
      check(members.get(i), type.getRecordComponents().get(i).asType(), type);
    }
    return members;
  }

  /** Returns the components of a record that generated code will construct. */
  public List<Member> ofConstructor(TypeElement type) {
    List<Member> members = components(type, (DeclaredType) type.asType());
    noteCall(type, type, null, members);
    return members;
  }

  private void noteCall(
      TypeElement declaredIn, TypeElement target, @Nullable String method, List<Member> members) {
    if (members.stream().map(Member::type).distinct().count() < members.size()) {
      List<String> names = members.stream().map(Member::name).toList();
      context.positionalCalls.add(
          new PositionalCall(ClassName.get(declaredIn), ClassName.get(target), method, names));
    }
  }

  /** Returns the components of a record, in the order of its constructor. */
  public List<Member> components(TypeElement type, DeclaredType use) {
    Javadoc doc = context.docOf(type);
    List<Member> members = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      // Not getAccessor(), which javac 17 leaves null if it has also read the record's old class.
      ExecutableElement accessor =
          ElementFilter.methodsIn(type.getEnclosedElements()).stream()
              .filter(m -> m.getSimpleName().contentEquals(name) && m.getParameters().isEmpty())
              .findFirst()
              .orElseGet(component::getAccessor);
      TypeMirror mirror = signature(use, accessor).getReturnType();
      Element annotated = nullable(accessor.getAnnotationMirrors()) == null ? component : accessor;
      Component plain = component(annotated, component.asType(), mirror, doc.parameter(name));
      // Not every compiler gives a component a position, so complaints go to the record.
      members.add(new Member(plain, Member.Role.OWN, type));
    }
    return members;
  }

  /** Returns the parameters of a method, and complains about those that are unfit. */
  public List<Member> ofParameters(TypeElement owner, ExecutableElement method) {
    Javadoc doc = context.docOf(method);
    List<? extends TypeMirror> types =
        signature((DeclaredType) owner.asType(), method).getParameterTypes();
    List<Member> members = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      String text = doc.parameter(parameter.getSimpleName().toString());
      TypeMirror mirror = types.get(members.size());
      Member member =
          new Member(
              component(parameter, parameter.asType(), mirror, text), Member.Role.OWN, parameter);
      check(member, mirror, owner);
      members.add(member);
    }
    TypeElement declaredIn = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    String signature =
        method.getParameters().stream()
            .map(parameter -> erasedName(parameter.asType()))
            .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
    noteCall(declaredIn, owner, signature, members);
    return members;
  }

  /** Returns a type as {@link Class#getTypeName} names it. */
  private String erasedName(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return erasedName(array.getComponentType()) + "[]";
    }
    return context.types.asElement(context.types.erasure(type)) instanceof TypeElement named
            && !type.getKind().isPrimitive()
        ? context.elements.getBinaryName(named).toString()
        : TypeName.get(type).toString();
  }

  /** Returns the accessors, getters and fields of any type that generated code can read. */
  public List<Member> readable(DeclaredType use) {
    TypeElement type = (TypeElement) use.asElement();
    List<Member> members =
        new ArrayList<>(type.getKind() == ElementKind.RECORD ? components(type, use) : List.of());
    Set<String> taken = members.stream().map(Member::name).collect(Collectors.toSet());
    for (ExecutableElement method : methods(type)) {
      if (isAccessor(method)
          && isVisible(method)
          && !context.java.throwsChecked(method)
          && !taken.contains(method.getSimpleName().toString())) {
        boolean isAbstract = method.getModifiers().contains(Modifier.ABSTRACT);
        members.add(
            accessor(use, method, isAbstract ? Member.Role.INHERITED : Member.Role.CONCRETE));
      }
    }
    for (TypeElement owner : lineage(type)) {
      for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (!field.getModifiers().contains(Modifier.STATIC)
            && isVisible(field)
            && !Lombok.willHide(field)) {
          TypeMirror mirror = context.types.asMemberOf(use, field);
          members.add(
              new Member(
                  component(field, field.asType(), mirror, doc(field)), Member.Role.FIELD, field));
        }
      }
    }
    return members;
  }

  /**
   * Returns a type's instance methods, its own first, without those of Object or overridden ones.
   */
  public List<ExecutableElement> methods(TypeElement type) {
    DeclaredType use = (DeclaredType) type.asType();
    Map<String, ExecutableElement> methods = new LinkedHashMap<>();
    for (TypeElement owner : lineage(type)) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (method.getModifiers().contains(Modifier.STATIC)
            || method.getModifiers().contains(Modifier.PRIVATE)) {
          continue;
        }
        String key =
            method.getSimpleName()
                + signature(use, method).getParameterTypes().stream()
                    .map(parameter -> TypeName.get(context.types.erasure(parameter)))
                    .toList()
                    .toString();
        methods.merge(key, method, (one, other) -> narrower(use, one, other));
      }
    }
    methods.keySet().removeAll(Set.of("toString[]", "hashCode[]", "equals[java.lang.Object]"));
    return List.copyOf(methods.values());
  }

  private ExecutableElement narrower(
      DeclaredType use, ExecutableElement one, ExecutableElement other) {
    Types types = context.types;
    TypeMirror first = types.erasure(Objects.requireNonNull(one.getEnclosingElement()).asType());
    TypeMirror second = types.erasure(Objects.requireNonNull(other.getEnclosingElement()).asType());
    if (types.isSubtype(first, second) || types.isSubtype(second, first)) {
      return types.isSubtype(first, second) ? one : other;
    }
    return types.isSubtype(
            signature(use, one).getReturnType(), signature(use, other).getReturnType())
        ? one
        : other;
  }

  /** Returns a type and its supertypes, nearest first, without Object. */
  public List<TypeElement> lineage(TypeElement type) {
    List<TypeElement> lineage = new ArrayList<>(List.of(type));
    for (int i = 0; i < lineage.size(); i++) {
      List<TypeMirror> parents = new ArrayList<>(List.of(lineage.get(i).getSuperclass()));
      parents.addAll(lineage.get(i).getInterfaces());
      for (TypeMirror parent : parents) {
        if (parent.getKind() == TypeKind.ERROR) {
          context.unresolved(Site.of(type), "the supertype " + parent);
        } else if (context.types.asElement(parent) instanceof TypeElement element
            && !element.getQualifiedName().contentEquals("java.lang.Object")
            && !lineage.contains(element)) {
          lineage.add(element);
        }
      }
    }
    return lineage;
  }

  /** Returns the types of a method as a member of some type. */
  public ExecutableType signature(DeclaredType owner, ExecutableElement method) {
    return (ExecutableType) context.types.asMemberOf(owner, method);
  }

  private static boolean isAccessor(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && method.getTypeParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID;
  }

  private boolean isVisible(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC) || context.java.canReach(member);
  }

  private Member accessor(DeclaredType owner, ExecutableElement method, Member.Role role) {
    TypeMirror type = signature(owner, method).getReturnType();
    return new Member(component(method, method.getReturnType(), type, doc(method)), role, method);
  }

  private String doc(Element element) {
    return context.docOf(element).text();
  }

  private Component component(Element element, TypeMirror declared, TypeMirror type, String doc) {
    ClassName onType = nullable(declared.getAnnotationMirrors());
    onType = onType == null ? nullable(type.getAnnotationMirrors()) : onType;
    ClassName nullable = onType == null ? nullable(element.getAnnotationMirrors()) : onType;
    return new Component(
        element.getSimpleName().toString(), nameOf(type), nullable, onType != null, doc);
  }

  /** Names a type for use outside its declaration, where its type variables do not exist. */
  private TypeName nameOf(TypeMirror type) {
    if (JavaTypes.parts(type)
        .noneMatch(t -> t.getKind() == TypeKind.TYPEVAR || t.getKind() == TypeKind.ERROR)) {
      return type.getKind() == TypeKind.WILDCARD
          ? TypeName.get(context.types.erasure(type))
          : TypeName.get(type);
    }
    if (type.getKind() == TypeKind.ERROR) {
      return JavaTypes.pending(type.toString().replaceAll(".*[. ]|\\W", ""));
    }
    if (type.getKind() == TypeKind.DECLARED) {
      DeclaredType generic = (DeclaredType) type;
      TypeName[] arguments =
          generic.getTypeArguments().stream()
              .map(
                  t ->
                      JavaTypes.parts(t).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR)
                          ? WildcardTypeName.subtypeOf(nameOf(context.types.erasure(t)))
                          : nameOf(t))
              .toArray(TypeName[]::new);
      return ParameterizedTypeName.get(ClassName.get((TypeElement) generic.asElement()), arguments);
    }
    return TypeName.get(context.types.erasure(type));
  }

  private static @Nullable ClassName nullable(List<? extends AnnotationMirror> annotations) {
    return annotations.stream()
        .map(annotation -> (TypeElement) annotation.getAnnotationType().asElement())
        .filter(type -> type.getSimpleName().contentEquals("Nullable"))
        .map(ClassName::get)
        .findFirst()
        .orElse(null);
  }

  /** Complains about a member that generated code could not declare. */
  private void check(Member member, TypeMirror type, TypeElement owner) {
    Element at =
        member.role() == Member.Role.OWN && member.element() != null ? member.element() : owner;
    JavaTypes.parts(type)
        .filter(
            part -> part.getKind() == TypeKind.ERROR && !part.toString().contains(pending + "."))
        .findFirst()
        .ifPresent(part -> context.unresolved(Site.of(at), "the type of '" + member.name() + "'"));
    if (!context.java.canReach(type)) {
      context.error(
          at,
          SlotFault.MEMBER_TYPE_NOT_VISIBLE.message(member.name(), JavaTypes.show(member.type())));
    }
    if (!Spelling.isComponentName(member.name())) {
      context.error(at, SlotFault.FORBIDDEN_COMPONENT_NAME.message(member.name()));
    }
  }
}
