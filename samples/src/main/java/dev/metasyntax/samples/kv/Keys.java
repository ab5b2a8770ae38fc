package dev.metasyntax.samples.kv;

import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the console can be told to do. Each method returns its answer. */
@Commands(ignoreCase = true)
interface Keys {
  /** When {@code put} may write. */
  enum Only {
    NEW,
    KNOWN
  }

  /** Two keys that change places. */
  record Swap(String left, String right) {}

  /** One step of a calculation. */
  record Step(String sign, long operand) {}

  /** When a key goes. */
  sealed interface Expiry {
    record In(Duration time) implements Expiry {}

    record At(Instant instant) implements Expiry {}

    record Never() implements Expiry {}
  }

  /**
   * Stores a value.
   *
   * @param only whether the key must be new, or known
   * @param time how long to keep it
   * @param show also tell the old value
   */
  @Metasyntax("put <key> <value> ([if <only>] || [for <time>] || ['show'])")
  String put(String key, String value, Optional<Only> only, Optional<Duration> time, boolean show);

  /** Stores many values. */
  @Metasyntax("load <entries...>")
  String load(Map<String, String> entries);

  /** Shows values. */
  @Metasyntax("get <key...> [or <fallback>]")
  String get(List<String> key, Optional<String> fallback);

  /** Lets pairs of keys change places. */
  @Metasyntax("swap <pairs:(<left> <right>)...>")
  String swap(List<Swap> pairs);

  /** Calculates with a number, as in {@code calc hits +1*2}. */
  @Metasyntax("calc <key> <steps:(<sign:'+'|'-'|'*'><operand:digits>)...>")
  String calc(String key, List<Step> steps);

  /** Says when a key goes. */
  @Metasyntax("expire <key> <when:(in <time> | at <instant> | never)>")
  String expire(String key, Expiry when);

  /**
   * Lists keys.
   *
   * @param part text that the key must hold
   */
  @Metasyntax("find ([like <part>]... || [limit <limit:digits=20>] || ['reversed'])")
  String find(List<String> part, int limit, boolean reversed);

  /** Stores a colour, given its red, green and blue. */
  @Metasyntax("colour <key> <rgb{3}>")
  @TypedAs("rgb[]:within(0, 255)")
  String colour(String key, List<Integer> rgb);

  /** Stores the length of a path. */
  @Metasyntax("path <key> <from> (to <stops>)...")
  String path(String key, Point from, List<Point> stops);

  /** Stores the values of so many keys, and then any words, as one text. */
  @Metasyntax("join <key> <count> <sources{count}> [words...]")
  String join(String key, int count, List<String> sources, List<String> words);

  /** Removes keys, given with commas between. */
  @Metasyntax("drop <key()>")
  String drop(Set<String> key);

  /** Shows the commands that have changed something, as lines that can be read again. */
  @Metasyntax("history")
  String history();

  /** Lists the commands, or explains one. */
  @Metasyntax("help [command]")
  String help(Optional<String> command);
}
