package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.FlatLayer;
import dev.metasyntax.scan.value.NamedLayer;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The quick way to take one ordinary map in: each key is a member's in a usual spelling, and each
 * text reads well. It gives up on anything else, which {@link Intake} then reads or explains.
 */
public final class PlainIntake {
  private static final Object GIVEN_UP = new Object();

  // Data that holds or shares itself runs into one of these.
  private static final int DEEPEST = 16;
  private static final int MOST_CONTAINERS = 10_000;

  private final Mode top;
  private int containers;

  /** Prepares for one call of a validator with these attributes. */
  public PlainIntake(boolean coerce, boolean relaxedKeys, boolean strict) {
    this.top = new Mode(coerce, relaxedKeys, strict, List.of());
  }

  /** Returns what {@link Intake#read} would for this one layer, or null. */
  public @Nullable Object read(Schema schema, Map<?, ?> layer) {
    Object read =
        layer instanceof FlatLayer || layer instanceof NamedLayer
            ? GIVEN_UP
            : read(schema, layer, 0, top);
    return read == GIVEN_UP ? null : read;
  }

  private @Nullable Object read(Schema schema, @Nullable Object value, int depth, Mode mode) {
    if (value == null || schema == Schema.ANY) {
      return value;
    } else if (schema == Schema.STRING) {
      return value instanceof String ? value : GIVEN_UP;
    } else if (schema instanceof Schema.Scalar scalar) {
      return scalar.asMap != null && Data.isMap(value)
          ? read(scalar.asMap, value, depth, mode)
          : scalar(scalar, value, mode.coerce);
    } else if (schema instanceof ParsedSchema parsed) {
      return parsed(parsed, value, depth, mode);
    } else if (depth == DEEPEST || ++containers > MOST_CONTAINERS) {
      return GIVEN_UP;
    }
    Schema resolved = schema.resolve();
    if (resolved instanceof Schema.Keys record && value instanceof AbstractMap<?, ?> map) {
      return record(record, map, depth + 1, mode.and(record.mode));
    } else if (resolved instanceof Schema.ListOf list
        && value instanceof AbstractCollection<?> elements) {
      return list(list, elements, depth + 1, mode);
    }
    return resolved instanceof Schema.MapOf entries
            && entries.key == Schema.STRING
            && value instanceof Map<?, ?> map
        ? map(entries, map, depth + 1, mode)
        : GIVEN_UP;
  }

  private @Nullable Object parsed(ParsedSchema schema, Object value, int depth, Mode mode) {
    if (!schema.reads(value, mode.coerce)) {
      return read(schema.other, value, depth, mode);
    }
    String text = value.toString();
    Object read = Coercion.isEmpty(text) ? null : schema.parser.exec(text).orElse(null);
    return read == null ? GIVEN_UP : schema.value.apply(read);
  }

  private static Object scalar(Schema.Scalar scalar, Object value, boolean coerce) {
    if (value instanceof String text) {
      if (!coerce) {
        return text;
      }
      String stripped = Coercion.strip(text);
      Object read = stripped.isEmpty() ? null : Coercion.readText(stripped, scalar);
      return read == null || read instanceof Message ? GIVEN_UP : read;
    }
    boolean fits =
        scalar.type.isInstance(value)
            || (value instanceof Number && Number.class.isAssignableFrom(scalar.type));
    return fits ? value : GIVEN_UP;
  }

  private Object record(Schema.Keys record, AbstractMap<?, ?> map, int depth, Mode mode) {
    Row row = new Row(record);
    boolean counts = mode.strict || mode.relaxed;
    int found = 0;
    for (int i = 0; i < record.members.length; i++) {
      Schema.Member member = record.members[i];
      Object value = counts ? find(map, member, mode.relaxed) : Data.get(map, member.key);
      for (int k = 0; k < member.aliases.size(); k++) {
        Object other = Data.get(map, member.aliases.get(k));
        if (other != Data.ABSENT && value != Data.ABSENT) {
          return GIVEN_UP;
        }
        value = other == Data.ABSENT ? value : other;
      }
      if (value != Data.ABSENT) {
        found++;
        value = read(member.schema, value, depth, mode);
      }
      if (value == GIVEN_UP) {
        return GIVEN_UP;
      }
      row.values[i] = value;
    }
    // Two members that are spelled alike could count one key twice.
    return !counts || (found == map.size() && record.isUnambiguous) ? row : GIVEN_UP;
  }

  /** A null is taken for absent, which saves a lookup; the count of keys then shows it. */
  private static Object find(Map<?, ?> map, Schema.Member member, boolean relaxed) {
    try {
      Object value = map.get(member.key);
      for (int i = 0; value == null && relaxed && i < member.spellings.length; i++) {
        value = map.get(member.spellings[i]);
      }
      return value == null ? Data.ABSENT : value;
    } catch (ClassCastException e) {
      // A sorted map of other keys refuses to look for a string.
      return Data.ABSENT;
    }
  }

  private Object list(Schema.ListOf list, AbstractCollection<?> elements, int depth, Mode mode) {
    List<@Nullable Object> read = new ArrayList<>(elements.size());
    for (Object element : elements) {
      Object own = read(list.element, element, depth, mode);
      if (own == GIVEN_UP) {
        return GIVEN_UP;
      }
      read.add(own);
    }
    return read;
  }

  private Object map(Schema.MapOf entries, Map<?, ?> map, int depth, Mode mode) {
    Map<Object, @Nullable Object> read = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object own =
          entry.getKey() instanceof String
              ? read(entries.value, entry.getValue(), depth, mode)
              : GIVEN_UP;
      if (own == GIVEN_UP) {
        return GIVEN_UP;
      }
      read.put(entry.getKey(), own);
    }
    return read;
  }

  /** The values of a record's members, as a map that costs one array. */
  private static final class Row extends AbstractMap<String, @Nullable Object> {
    private final Schema.Keys record;
    private final @Nullable Object[] values;

    /** Members are mostly asked for in their order, and by the very same strings. */
    private int next;

    Row(Schema.Keys record) {
      this.record = record;
      this.values = new Object[record.members.length];
    }

    @SuppressWarnings("ReferenceEquality") // Only a shortcut.
    private @Nullable Object find(@Nullable Object key) {
      if (next < values.length && record.members[next].key == key) {
        return values[next++];
      }
      Integer index = record.exact.get(key);
      if (index == null) {
        return Data.ABSENT;
      }
      next = index + 1;
      return values[index];
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      Object value = find(key);
      return value == Data.ABSENT ? null : value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return find(key) != Data.ABSENT;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
      Map<String, @Nullable Object> given = new LinkedHashMap<>();
      for (int i = 0; i < values.length; i++) {
        if (values[i] != Data.ABSENT) {
          given.put(record.members[i].key, values[i]);
        }
      }
      return given.entrySet();
    }
  }
}
