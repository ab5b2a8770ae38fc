package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.JsonType.ABSENT;
import static dev.metasyntax.processor.schema.JsonType.ARRAY;
import static dev.metasyntax.processor.schema.JsonType.OBJECT;
import static dev.metasyntax.processor.schema.JsonType.STRING;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.PathStep.Way;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what may stand at a place: what its Java type takes, less what its rules refuse. */
final class PlaceSchemas {
  /** Under {@code coerce} a list of one stands for its element, and blank text for nothing. */
  private static final Values LIST_OF_ONE = Values.of(ARRAY).and(CheckKeywords.sized(ARRAY, 1, 1));

  private static final Values BLANK = Values.of(STRING, Map.of("pattern", LoosePatterns.BLANK));

  private final Declarations declarations;
  private final Definitions definitions;

  PlaceSchemas(Declarations declarations, Definitions definitions) {
    this.declarations = declarations;
    this.definitions = definitions;
  }

  /** Returns what a member takes. */
  Allowed of(DataSite place) {
    return of(place, false);
  }

  private Allowed of(DataSite given, boolean isElement) {
    boolean mayBeMissing = given.conversion() instanceof Conversion.Held;
    DataSite place = given;
    while (place.conversion() instanceof Conversion.Held held) {
      place = place.as(held.value(), place.shape());
    }
    Allowed typed = typed(place);
    // A map that is left out counts as an empty one, if it is a record's or gets defaults.
    boolean isRecord =
        place.conversion() instanceof Conversion.Built
            || place.conversion() instanceof Conversion.Validated;
    if (mayBeMissing
        || (place.conversion() instanceof Conversion.Entries map && map.orEmpty())
        || (typed.needed().isEmpty()
            && ((isRecord && !isElement) || Reach.fillIn(place.inner())))) {
      typed = typed.with(typed.values().or(Values.MISSING));
    }
    Allowed ruled = new RuledValues(place).narrow(typed);
    Values values = ruled.values();
    if (place.mode().coerce() && !isAsItIs(place.conversion())) {
      values = values.or(blankUnlessText(place));
      values =
          values.or(
              place.conversion() instanceof Conversion.Many ? blankList(values) : LIST_OF_ONE);
    }
    return ruled.with(
        place.conversion() instanceof Conversion.Scalar scalar
            ? ScalarSchemas.bounded(values, scalar.type())
            : values);
  }

  /** The patterns of numbers, booleans and enums take blank text already. */
  private static Values blankUnlessText(DataSite place) {
    return place.conversion() instanceof Conversion.Scalar
            || place.conversion() instanceof Conversion.Constant
        ? Values.NONE
        : BLANK;
  }

  /** An empty field of a form is {@code [""]}, and the rules do not see it as a list. */
  private static Values blankList(Values list) {
    return list.has(ARRAY) && Set.of("items").containsAll(list.keywords(ARRAY).keySet())
        ? Values.NONE
        : LIST_OF_ONE.and(Values.narrowing(ARRAY, "items", BLANK.toSchema()));
  }

  /** Returns whether a value is taken as it is, as by a member of type {@code Object}. */
  static boolean isAsItIs(@Nullable Conversion conversion) {
    return conversion == null
        || (conversion instanceof Conversion.Scalar scalar
            && scalar.type().equals(ClassName.OBJECT));
  }

  /** Returns what the Java type of a place takes, with the rules on what is inside it. */
  Allowed typed(DataSite place) {
    Allowed allowed = unread(place);
    return allowed.with(allowed.values().or(texts(place))).noting(formOf(place));
  }

  /** Returns what a slot, a spec or a converter reads. YAML gives the text 8080 as an integer. */
  private static Values texts(DataSite place) {
    boolean coerce = place.mode().coerce();
    Values text = Values.of(STRING);
    if (place.hasSlot()) {
      return coerce || place.shape() != Shape.Stock.STRING ? text.or(ScalarSchemas.INTEGERS) : text;
    } else if (place.shape() instanceof Shape.Parsed) {
      return coerce ? text.or(ScalarSchemas.INTEGERS) : text;
    }
    if (!coerce || !(place.shape() instanceof Shape.Text read)) {
      return Values.NONE;
    }
    if (read.converted() != null) {
      JsonType component = ScalarSchemas.jsonTypeOf(read.converted().converter().from());
      return text.or(ScalarSchemas.INTEGERS)
          .or(Values.of(component == JsonType.NUMBER ? component : JsonType.BOOLEAN));
    }
    return read.asMap() != null || read.reader() instanceof Reader.Custom ? text : Values.NONE;
  }

  /** The same without the texts that a spec or a converter reads. */
  private Allowed unread(DataSite place) {
    Conversion conversion = place.conversion();
    boolean coerce = place.mode().coerce();
    if (isAsItIs(conversion)) {
      return untyped(place);
    } else if (conversion instanceof Conversion.Scalar scalar) {
      return Allowed.of(ScalarSchemas.of(scalar.type(), place.shape(), coerce));
    } else if (conversion instanceof Conversion.Constant constant) {
      return Allowed.of(ScalarSchemas.ofEnum(declarations.constantsOf(constant.type()), coerce));
    } else if (conversion instanceof Conversion.Many many) {
      return list(place, many.element());
    } else if (conversion instanceof Conversion.Entries entries) {
      Allowed map = map(place, entries.value());
      return coerce ? map.with(map.values().or(Values.of(STRING, ARRAY))) : map;
    } else if (!(conversion instanceof Conversion.Instance)) {
      return definitions.of(place);
    }
    // A map can hold only an instance, and what that looks like in a file is up to its reader.
    boolean isText = place.shape() instanceof Shape.Text || place.shape() instanceof Shape.Parsed;
    Values instances = isText ? Values.of(STRING) : Values.PRESENT;
    return Allowed.of(Objects.requireNonNullElse(definitions.unionAt(place), instances))
        .noting(place.inner().stream().map(Reach::described).toList());
  }

