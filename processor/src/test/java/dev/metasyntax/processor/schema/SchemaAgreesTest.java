package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.WrittenSchemas.JSON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.Schema;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Draws records from the members in {@code members.txt}, and maps for them. A schema must take each
 * map that {@code from} takes, and refuse each wrong type and broken bound that the file lists.
 */
class SchemaAgreesTest {
  private static final long SEED = Long.getLong("metasyntax.seed", 25);
  private static final int MAPS_PER_TYPE = 450;
  private static final int MEMBERS_PER_TYPE = 6;

  private static final List<String> ATTRIBUTES =
      List.of(
          "",
          ", strict = true",
          ", coerce = true",
          ", relaxedKeys = true",
          ", coerce = true, relaxedKeys = true, strict = true");

  private static final List<?> ODD_VALUES =
      list(
          """
          [null, true, false, 0, 1, -1, 2.0, 2.5, 7, 80, 70000, 3000000000, '', ' ', '\\u00a0', 'a', 'ab',
           'abc', 'abc\\n', 'A', '\\ud83d\\ude00', '\\ud83d\\ude00\\ud83d\\ude00', '7', ' 80 ', '1,2', 'on', 'TRUE',
           'red', 'Dark-Blue', 'dar\\u212a_blue', 'a=1', '1m', [], [''], [1], ['7'], [1, 1], [1, 2], ['a', 'a'],
           [null], [[1]], [{}], {}, {a: 1}, {a: ''}, {a: null}, {length: 3}, {host: 'h'}]
          """);

  private record Member(String type, String rules, List<?> good, List<?> bad) {}

  private record Drawn(String name, String attributes, Map<String, Member> members) {
    String declaration() {
      List<String> rules = new ArrayList<>();
      List<String> components = new ArrayList<>();
      members.forEach(
          (key, member) -> {
            rules.add(member.rules.replace("@", key));
            components.add(member.type + " " + key);
          });
      rules.removeIf(String::isEmpty);
      return "@TypedAs(value = %s%s) record %s(%s) {}\n"
          .formatted(
              Build.literal(String.join("; ", rules)),
              attributes,
              name,
              String.join(", ", components));
    }
  }

  private final Random random = new Random(SEED);

  /** The shortest map of each type that went wrong. */
  private final Map<String, String> faults = new TreeMap<>();

  private int accepted;

  @Test
  void aSchemaTakesWhatFromTakesAndRefusesWhatIsPlainlyWrong(@TempDir Path directory)
      throws IOException {
    String[] parts;
    try (InputStream in = getClass().getResourceAsStream("members.txt")) {
      parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^---.*\n", -1);
    }
    List<Drawn> types = draw(parts[1].lines().map(SchemaAgreesTest::member).toList());
    WrittenSchemas written =
        WrittenSchemas.of(
            parts[0] + types.stream().map(Drawn::declaration).collect(Collectors.joining()),
            directory);

    for (Drawn type : types) {
      compare(type, written.build().validator(type.name), written.schema(type.name));
    }

    assertEquals("", String.join("\n", faults.values()), "seed " + SEED);
    assertTrue(accepted > types.size() * MAPS_PER_TYPE / 5, "accepted only " + accepted);
  }

  private static Member member(String line) {
    String[] cells = line.split("\\s*#\\s*", -1);
    return new Member(cells[0], cells[1], list("[" + cells[2] + "]"), list("[" + cells[3] + "]"));
  }

  private static List<?> list(String json) {
    return JSON.readValue(json, List.class);
  }

  /** Gives each member each set of attributes, in changing company. */
  private List<Drawn> draw(List<Member> members) {
    List<Drawn> types = new ArrayList<>();
    for (String attributes : ATTRIBUTES) {
      List<Member> shuffled = new ArrayList<>(members);
      Collections.shuffle(shuffled, random);
      for (int i = 0; i < shuffled.size(); i++) {
        if (i % MEMBERS_PER_TYPE == 0) {
          types.add(new Drawn("T" + types.size(), attributes, new LinkedHashMap<>()));
        }
        types
            .get(types.size() - 1)
            .members
            .put("my" + (char) ('A' + i % MEMBERS_PER_TYPE), shuffled.get(i));
      }
    }
    return types;
  }

