package dev.metasyntax.scan.matching;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Options that were not typed, but put ahead of the typed arguments as {@code name=value}. They are
 * known by their place, so no way of reading options gives their text another meaning.
 */
public final class SuppliedOptions {
  /** The argument after a value of several words, which keeps it from taking typed ones too. */
  public static final String END_OF_VALUE = "-\0";

  /** Where the typed arguments start. */
  public int end;

  /** By the start of each, whether it is meant for an option that all commands share. */
  public final Map<Integer, Boolean> sharedAt = new HashMap<>();

  /** By where each value starts, a spelling of the option that it was read for. */
  public final Map<Integer, String> valuesAt = new TreeMap<>();

  private final Set<String> heard = new HashSet<>();

  /** Notes that some way through the spec has read an option. */
  public void hear(String name, boolean shared) {
    heard.add(shared + name);
  }

  public boolean hasHeard(String name, boolean shared) {
    return heard.contains(shared + name);
  }
}
