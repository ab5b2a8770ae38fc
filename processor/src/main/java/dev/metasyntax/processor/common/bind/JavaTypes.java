package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about Java types, asked from the package that the generated code will be in. */
public final class JavaTypes {
  /** The name of {@code String}. */
  public static final ClassName STRING = ClassName.get(String.class);

  /** The name of {@code List}. */
  public static final ClassName LIST = ClassName.get(List.class);

  static final ClassName OPTIONAL = ClassName.get(Optional.class);

  private static final String PENDING = "pending$";

  private final Elements elements;
  private final Types types;
  private final PackageElement home;
  private final Map<String, TypeElement> declarations = new HashMap<>();

  JavaTypes(Elements elements, Types types, PackageElement home) {
    this.elements = elements;
    this.types = types;
    this.home = home;
  }

  /** Returns a type without its arguments. */
  public static TypeName raw(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Returns a type argument as a type that a variable can have. */
  public static TypeName argument(TypeName type, int index) {
    if (!(type instanceof ParameterizedTypeName generic)) {
      return ClassName.OBJECT;
    }
    TypeName argument = generic.typeArguments().get(index);
    return argument instanceof WildcardTypeName wildcard ? wildcard.upperBounds().get(0) : argument;
  }

  /** Returns the type of a list of some type, boxed. */
  public static TypeName listOf(TypeName element) {
    return ParameterizedTypeName.get(LIST, element.box());
  }

  /** Returns the type of an optional of some type, boxed. */
  public static TypeName optionalOf(TypeName value) {
    return ParameterizedTypeName.get(OPTIONAL, value.box());
  }

  /** Returns a type as a person would write it, without packages. */
  public static String show(TypeName type) {
    return type.toString().replaceAll("\\b(\\p{Ll}\\w*\\.)+", "");
  }

  /** Returns the declaration of a type, if the compiler knows one. */
  public @Nullable TypeElement element(TypeName type) {
    if (!(raw(type) instanceof ClassName name)) {
      return null;
    }
    return declarations.computeIfAbsent(name.canonicalName(), this::find);
  }

  private @Nullable TypeElement find(String name) {
    // Two modules of one run may each have a type of this name.
    ModuleElement module = elements.getModuleOf(home);
    TypeElement visible = module == null ? null : elements.getTypeElement(module, name);
    return visible != null ? visible : elements.getTypeElement(name);
  }

  /** Returns the mirror of a type, boxed; a type that is yet to be generated has none. */
  public @Nullable TypeMirror mirror(TypeName type) {
    if (type instanceof WildcardTypeName wildcard) {
      boolean lower = !wildcard.lowerBounds().isEmpty();
      TypeMirror bound = mirror((lower ? wildcard.lowerBounds() : wildcard.upperBounds()).get(0));
      return lower ? types.getWildcardType(null, bound) : types.getWildcardType(bound, null);
    }
    if (type instanceof ArrayTypeName array) {
      TypeMirror component = mirror(array.componentType());
      boolean unbox = component != null && array.componentType().isPrimitive();
      return component == null
          ? null
          : types.getArrayType(unbox ? types.unboxedType(component) : component);
    }
    TypeElement element = element(type.box());
    if (element == null || !(type instanceof ParameterizedTypeName generic)) {
      return element == null ? null : types.erasure(element.asType());
    }
    TypeMirror[] arguments =
        generic.typeArguments().stream().map(this::mirror).toArray(TypeMirror[]::new);
    boolean inner = generic.toString().contains(">.");
    return inner || Arrays.asList(arguments).contains(null)
        ? types.erasure(element.asType())
        : types.getDeclaredType(element, arguments);
  }

  /** Returns whether a value of one type, boxed if need be, is a value of another. */
  public boolean isAssignable(TypeName from, TypeName to) {
    if (from.box().equals(to.box()) || to.equals(ClassName.OBJECT)) {
      return true;
    }
    TypeMirror source = mirror(from);
    TypeMirror target = mirror(to);
    return source != null && target != null && types.isSubtype(source, target);
  }

  /** Returns whether a type is a subtype of a class, whatever its arguments. */
  public boolean isA(TypeName type, Class<?> supertype) {
    return isAssignable(raw(type), TypeName.get(supertype));
  }

  /** Returns a type argument of a supertype, such as the E of an {@code Iterable}. */
  public TypeName argumentOf(TypeName type, Class<?> supertype, int index) {
    if (raw(type).equals(ClassName.get(supertype))) {
      return argument(type, index);
    }
    // Goes through the declaration, since an argument may be a type that is yet to be generated.
    TypeElement element = element(type);
    if (element == null) {
      return ClassName.OBJECT;
    }
    List<TypeName> variables =
        element.getTypeParameters().stream().map(p -> TypeName.get(p.asType())).toList();
    for (TypeMirror parent : types.directSupertypes(element.asType())) {
      if (isA(TypeName.get(parent), supertype)) {
        TypeName found = argumentOf(TypeName.get(parent), supertype, index);
        boolean open = !variables.isEmpty() && found instanceof ParameterizedTypeName;
        return variables.contains(found)
            ? argument(type, variables.indexOf(found))
            : open ? raw(found) : found;
      }
    }
    return ClassName.OBJECT;
  }

  /** Names a class that the compiler does not know yet, in a way that no real class is named. */
  public static ClassName pending(String simpleName) {
    return ClassName.get(PENDING, simpleName);
  }

  /** Returns whether a type is, or is made of, a class that the compiler does not know yet. */
  public static boolean isPending(TypeName type) {
    return type.toString().contains(PENDING + ".");
  }

  /** Returns whether a type is an enum. */
  public boolean isEnum(TypeName type) {
    TypeElement element = element(type);
    return element != null && element.getKind() == ElementKind.ENUM;
  }

  /** Returns the constants of an enum; none for any other type. */
  public List<String> constants(TypeName type) {
    TypeElement element = element(type);
    return element == null
        ? List.of()
        : element.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(member -> member.getSimpleName().toString())
            .toList();
  }

  /** Returns the Javadoc of those constants of an enum that have one, by their names. */
  Map<String, String> constantDocs(TypeName type) {
    Map<String, String> docs = new HashMap<>();
    for (Element member : Objects.requireNonNull(element(type)).getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        docs.put(member.getSimpleName().toString(), Javadoc.of(elements, member).text());
      }
    }
    docs.values().removeIf(String::isEmpty);
    return docs;
  }

