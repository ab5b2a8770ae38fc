package dev.metasyntax.playground.guess;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.playground.Run;
import dev.metasyntax.playground.compile.MemoryCompiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GuessTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final MemoryCompiler COMPILER = new MemoryCompiler();

  static Stream<String> cases() throws IOException {
    return Stream.of(Files.readString(RESOURCES.resolve("guesses.txt")).split("\n\n", -1)).skip(1);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void guessesASpecThatAlsoReadsLaterLines(String block) throws IOException {
    List<String> lines = block.lines().toList();
    int answer = lines.indexOf(lines.stream().filter(l -> l.startsWith("=> ")).findFirst().get());
    List<String> given = new ArrayList<>(lines.subList(0, answer));
    if (given.get(0).startsWith("logs/")) {
      given = new ArrayList<>(Files.readAllLines(RESOURCES.resolve(given.get(0))));
    }
    Sample sample = new Sample();
    given.forEach(sample::offer);
    Guesser.Guess guess = new Guesser(COMPILER, false).guess(sample);

    assertEquals(lines.get(answer).substring(3), guess.spec());
    given.addAll(lines.subList(answer + 1, lines.size()));
    for (String line : given.subList(guess.hasHeadings() ? 1 : 0, given.size())) {
      assertTrue(guess.parser().test(line), line);
    }
  }

  @Test
  void learnsFromALineThatTheSampleLacks() {
    String many = "ann 1\n".repeat(5000) + "bob 2\n".repeat(5000);
    assertEquals(
        new Run(0, "<name:any> <number:number>\n", "It reads 20,001 of 20,001 lines.\n"),
        Run.of(many + "cy 2.5\n" + many, "guess"));
  }

  @Test
  void keepsTerminalCodesOutOfTheSpec() {
    assertEquals("<name:any> <number:integer>\n", Run.of("\033c 1\n\033c 2\n", "guess").out());
  }

  @Test
  void leavesStackTracesToTheirEntries() {
    Run run = Run.of("", "guess", "--entries", RESOURCES.resolve("logs/logback.log").toString());
    assertTrue(run.out().startsWith("<time:date('HH:mm:ss[.S+]')> "), run.out());
    assertEquals("It reads 6 of 6 entries.\n", run.err());
  }

  @Test
  void saysWhatItDoesNotReadOrCannotKnow() {
    Run headed = Run.of("day,n\n03/04/2026,1\n", "guess");
    assertEquals("<day:date('M/d/yyyy')>,<n:integer>\n", headed.out());
    assertTrue(
        headed.err().startsWith("It reads 1 of 2 lines.\nThe first line holds"), headed.err());
    assertTrue(headed.err().contains("whether the day or the month comes first"), headed.err());

    Run latin = Run.of("a 1\né 2\n".getBytes(ISO_8859_1), "guess");
    assertTrue(latin.err().contains("line 2: not valid UTF-8"), latin.err());
    assertEquals(1, latin.status());
  }
}
