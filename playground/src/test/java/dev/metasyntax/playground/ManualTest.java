package dev.metasyntax.playground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the sessions of the playground's page of the manual. What {@code cat} shows is a file for
 * the later commands. {@code -Dmetasyntax.rewrite=true} writes their output into the page.
 */
class ManualTest {
  private static final Path PAGE = Path.of("../docs/playground.md");
  private static final Pattern STEP = Pattern.compile("(?ms)^\\$ ([^\n]*)\n(.*?)(?=^\\$ |^```)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  @TempDir Path folder;

  @Test
  void theCommandsPrintWhatThePageShows() throws IOException {
    String page = Files.readString(PAGE);
    List<MatchResult> steps = STEP.matcher(page).results().toList();
    assertTrue(steps.size() > 5);
    StringBuilder actual = new StringBuilder();
    int at = 0;
    for (MatchResult step : steps) {
      actual.append(page, at, step.start(2)).append(run(step.group(1), step.group(2)));
      at = step.end(2);
    }
    actual.append(page, at, page.length());
    if (System.getProperty("metasyntax.rewrite") != null) {
      Files.writeString(PAGE, actual);
    } else {
      assertEquals(page, actual.toString());
    }
  }

  private String run(String command, String shown) throws IOException {
    if (command.startsWith("cat ")) {
      Files.writeString(folder.resolve(command.substring(4)), shown);
      return shown;
    }
    String[] args =
        WORD.matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .map(word -> word.matches("\\w+\\.\\w+") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    Run run = Run.of("", args);
    return run.out() + run.err();
  }
}