  /** Returns whether generated code can name an element. */
  public boolean canReach(Element element) {
    boolean samePackage = elements.getPackageOf(element).equals(home);
    for (Element e = element; !(e instanceof PackageElement); e = e.getEnclosingElement()) {
      Set<Modifier> modifiers = Objects.requireNonNull(e).getModifiers();
      if (modifiers.contains(Modifier.PRIVATE)
          || !(samePackage || modifiers.contains(Modifier.PUBLIC))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether generated code can name every class in a type. */
  public boolean canReach(TypeMirror type) {
    return parts(type)
        .allMatch(
            t -> t.getKind() != TypeKind.DECLARED || canReach(((DeclaredType) t).asElement()));
  }

  /** Returns a type and the types that it is made of. */
  public static Stream<TypeMirror> parts(@Nullable TypeMirror type) {
    if (type == null) {
      return Stream.empty();
    }
    Stream<? extends @Nullable TypeMirror> inner =
        switch (type.getKind()) {
          case DECLARED -> ((DeclaredType) type).getTypeArguments().stream();
          case ARRAY -> Stream.of(((ArrayType) type).getComponentType());
          case WILDCARD ->
              Stream.of(
                  ((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound());
          default -> Stream.<TypeMirror>empty();
        };
    return Stream.concat(Stream.of(type), inner.flatMap(JavaTypes::parts));
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream().map(TypeName::get).anyMatch(this::isChecked);
  }

  /** Returns whether an exception is a checked one. */
  public boolean isChecked(TypeName thrown) {
    return !isA(thrown, RuntimeException.class) && !isA(thrown, Error.class);
  }
}
