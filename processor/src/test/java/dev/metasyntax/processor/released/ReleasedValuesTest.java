package dev.metasyntax.processor.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.released.FrozenCases.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Random specs read random inputs as 1.0.0 did, but for the listed corrections. With {@code
 * -Dmetasyntax.rewrite} the list is written anew, and each new entry gets a {@code ?}, which must
 * be replaced with the correction that explains it. {@code -Dmetasyntax.recording=FILE} checks
 * another {@link Recording}.
 */
class ReleasedValuesTest {
  private static final String CHECKED_IN =
      "src/test/resources/dev/metasyntax/processor/released/1.0.0.txt";
  private static final String UNEXPLAINED = "?";

  /** The only reasons for which a released spec may read an input differently. */
  private static final Map<String, String> CORRECTIONS =
      new TreeMap<>(
          Map.of(
              "bad-value",
              "a bad value after the keyword of a clause is an error, and no text",
              "repeat",
              "a repeat stops before the keyword that opens a later optional",
              "rest",
              "rest passes over a spaced keyword if the remainder does not match there",
              "date",
              "before rest, a space and a clock time belong to the date",
              "tab",
              "a tab that the spec quotes is a delimiter",
              "space",
              "a space may go with an absent optional, and may open a group",
              "end-of-options",
              "the first -- ends the options and is no value",
              "branch",
              "a branch whose options do not fit has not matched",
              "dashes",
              "three dashes and a letter are an unknown option",
              "format",
              "URLs, host names, addresses and leap seconds follow their RFCs"));

  /** An input with another outcome than it had. The list puts a reason in front of its text. */
  private record Difference(String source, String text) {}

  @Test
  void onlyCorrectionsChangeAnOutcome() throws IOException {
    String recording = System.getProperty("metasyntax.recording", CHECKED_IN);
    Path list = Path.of(recording.replace(".txt", "") + "-corrected.txt");
    List<Difference> actual = differences(Recording.read(Path.of(recording)));
    if (Boolean.getBoolean("metasyntax.rewrite")) {
      write(list, actual, read(list));
    }
    Map<Difference, String> listed = read(list);

    assertNone(
        "are not explained in " + list,
        actual.stream()
            .filter(each -> !CORRECTIONS.containsKey(listed.getOrDefault(each, UNEXPLAINED)))
            .toList());
    assertNone(
        "are listed but gone",
        listed.keySet().stream().filter(each -> !actual.contains(each)).toList());
  }

  private static List<Difference> differences(Map<Case, List<String>> recorded) {
    List<Case> cases = List.copyOf(recorded.keySet());
    Build build = Outcomes.compile(cases);
    assertEquals(
        List.of(), build.compilation().errors(), "what compiled with the release must compile");
    List<Difference> differences = new ArrayList<>();
    for (Case each : cases) {
      List<String> before = recorded.get(each);
      List<String> now = Outcomes.of(build, each);
      for (int i = 0; i < now.size(); i++) {
        if (!now.get(i).equals(before.get(i))) {
          String text = each.inputs().get(i) + "  was " + before.get(i) + "  is " + now.get(i);
          differences.add(new Difference(each.source(), text));
        }
      }
    }
    return differences;
  }

  private static void assertNone(String fault, List<Difference> found) {
    String some = text(found.subList(0, Math.min(found.size(), 20)), Map.of());
    assertTrue(found.isEmpty(), found.size() + " differences " + fault + ":\n" + some);
  }

  private static Map<Difference, String> read(Path list) throws IOException {
    Map<Difference, String> reasons = new HashMap<>();
    String source = "";
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      if (line.startsWith("@")) {
        source = line;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] reasonAndText = line.strip().split(" ", 2);
        reasons.put(new Difference(source, reasonAndText[1]), reasonAndText[0]);
      }
    }
    return reasons;
  }

  private static void write(Path list, List<Difference> all, Map<Difference, String> reasons)
      throws IOException {
    StringBuilder head = new StringBuilder("# Inputs that are read differently now, and why:\n");
    CORRECTIONS.forEach((name, meaning) -> head.append("#   " + name + ": " + meaning + "\n"));
    Files.writeString(list, head + text(all, reasons));
  }

  private static String text(List<Difference> differences, Map<Difference, String> reasons) {
    StringBuilder text = new StringBuilder();
    String source = "";
    for (Difference each : differences) {
      if (!each.source().equals(source)) {
        source = each.source();
        text.append("\n" + source + "\n");
      }
      text.append("  " + reasons.getOrDefault(each, UNEXPLAINED) + " " + each.text() + "\n");
    }
    return text.toString();
  }
}
