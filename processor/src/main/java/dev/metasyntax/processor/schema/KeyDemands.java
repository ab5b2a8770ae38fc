package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.ARRAY;
import static dev.metasyntax.processor.schema.JsonType.BOOLEAN;
import static dev.metasyntax.processor.schema.JsonType.NUMBER;
import static dev.metasyntax.processor.schema.JsonType.OBJECT;
import static dev.metasyntax.processor.schema.JsonType.STRING;

import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.PathStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says the rules on which keys of a record go together: {@code requiredIf} and the counts. */
final class KeyDemands {
  private final Keys keys;
  private final List<Object> demands = new ArrayList<>();

  /** The values that surely count as there. */
  private final Values there;

  private KeyDemands(Keys keys, boolean coerce) {
    this.keys = keys;
    this.there =
        Values.of(OBJECT, NUMBER, BOOLEAN)
            .or(Values.of(STRING, coerce ? Map.of("pattern", "[!-~]") : Map.of()))
            .or(Values.of(ARRAY, coerce ? Map.of("minItems", 2) : Map.of()));
  }

  /** Returns the schemas that the map of a record must keep. */
  static List<Object> of(DataSite record, Keys keys) {
    KeyDemands all = new KeyDemands(keys, record.mode().coerce());
    for (Reach reach : record.rules()) {
      for (Condition check : reach.condition().conjuncts()) {
        if (reach.goes(PathStep.Way.SELF) && check instanceof Condition.Count count) {
          all.count(count);
        } else if (reach.rule().route().scope() == reach.taken()) {
          all.requiredIf(keyOf(reach.rest()), check);
        }
      }
    }
    return all.demands;
  }

  private void count(Condition.Count count) {
    List<@Nullable String> named = count.properties().stream().map(p -> keyOf(p.path())).toList();
    List<String> known = named.stream().filter(Objects::nonNull).distinct().toList();
    List<Object> ways = known.stream().map(keys::mayBeThere).filter(Objects::nonNull).toList();
    if (count.min() > 0 && ways.size() == named.size()) {
      demands.add(Keys.anyOf(ways));
    }
    for (int i = 0; count.max() == 1 && i + 1 < known.size(); i++) {
      List<Object> later =
          known.stream().skip(i + 1L).map(key -> keys.isGivenAs(key, there)).toList();
      List<Object> both = List.of(keys.isGivenAs(known.get(i), there), Keys.anyOf(later));
      demands.add(Map.of("not", Map.of("allOf", both)));
    }
  }

  private void requiredIf(@Nullable String key, Condition check) {
    if (check instanceof Condition.RequiredIf required) {
      demand(key, keyOf(required.sibling().path()), equalTo(required.when()));
    } else if (check instanceof Condition.BuiltIn builtIn
        && builtIn.check() == BuiltInCheck.REQUIRED_IF
        && builtIn.argument() instanceof Argument.Sibling sibling) {
      String other = keyOf(sibling.path());
      // A text or a number may be read as false.
      boolean mayBeFalse = other == null || keys.takesTruth(other);
      Values isTrue = Values.of(BOOLEAN, Map.of("enum", List.of(true)));
      demand(key, other, mayBeFalse ? isTrue : there.without(BOOLEAN::equals));
    }
  }

  private void demand(@Nullable String key, @Nullable String sibling, Values when) {
    Object then = key == null ? null : keys.mayBeThere(key);
    if (then != null && sibling != null && !when.equals(Values.NONE)) {
      demands.add(Json.object("if", keys.isGivenAs(sibling, when), "then", then));
    }
  }

  /** Returns only values for which a list of {@code equal} checks holds. */
  private Values equalTo(Condition choices) {
    Values values = Values.NONE;
    for (Condition choice : choices.leaves().toList()) {
      if (choice instanceof Condition.BuiltIn equal
          && equal.check() == BuiltInCheck.EQUAL
          && equal.argument() instanceof Argument.Literal) {
        values = values.or(CheckKeywords.holding(equal));
      }
    }
    Values listed = values;
    return listed.only(type -> listed.keywords(type).containsKey("enum")).and(there);
  }

  /** Returns the key of a path that has just one step, or null. */
  private static @Nullable String keyOf(List<PathStep> path) {
    return path.size() == 1 && path.get(0).way() == PathStep.Way.KEY && !path.get(0).computed()
        ? path.get(0).key()
        : null;
  }
}
