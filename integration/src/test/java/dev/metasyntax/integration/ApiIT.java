package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * Holds the runtime jar to {@code api.txt}, the list of all that released code may link to. The
 * list has a section for each version; {@code -Dmetasyntax.rewrite} writes that of this one anew.
 */
class ApiIT {
  private static final Path LIST = Path.of("src/test/resources/dev/metasyntax/integration/api.txt");
  private static final String HEADING = "# Since " + Jars.VERSION;

  @Test
  void nothingReleasedIsLostAndNothingIsPublicByAccident() throws IOException {
    List<String> all = api();
    List<String> actual = reachable(all);
    List<String> released =
        Files.readAllLines(LIST).stream().takeWhile(line -> !line.equals(HEADING)).toList();
    assertEquals(List.of(), without(released, all), "released programs may need these");

    if (Boolean.getBoolean("metasyntax.rewrite")) {
      List<String> lines = new ArrayList<>(released);
      lines.add(HEADING);
      lines.addAll(without(actual, released));
      Files.writeString(LIST, String.join("\n", lines) + "\n");
    }
    List<String> listed = Files.readAllLines(LIST);
    String cure = "; if that is meant, run this test with -Dmetasyntax.rewrite";
    assertEquals(List.of(), without(actual, listed), "these have become public" + cure);
    assertEquals(List.of(), without(listed, all), "these are gone before their release" + cure);
  }

  private static List<String> without(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !line.startsWith("#") && !others.contains(line)).toList();
  }

  /** Leaves out each line that names a package which the module does not export. */
  private static List<String> reachable(List<String> api) {
    ModuleDescriptor module =
        ModuleFinder.of(Jars.RUNTIME).findAll().iterator().next().descriptor();
    Set<String> hidden = new HashSet<>(module.packages());
    module.exports().forEach(export -> hidden.remove(export.source()));
    return api.stream()
        .filter(line -> hidden.stream().noneMatch(name -> line.contains(shorten(name + "."))))
        .toList();
  }

  private static List<String> api() throws IOException {
    List<String> api = new ArrayList<>();
    try (ZipFile jar = new ZipFile(Jars.RUNTIME.toFile())) {
      for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
        if (entry.matches("dev/[^-]*\\.class")) {
          String type = entry.replace(".class", "").replace('/', '.');
          members(type).forEach(member -> api.add(shorten(type + ": " + member)));
        }
      }
    }
    return api.stream().sorted().toList();
  }

  /** Returns the head of a public type, and its members with the constants that callers inline. */
  private static List<String> members(String type) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    String[] arguments = {"-protected", "-constants", "-cp", Jars.RUNTIME.toString(), type};
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments));
    List<String> lines =
        text.toString()
            .lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("Compiled from"))
            // The texts that support classes hold are wording, which any release may change.
            .map(line -> type.contains(".scan.") ? line.replaceFirst(" = \".*", "") : line)
            .toList();
    return lines.get(0).startsWith("public ") ? lines.subList(0, lines.size() - 1) : List.of();
  }

  private static String shorten(String line) {
    return line.replaceAll("dev\\.metasyntax\\.|java\\.(lang|util)\\.(?=\\p{Lu})|public |[;{]$", "")
        .strip();
  }
}
