package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.model.LayoutLetters.Kind;
import dev.metasyntax.processor.common.model.LayoutLetters.Piece;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.TypeFault;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Which fields a layout has, and whether they add up to a date or a time. */
final class LayoutFields {
  private static final String YEAR = "yu";
  private static final String MONTH = "ML";
  private static final String HOUR = "HkKh";

  private final List<Piece> fields;
  private final Span whole;

  LayoutFields(List<Piece> pieces, Span whole) {
    this.fields = pieces.stream().filter(p -> p.kind() == Kind.FIELD && p.letter() != 'p').toList();
    this.whole = whole;
  }

  boolean hasDate() {
    return has("dD");
  }

  boolean hasTime() {
    return has(HOUR);
  }

  boolean hasZone() {
    return has("XxZVz");
  }

  boolean alwaysHasZone() {
    return always("XxZVz");
  }

  /** Returns whether the name or id of a zone stands in square brackets. */
  boolean mayNameZone() {
    return has("Vz") && !always("Vz");
  }

  boolean hasYear() {
    return has(YEAR);
  }

  boolean alwaysHasYear() {
    return always(YEAR);
  }

  private boolean has(String letters) {
    return find(letters) != null;
  }

  private boolean always(String letters) {
    return fields.stream().anyMatch(field -> field.isOneOf(letters) && !field.optional());
  }

  private @Nullable Piece find(String letters) {
    return fields.stream().filter(field -> field.isOneOf(letters)).findFirst().orElse(null);
  }

  /** Refuses the letters that are often mistaken for others, then fields that lack another. */
  void check() throws BadArgument {
    for (int i = 0; i < fields.size(); i++) {
      checkMistaken(fields.get(i), i > 0 ? fields.get(i - 1) : null);
    }
    Piece half = find("hK");
    if (half != null && !has("a")) {
      throw new BadArgument(half.span(), TypeFault.LAYOUT_HALF_DAY.message(half.text()));
    }
    need("a", HOUR, "an hour; add hh");
    need("m", HOUR, "an hour; add HH");
    need("s", "m", "a minute; add mm");
    need("S", "s", "a second; add ss");
    need("d", MONTH, "a month; add MM or MMM");
    need(YEAR + MONTH + "E", "dD", "a day of the month; add dd");
    need(
        "XxZVz",
        "dD",
        "a date, without which a time is no instant; add one, or read the zone in a slot of its own");
    if (fields.isEmpty()) {
      throw new BadArgument(whole, TypeFault.LAYOUT_WITHOUT_FIELD.message());
    }
  }

  private void checkMistaken(Piece field, @Nullable Piece before) throws BadArgument {
    boolean afterHour = before != null && before.isOneOf(HOUR);
    if (field.letter() == 'D' && has(MONTH)) {
      throw mistaken(field, "the day of the year", "the day of the month");
    } else if (field.letter() == 'm' && !afterHour && !has(MONTH) && has("d")) {
      throw mistaken(field, "the minute", "the month");
    } else if (field.letter() == 'M'
        && field.count() <= 2
        && afterHour
        && !has("m")
        && (!has("d") || count(MONTH) > 1)) {
      throw mistaken(field, "the month", "the minute");
    } else if (field.letter() == 'S' && field.text().matches("SS?") && !has("s")) {
      throw mistaken(field, "a fraction of a second", "the second");
    }
  }

  private long count(String letters) {
    return fields.stream().filter(field -> field.isOneOf(letters)).count();
  }

  private static BadArgument mistaken(Piece field, String means, String meant) {
    String text = field.text().substring(0, Math.min(2, field.count()));
    String cure =
        field.letter() == 'm' ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    return new BadArgument(
        field.span(), TypeFault.LAYOUT_LIKELY_MISTAKE.message(field.text(), means, meant, cure));
  }

  private void need(String letters, String others, String what) throws BadArgument {
    Piece field = find(letters);
    if (field != null && !has(others)) {
      throw new BadArgument(field.span(), TypeFault.LAYOUT_LACKS_FIELD.message(field.text(), what));
    }
  }
}
