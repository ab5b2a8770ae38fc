package dev.metasyntax.samples.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FigureTest {
  @Test
  void anOutlierMovesNeitherTheMedianNorTheSpread() {
    assertEquals("32 ns (31 to 33)", Figure.of(List.of(900.0, 31.0, 33.0, 2.0, 32.0)).show("ns"));
  }

  @Test
  void aRatioIsTheRangeThatBothSpreadsAllow() {
    assertEquals("3.6 to 4.2 times", new Figure(120, 125, 130).over(new Figure(31, 32, 33)));
  }

  @Test
  void aSpreadThatReachesZeroGivesNoRatio() {
    assertEquals("too noisy to compare", new Figure(40, 50, 60).over(new Figure(-1, 5, 9)));
  }
}
