package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.ARRAY;
import static dev.metasyntax.processor.schema.JsonType.BOOLEAN;
import static dev.metasyntax.processor.schema.JsonType.NUMBER;
import static dev.metasyntax.processor.schema.JsonType.OBJECT;
import static dev.metasyntax.processor.schema.JsonType.STRING;

import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.Satisfiability;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says conditions in keywords. */
final class CheckKeywords {
  /**
   * What is known of the values for which a check holds and fails. Each set may have too many.
   *
   * @param exact whether neither has, so that the description need not repeat the check
   */
  private record Split(Values holds, Values fails, boolean exact) {
    static final Split UNKNOWN = new Split(Values.ANY, Values.ANY, false);
    static final Split BY_TYPE = new Split(Values.ANY, Values.ANY, true);

    /** The check holds for those values of one type that some keywords accept. */
    static Split by(JsonType type, Object... keywords) {
      return new Split(
          Values.narrowing(type, keywords),
          Values.narrowing(type, "not", Json.object(keywords)),
          true);
    }

    Split inexact() {
      return new Split(holds, fails, false);
    }
  }

  private static final String NOT_ASCII_SPACE = "[^\\t-\\r ]";

  /**
   * To some engines {@code $} also stands before a last line break, which would refuse too much.
   */
  private static final String VERY_END = "(?![\\s\\S])";

  private CheckKeywords() {}

  /** Returns at least the values for which a condition holds. */
  static Values holding(Condition condition) {
    return where(condition, true);
  }

  /** Returns whether the keywords say all of a condition. */
  static boolean areExact(Condition condition) {
    return condition.leaves().allMatch(leaf -> split(leaf).exact);
  }

  private static Values where(Condition condition, boolean holds) {
    if (condition instanceof Condition.Not not) {
      return where(not.operand(), !holds);
    } else if (condition instanceof Condition.Join join) {
      boolean all = join.all() == holds;
      return join.operands().stream()
          .map(operand -> where(operand, holds))
          .reduce(all ? Values.ANY : Values.NONE, all ? Values::and : Values::or);
    }
    if (condition instanceof Condition.Slot slot) {
      // That a slot reads text is no news here: a rule never narrows the text of such a value.
      return holds ? where(slot.fits(), true) : Values.ANY;
    }
    Split split = split(condition);
    return types(condition, holds).and(holds ? split.holds : split.fails);
  }

  private static Values types(Condition check, boolean holds) {
    Set<Kind> kinds = Satisfiability.possible(holds ? check : new Condition.Not(check));
    Values types = Values.NONE;
    for (Kind kind : kinds) {
      types =
          types.or(
              switch (kind) {
                case ABSENT -> Values.of(JsonType.ABSENT);
                case NULL -> Values.of(JsonType.NULL);
                case BOOLEAN -> Values.of(BOOLEAN);
                case INTEGER, BIGINT, FRACTION, NOT_FINITE -> Values.of(NUMBER);
                case ARRAY, ARGS -> Values.of(ARRAY);
                case OBJECT -> Values.of(OBJECT);
                case STRING -> Values.of(STRING);
                // What is a date to a reader of YAML is a string to a schema.
                default -> holds ? Values.of(STRING) : Values.NONE;
              });
    }
    return types;
  }

  private static Split split(Condition leaf) {
    if (leaf instanceof Condition.Size size) {
      return new Split(sized(size.min(), size.max()), Values.ANY, false);
    }
    if (!(leaf instanceof Condition.BuiltIn builtIn)) {
      return Split.UNKNOWN;
    }
    if (builtIn.argument() == null) {
      return split(builtIn.check());
    }
    return builtIn.argument() instanceof Argument.Literal literal
        ? split(builtIn.check(), literal.value())
        : Split.UNKNOWN;
  }

