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
  Allowed of(RuleSet rules, ReadingMode outerMode, List<Reach> outer, List<String> tags) {
    MapInput input = rules.input();
    DataSite place = inside(rules, outerMode, outer);
    Allowed allowed;
    if (input.tagging() != null) {
      allowed = tagged(place, input.tagging(), tags);
    } else if (input.built() != null) {
      allowed = keys(place, input.built(), input.shape(), tags);
    } else if (input.shape() instanceof Shape.Union union) {
      allowed = UnionSchemas.of(union, place, places, this);
    } else {
      // Nothing builds a class, so this is what test and validate take.
      allowed = places.of(place);
      return allowed.with(allowed.values().only(OBJECT::equals));
    }
    return allowed.noting(
        Reach.of(rules).stream().filter(Reach::isOnlyDescribed).map(Reach::described).toList());
  }

  private Allowed keys(DataSite place, ClassName record, @Nullable Shape shape, List<String> tags) {
    Keys keys = new Keys(place.mode());
    Map<String, List<String>> aliases = shape instanceof Shape.Keys own ? own.aliases() : Map.of();
    for (Conversion.Property property : propertiesOf(record, place.input())) {
      DataSite member = siteOf(property, place, shape);
      keys.add(
          property.key(),
          aliases.getOrDefault(property.key(), List.of()),
          places.of(member).about(property.component().doc()),
          member.rules());
    }
    return keys.toAllowed(tags, true, KeyDemands.of(place, keys));
  }

  private static DataSite siteOf(
      Conversion.Property property, DataSite record, @Nullable Shape shape) {
    Map<String, Shape> shapes = shape instanceof Shape.Keys keys ? keys.members() : Map.of();
    return new DataSite(
        record.input(),
        property.conversion(),
        shapes.getOrDefault(property.key(), Shape.Stock.ANY),
        record.mode().ofMembers(),
        Reach.after(record.rules(), Way.KEY, property.key()));
  }

  /** Returns what the one component of a record takes, or nothing if it has more. */
  Values bareValuesOf(DataSite place) {
    RuleSet rules =
        place.conversion() instanceof Conversion.Validated
            ? declarations.rulesOf(place.type())
            : null;
    DataSite inside = rules == null ? place : inside(rules, place.mode(), place.rules());
    ClassName record =
        place.conversion() instanceof Conversion.Built built
            ? built.type()
            : rules == null ? null : rules.input().built();
    List<Conversion.Property> properties =
        record == null ? List.of() : propertiesOf(record, inside.input());
    if (properties.size() != 1) {
      return Values.NONE;
    }
    Shape shape = rules != null ? rules.input().shape() : place.input().records().get(record);
    return places.of(siteOf(properties.get(0), inside, shape)).values();
  }

  /** Returns the place of a type with rules, as its own validator sees it. */
  private static DataSite inside(RuleSet rules, ReadingMode outerMode, List<Reach> outer) {
    List<Reach> all = Stream.concat(outer.stream(), Reach.of(rules).stream()).toList();
    return new DataSite(rules.input(), null, Shape.Stock.ANY, outerMode.with(rules.input()), all);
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
        ScalarSchemas.named(tagging.names(), "[-_]?", coerce)
            .or(coerce ? Values.of(ARRAY, JsonType.NUMBER, JsonType.BOOLEAN) : Values.NONE)
            .or(Reach.fillIn(onTag) ? Values.of(ABSENT) : Values.NONE);
    Keys keys = new Keys(place.mode());
    keys.add(tagging.key(), List.of(), Allowed.of(names), onTag);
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
    return keys.toAllowed(List.of(), false, branches);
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
    above.stream().filter(reach -> reach.goes(Way.KEY) || reach.goes(Way.SELF)).forEach(rules::add);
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
