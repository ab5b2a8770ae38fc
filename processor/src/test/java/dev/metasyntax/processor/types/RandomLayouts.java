package dev.metasyntax.processor.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes layouts of dates and times, from every letter that is read as java.time reads it. */
final class RandomLayouts {
  /** A layout, and what its values have. */
  record Layout(String text, boolean hasYear, boolean hasDate, boolean hasTime, boolean hasZone) {}

  private final Random random;

  RandomLayouts(Random random) {
    this.random = random;
  }

  Layout next() {
    boolean hasDate = !oneIn(6);
    boolean hasTime = !hasDate || !oneIn(5);
    boolean hasYear = hasDate && !oneIn(5);
    boolean hasZone = hasDate && hasTime && oneIn(2);
    List<String> parts = new ArrayList<>();
    if (hasDate) {
      parts.add(date(hasYear));
    }
    if (hasTime) {
      parts.add(time());
    }
    if (oneIn(6)) {
      Collections.reverse(parts);
    }
    String text = String.join(pick(" ", " ", "'T'", ":", ", ", " 'at' ", "_"), parts);
    if (hasDate && oneIn(5)) {
      text = pick("EEE ", "EEEE, ", "E ", "[EEE ]") + text;
    }
    if (hasZone) {
      text +=
          pick(" ", "", " ") + pick("Z", "XXX", "XX", "X", "xx", "xxx", "XXXX", "xxxxx", "ZZZZZ");
      text += oneIn(5) ? "'['VV']'" : "";
    }
    return new Layout(text, hasYear, hasDate, hasTime, hasZone);
  }

  private String date(boolean hasYear) {
    if (oneIn(10)) {
      return (hasYear ? "yyyy-" : "") + pick("DDD", "DD", "D");
    } else if (oneIn(5)) {
      return (hasYear ? pick("yyyy", "yy", "y") : "") + "MMdd";
    }
    List<String> fields = new ArrayList<>();
    fields.add(pick("dd", "dd", "d"));
    fields.add(pick("MM", "M", "MMM", "MMMM", "LL"));
    if (hasYear) {
      fields.add(pick("yyyy", "uuuu", "yy", "y"));
    }
    Collections.shuffle(fields, random);
    return String.join(pick("-", "/", ".", " ", "年", "''"), fields);
  }

  private String time() {
    boolean halfDays = oneIn(4);
    String hour = halfDays ? pick("hh", "h", "KK", "K") : pick("HH", "HH", "H", "kk", "k");
    String between = pick(":", ":", ".", "");
    String fraction = pick(".", ",") + "S".repeat(1 + random.nextInt(9));
    String second = between + (between.isEmpty() || !oneIn(4) ? "ss" : "s");
    String rest = pick("", second, second + fraction, second + "[" + fraction + "]");
    return hour
        + between
        + (between.isEmpty() || !oneIn(4) ? "mm" : "m")
        + (!between.isEmpty() && !rest.isEmpty() && oneIn(4) ? "[" + rest + "]" : rest)
        + (halfDays ? pick(" a", "a") : "");
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
