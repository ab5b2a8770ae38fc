package dev.metasyntax.scan.time;

import java.text.DateFormatSymbols;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Tells the name of a time zone from the next word of a line, where the zone may be left out. */
final class ZoneWords {
  private ZoneWords() {}

  /** Any abbreviation counts, even one that is refused later, since its time would be misread. */
  static boolean isOtherWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return !(text.equalsIgnoreCase("UTC")
        || text.equalsIgnoreCase("GMT")
        || Offsets.called(text) != null
        || (text.equals(text.toUpperCase(Locale.ROOT)) && All.ABBREVIATIONS.contains(text)));
  }

  /** The JDK takes long to list them, so only a word in capitals makes it. */
  private static final class All {
    static final Set<String> ABBREVIATIONS = new HashSet<>();

    static {
      for (String[] names : DateFormatSymbols.getInstance(Locale.US).getZoneStrings()) {
        // Each row has an id, and a long and a short name for winter and for summer.
        ABBREVIATIONS.add(names[2]);
        ABBREVIATIONS.add(names[4]);
      }
    }
  }
}
