package dev.metasyntax.processor.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A typo in a command's name, where another command would take the word for a slot. */
class MistypedCommandTest {
  private static final Cli<Object> CLI =
      Cli.of(
          "tool",
          Build.of(
                  """
                  @Commands(options = "[-C <dir:text=here>]") interface Runner {
                    @Metasyntax("init [--force] <name:text>") void init();
                    @Metasyntax("status") void status();
                    @Metasyntax("job list") void list();
                    @Metasyntax("job <id:integer>") void job();
                    /** @hidden */ @Metasyntax("debug <what:text>") void debug();
                    @Metasyntax("[-q] <script:text>") void run();
                  }
                  """)
              .parser("Runner"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ini app         | unknown command 'ini'; did you mean 'init'?
          inti --force    | unknown command 'inti'; did you mean 'init'?
          -C x Init app   | unknown command 'Init'; did you mean 'init'?
          job lisst x     | unknown command 'lisst'; did you mean 'list'?
          statu x         | unknown command 'statu'; did you mean 'status'?
          job lisst       | unknown command 'lisst'; did you mean 'list'?
          ini             | Run[dir=here, q=false, script=ini]
          ini --bad       | unknown option '--bad'
          -C ini app more | unexpected argument 'more'
          in app          | unexpected argument 'app'
          debgu app       | unexpected argument 'app'
          """)
  void aWordThatDoesNotFitGetsAHint(String line, String outcome) {
    assertEquals(outcome, Tool.run(CLI, line));
    assertEquals(outcome, Tool.run(CLI.defaults("file", Map.of("other", 1)), line));
  }
}
