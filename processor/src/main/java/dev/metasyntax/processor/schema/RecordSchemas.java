package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.ABSENT;
import static dev.metasyntax.processor.schema.JsonType.ARRAY;
import static dev.metasyntax.processor.schema.JsonType.OBJECT;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.PathStep.Way;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Shape;
import dev.metasyntax.processor.validator.model.Tagging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes out the keys of a record, and the subtypes of a sealed type. */
final class RecordSchemas {
  private final Declarations declarations;
  private final PlaceSchemas places;

  RecordSchemas(Declarations declarations, PlaceSchemas places) {
    this.declarations = declarations;
    this.places = places;
  }

  /**
   * Returns the maps that a record is built from.
   *
   * @param tags the keys that have chosen it, which {@code strict} lets pass
   */
  Allowed of(DataSite place, List<String> tags) {
    if (place.conversion() instanceof Conversion.Built built) {
      return keys(place, built.type(), place.input().records().get(built.type()), tags);
    }
    RuleSet rules =
        place.conversion() instanceof Conversion.Validated validated
            ? declarations.rulesOf(validated.type())
            : null;
    return rules == null
        ? Allowed.of(Values.of(OBJECT))
        : of(rules, place.mode(), place.inner(), tags);
  }

  /** The same for a type with rules, given those of outer types that reach into it. */
  Allowed of(RuleSet rules, Mode outerMode, List<Reach> outer, List<String> tags) {
    MapInput input = rules.input();
    List<Reach> all = Stream.concat(outer.stream(), Reach.of(rules).stream()).toList();
    DataSite place = new DataSite(input, null, Shape.Stock.ANY, outerMode.with(input), all);
    Allowed allowed;
    if (input.tagging() != null) {
      allowed = tagged(place, input.tagging(), tags);
    } else if (input.built() != null) {
      allowed = keys(place, input.built(), input.shape(), tags);
    } else {
      // Nothing builds a class, so this is what test and validate take.
      allowed = places.of(place);
      return allowed.with(allowed.values().only(OBJECT::equals));
    }
    return allowed.noting(
        Reach.of(rules).stream().filter(Reach::isComputed).map(Reach::described).toList());
  }

  private Allowed keys(DataSite place, ClassName record, @Nullable Shape shape, List<String> tags) {
    Map<String, Shape> shapes = shape instanceof Shape.Keys keys ? keys.members() : Map.of();
    Keys keys = new Keys(place.mode());
    for (Conversion.Property property : propertiesOf(record, place.input())) {
      String key = property.key();
      List<Reach> rules = Reach.after(place.rules(), Way.KEY, key);
      Shape inner = shapes.getOrDefault(key, Shape.Stock.ANY);
      Allowed member =
          places.of(
              new DataSite(
                  place.input(), property.conversion(), inner, place.mode().ofMembers(), rules));
      keys.add(key, member.about(property.component().doc()), rules);
    }
    return keys.toAllowed(tags, true);
  }

  private static List<Conversion.Property> propertiesOf(ClassName record, MapInput input) {
    return input.constructions().stream()
        .filter(construction -> construction.type().equals(record))
        .flatMap(construction -> construction.properties().stream())
        .toList();
  }

  /**
   * An {@code if} for each name makes an editor offer, and blame, the keys of that subtype alone.
   */
  private Allowed tagged(DataSite place, Tagging tagging, List<String> outerTags) {
    List<String> tags = Stream.concat(outerTags.stream(), Stream.of(tagging.key())).toList();
    boolean coerce = place.mode().coerce();
    List<Reach> onTag = Reach.after(place.rules(), Way.KEY, tagging.key());
    Values names =
        Scalars.named(tagging.names(), "[-_]?", coerce)
            .or(coerce ? Values.of(ARRAY, JsonType.NUMBER, JsonType.BOOLEAN) : Values.NONE)
            .or(Reach.fillIn(onTag) ? Values.of(ABSENT) : Values.NONE);
    Keys keys = new Keys(place.mode());
    keys.add(tagging.key(), Allowed.of(names), onTag);
    List<Object> branches = new ArrayList<>();
    for (int i = 0; i < tagging.names().size(); i++) {
      String name = tagging.names().get(i);
      DataSite subtype =
          place
              .as(place.input().subtypes().get(i), Shape.Stock.ANY)
              .with(rulesFor(name, place, tagging));
      Allowed allowed = of(subtype, tags).about(declarations.docOf(tagging.subtypes().get(i)));
      branches.add(Json.object("if", naming(name, tagging), "then", allowed.toSchema()));
    }
    Allowed withTag = keys.toAllowed(List.of(), false);
    return withTag.with(withTag.values().and(Values.of(OBJECT, Map.of("allOf", branches))));
  }

  /** Returns the rules of a sealed type, and of those between, that hold for one subtype. */
  private List<Reach> rulesFor(String name, DataSite place, Tagging tagging) {
    List<Reach> above = new ArrayList<>(place.rules());
    for (Tagging.Indirect between : tagging.indirect()) {
      RuleSet rules =
          between.isInherited() && between.name().equals(name)
              ? declarations.rulesOf(between.checked())
              : null;
      above.addAll(0, rules == null ? List.of() : Reach.of(rules));
    }
    List<Reach> rules = new ArrayList<>(Reach.after(above, Way.SUBTYPE, name));
    above.stream().filter(reach -> reach.goes(Way.KEY)).forEach(rules::add);
    return rules;
  }

  private static Map<String, Object> naming(String name, Tagging tagging) {
    List<String> spellings = new ArrayList<>(List.of(LoosePatterns.anyCase(name, "[-_]", false)));
    String joined = name.replace("-", "");
    if (tagging.names().stream().filter(other -> other.replace("-", "").equals(joined)).count() == 1
        && !joined.equals(name)) {
      spellings.add(LoosePatterns.anyCase(joined, "", false));
    }
    Object tag = Json.object("type", "string", "pattern", LoosePatterns.whole(spellings));
    return Json.object(
        "properties", Map.of(tagging.key(), tag), "required", List.of(tagging.key()));
  }
}
