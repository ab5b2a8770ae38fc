package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.BOOLEAN;
import static dev.metasyntax.processor.schema.JsonType.NUMBER;
import static dev.metasyntax.processor.schema.JsonType.STRING;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.validator.model.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values that the types without parts take. */
final class ScalarSchemas {
  static final Values INTEGERS = Values.of(NUMBER, Map.of("type", "integer"));

  private static final Map<TypeName, Integer> GREATEST =
      Map.of(
          TypeName.BYTE, (int) Byte.MAX_VALUE,
          TypeName.SHORT, (int) Short.MAX_VALUE,
          TypeName.INT, Integer.MAX_VALUE);

  private static final Set<TypeName> WIDE_INTEGERS =
      Set.of(TypeName.LONG, ClassName.get(BigInteger.class));
  private static final Set<TypeName> FRACTIONS =
      Set.of(TypeName.FLOAT, TypeName.DOUBLE, ClassName.get(BigDecimal.class));

  private static final List<String> TRUTHS =
      List.of("true", "false", "yes", "no", "on", "off", "1", "0");

  /** Refuses just the words, which leaves the forms of a number to its reader. */
  private static final String NUMERIC = "[0-9]|^[^A-Za-z]*$";

  private ScalarSchemas() {}

  /** Returns the type of JSON that a Java type takes without {@code coerce}. */
  static JsonType jsonTypeOf(TypeName declared) {
    TypeName type = declared.isBoxedPrimitive() ? declared.unbox() : declared;
    if (GREATEST.containsKey(type) || WIDE_INTEGERS.contains(type) || FRACTIONS.contains(type)) {
      return NUMBER;
    }
    return type.equals(TypeName.BOOLEAN) ? BOOLEAN : STRING;
  }

  static Values of(TypeName type, Shape shape, boolean coerce) {
    Values own = Values.of(jsonTypeOf(type));
    if (own.has(NUMBER)) {
      boolean isPlain = shape instanceof Shape.Text text && text.reader() instanceof Reader.BuiltIn;
      Values text = Values.of(STRING, isPlain ? Map.of("pattern", NUMERIC) : Map.of());
      return (FRACTIONS.contains(type) ? own : INTEGERS).or(coerce ? text : Values.NONE);
    } else if (!coerce) {
      return type.equals(TypeName.CHAR) ? own.and(CheckKeywords.sized(STRING, 1, 1)) : own;
    } else if (own.has(BOOLEAN)) {
      return own.or(
              Values.of(
                  STRING,
                  Map.of("pattern", LoosePatterns.anyName(TRUTHS, "", LoosePatterns.SPACE))))
          .or(Values.of(NUMBER, Json.object("minimum", 0, "maximum", 1)));
    }
    return shape == Shape.Stock.STRING ? Values.of(STRING, BOOLEAN).or(INTEGERS) : own;
  }

  /** Adds the bounds of a Java type on each side where no rule has set one. */
  static Values bounded(Values values, TypeName type) {
    Integer greatest = GREATEST.get(type);
    Set<String> said = values.keywords(NUMBER).keySet();
    if (greatest == null || said.contains("enum")) {
      return values;
    }
    Values low = Values.narrowing(NUMBER, "minimum", -greatest - 1);
    Values high = Values.narrowing(NUMBER, "maximum", greatest);
    return values
        .and(said.contains("exclusiveMinimum") ? Values.ANY : low)
        .and(said.contains("exclusiveMaximum") ? Values.ANY : high);
  }

  /** YAML reads {@code off} as false, which {@code coerce} takes for the constant {@code OFF}. */
  static Values ofEnum(List<String> constants, boolean coerce) {
    boolean takesTruth =
        coerce
            && constants.stream()
                .anyMatch(name -> name.matches("(?i)y|n|yes|no|on|off|true|false"));
    return named(constants, "[-_]", coerce).or(takesTruth ? Values.of(BOOLEAN) : Values.NONE);
  }

  /**
   * Returns the texts that name one of some constants. The {@code enum} is what an editor offers,
   * and the pattern takes the other spellings.
   *
   * @param separator the pattern of what stands between two words
   */
  static Values named(List<String> names, String separator, boolean coerce) {
    String pattern = LoosePatterns.anyName(names, separator, coerce ? LoosePatterns.SPACE : "");
    Values spelled = Values.of(STRING, Map.of("pattern", pattern));
    return names.isEmpty() ? spelled : Values.of(STRING, Map.of("enum", names)).or(spelled);
  }
}
