package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.data.RecordSet;
import dev.metasyntax.scan.data.Tag;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Order;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a map, on its way to a Java type. A conversion that would lose anything notes a
 * violation and returns a dummy, so that every mismatch is found in one pass.
 */
public final class Field {
  final @Nullable Object value;
  final @Nullable Field parent;

  /** The key of this value in its parent, or its index. */
  private final Object step;

  private final Building building;

  /** How many keys and tags lead to it. */
  int depth;

  /** A missing member is built from its defaults, but a null in a list or a map is a violation. */
  boolean isElement;

  /** The class of the record that is being built from this value. */
  @Nullable Class<?> target;

  Field(@Nullable Object value, Building building) {
    this(value, null, "", building, 0);
  }

  private Field(
      @Nullable Object value, @Nullable Field parent, Object step, Building building, int depth) {
    this.value = value;
    this.parent = parent;
    this.step = step;
    this.building = building;
    this.depth = depth;
  }

  /** Starts converting one value, such as the argument of a custom check. */
  public static Field of(@Nullable Object value) {
    return new Field(value, Building.ofOneValue());
  }

  /** Returns whether any conversion so far has failed. */
  public boolean failed() {
    return building.hasFailed();
  }

  /** Returns the value under a key. */
  public Field get(String key) {
    return new Field(Data.get(value, key), this, key, building, depth + 1);
  }

  // These five are get(key).asString() and so on, without a field for a value that fits as it is.

  /** Converts the value under a key to a string. */
  public String getString(String key) {
    return Data.get(value, key) instanceof String own ? own : get(key).asString();
  }

  /** Converts the value under a key to an int. */
  public int getInt(String key) {
    return Data.get(value, key) instanceof Integer own ? own : get(key).asInt();
  }

  /** Converts the value under a key to a long. */
  public long getLong(String key) {
    Object given = Data.get(value, key);
    return given instanceof Integer || given instanceof Long
        ? ((Number) given).longValue()
        : get(key).asLong();
  }

  /** Converts the value under a key to a double. */
  public double getDouble(String key) {
    return Data.get(value, key) instanceof Double own ? own : get(key).asDouble();
  }

  /** Converts the value under a key to a boolean. */
  public boolean getBoolean(String key) {
    return Data.get(value, key) instanceof Boolean own ? own : get(key).asBoolean();
  }

  /** Returns this value or, if it is missing, an empty map. */
  public Field orEmptyMap() {
    return Checks.isMissing(value) ? holding(Map.of()) : this;
  }

  Field holding(Object other) {
    return new Field(other, this, "", building, depth);
  }

  private Field element(@Nullable Object element, Object place) {
    Field field =
        new Field(element, this, place, building, depth + (place instanceof String ? 1 : 0));
    field.isElement = true;
    return field;
  }

  String path() {
    String path = "";
    for (Field at = this; at != null; at = at.parent) {
      path =
          Finding.join(at.step instanceof Integer ? "[" + at.step + "]" : (String) at.step, path);
    }
    return path;
  }

  void refuse(Message expected) {
    building
        .fail()
        .add(
            path(),
            Violation.TYPE,
            value == Data.ABSENT ? Message.of("rule.defined") : expected,
            value == null);
  }

  /** Refuses a value of a type that text could be read as, and says so if it is text. */
  private void refuseUnread(Message expected) {
    refuse(value instanceof CharSequence ? Message.of("rule.text-given", expected) : expected);
  }

  /** Converts to an integer of some width in bits. */
  public long asInteger(int bits) {
    long max = -1L >>> (65 - bits);
    if (Checks.isInteger(value) && Order.of(value, max) <= 0 && Order.of(value, -max - 1) >= 0) {
      return number().longValue();
    }
    refuseUnread(
        value instanceof CharSequence
            ? Message.of("rule.integer")
            : Message.of("rule.integer-within", -max - 1, max));
    return 0;
  }

