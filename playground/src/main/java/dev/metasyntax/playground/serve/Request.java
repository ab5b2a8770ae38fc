package dev.metasyntax.playground.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.Declaration;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the page sends. It has no rules, since a pattern in one could run for ever.
 *
 * @param name what the Java declaration is to be called
 */
record Request(Declaration declaration, List<String> lines, String name) {
  private static final int LONGEST_SPEC = 4000;

  /** Reads the fields of a form. */
  static Request of(String body) {
    Map<String, String> fields = new HashMap<>();
    try {
      for (String field : body.split("&", -1)) {
        String[] pair = field.split("=", 2);
        fields.put(pair[0], pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8));
      }
    } catch (IllegalArgumentException e) {
      throw new HttpRefusal(400, "The request is no URL-encoded form.");
    }
    String spec = fields.getOrDefault("spec", "");
    String placeholder = fields.getOrDefault("placeholder", "");
    if (spec.length() + placeholder.length() > LONGEST_SPEC) {
      throw new HttpRefusal(
          413, "The page takes a spec of at most " + LONGEST_SPEC + " characters.");
    }
    Set<String> switches =
        Attributes.SWITCHES.stream().filter(fields::containsKey).collect(Collectors.toSet());
    return new Request(
        new Declaration(spec, new Attributes(switches, placeholder, OptionalInt.empty(), "")),
        fields.getOrDefault("lines", "").lines().toList(),
        fields.getOrDefault("name", Declaration.USUAL_NAME));
  }
}
