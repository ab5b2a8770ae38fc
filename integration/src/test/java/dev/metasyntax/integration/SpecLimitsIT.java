package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specs past each limit get one clear error from a compiler with little heap and stack. */
class SpecLimitsIT {
  private final StringBuilder source = new StringBuilder("import dev.metasyntax.*;\n");
  private final List<String> expected = new ArrayList<>();

  @Test
  void eachLimitIsNamed(@TempDir Path out) throws IOException {
    spec("at most 32 deep", "[k ".repeat(33) + "<any>" + "]".repeat(33));
    spec("at most 32 deep", "(".repeat(30_000) + "k" + ")".repeat(30_000));
    spec("at most 120 slots", "<any> ".repeat(121));
    spec("at most 120 slots", "[any] ".repeat(10_000));
    spec("at most 1000 keywords", "k ".repeat(1001));
    spec("at most 1000 keywords", "k ".repeat(30_000));
    spec("at most 32 elements", "[n:integer()=" + join(33, ",", i -> "1") + "]");
    spec("at most 64 different keywords", "<any>(" + join(65, "|", i -> "k" + i) + ")");
    spec("at most 32 deep", "<a:(".repeat(33) + "k" + ")...>".repeat(33));
    spec("at most 120 slots", "<a:(" + "<any> ".repeat(121) + ")>");
    spec("at most 64 parts", "(" + join(65, " || ", i -> "k" + i) + ")");
    spec("at most 1000000", "<any{1000001}>");
    rules("at most 32 deep", "p:" + "(".repeat(33) + "even" + ")".repeat(33));
    rules("at most 32 deep", "p:" + "(".repeat(30_000) + "even" + ")".repeat(30_000));
    rules("at most 32 deep", "p:" + "!".repeat(60_000) + "even");
    rules("at most 32 deep", "p:equal(" + "[".repeat(30_000) + "]".repeat(30_000) + ")");
    rules("at most 32 deep", "p.".repeat(40) + "p:even");
    rules("at most 300 steps", "p:" + join(301, "&", i -> "even"));
    rules("at most 300 steps", "p:" + join(10_000, "|", i -> "even"));
    rules("at most 500 rules", "p:even;".repeat(501));
    rules("at most 120 properties", join(121, ";", i -> "p" + i + ":even"));

    add(
        "from 1 to 1000 methods",
        "@Commands",
        join(1001, " ", i -> "@Metasyntax(\"k" + i + "\") void m" + i + "();"));
    Path file = Files.writeString(out.resolve("Specs.java"), source);

    String output =
        Jdk.CURRENT
            .javac(
                List.of("-J-Xmx64m", "-J-Xss256k", "-cp", Jars.RUNTIME, "-d", out),
                List.of("-processorpath", Jars.path(Jars.PROCESSOR, Jars.RUNTIME), file))
            .output();

    List<String> errors = output.lines().filter(line -> line.contains(": error: ")).toList();
    String all = String.join("\n", errors);
    for (int i = 0; i < expected.size(); i++) {
      String line = "Specs.java:" + (i + 2) + ":";
      String cause = expected.get(i);
      assertTrue(
          errors.stream().anyMatch(error -> error.contains(line) && error.contains(cause)),
          line + " " + cause + " is not in\n" + all);
    }
    assertFalse(output.contains("Metasyntax failed"), all);
  }

  private void spec(String cause, String spec) {
    add(cause, "@Metasyntax(\"" + spec + "\")", "");
  }

  private void rules(String cause, String rules) {
    add(cause, "@TypedAs(\"" + rules + "\")", "");
  }

  private void add(String cause, String annotation, String body) {
    source.append(annotation + " interface T" + expected.size() + " { " + body + " }\n");
    expected.add(cause);
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
