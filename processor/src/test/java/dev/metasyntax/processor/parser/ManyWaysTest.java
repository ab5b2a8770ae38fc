package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lines are made from a reading, so each has one, and none may be refused as having too many. */
class ManyWaysTest {
  private static final List<String> PARTS = List.of("to", "cc", "from", "in", "on", "by");

  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("<name:text...> <values:number{384}>") interface Vector {}
          @Metasyntax("<name:text...> <pairs:(<x:digits> <y:digits>){5000}>") interface Huge {}
          @Metasyntax("<name:text...> <n:integer> <values:integer{n}>") interface Typed {}
          @Metasyntax(value = "<a:text{1,50}> took <n:integer>ms", partial = true) interface Took {}
          @Metasyntax("([to <to:text...>] || [cc <cc:text...>] || [from <from:text...>]"
              + " || [in <in:text...>] || [on <on:text...>] || [by <by:text...>]) : <body:rest>")
          interface Mail {}
          @Commands interface Either {
            @Metasyntax("<a:text{1,900}> <b:text{1,900}> <c:text{1,900}> <d:text{1,9000}> end") void counted();
            @Metasyntax("<all:rest>") void other();
          }
          """);

  @Test
  void countAfterARepeat() {
    reads(
        "Vector",
        random ->
            prose(random, 1 + random.nextInt(500)) + " 0.5".repeat(384 + random.nextInt(500)));
    reads("Huge", random -> prose(random, 3) + " 1 2".repeat(5000 + random.nextInt(50)));
  }

  @Test
  void typedCountAfterARepeat() {
    reads(
        "Typed",
        random -> {
          int n = 1 + random.nextInt(2000);
          return prose(random, 5) + " " + n + words(n, () -> String.valueOf(random.nextInt(3000)));
        });
  }

  @Test
  void countInAPartialMatch() {
    reads("Took", random -> prose(random, 1 + random.nextInt(8000)) + " took 3ms");
  }

  @Test
  void partsInAnyOrderBeforeProse() {
    reads(
        "Mail",
        random -> {
          List<String> parts = new ArrayList<>(PARTS);
          Collections.shuffle(parts, random);
          return String.join(" x ", parts) + " x : " + prose(random, 1 + random.nextInt(1500));
        });
  }

  @Test
  void givingUpEndsTheWholeParse() {
    Result<Object> result = BUILD.parser("Either").tryParse("w ".repeat(30_000));

    assertEquals(
        "input.too-many-ways", assertInstanceOf(Result.Failure.class, result).error().code());
  }

  private static void reads(String type, Function<Random, String> lines) {
    for (int seed = 0; seed < 8; seed++) {
      assertTrue(BUILD.parser(type).test(lines.apply(new Random(seed))), type + ", seed " + seed);
    }
  }

  private static String prose(Random random, int count) {
    return words(
            count, () -> random.nextInt(4) == 0 ? PARTS.get(random.nextInt(PARTS.size())) : "word")
        .strip();
  }

  private static String words(int count, Supplier<String> word) {
    return Stream.generate(word).limit(count).map(w -> " " + w).collect(Collectors.joining());
  }
}
