package dev.metasyntax.scan.data;

import java.util.IdentityHashMap;

/** The objects that each recursive check has met. Reports may share one, to check nothing twice. */
public final class CheckedValues {
  private final IdentityHashMap<Object, IdentityHashMap<Object, Boolean>> byCheck =
      new IdentityHashMap<>(2);

  /** Starts with none. */
  public CheckedValues() {}

  /** Returns the objects of one check: true for a sound one, false for one that is still open. */
  public IdentityHashMap<Object, Boolean> of(Object check) {
    IdentityHashMap<Object, Boolean> met = byCheck.get(check);
    if (met == null) {
      met = new IdentityHashMap<>(2);
      byCheck.put(check, met);
    }
    return met;
  }
}
