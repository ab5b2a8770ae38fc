package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Map;

/** How a component holds its value, or the lack of one. */
public enum Holder {
  PLAIN,
  NULLABLE,
  OPTIONAL,
  OPTIONAL_INT,
  OPTIONAL_LONG,
  OPTIONAL_DOUBLE,
  LIST;

  private static final Map<String, Holder> OPTIONALS =
      Map.of(
          "java.util.Optional", OPTIONAL,
          "java.util.OptionalInt", OPTIONAL_INT,
          "java.util.OptionalLong", OPTIONAL_LONG,
          "java.util.OptionalDouble", OPTIONAL_DOUBLE);

  /** Returns the kind of optional that a type is, or {@code PLAIN}. */
  public static Holder of(TypeName type) {
    TypeName raw = type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
    return raw instanceof ClassName name
        ? OPTIONALS.getOrDefault(name.canonicalName(), PLAIN)
        : PLAIN;
  }

  /** Returns what an optional holds, or the type itself. */
  public static TypeName held(TypeName type) {
    TypeName argument =
        type instanceof ParameterizedTypeName generic && of(type) == OPTIONAL
            ? generic.typeArguments().get(0)
            : ClassName.OBJECT;
    return switch (of(type)) {
      case OPTIONAL ->
          argument instanceof WildcardTypeName any ? any.upperBounds().get(0) : argument;
      case OPTIONAL_INT -> TypeName.INT;
      case OPTIONAL_LONG -> TypeName.LONG;
      case OPTIONAL_DOUBLE -> TypeName.DOUBLE;
      default -> type;
    };
  }

  /** Returns whether this is {@code Optional} or one of its primitive kin. */
  public boolean isOptional() {
    return this != PLAIN && this != NULLABLE && this != LIST;
  }

  /** Returns the class of an optional. */
  public ClassName optionalClass() {
    return ClassName.get("java.util", "Optional" + primitive());
  }

  /** Returns the method that gives the value of an optional. */
  public String getter() {
    return this == OPTIONAL ? "get" : "getAs" + primitive();
  }

  private String primitive() {
    return switch (this) {
      case OPTIONAL_INT -> "Int";
      case OPTIONAL_LONG -> "Long";
      case OPTIONAL_DOUBLE -> "Double";
      default -> "";
    };
  }
}
