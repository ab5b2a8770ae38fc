package dev.metasyntax.samples.store;

import static dev.metasyntax.samples.Run.assertHolds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Completions;
import dev.metasyntax.Suggestion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;

class ConsoleTest extends StoreFixture {
  private static final String CTRL_D = "\u0004";

  /** Types keys at a console, and returns what it showed. */
  private String type(String keys) throws IOException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    var keyboard = new ByteArrayInputStream(keys.getBytes(UTF_8));
    try (Terminal terminal = new DumbTerminal("test", "ansi", keyboard, screen, UTF_8)) {
      terminal.setSize(new Size(120, 50));
      Attributes attributes = terminal.getAttributes();
      attributes.setControlChar(Attributes.ControlChar.VEOF, CTRL_D.charAt(0));
      terminal.setAttributes(attributes);
      new Console(base, terminal).run();
    }
    return screen.toString(UTF_8);
  }

  @Test
  void tabCompletesCommandsOptionsAndNodesThatNeedQuotes() throws IOException {
    assertEquals(0, piped("", "ensure", "file", "my notes/it's due.txt", "old/x").status());
    type("wr\tm\t\tdone!\ndel\t--rec\to\t\nexit\n");
    assertEquals("done!\n", Files.readString(base.resolve("my notes/it's due.txt")));
    assertEquals("my notes/\n", ok("list"));
  }

  @Test
  void typedContentIsKeptExactly() throws IOException {
    type("write f\na\tb !! \\n\n\nthé\n" + CTRL_D + "exit\n");
    assertEquals("a\tb !! \\n\n\nthé\n", ok("stream f"));
  }

  @Test
  void goesOnAfterErrorsAndStopsAtExit() throws IOException {
    assertHolds(
        type("lst\nread absent\nlist --help\ncreate file a\nquit\ncreate file b\n"),
        "did you mean 'list'?",
        "absent: no such file",
        "Also all that is in a folder.");
    assertEquals("a\n", ok("list"));
  }

  @Test
  void shellsAreOfferedTheNodesOfTheStore() {
    ok("ensure file notes/a news");
    Completions completions = Nodes.parser(base).complete(new String[] {"read", "n"});
    assertEquals(
        List.of("news", "notes/"),
        completions.suggestions().stream().map(Suggestion::text).toList());
    assertHolds(ok("--completion bash"), "complete -F");
  }
}
