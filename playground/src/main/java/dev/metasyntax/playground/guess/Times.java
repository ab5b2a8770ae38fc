package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds times, and puts their layout together from the parts that they have: a weekday, a date in
 * some order, a clock, a fraction and a zone.
 */
final class Times {
  private static final String MONTH =
      "(?<month>(?i:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?"
          + "|Sep(?:tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?))";
  private static final String WEEKDAY =
      "(?:(?<weekday>(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[a-z]{0,3}day)?)(?<pause>,? ) *)?";
  private static final String MM = "(?:0[1-9]|1[0-2])";
  private static final String DD = "(?:0[1-9]|[12]\\d|3[01])";
  private static final String YYYY = "(?:19|2\\d)\\d\\d";

  /** Not CST or IST, which a parser refuses as ambiguous; they become a word of their own. */
  private static final String ZONE =
      "(?:UTC|GMT|[EMP][SD]T|CDT|AK[SD]T|HST|[WCE]ES?T|MSK|SAST|HKT|SGT|[JK]ST|AWST|A[CE][SD]T"
          + "|NZ[SD]T)";

  private static final String OFFSET = "[+-](?:0\\d|1[0-4]):?(?:00|30|45)";
  private static final String CLOCK =
      "(?<hour>[01]?\\d|2[0-3])(?<minutes>:[0-5]\\d)(?<seconds>:[0-6]\\d)?";
  private static final String COMPACT_CLOCK =
      "(?<hour>[01]\\d|2[0-3])(?<minutes>[0-5]\\d)(?<seconds>[0-6]\\d)";
  private static final String AFTER_CLOCK =
      "(?<fraction>\\.\\d{1,9}|[,:](?:\\d{3}){1,3}(?=[\\s\\])|+Z-]|:\\D|$))?(?<half> ?[AP]M)?"
          + ("(?<zone>Z| ?" + OFFSET + "(?: " + ZONE + ")?| ?[+-]0\\d| ?\\+1[0-4]| " + ZONE + ")?");
  private static final String JOIN = "(?<join>T|,? +|[:_-])";
  private static final String END = "(?![\\p{Alnum}]|\\.\\d)";

  /** A way to write a date, and what makes its layout of all the matches. */
  private record Form(Pattern pattern, Function<Stamps, String> layout) {}

  private static final List<Form> FORMS =
      List.of(
          dated(
              YYYY + "(?<mark>[-/.])(?<first>\\d\\d?)\\k<mark>(?<second>\\d\\d?)",
              s -> s.joined("yyyy", s.digits("first", "M"), s.digits("second", "d"))),
          dated(
              YYYY + "(?<mark>[-/ ])" + MONTH + "\\k<mark>\\d\\d?",
              s -> s.joined("yyyy", s.month(), "d")),
          dated(
              "(?<day>\\d\\d?)(?<mark>[-/. ])"
                  + MONTH
                  + "\\k<mark>(?<year>"
                  + YYYY
                  + "|\\d\\d(?= ))",
              s -> s.joined(s.is("mark", " ") ? "d" : s.digits("day", "d"), s.month(), s.year())),
          dated(
              MONTH + " +\\d\\d?(?<mark>,? )" + YYYY,
              s -> s.month() + " d" + s.one("mark") + "yyyy"),
          dated(
              "(?<first>\\d\\d?)(?<mark>[-/.])(?<second>\\d\\d?)\\k<mark>(?<year>" + YYYY + ")",
              Stamps::dayAndMonth),
          timed(MONTH + " +\\d\\d?", JOIN + CLOCK, " (?<late>" + YYYY + ")", s -> s.month() + " d"),
          timed(MONTH + " +\\d\\d?", JOIN + CLOCK, "", s -> s.month() + " d"),
          timed(
              "(?<first>\\d\\d?)(?<mark>[-/.])(?<second>\\d\\d?)\\k<mark>(?<year>\\d\\d)",
              JOIN + CLOCK,
              "",
              Stamps::shortYear),
          timed(YYYY + MM + DD, JOIN + CLOCK, "", s -> "yyyyMMdd"),
          timed(YYYY + MM + DD, "(?<join>[T _-]?)" + COMPACT_CLOCK, "", s -> "yyyyMMdd"),
          timed("\\d\\d" + MM + DD, "(?<join> )" + COMPACT_CLOCK, "", s -> "yyMMdd"),
          timed(MM + "(?<mark>[-/.]?)" + DD, "(?<join> )" + CLOCK, "", s -> s.joined("MM", "dd")),
          timed("", "(?<join>)" + CLOCK, "(?!:\\d)", s -> ""));

  private static final Pattern SECONDS = Pattern.compile("1\\d{9}(\\.\\d{1,9})?");
  private static final Pattern MILLIS = Pattern.compile("1\\d{12}");
  private static final Pattern ISO =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)");

  private final Form form;

  private Times(Form form) {
    this.form = form;
  }

  private static Form dated(String date, Function<Stamps, String> layout) {
    return new Form(
        Pattern.compile(WEEKDAY + date + "(?:" + JOIN + CLOCK + AFTER_CLOCK + ")?" + END), layout);
  }

  private static Form timed(
      String date, String clock, String last, Function<Stamps, String> layout) {
    return new Form(Pattern.compile(WEEKDAY + date + clock + AFTER_CLOCK + last + END), layout);
  }

  /** Returns the form that opens the most texts, if any opens one. Of equals, the first. */
  static Optional<Times> opening(List<String> texts) {
    return FORMS.stream()
        .map(Times::new)
        .filter(times -> texts.stream().anyMatch(text -> times.length(text) > 0))
        .max(Comparator.comparing(times -> Evidence.share(texts, text -> times.length(text) > 0)));
  }

  /** Returns the length of the time of any form that opens a text, or -1. */
  static int anyLength(String text) {
    return opening(List.of(text)).map(times -> times.length(text)).orElse(-1);
  }

  /** Returns a slot for values that are times and nothing else. */
  static Optional<Slot> whole(List<String> values) {
    return opening(values)
        .filter(times -> Evidence.all(values, times.form.pattern))
        .map(times -> times.slot(values));
  }

  /** Returns a slot for numbers that, taken as times since 1970, lie between 2001 and 2033. */
  static Optional<Slot> epoch(List<String> values) {
    return Evidence.all(values, SECONDS)
        ? Optional.of(new Slot(Kind.TIME, "epochSeconds", values))
        : Evidence.all(values, MILLIS)
            ? Optional.of(new Slot(Kind.TIME, "epochMillis", values))
            : Optional.empty();
  }

  /** Returns the length of the time that opens a text, or -1. */
  int length(String text) {
    return Evidence.length(form.pattern, text);
  }

  /** Returns the slot that reads some times of this form. */
  Slot slot(List<String> values) {
    if (Evidence.all(values, ISO)) {
      return new Slot(Kind.TIME, "date", values);
    }
    Stamps stamps =
        new Stamps(values.stream().map(form.pattern::matcher).filter(Matcher::lookingAt).toList());
    String date = form.layout.apply(stamps);
    boolean late = form.pattern.pattern().contains("<late>");
    String layout = stamps.weekday() + date + stamps.clock() + (late ? " yyyy" : "");
    String quote = layout.contains("'") ? "\"" : "'";
    String year = date.isEmpty() || layout.contains("yy") ? "" : ", year='recent'";
    String type = "date(" + quote + layout + quote + year + ")";
    return new Slot(Kind.TIME, type, false, "", values, stamps.doubt());
  }
}