  private static Split split(BuiltInCheck check) {
    return switch (check) {
      case DEFINED, UNDEFINED, NIL, STRING, BOOLEAN, NUMBER, ARRAY, OBJECT -> Split.BY_TYPE;
      case TRUE, FALSE -> Split.by(BOOLEAN, "enum", List.of(check == BuiltInCheck.TRUE));
      case INTEGER -> Split.by(NUMBER, "type", "integer");
      case BIGINT -> new Split(Values.narrowing(NUMBER, "type", "integer"), Values.ANY, false);
      case DECIMAL -> Split.by(NUMBER, "not", Map.of("type", "integer"));
      case EVEN -> Split.by(NUMBER, "multipleOf", 2);
      case ODD -> Split.by(NUMBER, "not", Map.of("multipleOf", 2));
      case EMPTY_ARRAY -> Split.by(ARRAY, "maxItems", 0);
      case UNIQUE -> new Split(Values.narrowing(ARRAY, "uniqueItems", true), Values.ANY, false);
      case HEX -> matching("[0-9A-Fa-f]*").inexact();
      case BLANK ->
          new Split(
              Values.narrowing(STRING, "pattern", LoosePatterns.BLANK),
              Values.narrowing(STRING, "pattern", NOT_ASCII_SPACE),
              false);
      case REQUIRED ->
          new Split(
              Values.narrowing(STRING, "pattern", NOT_ASCII_SPACE)
                  .and(sized(ARRAY, 1, Integer.MAX_VALUE))
                  .and(sized(OBJECT, 1, Integer.MAX_VALUE)),
              Values.ANY,
              false);
      case EMPTY ->
          new Split(
              sized(0, 0).and(among(NUMBER, 0)).and(among(BOOLEAN, false)),
              sized(1, Integer.MAX_VALUE)
                  .and(Split.by(NUMBER, "enum", List.of(0)).fails)
                  .and(among(BOOLEAN, true)),
              true);
      // A validator that asserts "format" is stricter than we are, so formats stay in words.
      default -> Split.UNKNOWN;
    };
  }

  private static Split split(BuiltInCheck check, @Nullable Object argument) {
    Object json = Json.of(argument);
    if (check == BuiltInCheck.MATCHES && argument instanceof Pattern pattern) {
      String portable = PortableRegex.of(pattern);
      return portable == null ? Split.UNKNOWN : matching(portable);
    } else if (check == BuiltInCheck.EQUAL && json != null) {
      return json == Json.Null.NULL ? Split.BY_TYPE : Split.by(typeOf(json), "enum", List.of(json));
    }
    return json instanceof Number number ? numeric(check, number) : Split.UNKNOWN;
  }

  private static Split numeric(BuiltInCheck check, Number number) {
    BigDecimal exact = Values.exact(number);
    return switch (check) {
      case GT -> bound("exclusiveMinimum", "maximum", number);
      case GE -> bound("minimum", "exclusiveMaximum", number);
      case LT -> bound("exclusiveMaximum", "minimum", number);
      case LE -> bound("maximum", "exclusiveMinimum", number);
      // Most validators divide in binary, where 0.3 is no multiple of 0.1.
      case DIVISIBLE_BY ->
          exact.signum() != 0 && exact.stripTrailingZeros().scale() <= 0
              ? Split.by(NUMBER, "multipleOf", exact.abs())
              : Split.UNKNOWN;
      default -> Split.UNKNOWN;
    };
  }

  private static Split bound(String keyword, String opposite, Number limit) {
    return new Split(
        Values.narrowing(NUMBER, keyword, limit), Values.narrowing(NUMBER, opposite, limit), true);
  }

  private static Split matching(String regex) {
    return new Split(
        Values.narrowing(STRING, "pattern", LoosePatterns.whole(List.of(regex))),
        Values.narrowing(STRING, "not", Map.of("pattern", "^(?:" + regex + ")" + VERY_END)),
        true);
  }

  private static Values among(JsonType type, Object value) {
    return Values.narrowing(type, "enum", List.of(value));
  }

  private static JsonType typeOf(Object json) {
    if (json instanceof List<?>) {
      return ARRAY;
    }
    return json instanceof Number ? NUMBER : json instanceof Boolean ? BOOLEAN : STRING;
  }

  /** Bounds the size of texts, in code points, and of lists and maps. */
  static Values sized(int least, int most) {
    return sized(STRING, least, most)
        .and(sized(ARRAY, least, most))
        .and(sized(OBJECT, least, most));
  }

  static Values sized(JsonType type, int least, int most) {
    String unit = type == STRING ? "Length" : type == ARRAY ? "Items" : "Properties";
    return (least > 0 ? Values.narrowing(type, "min" + unit, least) : Values.ANY)
        .and(most < Integer.MAX_VALUE ? Values.narrowing(type, "max" + unit, most) : Values.ANY);
  }
}
