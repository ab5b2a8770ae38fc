package dev.metasyntax.processor.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.PathStep.Way;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The records of one schema. Each stands once under {@code $defs}, unless an outer rule such as
 * {@code db.port:port=5432} reaches into it: then it is written out in place, with that rule.
 */
final class Definitions {
  private static final String POINTER = "#/$defs/";

  /** A record without rules is read as the validator around it has planned. */
  private record Key(TypeName type, ReadingMode mode, @Nullable Shape around) {}

  private static final Values MAPS = Values.of(JsonType.OBJECT);

  private final Declarations declarations;
  private final PlaceSchemas places;
  private final RecordSchemas records;
  private final Map<Key, Allowed> references = new HashMap<>();

  /** The definitions, by the pointers to them. */
  private final Map<String, Object> written = new TreeMap<>();

  private Set<TypeName> inPlace = new HashSet<>();

  Definitions(Declarations declarations) {
    this.declarations = declarations;
    this.places = new PlaceSchemas(declarations, this);
    this.records = new RecordSchemas(declarations, places);
  }

  /** Returns the value of {@code $defs}. */
  Map<String, Object> written() {
    ReferenceLoops.cut(written);
    Map<String, Object> byName = Json.object();
    written.forEach((pointer, schema) -> byName.put(pointer.substring(POINTER.length()), schema));
    return byName;
  }

  /** Returns what the whole file must be. */
  Allowed root(RuleSet rules) {
    if (!(rules.input().shape() instanceof Shape.Union)) {
      references.put(keyOf(rules, ReadingMode.PLAIN), Allowed.of(MAPS.all(Map.of("$ref", "#"))));
    }
    Allowed allowed = records.of(rules, ReadingMode.PLAIN, List.of(), List.of());
    return allowed.with(allowed.values().only(MAPS::has));
  }

  /** Returns what the place of a sealed type without a tag takes; null for any other place. */
  @Nullable Values unionAt(DataSite place) {
    TypeName type = place.type();
    RuleSet rules = declarations.rulesOf(type);
    Shape shape = rules != null ? rules.input().shape() : place.input().records().get(type);
    if (!(shape instanceof Shape.Union union)) {
      return null;
    } else if (Reach.fillIn(place.inner())) {
      return Values.PRESENT;
    }
    DataSite alone = place.with(List.of());
    Supplier<Allowed> body =
        () ->
            rules != null
                ? records.of(rules, place.mode(), List.of(), List.of())
                : UnionSchemas.of(union, alone, places, records);
    return defined(alone, rules, Values.PRESENT, body).values();
  }

  /** Returns what the place of a record takes. */
  Allowed of(DataSite place) {
    TypeName type = place.type();
    List<Reach> outer =
        place.inner().stream()
            .filter(reach -> !reach.isOnlyDescribed() || reach.goes(Way.SELF))
            .toList();
    if (!outer.isEmpty() && inPlace.add(type)) {
      Allowed allowed = records.of(place, List.of()).about(declarations.docOf(type));
      inPlace.remove(type);
      return allowed;
    }
    // With next.n:gt(0) on a linked node, writing it out would never end.
    DataSite alone = place.with(List.of());
    RuleSet rules =
        place.conversion() instanceof Conversion.Built ? null : declarations.rulesOf(type);
    Allowed allowed =
        Reach.fillIn(outer)
            ? Allowed.of(MAPS)
            : defined(alone, rules, MAPS, () -> records.of(alone, List.of()));
    return new Allowed(allowed.values(), outer.isEmpty() ? allowed.needed() : Set.of(), List.of())
        .noting(outer.stream().map(Reach::described).toList());
  }

  /**
   * Returns a reference to a definition, and writes that if it is new.
   *
   * @param types those that it may have, for the references from inside itself
   */
  private Allowed defined(
      DataSite place, @Nullable RuleSet rules, Values types, Supplier<Allowed> body) {
    Key key =
        rules != null
            ? keyOf(rules, place.mode())
            : new Key(place.type(), place.mode(), place.input().shape());
    Allowed known = references.get(key);
    if (known != null) {
      return known;
    }
    String pointer = freePointer(place.type());
    Map<String, Object> reference = Map.of("$ref", pointer);
    references.put(key, Allowed.of(types.all(reference)));
    written.put(pointer, Map.of());
    Set<TypeName> outside = inPlace;
    inPlace = new HashSet<>();
    Allowed allowed = body.get().about(declarations.docOf(place.type()));
    inPlace = outside;
    written.put(pointer, allowed.toSchema());
    Allowed done = new Allowed(allowed.values().all(reference), allowed.needed(), List.of());
    references.put(key, done);
    return done;
  }

  private static Key keyOf(RuleSet rules, ReadingMode mode) {
    return new Key(rules.name(), mode.with(rules.input()), null);
  }

  /** The name is part of a URI. */
  private String freePointer(TypeName type) {
    String simple = type instanceof ClassName named ? named.simpleName() : "Type";
    String base = POINTER + simple.replaceAll("\\W", "_");
    String name = base;
    for (int n = 2; written.containsKey(name); n++) {
      name = base + n;
    }
    return name;
  }
}
