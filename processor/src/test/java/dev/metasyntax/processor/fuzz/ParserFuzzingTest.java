package dev.metasyntax.processor.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A quick, seeded run of the fuzz targets for parsers and their specs. */
class ParserFuzzingTest {
  @Test
  void specsGiveADiagnosticOrCodeThatCompiles() {
    Dice dice = Dice.seeded(Long.getLong("seed", 1));
    List<String> types =
        IntStream.range(0, 300).mapToObj(i -> new Declarations(dice).type("T" + i)).toList();

    int accepted = SpecFuzzer.check(types);

    assertTrue(accepted > 40 && accepted < 260, "both outcomes must be common: " + accepted);
  }

  @Test
  void grammarsGiveADiagnosticOrCodeThatCompiles() {
    Dice dice = Dice.seeded(Long.getLong("seed", 1));
    List<String> types =
        IntStream.range(0, 100).mapToObj(i -> RandomGrammars.type(dice, "T" + i)).toList();

    int accepted = SpecFuzzer.check(types);

    assertTrue(accepted > 15 && accepted < 85, "both outcomes must be common: " + accepted);
  }

  @Test
  void samplesParse() {
    ParserFuzzer.TARGETS.forEach(t -> assertDoesNotThrow(() -> t.parser().parse(t.sample())));
  }

  @Test
  void parsersKeepTheirPromisesOnDamagedLines() {
    Dice dice = Dice.seeded(Long.getLong("seed", 1));
    for (int i = 0; i < 10_000; i++) {
      ParserFuzzer.run(dice, () -> Character.toString(dice.below(128)));
    }
  }
}
