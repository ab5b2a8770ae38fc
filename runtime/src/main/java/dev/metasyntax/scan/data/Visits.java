package dev.metasyntax.scan.data;

import java.util.ArrayList;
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

  /** Equal to another if it reads the very same maps, with the same schema. */
  private static final class Visit {
    private final Schema schema;
    private final Object[] maps;

    Visit(Schema schema, List<Given> givens) {
      this.schema = schema;
      this.maps = new Object[givens.size()];
      for (int i = 0; i < maps.length; i++) {
        Given given = givens.get(i);
        // Each step of a key such as a.b.c is a visit of its own.
        maps[i] = given.rest == Given.WHOLE && given.value != null ? given.value : new Object();
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      if (!(other instanceof Visit that)
          || schema != that.schema
          || maps.length != that.maps.length) {
        return false;
      }
      for (int i = 0; i < maps.length; i++) {
        if (maps[i] != that.maps[i]) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (Object map : maps) {
        hash = 31 * hash + System.identityHashCode(map);
      }
      return hash;
    }
  }
}
