package dev.metasyntax.playground.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What stands beside a spec in its declaration.
 *
 * @param switches the names of the annotation's attributes that are true
 * @param placeholder the text of {@code $}, or empty
 * @param rules the value of {@code @TypedAs}, or empty
 */
public record Attributes(
    Set<String> switches, String placeholder, OptionalInt maxLength, String rules) {
  /** The attributes that are true or false. */
  public static final List<String> SWITCHES =
      List.of("ignoreCase", "partial", "strict", "looseSpaces", "getopt");

  /** No attribute, and no rules. */
  public static final Attributes NONE = new Attributes(Set.of(), "", OptionalInt.empty(), "");

  /** Returns the attributes as Java, such as {@code partial = true}. */
  List<String> assignments() {
    List<String> all = new ArrayList<>();
    if (!placeholder.isEmpty()) {
      all.add("placeholder = " + JavaText.literal(placeholder));
    }
    SWITCHES.stream().filter(switches::contains).forEach(name -> all.add(name + " = true"));
    maxLength.ifPresent(most -> all.add("maxLength = " + most));
    return all;
  }
}
