package dev.metasyntax.processor.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Dice;
import dev.metasyntax.processor.fuzz.Promises;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * With {@code getopt = true}, random argument lists are read as util-linux's {@code getopt} reads
 * them.
 */
class GetoptTest {
  private static final int LISTS = 1500;
  private static final String SPEC =
      "[-a/--all] [-4] [-v/--verbose]... [--verify] [--[no-]tty] [-o/--output <text>] [-t/--tag <text>]... [-c/--color[=<text=on>]] [files:text...]";
  private static final String GETOPT =
      "getopt -q -o a4vo:t:c:: -l all,verbose,verify,tty,no-tty,output:,tag:,color:: --";
  private static final List<String> WORDS =
      List.of(
          "-a",
          "-v",
          "-4",
          "-o",
          "-t",
          "-c",
          "-av",
          "-vv4",
          "-vo",
          "-ox",
          "-o=x",
          "-at-",
          "-cx",
          "-acv",
          "-x",
          "-5",
          "--all",
          "--al",
          "--v",
          "--ver",
          "--verb",
          "--veri",
          "--t",
          "--tt",
          "--no",
          "--no-tty",
          "--out",
          "--output=",
          "--output=a=b",
          "--tag",
          "--ta=-v",
          "--col",
          "--color=x",
          "--all=1",
          "--nope",
          "---all",
          "--",
          "-",
          "",
          "a",
          "a b",
          "=",
          "@f",
          "x",
          "y",
          "z");

  @Test
  void readsWhatGetoptReads() throws IOException, InterruptedException {
    assumeTrue(shell("getopt -T; echo $?").equals(List.of("4")), "needs the getopt of util-linux");
    Dice dice = Dice.seeded(Long.getLong("seed", 1));
    List<String[]> lists =
        Stream.generate(
                () ->
                    Stream.generate(() -> dice.pick(WORDS))
                        .limit(dice.below(6))
                        .toArray(String[]::new))
            .limit(LISTS)
            .toList();
    List<String> answers =
        shell(
            lists.stream()
                .map(
                    args ->
                        "read=$("
                            + GETOPT
                            + Stream.of(args)
                                .map(arg -> " '" + arg + "'")
                                .collect(Collectors.joining())
                            + ") && echo \"$read\" || echo refused")
                .collect(Collectors.joining("\n")));
    Parser<Object> parser =
        Build.of(
                "@Metasyntax(value = " + Build.literal(SPEC) + ", getopt = true) interface Tool {}")
            .parser("Tool");
    for (int i = 0; i < LISTS; i++) {
      Object actual =
          Promises.parse(parser, lists.get(i)) instanceof Result.Success<Object> parsed
              ? List.copyOf(Records.components(parsed.value()).values())
              : "refused";
      assertEquals(
          answers.get(i).equals("refused") ? "refused" : values(answers.get(i)),
          actual,
          Arrays.toString(lists.get(i)));
    }
    long refused = answers.stream().filter("refused"::equals).count();
    assertTrue(refused > LISTS / 10 && refused < LISTS * 2 / 3, "refused " + refused);
  }

  /**
   * Turns what getopt prints, whole options and then {@code --} and the operands, into components.
   */
  private static List<Object> values(String printed) {
    Deque<String> words =
        Pattern.compile("'[^']*'|\\S+")
            .matcher(printed)
            .results()
            .map(match -> match.group().replace("'", ""))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<String> tags = new ArrayList<>();
    Object[] values = {
      false, false, 0, false, Optional.empty(), Optional.empty(), tags, Optional.empty(), null
    };
    for (String option = words.pop(); !option.equals("--"); option = words.pop()) {
      switch (option) {
        case "-a", "--all" -> values[0] = true;
        case "-4" -> values[1] = true;
        case "-v", "--verbose" -> values[2] = (int) values[2] + 1;
        case "--verify" -> values[3] = true;
        case "--tty", "--no-tty" -> values[4] = Optional.of(option.equals("--tty"));
        case "-o", "--output" -> values[5] = Optional.of(words.pop());
        case "-t", "--tag" -> tags.add(words.pop());
        default ->
            values[7] = Optional.of(words.pop()).map(value -> value.isEmpty() ? "on" : value);
      }
    }
    values[8] = List.copyOf(words);
    return List.of(values);
  }

  private static List<String> shell(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile("getopt", ".sh"), script);
    try {
      ProcessBuilder builder = new ProcessBuilder("sh", file.toString()).redirectErrorStream(true);
      builder.environment().keySet().removeAll(List.of("POSIXLY_CORRECT", "GETOPT_COMPATIBLE"));
      Process process = builder.start();
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
      process.waitFor();
      return lines;
    } catch (IOException e) {
      return List.of("no shell: " + e.getMessage());
    } finally {
      Files.delete(file);
    }
  }
}
