package dev.metasyntax.scan.data;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reading of some values by one schema, as the key of a memo. It equals another if it reads the
 * very same objects, as happens where YAML's anchors share maps or join them into cycles.
 */
final class Visit {
  private final Schema schema;
  private final Mode mode;
  private final @Nullable Object[] values;

  /** Each step of a key such as a.b.c is a visit of its own. */
  private final @Nullable Object[] keys;

  private final int[] rests;

  Visit(Schema schema, Mode mode, List<Given> givens) {
    this.schema = schema;
    this.mode = mode;
    this.values = new Object[givens.size()];
    this.keys = new Object[values.length];
    this.rests = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      Given given = givens.get(i);
      values[i] = given.value;
      keys[i] = given.rest == Given.WHOLE ? null : given.key;
      rests[i] = given.rest;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Visit that)
        || schema != that.schema
        || !Arrays.equals(rests, that.rests)) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i] != that.values[i] || keys[i] != that.keys[i]) {
        return false;
      }
    }
    return mode.isSameAs(that.mode);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int i = 0; i < values.length; i++) {
      hash =
          31 * hash
              + System.identityHashCode(values[i])
              + System.identityHashCode(keys[i])
              + rests[i];
    }
    return hash;
  }
}
