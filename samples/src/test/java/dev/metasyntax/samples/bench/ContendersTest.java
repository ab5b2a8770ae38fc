package dev.metasyntax.samples.bench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the benchmarks' set-up checks, and measures nothing. */
class ContendersTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        PriceBenchmark.class,
        ChatBenchmark.class,
        ContextBenchmark.class,
        StructureBenchmark.class,
        ShapesBenchmark.class,
        TreeBenchmark.class,
        CommandLineBenchmark.class,
        LogBenchmark.class,
        BeanBenchmark.class,
        ConfigBenchmark.class,
        MismatchBenchmark.class,
        MatchTestBenchmark.class
      })
  void contendersAgree(Class<? extends Measured> type) throws ReflectiveOperationException {
    assertDoesNotThrow(type.getConstructor().newInstance()::check);
  }

  @Test
  void theGrowingInputsAreTakenOrRefusedAsMeant() {
    DataGrowthCase.all().forEach(kind -> kind.on(Growth.WORDS).run());
    for (GrowthCase kind : GrowthCase.all()) {
      assertDoesNotThrow(() -> kind.parse(kind.input().apply(Growth.WORDS)), kind.name());
    }
  }

  @Test
  void everyWayReadsTheSameFromALogFile() throws IOException {
    Table table = new Table();
    LogFiles.measure(Pattern.compile("LogFile"), 1, 1, table);

    assertTrue(table.render().contains("LogFile.unicode.duckDb"));
  }

  @Test
  void aWrongValueFailsTheSetUp() {
    assertThrows(IllegalStateException.class, () -> Measured.agree(List.of(1), () -> 1, () -> 2));
  }
}
