package dev.metasyntax.processor.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The records of one schema. Each stands once under {@code $defs}, unless an outer rule such as
 * {@code db.port:port=5432} reaches into it: then it is written out in place, with that rule.
 */
final class Definitions {
  /** A record without rules is read as the validator around it has planned. */
  private record Key(TypeName type, Mode mode, @Nullable Shape around) {}

  private final Declarations declarations;
  private final RecordSchemas records;
  private final Map<Key, Allowed> references = new HashMap<>();
  private final Map<String, Object> written = new TreeMap<>();
  private Set<TypeName> inPlace = new HashSet<>();

  Definitions(Declarations declarations) {
    this.declarations = declarations;
    this.records = new RecordSchemas(declarations, new PlaceSchemas(declarations, this));
  }

  Map<String, Object> written() {
    return written;
  }

  /** Returns what the whole file must be. */
  Allowed root(RuleSet rules) {
    references.put(keyOf(rules, Mode.PLAIN), referenceTo("#"));
    return records.of(rules, Mode.PLAIN, List.of(), List.of());
  }

  /** Returns what the place of a record takes. */
  Allowed of(DataSite place) {
    TypeName type =
        place.conversion() instanceof Conversion.Built built
            ? built.type()
            : ((Conversion.Validated) Objects.requireNonNull(place.conversion())).type();
    List<Reach> outer = place.inner().stream().filter(reach -> !reach.isComputed()).toList();
    if (!outer.isEmpty() && inPlace.add(type)) {
      Allowed allowed = records.of(place, List.of()).about(declarations.docOf(type));
      inPlace.remove(type);
      return allowed;
    }
    // With next.n:gt(0) on a linked node, writing it out would never end.
    Allowed allowed =
        Reach.fillIn(outer)
            ? Allowed.of(Values.of(JsonType.OBJECT))
            : defined(place.with(List.of()), type);
    return new Allowed(allowed.values(), outer.isEmpty() ? allowed.needed() : Set.of(), List.of())
        .noting(outer.stream().map(Reach::described).toList());
  }

  private Allowed defined(DataSite place, TypeName type) {
    RuleSet rules =
        place.conversion() instanceof Conversion.Built ? null : declarations.rulesOf(type);
    Key key =
        rules != null
            ? keyOf(rules, place.mode())
            : new Key(type, place.mode(), place.input().shape());
    Allowed known = references.get(key);
    if (known != null) {
      return known;
    }
    String name = freeName(type);
    Allowed reference = referenceTo("#/$defs/" + name);
    references.put(key, reference);
    written.put(name, Map.of());
    Set<TypeName> outside = inPlace;
    inPlace = new HashSet<>();
    Allowed allowed = records.of(place, List.of()).about(declarations.docOf(type));
    inPlace = outside;
    written.put(name, allowed.toSchema());
    reference = new Allowed(reference.values(), allowed.needed(), List.of());
    references.put(key, reference);
    return reference;
  }

  private static Key keyOf(RuleSet rules, Mode mode) {
    return new Key(rules.name(), mode.with(rules.input()), null);
  }

  private static Allowed referenceTo(String pointer) {
    return Allowed.of(Values.of(JsonType.OBJECT, Map.of("$ref", pointer)));
  }

  /** The name is part of a URI. */
  private String freeName(TypeName type) {
    String simple = type instanceof ClassName named ? named.simpleName() : "Type";
    String base = simple.replaceAll("\\W", "_");
    String name = base;
    for (int n = 2; written.containsKey(name); n++) {
      name = base + n;
    }
    return name;
  }
}
