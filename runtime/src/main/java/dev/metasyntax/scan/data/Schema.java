package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Parser;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a type expects of a map: which keys, and how the text under each is read. */
public class Schema {
  /** A value that is taken as it is. */
  public static final Schema ANY = new Schema();

  /** Text, which stays as it is. */
  public static final Schema STRING = new Schema();

  /** True or false, in any of the words that YAML has for them. */
  public static final Schema BOOLEAN =
      scalar(Boolean.class, Message.of("form.boolean"), Coercion::truthOf);

  /** The attributes of the type that this schema is for. */
  Mode mode = Mode.NONE;

  Schema() {}

  /**
   * Returns the schema of a type that a slot reads.
   *
   * @param form what the text must be, such as "an integer"
   * @param reader gives the value, or else null or a message with the cause
   */
  public static Schema scalar(
      Class<?> type, Message form, Function<String, @Nullable Object> reader) {
    return new Scalar(type, form, reader, null);
  }

  /** Returns the schema of a record that is given as a map, or as the text of a custom type. */
  public static Schema textOr(Schema scalar, Schema record) {
    Scalar text = (Scalar) scalar;
    Scalar both = new Scalar(text.type, text.form, text.reader, record);
    both.from = text.from;
    return both;
  }

  /**
   * Returns the schema of a type such as {@code ZoneId}, which is made of what a scalar reads.
   *
   * @param form what the text must be; null if the scalar says it
   */
  @SuppressWarnings("unchecked") // The function is given only what the scalar reads.
  public static <T> Schema converted(
      Class<?> type, @Nullable Message form, Schema from, Function<T, @Nullable Object> convert) {
    Scalar inner = (Scalar) from;
    Scalar scalar =
        new Scalar(
            type,
            form == null ? inner.form : form,
            text -> {
              Object read = inner.reader.apply(text);
              return read == null || read instanceof Message ? read : convert.apply((T) read);
            },
            null);
    scalar.from = inner.type;
    return scalar;
  }

  /**
   * Returns the schema of a type that has a spec.
   *
   * @param name what a message calls the type
   * @param other reads what is no text
   */
  public static Schema spec(String name, Parser<?> parser, Schema other) {
    return new ParsedSchema(Message.of("type.custom", name), parser, value -> value, other, false);
  }

  /**
   * Returns the schema of a member that a slot in a rule reads.
   *
   * @param form what the text must be, such as "a size"
   * @param value takes the slot's value out of what the parser gives
   * @param other reads what is no text
   */
  @SuppressWarnings("unchecked") // The function is given only what the parser returns.
  public static <T> Schema slot(
      Message form, Parser<T> parser, Function<T, @Nullable Object> value, Schema other) {
    return new ParsedSchema(form, parser, (Function<Object, @Nullable Object>) value, other, true);
  }

  /** Returns the schema of a sealed type that has no tag. */
  public static Schema anyOf(Class<?> type, Subtype... subtypes) {
    Schema[] schemas = new Schema[subtypes.length];
    for (int i = 0; i < schemas.length; i++) {
      schemas[i] = subtypes[i].schema();
    }
    return new UnionSchema(type, subtypes, schemas);
  }

  /** Gives this new schema the attributes of its type, which hold for all that is inside it. */
  public Schema with(boolean coerce, boolean relaxedKeys, boolean strict, String... ignoreKeys) {
    mode = new Mode(coerce, relaxedKeys, strict, List.of(ignoreKeys));
    return this;
  }

