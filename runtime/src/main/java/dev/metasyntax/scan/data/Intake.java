package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Result;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.NamedLayer;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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
  /** Ordinary data has fewer records, and never pays for their being remembered. */
  private static final int UNREMEMBERED = 64;

  /**
   * The map that a record has been read into.
   *
   * @param faultsIn where its faults were noted, if it has any
   */
  private record Reading(
      Visit visit, Map<String, @Nullable Object> map, @Nullable IntakeFaults faultsIn) {}

  private final Mode mode;
  private final Origins origins = new Origins();
  private final List<Reading> open = new ArrayList<>();
  private final Map<Visit, Reading> done = new HashMap<>();
  private int records;
  private boolean builds = true;
  private @Nullable Unions unions;

  /** Takes the faults; while a subtype is tried, only that subtype's. */
  IntakeFaults faults = new IntakeFaults(origins);

  /** Prepares for one call of a validator with these attributes. */
  public Intake(boolean coerce, boolean relaxedKeys, boolean strict) {
    this.mode = new Mode(coerce, relaxedKeys, strict, List.of());
  }

  /** Returns the merged map; throws {@code ValidationException} for data that has no end. */
  public Object read(Schema schema, List<? extends Map<?, ?>> layers) {
    Given last = null;
    int index = 0;
    for (Map<?, ?> layer : layers.isEmpty() ? List.of(Map.of()) : layers) {
      Given given = Given.ofLayer(layer, index++, mode.relaxed);
      origins.hasNames |= layer instanceof NamedLayer;
      given.earlier = last;
      last = given;
    }
    return Objects.requireNonNull(read(schema, Objects.requireNonNull(last), Location.root(mode)));
  }

  /**
   * Like {@link #read}, for a map that is only checked. It may then hold itself, and the map of a
   * sealed type without a tag need not be that of any subtype.
   */
  public Object readToCheck(Schema schema, List<? extends Map<?, ?>> layers) {
    builds = false;
    return read(schema.resolve() instanceof UnionSchema ? Schema.ANY : schema, layers);
  }

  /** Returns the values that each check has passed while subtypes were chosen, or null. */
  public @Nullable CheckedValues sound() {
    return unions == null ? null : unions.sound;
  }

  /** Returns whether a value or a key was refused. */
  public boolean hasFaults() {
    return faults.count() > 0;
  }

  /**
   * Returns the broken rules together with this intake's own faults, all under the keys as the user
   * spelled them. A value that could not be read is reported in place of the rules that it breaks.
   */
  public List<Finding> addTo(List<Finding> broken) {
    return faults.addTo(broken);
  }

  /** Returns the value for a place, or {@link Data#ABSENT}, given the last of those for it. */
  @Nullable Object read(Schema declared, Given last, Location place) {
    Schema schema = declared.resolve();
    boolean coerce = place.mode().coerce;
    List<Given> givens = inForce(schema, last, coerce);
    if (givens.isEmpty()) {
      return Data.ABSENT;
    }
    Given top = givens.get(givens.size() - 1);
    faults.note(place, givens);
    while (schema instanceof ParsedSchema parsed) {
      if (top.rest == Given.WHOLE && parsed.reads(top.value, coerce)) {
        return parse(parsed, String.valueOf(top.value), place);
      }
      schema = parsed.other.resolve();
    }
    schema = top.merges() ? schema.forMaps() : schema;
    if (schema instanceof Schema.ListOf list && top.rest == Given.WHOLE) {
      return list(list, top, place);
    } else if (schema instanceof Schema.Scalar
        || !(top.merges() || schema instanceof UnionSchema)) {
      return single(schema, top.value, place);
    }
    Given first = schema instanceof Schema.ListOf ? top : givens.get(0);
    // Looked up now, since merged() changes the links between these values.
    Given below = last.belowLayer(first.layer);
    boolean emptyKeys = coerce && areEmptyKeys(givens);
    if (schema instanceof UnionSchema union) {
      unions = unions == null ? new Unions(this) : unions;
      return !emptyKeys
          ? unions.read(union, givens, place)
          : below == null ? Data.ABSENT : read(declared, below, place);
    }
    Object read =
        schema instanceof Schema.Keys || schema instanceof Schema.Tagged
            ? record(schema, givens, place.under(schema.mode))
            : merged(schema, givens, place);
    if (read == Data.ABSENT || (emptyKeys && read instanceof Map<?, ?> map && map.isEmpty())) {
      // TLS_CERT="" counts as absent, so it neither makes a tls nor replaces that of an earlier
      // layer.
      return below == null ? Data.ABSENT : read(declared, below, place);
    }
    return read;
  }

  private @Nullable Object merged(Schema schema, List<Given> givens, Location place) {
    if (schema instanceof Schema.ListOf list) {
      return numbered(list, givens, place);
    } else if (schema instanceof Schema.MapOf map) {
      return map(map, givens, place);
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
  private List<Given> inForce(Schema schema, Given last, boolean coerce) {
    if (last.earlier == null) {
      Given only = coerce ? simplified(schema, last) : last;
      return only == null ? List.of() : List.of(only);
    }
    List<Given> givens = new ArrayList<>();
    Given later = null;
    Given laterWhole = null;
    boolean replaced = false;
    for (Given next = last; next != null; next = next.earlier) {
      Given given = coerce ? simplified(schema, next) : next;
      if (given == null) {
        continue;
      }
      // In one layer, db: {...} and db.host go together, but poolSize and pool-size contradict.
      Given rival = given.rest == Given.WHOLE ? (given.merges() ? laterWhole : later) : null;
      rival = rival == null && laterWhole != null && !laterWhole.merges() ? laterWhole : rival;
      if (rival != null && rival.layer == given.layer) {
        if (faults.countKey()) {
          faults.badKey(rival, Message.of("rule.one-spelling", given.spelled()));
        }
        // Only one of the two is read. A map that both spellings share would be read twice, and
        // so twice as often at each level below.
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
  private static @Nullable Given simplified(Schema schema, Given given) {
    if (given.rest != Given.WHOLE) {
      return given;
    }
    Object value = Coercion.simplify(given.value, schema);
    return value == Data.ABSENT ? null : value == given.value ? given : given.holding(value);
  }

  private @Nullable Object parse(ParsedSchema schema, String text, Location place) {
    Object value = schema.parser.exec(text).orElse(null);
    if (value != null) {
      return schema.value.apply(value);
    } else if (faults.countValue()
        && schema.parser.tryParse(text) instanceof Result.Failure<?> failure) {
      Message expected =
          Redaction.expectation(schema.form, failure.error().reason(), schema.isSlot);
      faults.refuse(place, List.of(new Finding("", Violation.TYPE, expected)));
    }
    return text;
  }

  /** Reads a value that has no keys or elements to go into. */
  private @Nullable Object single(Schema schema, @Nullable Object value, Location place) {
    if (value == null || !place.mode().coerce) {
      return value;
    }
    Object result = schema instanceof Schema.MapOf ? Coercion.pairs(value) : coerced(schema, value);
    if (result != value && result instanceof Message expected) {
      faults.mismatch(place, expected);
      return value;
    }
    return result;
  }

  private static Object coerced(Schema schema, Object value) {
    return schema instanceof Schema.Scalar scalar
        ? Coercion.read(value, scalar)
        : schema == Schema.STRING ? Coercion.asText(value) : value;
  }

  private @Nullable Object list(Schema.ListOf list, Given given, Location place) {
    Object value = given.value;
    if (value == null || !(place.mode().coerce || Checks.isArray(value))) {
      return value;
    }
    Collection<?> elements = Coercion.elements(value);
    if (elements == null) {
      faults.mismatch(place, Message.of("rule.json-list"));
      return value;
    }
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
  private Object numbered(Schema.ListOf list, List<Given> givens, Location place) {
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
        if (faults.countKey()) {
          faults.badKey(element.getValue(), Message.of("rule.next-index", read.size()));
        }
        return read;
      }
      read.add(own);
    }
    return read.isEmpty() ? Data.ABSENT : read;
  }

  private @Nullable Object map(Schema.MapOf map, List<Given> givens, Location place) {
    Map<@Nullable Object, Given> byKey = new LinkedHashMap<>();
    EarlierKeys earlier = new EarlierKeys(byKey);
    for (Given given : givens) {
      if (given.rest != Given.WHOLE) {
        KeyFinder.EntryStep step = earlier.entryOf(given, map, faults);
        given.earlier = byKey.put(key(map, step.key(), place), given);
        given.rest = step.rest();
        continue;
      }
      for (Map.Entry<?, ?> entry : Data.entries(given.value)) {
        Given own = given.entry(entry);
        own.rest = Given.WHOLE;
        own.earlier = byKey.put(key(map, Merging.key(entry), place), own);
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
  private static @Nullable Object key(Schema.MapOf map, @Nullable Object key, Location place) {
    if (key != null && map.key.resolve() instanceof ParsedSchema parsed) {
      Object value = key instanceof String text ? parsed.parser.exec(text).orElse(null) : null;
      return value == null ? key : value;
    }
    Object read = key == null || !place.mode().coerce ? key : coerced(map.key, key);
    return read instanceof Message ? key : read;
  }

  Object record(Schema schema, List<Given> givens, Location place) {
    Visit visit = new Visit(schema, place.mode(), givens);
    Object known = known(visit, place);
    if (known != null) {
      return known;
    }
    Map<String, @Nullable Object> read = new LinkedHashMap<>();
    open.add(new Reading(visit, read, null));
    int before = faults.count();
    List<Given> entries = RecordKeys.entries(givens);
    Schema chosen = schema;
    Location inside = place;
    RecordKeys.Tags tags = new RecordKeys.Tags();
    while (chosen instanceof Schema.Tagged tagged) {
      chosen = subtype(tagged, tags.find(tagged.tag, entries, inside.mode()), inside, read);
      inside = inside.under(chosen.mode);
    }
    if (chosen instanceof Schema.Keys record) {
      @Nullable Given[] byMember = RecordKeys.sort(record, entries, tags, inside.mode(), faults);
      for (int i = 0; i < byMember.length; i++) {
        Schema.Member member = record.members[i];
        Given last = byMember[i];
        Object value =
            last == null ? Data.ABSENT : read(member.schema, last, inside.entry(member.key));
        if (value != Data.ABSENT) {
          read.putIfAbsent(member.key, value);
        }
      }
    }
    open.remove(open.size() - 1);
    if (++records > UNREMEMBERED) {
      done.put(visit, new Reading(visit, read, faults.count() > before ? faults : null));
    }
    return read;
  }

  /** Returns the map that the same values have been read into, or null if they must be read. */
  private @Nullable Object known(Visit visit, Location place) {
    for (Reading reading : open) {
      if (reading.visit.equals(visit)) {
        // A subtype would be built from the half of the map that has been read so far.
        if (builds || faults.isTrial()) {
          throw Finding.endless(place.path(), true).refusal();
        }
        return reading.map;
      }
    }
    if (place.depth() >= Wording.DEEPEST) {
      throw Finding.endless(place.path(), false).refusal();
    }
    Reading reading = done.isEmpty() ? null : done.get(visit);
    return reading != null && (reading.faultsIn == null || reading.faultsIn == faults)
        ? reading.map
        : null;
  }

  /** Reads a tag into a map, and returns the schema of the subtype that it names. */
  private Schema subtype(
      Schema.Tagged tagged,
      @Nullable Given tag,
      Location place,
      Map<String, @Nullable Object> into) {
    Object name = tag == null ? Data.ABSENT : read(Schema.STRING, tag, place.entry(tagged.tag.key));
    name = place.mode().coerce && name instanceof String text ? Coercion.strip(text) : name;
    if (name != Data.ABSENT) {
      into.put(tagged.tag.key, name);
    }
    int index = tagged.tag.indexOf(name);
    return index < 0 ? Schema.ANY : tagged.subtypes[index].forMaps();
  }
}
