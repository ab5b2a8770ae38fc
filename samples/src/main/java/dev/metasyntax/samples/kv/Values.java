package dev.metasyntax.samples.kv;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;

/** The keys and their values, each with the time at which it goes. */
final class Values {
  private final InstantSource clock;
  private final NavigableMap<String, String> values = new TreeMap<>();
  private final Map<String, Instant> ends = new HashMap<>();
  private long changes;

  Values(InstantSource clock) {
    this.clock = clock;
  }

  Optional<String> get(String key) {
    return Optional.ofNullable(live().get(key));
  }

  /** Returns the value of a key that must be there. */
  String require(String key) {
    return get(key).orElseThrow(() -> new IllegalArgumentException("no key '" + key + "'"));
  }

  /** Stores a value for good. */
  void put(String key, String value) {
    values.put(key, value);
    keep(key);
  }

  boolean remove(String key) {
    boolean known = live().remove(key) != null;
    if (known) {
      keep(key);
    }
    return known;
  }

  void keep(String key) {
    ends.remove(key);
    changes++;
  }

  void expire(String key, Instant end) {
    ends.put(key, end);
    changes++;
  }

  Instant after(Duration time) {
    return clock.instant().plus(time);
  }

  NavigableSet<String> keys() {
    return live().navigableKeySet();
  }

  /** Returns a number that grows with each change. */
  long changes() {
    return changes;
  }

  private NavigableMap<String, String> live() {
    Instant now = clock.instant();
    ends.forEach(
        (key, end) -> {
          if (!end.isAfter(now)) {
            values.remove(key);
          }
        });
    ends.keySet().retainAll(values.keySet());
    return values;
  }
}
