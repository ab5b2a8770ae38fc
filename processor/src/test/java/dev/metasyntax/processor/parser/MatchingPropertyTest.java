package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Dice;
import dev.metasyntax.processor.fuzz.Promises;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated parsers of random specs read what the reference matcher reads. */
class MatchingPropertyTest {
  private static final int SPECS = 150;
  private static final int LINES = 80;
  private static final List<String> WORDS =
      List.of(
          "a", "ab", "to", "w", "1", "2.5", "true", "null", "k:v", "'q r'", "\"s\"", "it's", "\"",
          "'", "y\\,z", "y,z", "x", "--", "a;", "---v0");

  @Test
  void parsersAgreeWithTheReference() {
    RandomSpecs random = new RandomSpecs(Dice.seeded(Long.getLong("seed", 1)), WORDS, false);
    List<List<Element>> specs = Stream.generate(random::spec).limit(SPECS).toList();
    Build build =
        Build.of(
            IntStream.range(0, SPECS)
                .mapToObj(i -> RandomSpecs.annotation(specs.get(i)) + " interface T" + i + " {}\n")
                .collect(Collectors.joining()));
    Map<String, String> differences = new TreeMap<>();
    int matched = 0;
    for (int i = 0; i < SPECS; i++) {
      List<Element> spec = specs.get(i);
      Parser<Object> parser = build.parser("T" + i);
      for (int n = 0; n < LINES; n++) {
        String line = random.line(spec);
        Promises.parse(parser, line);
        var expected = ReferenceMatcher.match(spec, line).map(values -> normal(spec, values));
        var actual =
            parser.exec(line).map(value -> normal(spec, flat(spec, value, "", new TreeMap<>())));
        matched += actual.isPresent() ? 1 : 0;
        if (!expected.equals(actual)) {
          differences.put(
              "\n" + Element.print(spec), " on «" + line + "» " + actual + ", not " + expected);
        }
      }
    }
    assertEquals(Map.of(), differences, () -> differences.size() + " specs differ");
    assertTrue(matched > SPECS * LINES / 4 && matched < SPECS * LINES * 0.9, "matched " + matched);
  }

  /** Lists a record's values as the reference does: bare, and each under its path. */
  private static Map<String, List<Object>> flat(
      List<Element> spec, Object record, String path, Map<String, List<Object>> into) {
    Records.components(record)
        .forEach(
            (name, value) -> {
              boolean named =
                  Element.all(spec, Element.Named.class)
                      .anyMatch(group -> group.name().equals(name));
              boolean flag =
                  Element.all(spec, Element.Option.class)
                      .anyMatch(option -> option.name().equals(name));
              List<?> items =
                  value instanceof List<?> list
                      ? list
                      : named && value instanceof Optional<?> held
                          ? held.stream().toList()
                          : List.of(value);
              for (int i = 0; i < items.size(); i++) {
                Object item = items.get(i);
                if (flag) {
                  into.put(
                      "--" + name,
                      Collections.nCopies(
                          item instanceof Integer count ? count : item.equals(true) ? 1 : 0, true));
                } else {
                  into.computeIfAbsent(path + name, key -> new ArrayList<>())
                      .add(named ? branch(item) : bare(item));
                }
                if (named) {
                  flat(spec, item, path + name + "#" + i + "/", into);
                }
              }
            });
    return into;
  }

  private static int branch(Object record) {
    Class<?> choice = record.getClass().getInterfaces()[0];
    return choice.isSealed()
        ? List.of(choice.getPermittedSubclasses()).indexOf(record.getClass())
        : 0;
  }

  /** Drops what says the same as leaving a slot out, which a record cannot tell from it. */
  private static Map<String, List<Object>> normal(
      List<Element> spec, Map<String, List<Object>> values) {
    Map<String, List<Object>> normal = new TreeMap<>();
    values.forEach(
        (key, given) -> {
          List<Object> items =
              given.stream()
                  .map(MatchingPropertyTest::bare)
                  .filter(Objects::nonNull)
                  .collect(Collectors.toList());
          Element.all(spec, Element.Slot.class)
              .filter(slot -> key.equals(slot.name()) || key.endsWith("/" + slot.name()))
              .forEach(
                  slot -> {
                    if (!slot.fallback().isEmpty() && items.equals(List.of(1L))) {
                      items.clear();
                    }
                    if (slot.forms().size() == 1 && slot.forms().get(0).startsWith("'")) {
                      // An optional literal is a boolean.
                      items.removeIf(Boolean.FALSE::equals);
                      items.replaceAll(
                          item -> item.equals(true) ? slot.forms().get(0).replace("'", "") : item);
                    }
                  });
          boolean valued =
              Element.all(spec, Element.Option.class)
                  .anyMatch(
                      option -> key.equals("--" + option.name()) && !option.value().isEmpty());
          if (!items.isEmpty() && !valued) {
            normal.put(key, items);
          }
        });
    return normal;
  }

  private static Object bare(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(MatchingPropertyTest::bare).orElse(null);
    }
    return value instanceof Record ? Records.components(value).get("value") : value;
  }
}
