package dev.metasyntax.processor.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick, seeded part of fuzzing rules and validators. */
class RuleFuzzersTest {
  @Test
  void rulesGiveADiagnosticOrCleanCode() {
    int accepted = RulesFuzzer.run(new Random(1)::nextInt, 350);
    assertTrue(accepted > 30 && accepted < 350, accepted + " accepted");
  }

  @Test
  void validatorsSurviveAnyData() {
    for (int seed = 0; seed < 20_000; seed++) {
      Random random = new Random(seed);
      assertDoesNotThrow(() -> ValidatorFuzzer.run(random::nextInt), "seed " + seed);
    }
  }
}
