package dev.metasyntax.playground.guess;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** The times of one column, split into their parts, and the letters of a layout that read each. */
final class Stamps {
  private final List<Matcher> matches;
  private String doubt = "";

  Stamps(List<Matcher> matches) {
    this.matches = matches;
  }

  /** Returns what the layouts that were asked for leave open, or nothing. */
  String doubt() {
    return doubt;
  }

  private List<String> parts(String group) {
    return matches.stream().map(match -> match.group(group)).filter(Objects::nonNull).toList();
  }

  String one(String group) {
    return parts(group).stream().findFirst().orElse("");
  }

  boolean is(String group, String text) {
    return one(group).equals(text);
  }

  /** Returns a part of a layout: as it is, in brackets or not at all, by how many have it. */
  private String ifThere(String group, String layout) {
    int count = parts(group).size();
    return count == 0 ? "" : count == matches.size() ? layout : "[" + layout + "]";
  }

  String joined(String... fields) {
    return String.join(one("mark"), fields);
  }

  /** One letter reads two digits as well, so two letters need the proof of a leading zero. */
  String digits(String group, String letter) {
    List<String> numbers = parts(group);
    boolean padded =
        Evidence.all(numbers, number -> number.length() == 2)
            && (numbers.stream().anyMatch(number -> number.startsWith("0"))
                || one(0).matches("\\d{4}-.*"));
    return padded ? letter + letter : letter;
  }

  private String one(int group) {
    return matches.get(0).group(group);
  }

  String month() {
    return parts("month").stream().anyMatch(name -> name.length() > 3) ? "MMMM" : "MMM";
  }

  String year() {
    return "y".repeat(one("year").length());
  }

  private int largest(String group) {
    return parts(group).stream().mapToInt(Integer::parseInt).max().orElse(0);
  }

  String dayAndMonth() {
    boolean monthFirst = largest("first") <= 12 && (largest("second") > 12 || is("mark", "/"));
    if (largest("first") <= 12 && largest("second") <= 12 && !is("mark", ".")) {
      doubt =
          "No line says whether the day or the month comes first. If it is the "
              + (monthFirst ? "day" : "month")
              + ", swap d and M.";
    }
    return monthFirst ? joined("M", "d", year()) : joined("d", "M", year());
  }

  /** In 26/03/02 the year may stand at either end. It is the end that changes less. */
  String shortYear() {
    long firsts = parts("first").stream().distinct().count();
    long lasts = parts("year").stream().distinct().count();
    boolean yearFirst =
        largest("second") <= 12
            && Evidence.all(parts("first"), first -> first.length() == 2)
            && (firsts == lasts ? largest("first") > 12 && !is("mark", ".") : firsts < lasts);
    String layout = yearFirst ? joined("yy", "MM", "dd") : dayAndMonth();
    doubt = "A year has two digits, so check the order of the fields in " + layout + ".";
    return layout;
  }

  String weekday() {
    String name = parts("weekday").stream().anyMatch(day -> day.length() > 3) ? "EEEE" : "EEE";
    return ifThere("weekday", name + one("pause"));
  }

  String clock() {
    String join = one("join").replace("T", "'T'").replaceAll(" +", " ");
    String colon = one("minutes").startsWith(":") ? ":" : "";
    boolean padded = Evidence.all(parts("hour"), hour -> hour.length() == 2);
    String hour = !parts("half").isEmpty() ? "h" : padded ? "HH" : "H";
    return ifThere(
        "hour",
        join
            + hour
            + colon
            + "mm"
            + ifThere("seconds", colon + "ss")
            + fraction()
            + ifThere("half", one("half").replaceAll("[AP]M", "a"))
            + zone());
  }

  /** Many programs leave out the zeros at a fraction's end, or all of it. */
  private String fraction() {
    String first = one("fraction");
    return first.isEmpty()
        ? ""
        : first.startsWith(".") ? "[.S+]" : ifThere("fraction", first.charAt(0) + "S+");
  }

  private String zone() {
    Set<String> layouts =
        parts("zone").stream()
            .filter(zone -> !zone.equals("Z"))
            .map(Stamps::zoneLayout)
            .collect(Collectors.toSet());
    String layout =
        layouts.isEmpty()
            ? "XXX"
            : layouts.size() == 1
                ? layouts.iterator().next()
                : one("zone").startsWith(" ") ? " z" : "z";
    return ifThere("zone", layout);
  }

  private static String zoneLayout(String zone) {
    return zone.replaceAll("[A-Z]+", "z")
        .replaceAll("[+-]\\d\\d:\\d\\d", "XXX")
        .replaceAll(" [+-]\\d{4}", " Z")
        .replaceAll("[+-]\\d{4}", "XX")
        .replaceAll("[+-]\\d\\d", "z");
  }
}
