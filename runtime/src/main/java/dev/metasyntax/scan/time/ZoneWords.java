package dev.metasyntax.scan.time;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a time zone from the next word of a line, where the zone may be left out. */
final class ZoneWords {
  /** Each is common in places that are hours apart. */
  private static final Set<String> AMBIGUOUS = Set.of("CST", "IST", "BST", "AST");

  private ZoneWords() {}

  /**
   * Returns whether some text names a zone: {@code CET}, {@code Japan} or {@code -03}, but not
   * {@code GET}, {@code West} or {@code -3}. An ambiguous name counts, so that it can be refused.
   */
  static boolean isZone(String text, @Nullable Zone home) {
    if (text.startsWith("+") || text.startsWith("-")) {
      return text.length() > 2 && Zone.find(text) != null;
    } else if (text.indexOf('/') > 0 || text.indexOf('+') > 0 || text.indexOf('-') > 0) {
      return Zone.find(text) != null;
    }
    return Offsets.called(text) != null
        || text.equalsIgnoreCase("UTC")
        || text.equalsIgnoreCase("GMT")
        || text.equals("MSK")
        || AMBIGUOUS.contains(text)
        || text.equals(Zone.listed(text))
        || (home != null && home.abbreviations().contains(text));
  }
}
