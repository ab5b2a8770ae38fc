package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Options among arguments, which a line with the same words must read alike. */
class ArgumentListsTest {
  private static final int SPECS = 40;
  private static final int INPUTS = 300;

  /** Each has a part of a spec, and then ways to type it, good and bad. A ␣ stays in its word. */
  private static final List<List<String>> OPTIONS =
      table(
          """
          [-v/--verbose] | -v | --verbose | --verbose=false | --verbose=true | --verbose=1 | -vv
          [-q]... | -q | -qq | -qv | -q=1
          [--[no-]color] | --color | --no-color | --color=false | --no-color=false
          [-n/--name <text>] | -n a | -na | --name=a | --name= | -n= | --name a␣b | --name ∅ | --name | --name=-v
          [--port <integer=80>] | --port 1 | --port=-2 | --port= | --port x | --port -v
          [--tag <text>]... | --tag a | --tag= | --tag a=b | --tag -5
          [--size <w:integer> <h:integer>] | --size 1 2 | --size=1 2 | --size 1 | --size= 2
          [--pair <left:text> <right:text>] | --pair a b | --pair= | --pair a␣b c | --pair=a
          [--files <files:text...>] | --files a | --files a b␣c | --files= | --files=a b | --files
          [--when[=<when:text=always>]] | --when | --when=a | --when=
          [--ids <ids:integer()>] | --ids 1,2 | --ids=1 | --ids= | --ids 1,x
          [-D <props:(<key:any>=<value:any>)>]... | -Da=1 | -D a=b=c | -Da= | -Da
          [--json | --yaml] | --json | --yaml | --json=false
          """);

  private static final List<List<String>> WORDS =
      table(
          """
          go | go | stop
          go <file:text> | go a | go a␣b | go ∅ | go - | go -- -v | go
          go [count:integer] [file:text] | go | go 1 | go -1 a | go a 1 | -- go 1
          go <items:text...> | go a | go a b␣c ∅ | go a -- --name= b
          (add <what:text> | list) | add a | list | list a | add --
          """);

  @TestFactory
  Stream<DynamicTest> examples() {
    return Transcript.tests("arguments.txt");
  }

  @Test
  void aLineAndItsArgumentListAgree() {
    Random random = new Random(Long.getLong("seed", 1));
    List<List<List<String>>> specs = Stream.generate(() -> spec(random)).limit(SPECS).toList();
    Build build =
        Build.of(
            IntStream.range(0, SPECS)
                .mapToObj(
                    i -> "@Metasyntax(\"%s\") interface T%d {}\n".formatted(text(specs.get(i)), i))
                .collect(Collectors.joining()));
    Map<String, String> differences = new TreeMap<>();
    int accepted = 0;
    for (int i = 0; i < SPECS; i++) {
      Parser<Object> parser = build.parser("T" + i);
      for (int n = 0; n < INPUTS; n++) {
        List<String> args = arguments(specs.get(i), random);
        String line = args.stream().map(ArgumentListsTest::typed).collect(Collectors.joining(" "));
        String fromLine = outcome(parser.tryParse(line));
        String fromList = outcome(parser.tryParse(args.toArray(String[]::new)));
        accepted += fromLine.isEmpty() ? 0 : 1;
        // Only an argument is read a second time as several words; quotes in a line keep it one.
        boolean split = fromLine.isEmpty() && line.matches(".*--pair \"a b\".*");
        if (!fromLine.equals(fromList) && !split) {
          differences.put(
              "\n" + text(specs.get(i)), " «" + line + "» " + fromLine + ", not " + fromList);
        }
      }
    }
    assertEquals(Map.of(), differences);
    assertTrue(accepted > SPECS * INPUTS / 5 && accepted < SPECS * INPUTS * 0.9, "" + accepted);
  }

  private static List<List<String>> table(String rows) {
    return rows.lines()
        .map(row -> List.of(row.split("(?<!\\[--json|<what:text>) \\| ", -1)))
        .toList();
  }

  /** Returns some words, and then some options. */
  private static List<List<String>> spec(Random random) {
    List<List<String>> options = new ArrayList<>(OPTIONS);
    Collections.shuffle(options, random);
    List<List<String>> parts = new ArrayList<>(options.subList(0, 1 + random.nextInt(4)));
    parts.add(0, WORDS.get(random.nextInt(WORDS.size())));
    return parts;
  }

  private static String text(List<List<String>> spec) {
    return spec.stream().map(part -> part.get(0)).collect(Collectors.joining(" "));
  }

  private static List<String> arguments(List<List<String>> spec, Random random) {
    List<String> args = new ArrayList<>(way(spec.get(0), random));
    for (int options = random.nextInt(4); options > 0; options--) {
      List<String> option = way(spec.get(1 + random.nextInt(spec.size() - 1)), random);
      args.addAll(random.nextBoolean() ? args.size() : random.nextInt(args.size() + 1), option);
    }
    return args;
  }

  private static List<String> way(List<String> part, Random random) {
    return Stream.of(part.get(1 + random.nextInt(part.size() - 1)).split(" "))
        .map(word -> word.replace('␣', ' ').replace("∅", ""))
        .toList();
  }

  private static String typed(String argument) {
    return argument.isEmpty() || argument.contains(" ") ? '"' + argument + '"' : argument;
  }

  /** Returns the value as text, or nothing for a refusal. */
  private static String outcome(Result<Object> result) {
    return result instanceof Result.Success<Object> success ? success.value().toString() : "";
  }
}
