package dev.metasyntax.scan.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers what became of maps, which YAML's anchors can share or join into cycles. */
final class Visits {
  /** What {@link #enter} returns for maps that are still being read. */
  static final Object CYCLE = new Object();

  /** Ordinary data has fewer records, and never pays for being remembered. */
  private static final int UNREMEMBERED = 64;

  private final List<Visit> open = new ArrayList<>();
  private final Map<Visit, Object> results = new HashMap<>();
  private int count;

  /** Returns the earlier result for some maps; or else null, and {@link #leave} must follow. */
  @Nullable Object enter(Schema schema, List<Given> maps) {
    Visit visit = new Visit(schema, maps);
    Object known = open.contains(visit) ? CYCLE : results.isEmpty() ? null : results.get(visit);
    if (known == null) {
      open.add(visit);
    }
    return known;
  }

  void leave(Object result) {
    Visit visit = open.remove(open.size() - 1);
    if (++count > UNREMEMBERED) {
      results.put(visit, result);
    }
  }

  /** Equal to another if it reads the very same maps and keys, with the same schema. */
  private static final class Visit {
    private final Schema schema;
    private final @Nullable Object[] maps;

    /** Each step of a key such as a.b.c is a visit of its own. */
    private final @Nullable Object[] keys;

    private final int[] rests;

    Visit(Schema schema, List<Given> givens) {
      this.schema = schema;
      this.maps = new Object[givens.size()];
      this.keys = new Object[maps.length];
      this.rests = new int[maps.length];
      for (int i = 0; i < maps.length; i++) {
        Given given = givens.get(i);
        maps[i] = given.value;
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
      for (int i = 0; i < maps.length; i++) {
        if (maps[i] != that.maps[i] || keys[i] != that.keys[i]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int i = 0; i < maps.length; i++) {
        hash =
            31 * hash
                + System.identityHashCode(maps[i])
                + System.identityHashCode(keys[i])
                + rests[i];
      }
      return hash;
    }
  }
}
