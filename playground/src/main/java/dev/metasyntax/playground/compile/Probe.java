package dev.metasyntax.playground.compile;

import dev.metasyntax.scan.Scan;
import org.jspecify.annotations.Nullable;

/** Receives the log of tokens from the parsers that the playground compiles. */
public final class Probe {
  private static final ThreadLocal<Probe> LAST = ThreadLocal.withInitial(Probe::new);

  private @Nullable Object value;
  private @Nullable Scan scan;

  private Probe() {}

  /** Called by a parser with the outcome of a match, which it passes on. */
  public static @Nullable Object see(@Nullable Object value, Scan scan) {
    Probe last = LAST.get();
    last.value = value;
    last.scan = scan;
    return value;
  }

  /** Returns the scan that gave a value, if that was this thread's last match. */
  @SuppressWarnings("ReferenceEquality") // An equal value may come from other text.
  static @Nullable Scan scanOf(Object value) {
    Probe last = LAST.get();
    return last.value == value ? last.scan : null;
  }
}
