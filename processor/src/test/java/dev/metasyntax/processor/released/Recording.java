package dev.metasyntax.processor.released;

import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.released.FrozenCases.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a release yields for the cases of a seed. The file starts with the seed, the number of cases
 * and their hash. Then each case that compiled has a line: its name and outcomes, between tabs.
 */
final class Recording {
  private Recording() {}

  /** Records the release on the class path, given a seed, a number of cases and a file. */
  public static void main(String[] args) throws IOException {
    List<Case> cases = FrozenCases.of(Long.parseLong(args[0]), Integer.parseInt(args[1]));
    List<String> lines = new ArrayList<>(List.of(args[0] + " " + args[1] + " " + hash(cases)));
    Build build = Outcomes.compile(cases);
    while (!build.errors().isEmpty()) {
      cases = withoutFaulty(cases, build);
      build = Outcomes.compile(cases);
    }
    for (Case each : cases) {
      lines.add(each.name() + "\t" + String.join("\t", Outcomes.of(build, each)));
    }
    Files.write(Path.of(args[2]), lines);
  }

  private static List<Case> withoutFaulty(List<Case> cases, Build build) {
    Set<String> faulty =
        build.compilation().errors().stream()
            .map(error -> cases.get((int) error.getLineNumber() - 1).name())
            .collect(Collectors.toSet());
    return cases.stream().filter(each -> !faulty.contains(each.name())).toList();
  }

  /** Returns the recorded cases in their order, each with the outcomes of its inputs. */
  static Map<Case, List<String>> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] head = lines.get(0).split(" ", -1);
    List<Case> cases = FrozenCases.of(Long.parseLong(head[0]), Integer.parseInt(head[1]));
    if (!hash(cases).equals(head[2])) {
      throw new AssertionError("the frozen generator no longer makes the cases of " + file);
    }
    Map<Case, List<String>> outcomes = new LinkedHashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split("\t", -1));
      Case each = cases.get(Integer.parseInt(cells.get(0).substring(1)));
      outcomes.put(each, cells.subList(1, cells.size()));
    }
    return outcomes;
  }

  private static String hash(List<Case> cases) {
    return Integer.toHexString(
        cases.stream().map(each -> each.source() + each.inputs()).toList().hashCode());
  }
}
