package dev.metasyntax.samples.kv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;

class KeysTest {
  private Instant now = Instant.parse("2026-01-01T00:00:00Z");
  private final Session session = new Session(() -> now);

  private List<String> answers(String... lines) {
    return Stream.of(lines).map(session::answer).toList();
  }

  @Test
  void putTakesItsPartsInAnyOrder() {
    assertEquals(
        List.of("stored", "not stored", "stored; it was 1", "2"),
        answers("put a 1 if new", "put a 9 if NEW", "put a 2 show for 1m if known", "get a"));
    now = now.plusSeconds(60);
    assertEquals(List.of("error: no key 'a'", "gone"), answers("get a", "get a or gone"));
  }

  @Test
  void groupsChoicesAndCountsArriveTyped() {
    assertEquals(
        List.of(
            "stored 3 keys",
            "swapped",
            "x y\n1",
            "14",
            "#ff0010",
            "10.0",
            "x y 1 !",
            "done",
            "dropped 2 keys",
            "n\nj"),
        answers(
            "load a=1 b=\"x y\" c=",
            "swap a b",
            "get a b",
            "calc n +7*2",
            "colour k 255 0 16",
            "path p 0,0 to 3,4 to 0,0",
            "join j 2 a b !",
            "expire c at 2020-01-01",
            "drop p,k,c",
            "find limit 2 reversed"));
  }

  @Test
  void aBadCommandIsExplainedAndChangesNothing() {
    answers("load a=1 b=x");
    assertTrue(session.answer("put a 2 show show").endsWith("'show' is given twice"));
    assertTrue(session.answer("colour k 1 2 300").contains("<rgb[2]>"));
    assertEquals(
        List.of("error: no key 'z'", "error: 'b' holds no whole number", "load a=1 b=x"),
        answers("swap a b b z", "calc b +1", "history"));
  }

  @Test
  void itsHistoryBringsAnotherSessionToTheSameState() {
    answers(
        "load or=1 \"a b\"=",
        "put for if for 1h",
        "calc or -3 *2",
        "swap or for",
        "join j 1 or for");
    Session other = new Session(() -> now);
    session.answer("history").lines().forEach(other::answer);
    String everything = "get \"or\" for j 'a b'";
    assertEquals(
        List.of("if\n-4\nif for\n", session.answer("history")),
        List.of(other.answer(everything), other.answer("history")));
  }

  @Test
  void tabCompletesCommandsPartsAndKeys() throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    var keyboard =
        new ByteArrayInputStream("pu\t'my key' 1\npu\tmy\t2 sh\ti\tk\t\n".getBytes(UTF_8));
    try (Terminal terminal = new DumbTerminal("test", "ansi", keyboard, screen, UTF_8)) {
      terminal.setSize(new Size(120, 50));
      new KeysConsole().converse(terminal, true);
    }
    assertTrue(screen.toString(UTF_8).contains("stored; it was 1"), screen.toString(UTF_8));
  }
}