  private void compare(Drawn type, Validator<Object> validator, Schema schema) {
    for (int i = 0; i < MAPS_PER_TYPE; i++) {
      Map<String, Object> map = soundMap(type);
      for (int changes = i % 3; changes > 0; changes--) {
        map = changed(map);
      }
      if (!isAccepted(type, map, validator, schema) && i % 3 == 0) {
        note(type, map, "is no sound sample: " + validator.tryFrom(map));
      }
    }
    type.members.forEach(
        (key, member) -> {
          for (Object odd : ODD_VALUES) {
            Map<String, Object> map = soundMap(type);
            map.put(key, odd);
            isAccepted(type, map, validator, schema);
          }
          for (Object bad : member.bad) {
            Map<String, Object> map = soundMap(type);
            map.put(key, bad);
            if (schema.validate(JSON.valueToTree(map)).isEmpty()
                || validator.tryFrom(map).isValid()) {
              note(type, map, "is taken in spite of its " + key + "; " + validator.tryFrom(map));
            }
          }
        });
  }

  /** Returns whether {@code from} takes a map, and notes it if the schema then does not. */
  private boolean isAccepted(
      Drawn type, Map<String, Object> map, Validator<Object> validator, Schema schema) {
    if (!validator.tryFrom(map).isValid()) {
      return false;
    }
    accepted++;
    List<?> errors = schema.validate(JSON.valueToTree(map));
    if (!errors.isEmpty()) {
      note(type, map, "is refused: " + errors);
    }
    return true;
  }

  private void note(Drawn type, Map<String, Object> map, String fault) {
    String text = type.declaration() + "  " + JSON.writeValueAsString(map) + " " + fault;
    faults.merge(type.name, text, (one, other) -> one.length() <= other.length() ? one : other);
  }

  private Map<String, Object> soundMap(Drawn type) {
    Map<String, Object> map = new LinkedHashMap<>();
    type.members.forEach((key, member) -> map.put(key, pick(member.good)));
    return map;
  }

  /** Returns a copy in which one entry, at any depth, is gone, respelled, flattened or changed. */
  private Map<String, Object> changed(Map<?, ?> given) {
    Map<String, Object> map = new LinkedHashMap<>();
    given.forEach((key, value) -> map.put((String) key, value));
    if (map.isEmpty() || random.nextInt(20) == 0) {
      map.put(pick(List.of("a", "x-note", "other")), pick(ODD_VALUES));
      return map;
    }
    String key = pick(List.copyOf(map.keySet()));
    Object value = map.remove(key);
    int choice = random.nextInt(8);
    if (choice == 0) {
      String dashed = key.replaceAll("(?=[A-Z])", pick(List.of("-", "_", ".", "")));
      map.put(random.nextBoolean() ? dashed.toUpperCase(Locale.ROOT) : dashed, value);
    } else if (choice == 1 && value instanceof Map<?, ?> inner && !inner.isEmpty()) {
      Map<Object, Object> rest = new LinkedHashMap<>(inner);
      Object moved = pick(List.copyOf(rest.keySet()));
      map.put(key + pick(List.of(".", "_", "__")) + moved, rest.remove(moved));
      map.put(key, rest);
    } else if (choice != 2) {
      map.put(key, changedValue(value));
    }
    return map;
  }

  private Object changedValue(Object value) {
    if (value instanceof Map<?, ?> map && random.nextInt(4) > 0) {
      return changed(map);
    } else if (value instanceof List<?> list && !list.isEmpty() && random.nextInt(4) > 0) {
      List<Object> copy = new ArrayList<>(list);
      int index = random.nextInt(copy.size());
      copy.set(index, changedValue(copy.get(index)));
      return random.nextInt(4) == 0 ? copy.get(index) : copy;
    }
    return switch (random.nextInt(8)) {
      case 0 -> Collections.singletonList(value);
      case 1 -> String.valueOf(value);
      case 2 -> value instanceof Integer number ? number + random.nextInt(3) - 1 : value;
      default -> pick(ODD_VALUES);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
