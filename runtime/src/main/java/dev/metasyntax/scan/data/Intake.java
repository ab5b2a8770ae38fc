package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns layers as people write them into the one map that rules read: with the members' own keys,
 * and with values of the members' types. It goes through all layers at once, so that only the value
 * that wins is read, and a tag in one layer holds for the keys of another.
 */
public final class Intake {
  private final boolean coerce;
  private final boolean relaxed;
  private final Remarks remarks = new Remarks();
  private final RecordKeys recordKeys;
  private final Visits visits = new Visits();

  /** Prepares for one call of a validator with these attributes. */
  public Intake(boolean coerce, boolean relaxedKeys, boolean strict) {
    this.coerce = coerce;
    this.relaxed = relaxedKeys;
    this.recordKeys = new RecordKeys(strict, remarks);
  }

  /** Returns the merged map; throws {@code ValidationException} for data that has no end. */
  public Object read(Schema schema, List<? extends Map<?, ?>> layers) {
    Given last = null;
    int index = 0;
    for (Map<?, ?> layer : layers) {
      Given given = new Given(layer, index++, relaxed);
      given.earlier = last;
      last = given;
    }
    return last == null ? Map.of() : Objects.requireNonNull(read(schema, last, Place.ROOT));
  }

  /** Returns whether a value or a key was refused. */
  public boolean hasFaults() {
    return remarks.hasFaults();
  }

  /**
   * Returns the broken rules together with this intake's own faults, all under the keys as the user
   * spelled them. A value that could not be read is reported in place of the rules that it breaks.
   */
  public List<Finding> addTo(List<Finding> broken) {
    return remarks.addTo(broken);
  }

  /** Returns the value for a place, or {@link Data#ABSENT}, given the last of those for it. */
  private @Nullable Object read(Schema declared, Given last, Place place) {
    Schema schema = declared.resolve();
    List<Given> givens = inForce(schema, last);
    if (givens.isEmpty()) {
      return Data.ABSENT;
    }
    Given top = givens.get(givens.size() - 1);
    Object step = place.step();
    if (top.relaxed && top.rest == Given.WHOLE && step != null && !top.isSpelled(step)) {
      remarks.respell(place, top);
    }
    if (schema instanceof Schema.Scalar scalar && scalar.asMap != null && top.merges()) {
      schema = scalar.asMap.resolve();
    }
    if (schema instanceof Schema.ListOf list && top.rest == Given.WHOLE) {
      return list(list, top, place);
    } else if (schema instanceof Schema.Scalar scalar) {
      return scalar(scalar, top.value, place);
    } else if (!top.merges()) {
      return top.value;
    }
    Given first = schema instanceof Schema.ListOf ? top : givens.get(0);
    // Reading the keys relinks them.
    Given below = last.belowLayer(first.layer);
    boolean emptyKeys = coerce && areEmptyKeys(givens);
    Object read = merged(schema, givens, place);
    if (read == Data.ABSENT || (emptyKeys && read instanceof Map<?, ?> map && map.isEmpty())) {
      // Keys whose values all count as absent bring no part into being, and replace none.
      return below == null ? Data.ABSENT : read(declared, below, place);
    }
    return read;
  }

  private @Nullable Object merged(Schema schema, List<Given> givens, Place place) {
    if (schema instanceof Schema.ListOf list) {
      return numbered(list, givens, place);
    } else if (schema instanceof Schema.MapOf map) {
      return map(map, givens, place);
    } else if (schema instanceof Schema.Keys || schema instanceof Schema.Tagged) {
      return record(schema, givens, place);
    }
    Object merged = null;
    for (Given given : givens) {
      merged =
          merged instanceof Map<?, ?> under && given.value instanceof Map<?, ?> over
              ? Merging.of(under, over, place.path())
              : given.value;
    }
    return merged;
  }

