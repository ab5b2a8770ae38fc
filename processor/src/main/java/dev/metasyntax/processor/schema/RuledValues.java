package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.ABSENT;
import static dev.metasyntax.processor.schema.JsonType.ARRAY;
import static dev.metasyntax.processor.schema.JsonType.NUMBER;
import static dev.metasyntax.processor.schema.JsonType.OBJECT;
import static dev.metasyntax.processor.schema.JsonType.STRING;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.PathStep.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Applies the rules of one place.
 *
 * <p>A rule sees a value after it has been read, and a schema sees it before. For {@code
 * port:le(9)} under {@code coerce}, the keyword {@code maximum} speaks for the number 80, but
 * nothing speaks for the text "80". So a rule narrows only the types of JSON that reach it
 * unchanged.
 */
final class RuledValues {
  /** Such a character counts twice for {@code length}, and once for {@code minLength}. */
  private static final String TWO_CHARS = "[^\\u0000-\\ud7ff\\ue000-\\uffff]";

  private final DataSite place;
  private final boolean getsDefaults;

  RuledValues(DataSite place) {
    this.place = place;
    this.getsDefaults = Reach.fillIn(place.inner());
  }

  Allowed narrow(Allowed typed) {
    Values values = typed.values();
    List<String> notes = new ArrayList<>();
    for (Reach reach : place.rules()) {
      if (reach.isOnlyDescribed()) {
        notes.add(reach.described());
      } else if (reach.hasArrived() || reach.measures()) {
        Values said = reach.hasArrived() ? CheckKeywords.holding(reach.condition()) : sizes(reach);
        said = reach.isOptional() || getsDefaults ? said.or(Values.MISSING) : said;
        Values sound = widened(said);
        values = values.and(sound);
        if (!isSaidInFull(reach) || !values.and(said).equals(values)) {
          notes.add(reach.described());
        }
      } else if (reach.goes(Way.KEY)
          && reach.needsValue()
          && typed.needed().contains(reach.next().key())) {
        values = values.without(JsonType::isMissing);
      }
    }
    if (Reach.fillIn(place.rules().stream().filter(Reach::hasArrived).toList())) {
      values = values.or(Values.of(ABSENT));
    }
    return typed.with(values).noting(notes);
  }

  private static boolean isSaidInFull(Reach reach) {
    return CheckKeywords.areExact(reach.condition()) && !reach.measures();
  }

  /** Lets pass what a rule does not see as it is written. */
  private Values widened(Values said) {
    Values values = said.or(Values.ANY.without(this::arrivesUnchanged));
    boolean isRecord =
        !PlaceSchemas.isAsItIs(place.conversion())
            && !(place.conversion() instanceof Conversion.Entries);
    // Defaults and keys from further out add entries, and coerce drops the blank ones.
    if (isRecord || getsDefaults || place.mode().partial()) {
      values = values.ignoring(OBJECT, "minProperties", "anyOf", "allOf");
    }
    if (isRecord || place.mode().coerce()) {
      values = values.ignoring(OBJECT, "maxProperties", "anyOf", "allOf");
    }
    return place.mode().coerce() ? values.ignoring(ARRAY, "enum", "not", "anyOf", "allOf") : values;
  }

  private boolean arrivesUnchanged(JsonType type) {
    Conversion conversion = place.conversion();
    if (place.hasSlot() && (type == STRING || (type == NUMBER && !isNumber()))) {
      return false;
    } else if (type.isMissing() || PlaceSchemas.isAsItIs(conversion)) {
      return true;
    } else if (conversion instanceof Conversion.Scalar scalar) {
      return type == ScalarSchemas.jsonTypeOf(scalar.type())
          && (type != STRING || scalar.type().equals(ClassName.get(String.class)));
    } else if (conversion instanceof Conversion.Many) {
      return type == ARRAY;
    }
    return type == OBJECT && !(conversion instanceof Conversion.Instance);
  }

  private boolean isNumber() {
    return place.conversion() instanceof Conversion.Scalar scalar
        && ScalarSchemas.jsonTypeOf(scalar.type()) == NUMBER;
  }

  /** Returns the values whose {@code length} may keep a rule. */
  private Values sizes(Reach reach) {
    Values lengths = CheckKeywords.holding(reach.condition());
    Map<String, Object> bounds = lengths.keywords(NUMBER);
    int least = 0;
    int most = Integer.MAX_VALUE;
    for (Map.Entry<String, Object> bound : bounds.entrySet()) {
      double limit = bound.getValue() instanceof Number number ? number.doubleValue() : 0;
      switch (bound.getKey()) {
        case "minimum" -> least = Math.max(least, (int) Math.ceil(limit));
        case "exclusiveMinimum" -> least = Math.max(least, (int) (Math.floor(limit) + 1));
        case "maximum" -> most = Math.min(most, (int) Math.floor(limit));
        case "exclusiveMaximum" -> most = Math.min(most, (int) (Math.ceil(limit) - 1));
        default -> {}
      }
    }
    if (bounds.get("enum") instanceof List<?> exact) {
      var all = exact.stream().mapToInt(n -> ((Number) n).intValue()).summaryStatistics();
      least = Math.max(least, all.getMin());
      most = Math.min(most, all.getMax());
    }
    most = Math.max(0, most);
    Values sized =
        reach.goes(Way.ENTRY_COUNT)
            ? CheckKeywords.sized(OBJECT, least, most)
            : CheckKeywords.sized(ARRAY, least, most).and(texts(least, most));
    return reach.needsValue()
        ? sized.only(type -> type == STRING || type == ARRAY || type == OBJECT)
        : sized;
  }

  private static Values texts(int least, int most) {
    Values loose = CheckKeywords.sized(STRING, least - least / 2, most);
    if (least < 2) {
      return loose;
    }
    List<Object> either = List.of(Map.of("minLength", least), Map.of("pattern", TWO_CHARS));
    return loose.and(Values.narrowing(STRING, "anyOf", either));
  }
}
