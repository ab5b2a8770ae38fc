package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a type expects of a map: which keys, and how the text under each is read. */
public class Schema {
  /** A value that is taken as it is. */
  public static final Schema ANY = new Schema();

  /** Text, which stays as it is. */
  public static final Schema STRING = new Schema();

  /** True or false, in any case. */
  public static final Schema BOOLEAN =
      scalar(
          Boolean.class,
          Message.of("form.boolean"),
          text ->
              (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))
                  ? Boolean.valueOf(text)
                  : null);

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
    return new Scalar(text.type, text.form, text.reader, record);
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
    return scalar(
        constants.getClass().getComponentType(),
        Message.of("form.enum", names),
        text -> Data.constant(text, constants));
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
    return new Member(key, schema);
  }

  /** Returns the schema of a sealed interface, given one for each name of its tag. */
  public static Schema tagged(Tag tag, Schema... subtypes) {
    return new Tagged(tag, subtypes);
  }

  /** Stands for a schema that does not exist yet, as that of a type which holds itself. */
  public static Schema later(Supplier<Schema> source) {
    return new Later(source);
  }

  /** Returns the schema that this one stands for. */
  Schema resolve() {
    return this;
  }

  /** One key of a record. */
  public static final class Member {
    final String key;
    final Schema schema;

    /** The usual other spellings, such as {@code pool-size}. */
    final String[] spellings;

    private Member(String key, Schema schema) {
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
    }
  }

  static final class Scalar extends Schema {
    final Class<?> type;
    final Message form;
    final Function<String, @Nullable Object> reader;

    /** What a map is read as, if one is allowed. */
    final @Nullable Schema asMap;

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
  }

  static final class ListOf extends Schema {
    final Schema element;

    ListOf(Schema element) {
      this.element = element;
    }
  }

  static final class MapOf extends Schema {
    final Schema key;
    final Schema value;

    MapOf(Schema key, Schema value) {
      this.key = key;
      this.value = value;
    }
  }

  static final class Tagged extends Schema {
    final Tag tag;
    final Schema[] subtypes;

    Tagged(Tag tag, Schema[] subtypes) {
      this.tag = tag;
      this.subtypes = subtypes;
    }
  }

  static final class Keys extends Schema {
    final Member[] members;
    final Map<String, Integer> exact = new HashMap<>();

    /** By the relaxed spelling; -1 where two members share one. */
    final Map<String, Integer> relaxed = new HashMap<>();

    final int longest;

    Keys(Member[] members) {
      this.members = members;
      int most = 0;
      for (int i = 0; i < members.length; i++) {
        String folded = KeyFinder.fold(members[i].key);
        exact.put(members[i].key, i);
        relaxed.put(folded, relaxed.containsKey(folded) ? -1 : i);
        most = Math.max(most, folded.length());
      }
      this.longest = most;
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