  /** Returns whether a place is known only from keys such as {@code tls.cert} with no text. */
  private static boolean areEmptyKeys(List<Given> givens) {
    for (Given given : givens) {
      if (given.rest == Given.WHOLE || !Coercion.isEmpty(given.value)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the values that no later one replaces, in the order given. */
  private List<Given> inForce(Schema schema, Given last) {
    if (last.earlier == null) {
      Given only = simplified(schema, last);
      return only == null ? List.of() : List.of(only);
    }
    List<Given> givens = new ArrayList<>();
    Given later = null;
    Given laterWhole = null;
    boolean replaced = false;
    for (Given next = last; next != null; next = next.earlier) {
      Given given = simplified(schema, next);
      if (given == null) {
        continue;
      }
      // A map and keys that reach into it go together; any other two values contradict.
      Given rival = given.rest == Given.WHOLE ? (given.merges() ? laterWhole : later) : null;
      rival = rival == null && laterWhole != null && !laterWhole.merges() ? laterWhole : rival;
      if (rival != null && rival.layer == given.layer) {
        if (remarks.hasRoomForKeys()) {
          remarks.badKey(rival, Message.of("rule.one-spelling", given.spelled()));
        }
        // Read with its rival, a map that is shared under two spellings would double at each level.
        continue;
      }
      if (!replaced && (later == null || given.merges())) {
        givens.add(given);
      }
      replaced |= !given.merges();
      later = given;
      laterWhole = given.rest == Given.WHOLE ? given : laterWhole;
    }
    Collections.reverse(givens);
    return givens;
  }

  /** Returns null for a value that counts as absent. */
  private @Nullable Given simplified(Schema schema, Given given) {
    if (!coerce || given.rest != Given.WHOLE) {
      return given;
    }
    Object value = Coercion.simplify(given.value, schema);
    return value == Data.ABSENT ? null : value == given.value ? given : given.holding(value);
  }

  private @Nullable Object scalar(Schema.Scalar scalar, @Nullable Object value, Place place) {
    Object result = coerce && value != null ? Coercion.read(value, scalar) : value;
    if (result != value && result instanceof Message expected) {
      remarks.misfit(place, expected);
      return value;
    }
    return result;
  }

  private @Nullable Object list(Schema.ListOf list, Given given, Place place) {
    Object value = given.value;
    if (value == null || !(coerce || Checks.isArray(value))) {
      return value;
    }
    Collection<?> elements = coerce ? Coercion.elements(value) : Data.elements(value);
    List<@Nullable Object> read = new ArrayList<>(elements.size());
    boolean changed = !Checks.isArray(value);
    for (Object element : elements) {
      int index = read.size();
      Object own = read(list.element, given.element(element, index), place.element(index));
      read.add(own == Data.ABSENT ? null : own);
      changed |= own != element;
    }
    return changed ? read : value;
  }

  /** Reads keys such as {@code hosts[0]}. Like any list, this replaces those of earlier layers. */
  private Object numbered(Schema.ListOf list, List<Given> givens, Place place) {
    int layer = givens.get(givens.size() - 1).layer;
    Map<Integer, Given> byIndex = new TreeMap<>();
    for (Given given : givens) {
      KeyFinder.Step step =
          given.layer == layer && given.rest != Given.WHOLE
              ? new KeyFinder(String.valueOf(given.key)).element(given.rest)
              : null;
      if (step != null) {
        given.rest = step.rest();
        given.earlier = byIndex.put(step.index(), given);
      }
    }
    List<@Nullable Object> read = new ArrayList<>();
    for (Map.Entry<Integer, Given> element : byIndex.entrySet()) {
      Object own = read(list.element, element.getValue(), place.element(element.getKey()));
      if (own == Data.ABSENT) {
        continue;
      } else if (element.getKey() != read.size()) {
        remarks.badKey(element.getValue(), Message.of("rule.next-index", read.size()));
        return read;
      }
      read.add(own);
    }
    return read.isEmpty() ? Data.ABSENT : read;
  }

  private @Nullable Object map(Schema.MapOf map, List<Given> givens, Place place) {
    Map<@Nullable Object, Given> byKey = new LinkedHashMap<>();
    for (Given given : givens) {
      if (given.rest != Given.WHOLE) {
        String key = String.valueOf(given.key);
        KeyFinder.Step step = new KeyFinder(key).entry(map, given.rest);
        given.earlier = byKey.put(key(map, key.substring(given.rest, step.index())), given);
        given.rest = step.rest();
        continue;
      }
      for (Map.Entry<?, ?> entry : Data.entries(given.value)) {
        Given own = given.entry(entry);
        own.rest = Given.WHOLE;
        own.earlier = byKey.put(key(map, Merging.key(entry)), own);
      }
    }
    Map<@Nullable Object, @Nullable Object> read = new LinkedHashMap<>();
    Object sole = givens.size() == 1 ? givens.get(0).value : null;
    boolean changed = !(sole instanceof Map<?, ?> own && own.size() == byKey.size());
    for (Map.Entry<@Nullable Object, Given> entry : byKey.entrySet()) {
      Object value = read(map.value, entry.getValue(), place.entry(entry.getKey()));
      changed |= value != entry.getValue().value || entry.getKey() != entry.getValue().key;
      if (value != Data.ABSENT) {
        read.put(entry.getKey(), value);
      }
    }
    return changed ? read : sole;
  }

  /** A key that cannot be read stays as it is, for the conversion to refuse. */
  private @Nullable Object key(Schema.MapOf map, @Nullable Object key) {
    if (!coerce || key == null || !(map.key instanceof Schema.Scalar scalar)) {
      return key;
    }
    Object read = Coercion.read(key, scalar);
    return read instanceof Message ? key : read;
  }

  private Object record(Schema schema, List<Given> givens, Place place) {
    Object known = visits.enter(schema, givens);
    if (known == Visits.CYCLE || place.depth() >= Wording.DEEPEST) {
      throw Finding.endless(place.path(), known == Visits.CYCLE).refusal();
    } else if (known != null) {
      return known;
    }
    List<Given> entries = RecordKeys.entries(givens);
    Map<String, @Nullable Object> read = new LinkedHashMap<>();
    Schema chosen = schema;
    RecordKeys.Tags tags = new RecordKeys.Tags();
    while (chosen instanceof Schema.Tagged tagged) {
      Given tag = tags.find(tagged.tag, entries, coerce);
      Object name =
          tag == null ? Data.ABSENT : read(Schema.STRING, tag, place.entry(tagged.tag.key));
      name = coerce && name instanceof String text ? Coercion.strip(text) : name;
      if (name != Data.ABSENT) {
        read.put(tagged.tag.key, name);
      }
      int index = tagged.tag.indexOf(name);
      chosen = index < 0 ? Schema.ANY : tagged.subtypes[index].resolve();
    }
    if (chosen instanceof Schema.Keys record) {
      @Nullable Given[] byMember = recordKeys.sort(record, entries, tags);
      for (int i = 0; i < byMember.length; i++) {
        Schema.Member member = record.members[i];
        Given last = byMember[i];
        Object value =
            last == null ? Data.ABSENT : read(member.schema, last, place.entry(member.key));
        if (value != Data.ABSENT) {
          read.putIfAbsent(member.key, value);
        }
      }
    }
    visits.leave(read);
    return read;
  }
}
