package dev.metasyntax.scan;

import dev.metasyntax.scan.data.Tag;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the defaults at one place of a map. The given maps and lists stay as they are: a change
 * makes a new one for this place, and so for each place that holds it.
 */
public final class Defaults {
  /** A place that takes no defaults. */
  private static final Defaults NOWHERE = new Defaults(false);

  private final @Nullable Defaults holder;

  /** The key of this place in its holder; null for an element. */
  private final @Nullable Object key;

  private final int index;
  private @Nullable Object value;
  private @Nullable Overlay changedMap;
  private @Nullable List<@Nullable Object> changedList;

  /** Starts at the top of a map. */
  public Defaults(Object data) {
    this(data, null, null, -1);
  }

  private Defaults(
      @Nullable Object value, @Nullable Defaults holder, @Nullable Object key, int index) {
    this.value = value;
    this.holder = holder;
    this.key = key;
    this.index = index;
  }

  /** Returns the map with its defaults. */
  public Object filled() {
    return Objects.requireNonNull(value);
  }

  private boolean takesKeys() {
    return value instanceof Map<?, ?> || Checks.isMissing(value);
  }

  /** Gives a key a value if it is absent. A missing map is made for it. */
  public void put(String key, @Nullable Object fallback) {
    if (Data.get(value, key) == Data.ABSENT && takesKeys()) {
      set(key, fallback);
    }
  }

  /** Fills in the defaults of a type that has rules of its own, if its map is given. */
  public void putAll(RuleValidator<?> validator) {
    if (value instanceof Map<?, ?> map) {
      replace(validator.withDefaults(map));
    }
  }

  /** Returns the place under a key. */
  public Defaults inside(String key) {
    return takesKeys() ? new Defaults(Data.get(value, key), this, key, -1) : NOWHERE;
  }

  /** Returns the place under an optional key, which takes defaults only if it is given. */
  public Defaults insideGiven(String key) {
    Object inner = Data.get(value, key);
    return Checks.isMissing(inner) ? NOWHERE : new Defaults(inner, this, key, -1);
  }

  /** Returns this place if its map is of one subtype, and else one that takes no defaults. */
  public Defaults ifTagged(Tag tag, String name) {
    return tag.in(value).equals(name) ? this : NOWHERE;
  }

  /** Returns the places of the elements that are not null. */
  public List<Defaults> elements() {
    List<Defaults> places = new ArrayList<>();
    int next = 0;
    for (Object element : Data.elements(value)) {
      if (element != null) {
        places.add(new Defaults(element, this, null, next));
      }
      next++;
    }
    return places;
  }

  /** Returns the places of a map's values that are not null. */
  public List<Defaults> values() {
    List<Defaults> places = new ArrayList<>();
    for (Map.Entry<?, ?> entry : Data.entries(value)) {
      if (entry.getValue() != null && entry.getKey() != null && !Data.isContainer(entry.getKey())) {
        places.add(new Defaults(entry.getValue(), this, entry.getKey(), -1));
      }
    }
    return places;
  }

  private void set(Object changedKey, @Nullable Object changed) {
    Overlay map = changedMap;
    if (map == null || map != value) {
      map = new Overlay(value instanceof Map<?, ?> given ? given : Map.of());
      changedMap = map;
      replace(map);
    }
    map.change(changedKey, changed);
  }

  private void setElement(int changedIndex, Object changed) {
    List<@Nullable Object> list = changedList;
    if (list == null) {
      list = new ArrayList<>(Data.elements(value));
      changedList = list;
      replace(list);
    }
    list.set(changedIndex, changed);
  }

  private void replace(Object other) {
    if (other == value) {
      return;
    }
    value = other;
    if (holder != null && key != null) {
      holder.set(key, other);
    } else if (holder != null) {
      holder.setElement(index, other);
    }
  }
}
