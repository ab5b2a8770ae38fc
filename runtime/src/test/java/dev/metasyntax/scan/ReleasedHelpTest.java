package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Syntax;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code of 1.0.0 and 1.1.0 gives a line of usage, from which its tree is recovered. */
class ReleasedHelpTest {
  private static Help help(String usage) {
    return new Help(usage, "")
        .option("-p, --port <port>", "Listens here.")
        .takes("type.integer")
        .byDefault("80")
        .option("-v", "")
        .repeats()
        .option("--color, --no-color", "")
        .negatable()
        .option("--when (now|never)", "")
        .words("now", "never")
        .attached("now")
        .option("-D <key>=<value>", "")
        .repeats();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "!ban <user> [for <time>] [reason]",
        "set <key> (EX <seconds> | KEEP) (on|off)",
        "serve [-p/--port <port>] [-v]... [--[no-]color] [--when[=now|never]] [files...]",
        "run [-D <key>=<value>]... (-v... | -p/--port <port> [-v]...) <ids,...>",
        "<x>,<y> [<a>]b[c] (<pen> <length>)... <n{3}> (a (b|c) | [d <e>])",
        "test [ <a> ) ( <b>",
      })
  void theTreePrintsTheSameLine(String usage) {
    assertEquals(usage, help(usage).tree().usage());
  }

  @Test
  void theTreeHasWhatTheRowsSay() {
    List<Syntax> found = help("serve <dir> [-p/--port <port>]").tree().parameters();

    assertEquals("[<dir>, [-p/--port <port>]]", found.toString());
    assertEquals(List.of("integer"), found.get(1).types());
    assertEquals(List.of("80"), found.get(1).defaults());
    assertEquals("Listens here.", found.get(1).description());
  }
}
