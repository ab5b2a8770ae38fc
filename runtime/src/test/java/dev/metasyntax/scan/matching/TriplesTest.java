package dev.metasyntax.scan.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriplesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 16, 4095, 4096, 5000})
  void everyRowReadsBackWhateverTheFirstRoom(int room) {
    Triples rows = new Triples(room);
    for (int row = 0; row < 20_000; row++) {
      rows.set(row, row, -row, 7 * row);
    }
    for (int row = 20_000 - 1; row >= 0; row -= 3) {
      rows.set(row, 0, 1, 2);
    }

    for (int row = 0; row < 20_000; row++) {
      assertEquals(
          row % 3 == 1 ? List.of(0, 1, 2) : List.of(row, -row, 7 * row),
          List.of(rows.get(row, 0), rows.get(row, 1), rows.get(row, 2)));
    }
  }
}