  /**
   * Returns a copy in which the schema at a path is changed, as a rule with a slot does.
   *
   * @param path keys; null stands for each element or value
   */
  public Schema changing(UnaryOperator<Schema> change, @Nullable String... path) {
    if (path.length == 0) {
      return change.apply(this);
    }
    // Later, since this may be a schema that is still being made.
    return later(
        () -> {
          Schema original = resolve();
          Schema copy = original.changed(change, path);
          copy.mode = original.mode;
          return copy;
        });
  }

  Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
    return this;
  }

  private static @Nullable String[] below(@Nullable String[] path) {
    return Arrays.copyOfRange(path, 1, path.length);
  }

  static Schema[] eachChanging(
      Schema[] schemas, UnaryOperator<Schema> change, @Nullable String[] path) {
    Schema[] changed = schemas.clone();
    for (int i = 0; i < changed.length; i++) {
      changed[i] = changed[i].changing(change, path);
    }
    return changed;
  }

  /** Returns the reader of a custom type. */
  public static Function<String, @Nullable Object> matching(
      String regex, Function<String, @Nullable Object> converter) {
    Pattern pattern = Pattern.compile(regex);
    return text -> pattern.matcher(text).matches() ? converter.apply(text) : null;
  }

  /** Returns the schema of an enum. */
  public static Schema constants(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(constant.name());
    }
    Scalar scalar =
        new Scalar(
            constants.getClass().getComponentType(),
            Message.of("form.enum", names),
            text -> Data.constant(text, constants),
            null);
    scalar.constants = constants;
    return scalar;
  }

  /** Returns the schema of a collection or an array. */
  public static Schema listOf(Schema element) {
    return new ListOf(element);
  }

  /** Returns the schema of a map. */
  public static Schema mapOf(Schema key, Schema value) {
    return new MapOf(key, value);
  }

  /** Returns the schema of a record or a class. */
  public static Schema record(Member... members) {
    return new Keys(members);
  }

  /** Returns one key of a record. */
  public static Member member(String key, Schema schema) {
    return new Member(key, schema, List.of());
  }

  /** Returns one key of a record, which has further spellings. */
  public static Member member(String key, Schema schema, String... aliases) {
    return new Member(key, schema, List.of(aliases));
  }

  /** Returns the schema of a sealed interface, given one for each name of its tag. */
  public static Schema tagged(Tag tag, Schema... subtypes) {
    return new Tagged(tag, subtypes);
  }

  /** Stands for a schema that does not exist yet, as that of a type which holds itself. */
  public static Schema later(Supplier<Schema> source) {
    return new Later(source);
  }

  /** Returns the schema that reads this one's maps: without the text that may stand for them. */
  final Schema forMaps() {
    Schema own = resolve();
    Schema inner =
        own instanceof ParsedSchema parsed
            ? parsed.other
            : own instanceof Scalar s ? s.asMap : null;
    return inner == null ? own : inner.forMaps();
  }

  /** Returns the schema that this one stands for. */
  Schema resolve() {
    return this;
  }

  /** One of the subtypes that a value of a sealed type may stand for. */
  public interface Subtype {
    /** Returns its keys. */
    Schema schema();

    /**
     * Checks what has been read by its schema, and returns the value or null.
     *
     * @param wasReadWell if not, the rules are checked but no constructor is called
     * @param sound the values that each check has already passed, so that none is checked twice
     * @param faults takes the violations; null to stop at the first
     */
    @Nullable Object build(
        Object data, boolean wasReadWell, CheckedValues sound, @Nullable List<Finding> faults);
  }

  /** One key of a record. */
  public static final class Member {
    final String key;
    final Schema schema;

    /** The names that annotations such as {@code @JsonProperty} give it. */
    final List<String> aliases;

    /** The usual other spellings, such as {@code pool-size}. */
    final String[] spellings;

    private Member(String key, Schema schema, List<String> aliases) {
      StringBuilder snake = new StringBuilder();
      for (int i = 0; i < key.length(); i++) {
        char c = key.charAt(i);
        snake.append(Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
      }
      this.spellings =
          snake.indexOf("_") <= 0
              ? new String[0]
              : new String[] {snake.toString().replace('_', '-'), snake.toString()};
      this.key = key;
      this.schema = schema;
      this.aliases = aliases;
    }
  }

  static final class Scalar extends Schema {
    final Class<?> type;
    final Message form;
    final Function<String, @Nullable Object> reader;

    /** What a map is read as, if one is allowed. */
    final @Nullable Schema asMap;

    Object @Nullable [] constants;

    /** For a converted type, that of the value which it is made of. */
    @Nullable Class<?> from;

    Scalar(
        Class<?> type,
        Message form,
        Function<String, @Nullable Object> reader,
        @Nullable Schema asMap) {
      this.asMap = asMap;
      this.type = type;
      this.form = form;
      this.reader = reader;
    }

    @Override
    Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
      return asMap == null ? this : textOr(this, asMap.changing(change, path));
    }
  }

  static final class ListOf extends Schema {
    final Schema element;

    ListOf(Schema element) {
      this.element = element;
    }

    @Override
    Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
      return new ListOf(element.changing(change, below(path)));
    }
  }

  static final class MapOf extends Schema {
    final Schema key;
    final Schema value;

    MapOf(Schema key, Schema value) {
      this.key = key;
      this.value = value;
    }

    @Override
    Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
      return new MapOf(key, value.changing(change, below(path)));
    }
  }

  static final class Tagged extends Schema {
    final Tag tag;
    final Schema[] subtypes;

    Tagged(Tag tag, Schema[] subtypes) {
      this.tag = tag;
      this.subtypes = subtypes;
    }

    @Override
    Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
      return new Tagged(tag, eachChanging(subtypes, change, path));
    }
  }

  static final class Keys extends Schema {
    final Member[] members;
    final Map<String, Integer> exact = new HashMap<>();

    /** By the relaxed spelling; -1 where two members share one. */
    final Map<String, Integer> relaxed = new HashMap<>();

    final int longest;

    /** Whether no spelling could be that of two members. */
    final boolean isUnambiguous;

    Keys(Member[] members) {
      this.members = members;
      int most = 0;
      for (int i = 0; i < members.length; i++) {
        most = Math.max(most, add(members[i].key, i));
      }
      for (int i = 0; i < members.length; i++) {
        for (String alias : members[i].aliases) {
          most = Math.max(most, add(alias, i));
        }
      }
      this.longest = most;
      this.isUnambiguous = !relaxed.containsValue(-1);
    }

    /** Notes a spelling of a member, and returns its relaxed length. */
    private int add(String spelling, int index) {
      String folded = KeyFinder.fold(spelling);
      exact.putIfAbsent(spelling, index);
      relaxed.put(folded, relaxed.getOrDefault(folded, index) == index ? index : -1);
      return folded.length();
    }

    /** Returns the member, if there is just one. */
    @Nullable Member sole() {
      return members.length == 1 ? members[0] : null;
    }

    @Override
    Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
      Member[] copy = members.clone();
      int index = exact.getOrDefault(path[0], -1);
      if (index >= 0) {
        Member member = copy[index];
        copy[index] =
            new Member(member.key, member.schema.changing(change, below(path)), member.aliases);
      }
      return new Keys(copy);
    }
  }

  private static final class Later extends Schema {
    private final Supplier<Schema> source;
    private volatile @Nullable Schema resolved;

    Later(Supplier<Schema> source) {
      this.source = source;
    }

    @Override
    Schema resolve() {
      Schema schema = resolved;
      if (schema == null) {
        schema = source.get().resolve();
        resolved = schema;
      }
      return schema;
    }
  }
}
