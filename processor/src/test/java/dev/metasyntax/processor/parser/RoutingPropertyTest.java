package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * No later command wins over one that matches. Each random command is also compiled alone, which
 * says whether it matches a line without any routing.
 */
class RoutingPropertyTest {
  private static final int SETS = 10;
  private static final int COMMANDS = 4;
  private static final List<String> KEYWORDS = List.of("go", "set", "all");
  private static final List<String> WORDS =
      List.of("go", "set", "all", "7", "300", "1h", "x", "GO");

  /** Each gets the number of its place for a #. */
  private static final List<String> PARTS =
      List.of(
          "<a#:integer>",
          "<a#:text>",
          "[a#:integer]",
          "<a#:integer...>",
          "<a#:'go'|'all'>",
          "[set <a#:duration>]",
          "(all | <a#:integer> go)");

  /** A spec that opens with so many keywords, and whose last word may be one of its own. */
  private record Spec(String text, int keywords) {}

  private final Random random = new Random(24);

  private Spec spec(int number) {
    List<String> parts = new ArrayList<>();
    int keywords = random.nextInt(3);
    for (int i = 0; i < keywords; i++) {
      parts.add(pick(KEYWORDS));
    }
    parts.add(pick(PARTS.subList(0, 4)).replace("#", "0"));
    for (int i = random.nextInt(2); i > 0; i--) {
      parts.add(pick(PARTS).replace("#", "1"));
    }
    // No earlier command takes every line of this one, which would be a compile error.
    return new Spec(String.join(" ", parts) + " [own:'only" + number + "']", keywords);
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private String line() {
    return IntStream.range(0, 1 + random.nextInt(4))
        .mapToObj(i -> pick(WORDS))
        .collect(Collectors.joining(random.nextInt(8) == 0 ? "  " : " "));
  }

  @Test
  void theFirstThatMatchesWinsAndAmongJoinedOnesThatWithMostKeywords() {
    List<Spec> specs = IntStream.range(0, SETS * COMMANDS).mapToObj(this::spec).toList();
    StringBuilder alone = new StringBuilder();
    StringBuilder sets = new StringBuilder();
    for (int i = 0; i < specs.size(); i++) {
      String spec = "@Metasyntax(" + Build.literal(specs.get(i).text()) + ") ";
      alone.append("@SuppressWarnings(\"metasyntax\") " + spec + "interface C" + i + " {}\n");
      sets.append(i % COMMANDS == 0 ? "@Commands interface S" + i / COMMANDS + " {\n" : "");
      sets.append(spec + "void c" + i + "();\n" + (i % COMMANDS == COMMANDS - 1 ? "}\n" : ""));
    }
    Build build = Build.of(alone.append(sets).toString());
    int contested = 0;
    for (int set = 0; set < SETS; set++) {
      List<Integer> own = IntStream.range(set * COMMANDS, (set + 1) * COMMANDS).boxed().toList();
      contested += check(build, build.parser("S" + set), own, specs);
    }
    assertTrue(contested > 100, "only " + contested + " lines matched several commands");
  }

  /** Returns how many of the lines several commands matched. */
  private int check(Build build, Parser<Object> set, List<Integer> own, List<Spec> specs) {
    List<Parser<Object>> alone = own.stream().map(i -> build.parser("C" + i)).toList();
    // Two parsers of one name cannot be joined.
    List<Integer> joinable = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i : own) {
      String name = specs.get(i).text().replaceFirst("[<\\[].*", "");
      if (!names.contains(name)) {
        names.add(name);
        joinable.add(i);
      }
    }
    Parser<Object> joined =
        Parser.anyOf(joinable.stream().map(i -> build.parser("C" + i)).toList());
    int contested = 0;
    for (int round = 0; round < 3000; round++) {
      String line = line();
      List<Integer> matching =
          own.stream().filter(i -> alone.get(i % COMMANDS).test(line)).toList();
      contested += matching.size() > 1 ? 1 : 0;
      String where = line + " among " + own.stream().map(specs::get).toList();
      assertEquals(matching.stream().findFirst(), number(set.exec(line)), where);
      assertEquals(
          matching.stream()
              .filter(joinable::contains)
              .min(Comparator.comparing(i -> -specs.get(i).keywords())),
          number(joined.exec(line)),
          where);
    }
    return contested;
  }

  private static Optional<Integer> number(Optional<Object> value) {
    return value.map(v -> Integer.valueOf(v.getClass().getSimpleName().replaceAll("\\D", "")));
  }
}
