package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Dice;
import dev.metasyntax.processor.fuzz.Promises;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code format} writes for random specs parses back, and it refuses only what it must. */
class FormatPropertyTest {
  private static final int SPECS = 150;
  private static final int COMMANDS = 30;
  private static final List<String> AWKWARD =
      List.of(
          "", " ", "a b", "\"", "'", "\\", "a\\", "\\\"", "\\,", ",", "a\nb", "\r\n", "-x", "--v0",
          "--", "-", "—v1", "to", "a", ":", "1", "-2.5", "true", "null", "1h", "“", "'q'", "it's",
          "\ufeff", "\u00a0", "k=v", "w");

  private final Dice dice = Dice.seeded(Long.getLong("seed", 1));
  private final RandomSpecs random =
      new RandomSpecs(
          dice,
          AWKWARD.stream().flatMap(word -> Stream.of(word, quote(word), "-- " + word)).toList(),
          true);
  private final Map<String, String> refused = new TreeMap<>();
  private int written;
  private int tangled;

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Test
  void valuesOfSpecsParseBack() {
    List<List<Element>> specs = Stream.generate(random::spec).limit(SPECS).toList();
    Build build =
        Build.of(
            IntStream.range(0, SPECS)
                .mapToObj(i -> RandomSpecs.annotation(specs.get(i)) + " interface T" + i + " {}\n")
                .collect(Collectors.joining()));

    for (int i = 0; i < SPECS; i++) {
      check(build.parser("T" + i), specs.get(i));
    }

    assertEquals(Map.of(), refused);
    assertTrue(written > 20 * SPECS, "written " + written);
    assertTrue(tangled < written / 500, "refused " + tangled);
  }

  @Test
  void valuesOfCommandsParseBack() {
    List<List<Element>> specs = Stream.generate(random::spec).limit(COMMANDS).toList();
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < COMMANDS; i++) {
      specs.get(i).addAll(0, List.of(new Element.Word("c" + i), new Element.Gap()));
      methods.append(RandomSpecs.annotation(specs.get(i)) + " void c" + i + "();\n");
    }
    Parser<Object> parser = Build.of("@Commands interface All {" + methods + "}").parser("All");

    specs.forEach(spec -> check(parser, spec));

    assertEquals(Map.of(), refused);
    assertTrue(written > 20 * COMMANDS, "written " + written);
    assertTrue(tangled <= written / 500, "refused " + tangled);
  }

  private void check(Parser<Object> parser, List<Element> spec) {
    for (int n = 0; n < 80; n++) {
      String line = random.line(spec);
      if (Promises.parse(parser, line) instanceof Result.Success<Object> parsed) {
        if (Promises.format(parser, parsed.value()).isPresent()) {
          written++;
        } else if (Element.all(spec, Element.AnyOrder.class).findAny().isPresent()
            || Element.all(spec, Element.Repeat.class).findAny().isPresent()) {
          // Only another order of the parts, or many changes at once, may give a line that parses
          // back.
          tangled++;
        } else {
          refused.put("\n" + Element.print(spec), line);
        }
        Promises.format(parser, Records.replaceStrings(parsed.value(), text -> dice.pick(AWKWARD)));
      }
    }
  }
}
