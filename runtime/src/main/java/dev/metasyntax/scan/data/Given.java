package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.FlatLayer;
import dev.metasyntax.scan.value.NamedLayer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value in one layer, with its key as the user wrote it. */
final class Given {
  static final int WHOLE = -1;

  final @Nullable Object value;
  final @Nullable Object key;
  final int layer;

  /** Whether keys at and below this one may be spelled in the relaxed ways. */
  boolean relaxed;

  /** The map or list that holds it; null for a layer. */
  private final @Nullable Given holder;

  private final boolean isElement;

  /**
   * Where the unread part of the key starts: at {@code host}, once {@code db.host} has led to
   * {@code db}.
   */
  int rest = WHOLE;

  /** The value that was given for the same place before this one. */
  @Nullable Given earlier;

  /** Stands for a whole layer, whose key is its name, or null. */
  static Given ofLayer(Object layer, int index, boolean relaxed) {
    Object map = layer instanceof NamedLayer named ? named.map() : layer;
    String name = layer instanceof NamedLayer named ? named.name() : null;
    return new Given(map, name, index, relaxed || map instanceof FlatLayer, null, false);
  }

  /** Returns copies that are linked anew, since reading a value changes its links. */
  static List<Given> copies(List<Given> givens) {
    List<Given> copies = new ArrayList<>(givens.size());
    Given last = null;
    for (Given given : givens) {
      Given copy = given.holding(given.value);
      copy.rest = given.rest;
      copy.earlier = last;
      last = copy;
      copies.add(copy);
    }
    return copies;
  }

  private Given(
      @Nullable Object value,
      @Nullable Object key,
      int layer,
      boolean relaxed,
      @Nullable Given holder,
      boolean isElement) {
    this.value = value;
    this.key = key;
    this.layer = layer;
    this.relaxed = relaxed;
    this.holder = holder;
    this.isElement = isElement;
  }

  /** Returns an entry of this map, whose key is still to be read. */
  Given entry(Map.Entry<?, ?> entry) {
    Given given = new Given(entry.getValue(), entry.getKey(), layer, relaxed, this, false);
    given.rest = 0;
    return given;
  }

  Given element(@Nullable Object element, int index) {
    return new Given(element, index, layer, relaxed, this, true);
  }

  /** Returns another value under the same key. */
  Given holding(@Nullable Object other) {
    return new Given(other, key, layer, relaxed, holder, isElement);
  }

  /** Returns the last value for the same place that a layer before some layer gave. */
  @Nullable Given belowLayer(int upper) {
    Given given = this;
    while (given != null && given.layer >= upper) {
      given = given.earlier;
    }
    return given;
  }

  /** Returns whether it adds to what earlier layers gave, rather than replacing it. */
  boolean merges() {
    return rest != WHOLE || value instanceof Map<?, ?>;
  }

  /** Returns whether the key is just a member's own, with no prefix cut from it. */
  boolean isSpelled(Object own) {
    return holder == null || (own.equals(key) && !(holder.value instanceof FlatLayer));
  }

  /** Returns the path as the user wrote it. */
  String spelled() {
    String path = "";
    for (Given at = this; at.holder != null; at = at.holder) {
      String prefix = at.holder.value instanceof FlatLayer flat ? flat.prefix() : "";
      path = Finding.join(at.isElement ? "[" + at.key + "]" : prefix + Data.step(at.key), path);
    }
    return path;
  }

  /** Returns the name of its layer, or of its variable; null if the layer has none. */
  @Nullable String origin() {
    Given entry = this;
    Given top = this;
    for (; top.holder != null; top = top.holder) {
      entry = top;
    }
    return NamedLayer.VARIABLES.equals(top.key) ? entry.spelled() : (String) top.key;
  }
}
