package dev.metasyntax.scan;

import dev.metasyntax.scan.commands.CommandDirectory;
import dev.metasyntax.scan.commands.Router;
import dev.metasyntax.scan.matching.Cursor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What all instances of a parser of commands share. A parser with a context is made anew for each
 * message, and must not build its routes and commands each time.
 */
public final class CommandTables {
  /** A bot may have a prefix for each room, but its users must not fill the memory with them. */
  private static final int MOST_PLACEHOLDERS = 256;

  /** The tables for one placeholder; see the fields of {@link CommandParser}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the array is a cache.
  record Shared(
      String placeholder,
      Router routes,
      @Nullable SpecParser<?>[] commands,
      @Nullable CommandDirectory[] directory) {}

  private final String[] leadingWords;
  private final Map<String, Shared> byPlaceholder = new ConcurrentHashMap<>();

  /** Spares most programs the map. It is set without a lock, since its fields are final. */
  private @Nullable Shared first;

  /** Takes the leading words of the commands, as {@link CommandParser} does. */
  public CommandTables(String[] leadingWords) {
    this.leadingWords = leadingWords;
  }

  Shared of(String placeholder, boolean anyCase, Cursor scan) {
    Shared known = first;
    if (known != null && known.placeholder.equals(placeholder)) {
      return known;
    }
    known = byPlaceholder.get(placeholder);
    if (known == null) {
      known =
          new Shared(
              placeholder,
              new Router(leadingWords, placeholder, anyCase, scan),
              new SpecParser<?>[leadingWords.length],
              new CommandDirectory[1]);
      if (byPlaceholder.size() >= MOST_PLACEHOLDERS) {
        byPlaceholder.clear();
      }
      byPlaceholder.put(placeholder, known);
      first = first == null ? known : first;
    }
    return known;
  }
}