  /** Says what a text must be, such as "a duration". */
  private List<String> formOf(DataSite place) {
    if (place.shape() instanceof Shape.Parsed parsed) {
      String spec = declarations.specOf(place.type());
      return List.of(
          "A text is read as " + (spec.isEmpty() ? parsed.name() + "." : "\"" + spec + "\"."));
    }
    if (place.shape() instanceof Shape.Text text && text.converted() != null) {
      // Without coerce, a record of one component is only a map.
      boolean readsText = !place.hasSlot() && (place.mode().coerce() || text.asMap() == null);
      Message form = text.converted().converter().description();
      return readsText && form != null
          ? List.of("A text is read as " + form.text() + ".")
          : List.of();
    }
    return !place.hasSlot()
            && place.shape() instanceof Shape.Text text
            && text.reader() instanceof Reader.BuiltIn builtIn
            && ScalarSchemas.jsonTypeOf(place.type()) == STRING
        ? List.of("Expected " + builtIn.description().text() + ".")
        : List.of();
  }

  private Allowed list(DataSite place, @Nullable Conversion conversion) {
    Shape shape = place.shape() instanceof Shape.ListOf list ? list.element() : Shape.Stock.ANY;
    List<Reach> rules = Reach.after(place.rules(), Way.EACH_ELEMENT, "");
    Allowed element =
        of(new DataSite(place.input(), conversion, shape, place.mode().ofElements(), rules), true);
    Map<String, Object> items = element.toSchema();
    Values values = Values.of(ARRAY, items.isEmpty() ? Map.of() : Map.of("items", items));
    if (place.mode().coerce() && conversion != null) {
      // One element stands for a list, and a text for several.
      Values single = element.values().without(type -> type.isMissing() || type == ARRAY);
      values = values.or(single).or(Values.of(STRING));
    }
    return Allowed.of(values);
  }

  private Allowed map(DataSite place, @Nullable Conversion conversion) {
    Shape shape = place.shape() instanceof Shape.MapOf map ? map.value() : Shape.Stock.ANY;
    List<Reach> onEach = Reach.after(place.rules(), Way.EACH_VALUE, "");
    DataSite value =
        new DataSite(place.input(), conversion, shape, place.mode().ofMembers(), onEach);
    Map<String, Object> properties = Json.object();
    Set<String> needed = new LinkedHashSet<>();
    for (Reach reach : place.rules()) {
      if (reach.goes(Way.KEY) && !properties.containsKey(reach.next().key())) {
        String key = reach.next().key();
        List<Reach> own = Reach.after(place.rules(), Way.KEY, key);
        List<Reach> all = new ArrayList<>(own);
        all.addAll(onEach);
        properties.put(key, ShownDefaults.added(of(value.with(all), true).toSchema(), own));
        if (needsEntry(value.as(null, Shape.Stock.ANY).with(own), conversion)) {
          needed.add(key);
        }
      }
    }
    Map<String, Object> others = of(value, true).toSchema();
    Map<String, Object> keywords = Json.object();
    if (!properties.isEmpty()) {
      keywords.put("properties", properties);
    }
    if (!needed.isEmpty() && !place.mode().partial()) {
      keywords.put("required", List.copyOf(needed));
    }
    if (!others.isEmpty()) {
      keywords.put("additionalProperties", others);
    }
    return new Allowed(Values.of(OBJECT, keywords), needed, List.of());
  }

  /** Only its own rules can need an entry: the Java type and {@code *} speak of those there. */
  private boolean needsEntry(DataSite entry, @Nullable Conversion conversion) {
    // What a rule finds inside a typed entry depends on the defaults of that type.
    boolean isDirect = entry.rules().stream().anyMatch(r -> r.hasArrived() && r.needsValue());
    return (isDirect || isAsItIs(conversion)) && !of(entry).values().has(ABSENT);
  }

  /** Only its rules say what a value of unknown type is. */
  private Allowed untyped(DataSite place) {
    if (place.inner().isEmpty()) {
      return Allowed.of(Values.ANY);
    }
    Allowed map = map(place, null);
    Values values =
        Values.ANY
            .without(type -> type == OBJECT || type == ARRAY)
            .or(map.values())
            .or(list(place, null).values());
    for (Reach reach : place.inner()) {
      if (reach.rule().route().containersToCheck().contains(reach.taken())) {
        JsonType container = reach.goes(Way.EACH_ELEMENT) ? ARRAY : OBJECT;
        values = values.only(type -> type == container || type.isMissing());
      }
    }
    boolean needsKeys = !map.needed().isEmpty();
    return map.with(values.only(type -> !needsKeys || type == OBJECT || type.isMissing()));
  }
}
