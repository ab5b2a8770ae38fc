package dev.metasyntax.processor.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource({
    "a.B, a.B, true",
    "a.B, a.Bc, false",
    "a.B, xa.B, false",
    "a.B, axB, false",
    "aa, a, false",
    "a.*, a.Bc, true",
    "a.*, a.b.C, false",
    "a.B*, a.B, true",
    "*.*C, a.BC, true",
    "a.**, a.b.C, true",
    "a.**, ab.C, false",
    "**.b.**, x.a.b.c.D, true",
    "**.b.**, a.bb.C, false"
  })
  void onlyTwoStarsCrossADot(String glob, String name, boolean matches) {
    assertEquals(matches, new Glob(glob).matches(name));
  }

  @ParameterizedTest
  @CsvSource({
    "a.*B.**, true",
    "größe_1, true",
    "a.***, false",
    "a..b, false",
    "a., false",
    "'', false",
    "a/b, false",
    "a.?, false"
  })
  void aGlobIsNamesAndStars(String glob, boolean wellFormed) {
    assertEquals(wellFormed, new Glob(glob).isWellFormed());
  }
}
