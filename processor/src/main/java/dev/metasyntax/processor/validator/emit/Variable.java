package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.validator.model.Relation;
import dev.metasyntax.scan.value.Checks;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value in a generated check.
 *
 * @param type its static type; optionals are already unwrapped
 * @param present for a primitive that may be missing, the variable that says whether it is there
 * @param standsFor for a value of a map, the type that it stands for and may already be an instance
 *     of; null for a typed value
 * @param isThere whether it is known not to be missing
 */
record Variable(
    String name,
    TypeName type,
    @Nullable String present,
    @Nullable TypeName standsFor,
    boolean isThere) {
  static Variable typed(String name, TypeName type) {
    return new Variable(name, type, null, null, type.isPrimitive());
  }

  static Variable dynamic(String name, TypeName standsFor) {
    return new Variable(name, ClassName.OBJECT, null, standsFor, false);
  }

  /** Returns whether an absent key can be told from null. */
  boolean fromMap() {
    return standsFor != null;
  }

  /** Returns the same value, past a test that it is there. */
  Variable found() {
    return new Variable(name, type, null, standsFor, true);
  }

  /** Returns the test that it is neither absent nor null. */
  Expression isPresent() {
    if (isThere) {
      return Expression.of(true);
    } else if (present != null) {
      return Expression.operand("$L", present);
    }
    return fromMap()
        ? Expression.operand("$T.isMissing($L)", Checks.class, name).not()
        : Expression.compare(name, Relation.EQUAL, "null").not();
  }

  boolean isIntegral() {
    return Set.of(TypeName.LONG, TypeName.INT, TypeName.SHORT, TypeName.BYTE).contains(type);
  }

  boolean isFloating() {
    return type.equals(TypeName.DOUBLE) || type.equals(TypeName.FLOAT);
  }

  /** Returns the value as an object, or null if it is missing. */
  CodeBlock boxed() {
    if (!type.isPrimitive()) {
      return CodeBlock.of("$L", name);
    }
    return present == null
        ? CodeBlock.of("($T) $L", Object.class, name)
        : CodeBlock.of("($L ? ($T) $L : null)", present, Object.class, name);
  }
}