  /** Converts to an int. */
  public int asInt() {
    return value instanceof Integer own ? own : (int) asInteger(Integer.SIZE);
  }

  /** Converts to a long. */
  public long asLong() {
    return value instanceof Integer || value instanceof Long
        ? number().longValue()
        : asInteger(Long.SIZE);
  }

  /** Converts to a short. */
  public short asShort() {
    return (short) asInteger(Short.SIZE);
  }

  /** Converts to a byte. */
  public byte asByte() {
    return (byte) asInteger(Byte.SIZE);
  }

  /** Converts to a double. */
  public double asDouble() {
    double result = value instanceof Number number ? Order.decimal(number) : 0;
    if (!(value instanceof Double || value instanceof Float || Order.of(value, result) == 0)) {
      refuseUnread(Message.of(value instanceof Number ? "rule.fits-double" : "rule.number"));
    }
    return result;
  }

  /** Converts to a float. */
  public float asFloat() {
    float result = value instanceof Number number ? number.floatValue() : 0;
    boolean same =
        Float.isNaN(result)
            || Order.of(value, Order.decimal(result)) == 0
            || Order.of(value, (double) result) == 0;
    if (!same) {
      refuseUnread(Message.of(value instanceof Number ? "rule.fits-float" : "rule.number"));
    }
    return result;
  }

  /** Converts to a big decimal. */
  public BigDecimal asBigDecimal() {
    if (Checks.isFinite(value)) {
      return Order.exact(number());
    }
    refuseUnread(Message.of("rule.finite"));
    return BigDecimal.ZERO;
  }

  /** Converts to a big integer. */
  public BigInteger asBigInteger() {
    if (!Checks.isInteger(value) || Order.exact(number()).scale() < -10_000) {
      refuseUnread(Message.of("rule.fits-bigint"));
      return BigInteger.ZERO;
    }
    return Order.of(value, 0L) == 0 ? BigInteger.ZERO : Order.exact(number()).toBigInteger();
  }

  private Number number() {
    return (Number) Objects.requireNonNull(value);
  }

  /** Converts to a boolean. */
  public boolean asBoolean() {
    if (value instanceof Boolean own) {
      return own;
    }
    refuseUnread(Message.of("rule.boolean"));
    return false;
  }

  /** Converts to a string. */
  public String asString() {
    if (value instanceof String own) {
      return own;
    } else if (value instanceof CharSequence text) {
      return text.toString();
    }
    refuse(Message.of("rule.string"));
    return "";
  }

  /** Converts to a char. */
  public char asChar() {
    if (value instanceof Character || (value instanceof CharSequence text && text.length() == 1)) {
      return String.valueOf(value).charAt(0);
    }
    refuse(Message.of("rule.char"));
    return ' ';
  }

  /** Converts a date with an offset, or a date alone, to an instant. */
  public @Nullable Instant asInstant() {
    Instant instant = value == null || value instanceof LocalDateTime ? null : Order.instant(value);
    if (instant == null) {
      refuseUnread(Message.of("rule.instant"));
    }
    return instant;
  }

  /** Returns the value as it is, or null if it is absent. */
  public @Nullable Object asObject() {
    return value == Data.ABSENT ? null : value;
  }

  /** Returns the value if it is of a class, whose type arguments cannot be checked. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V as(Class<?> type) {
    if (value != Data.ABSENT && type.isInstance(value)) {
      return (V) value;
    }
    refuseUnread(Message.of("rule.instance", type.getSimpleName()));
    return null;
  }

  /** Returns a container if it is of a class and what it holds passes a conversion. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <V> @Nullable V as(Class<?> type, Function<Field, @Nullable Object> contents) {
    V container = as(type);
    return container == null || contents.apply(this) == null ? null : container;
  }

  /** Converts a constant or its name to the constant. */
  public <V extends Enum<V>> @Nullable V asConstant(V[] constants) {
    V found = Data.constant(value, constants);
    if (found == null) {
      refuse(Message.of("rule.one-of", List.of(constants)));
    }
    return found;
  }

  /** Converts a value that may be missing. */
  public <V> Optional<V> optional(Function<Field, @Nullable V> convert) {
    return Checks.isMissing(value) ? Optional.empty() : Optional.ofNullable(convert.apply(this));
  }

  /** Converts a value that may be missing, to null if it is. */
  public <V> @Nullable V nullable(Function<Field, @Nullable V> convert) {
    return Checks.isMissing(value) ? null : convert.apply(this);
  }

  /** Converts each element of a collection or array. */
  public <V> List<@Nullable V> list(Function<Field, @Nullable V> convert) {
    // Readers of JSON and YAML make an ArrayList, which needs no iterator and no call by interface.
    ArrayList<?> elements =
        value instanceof ArrayList<?> own ? own : new ArrayList<>(Data.elements(value));
    if (elements.isEmpty() && !Checks.isArray(value)) {
      refuseUnread(Message.of("rule.array"));
    }
    ArrayList<@Nullable V> list = new ArrayList<>(elements.size());
    for (int i = 0; i < elements.size() && !building.isStopped(); i++) {
      list.add(convert.apply(element(elements.get(i), i)));
    }
    return Collections.unmodifiableList(list);
  }

  /** Converts each element of a collection or array, and keeps their order. */
  public <V> Set<@Nullable V> set(Function<Field, @Nullable V> convert) {
    return set(convert, other -> null);
  }

  /** The same for elements that hold records, given a function for their components. */
  public <V> Set<@Nullable V> set(
      Function<Field, @Nullable V> convert, Function<Object, Object @Nullable []> components) {
    List<@Nullable V> elements = list(convert);
    try {
      // The hash code of a list that holds itself would never end.
      Copies.deep(Data.elements(value), "");
      return RecordSet.of(elements, components);
    } catch (ValidationException e) {
      building.fail().adopt(e, path());
      return Set.of();
    }
  }

  /** Converts each key and value of a map. */
  public <K, V> Map<@Nullable K, @Nullable V> map(
      Function<Field, @Nullable K> keys, Function<Field, @Nullable V> values) {
    Map<@Nullable K, @Nullable V> map = new LinkedHashMap<>();
    if (!(value instanceof Map<?, ?>)) {
      refuse(Message.of("rule.object"));
    }
    for (Map.Entry<?, ?> entry : Data.entries(value)) {
      if (building.isStopped()) {
        break;
      } else if (Data.isContainer(entry.getKey())) {
        refuse(Message.of("rule.plain-keys"));
        break;
      }
      String name = Data.step(entry.getKey());
      int mismatches = building.mismatchCount();
      K key = keys.apply(new Field(entry.getKey(), this, name, building, depth + 1));
      if (building.mismatchCount() > mismatches) {
        building.mismatches().markAsKeys(mismatches);
      } else if (!failed() && map.containsKey(key)) {
        refuse(Message.of("rule.unique-keys"));
      }
      map.put(key, values.apply(element(entry.getValue(), name)));
    }
    return Collections.unmodifiableMap(map);
  }

  /** Builds a type that has rules of its own, with its defaults. */
  public <V> @Nullable V validated(RuleValidator<V> validator) {
    return building.record(this, validator.type, validator, null);
  }

  /** Builds a record from a map; a missing map is an empty one. */
  public <V> @Nullable V record(Class<?> type, Function<Field, @Nullable V> build) {
    return building.record(this, type, null, build);
  }

  /** Returns the name of the subtype that a map stands for, or else refuses its tag. */
  public String subtype(Tag tag) {
    // Building the subtype takes as much of the stack as a nested record does.
    depth++;
    String name = tag.in(value);
    if (name.isEmpty()) {
      building.fail().add(get(tag.key()).path(), Violation.TYPE, tag.expected());
    }
    return name;
  }
}
