package dev.metasyntax.processor.diagnostic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class CatalogueTest {
  private record Area(String heading, List<CatalogueEntry> entries) {
    Area(String heading, CatalogueEntry[] entries) {
      this(heading, Stream.of(entries).sorted(Comparator.comparing(CatalogueEntry::id)).toList());
    }
  }

  private static final List<Area> AREAS =
      List.of(
          new Area("The syntax of specs", SyntaxFault.values()),
          new Area("Slots and members", SlotFault.values()),
          new Area("Types", TypeFault.values()),
          new Area("Commands and options", CommandFault.values()),
          new Area("Rules", RuleFault.values()),
          new Area("Annotations, indexes and builds", BuildFault.values()));

  private static Stream<CatalogueEntry> all() {
    return AREAS.stream().flatMap(area -> area.entries().stream());
  }

  @Test
  void noTwoEntriesShareAnId() {
    Set<String> seen = new TreeSet<>();
    assertEquals(List.of(), all().filter(entry -> !seen.add(entry.id())).toList());
  }

  @Test
  void valuesFillEveryBlankOfTheirNameAndStayText() {
    assertEquals(
        "[count-slot-missing] no slot named '$1\\${name}' stands just before this count;"
            + " write <$1\\${name}:integer> there, or give a number",
        SyntaxFault.COUNT_SLOT_MISSING.message("$1\\${name}").toString());
  }

  @Test
  void warningIsSuppressedByItsOwnIdOnly() {
    String spec = " @Metasyntax(\"<files:text...> [target:text]\") interface ";
    Build build =
        Build.of(
            ("@SuppressWarnings(\"metasyntax:unfillable-slot\")" + spec + "Quiet {}\n")
                + ("@SuppressWarnings(\"metasyntax:dots-as-text\")" + spec + "Loud {}"));

    assertEquals(
        List.of(2L), build.compilation().warnings().stream().map(w -> w.getLineNumber()).toList());
  }

  @Test
  void manualListsEveryEntry() throws IOException {
    Path file = Path.of("..", "docs", "diagnostics.md");
    String written = Files.readString(file).replace("\r\n", "\n");
    StringBuilder page = new StringBuilder(written.substring(0, written.indexOf("\n## ")));
    for (Area area : AREAS) {
      page.append("\n## ").append(area.heading()).append("\n\n| id | message |\n| --- | --- |\n");
      for (CatalogueEntry entry : area.entries()) {
        String shown = CatalogueEntry.BLANK.matcher(entry.template()).replaceAll("‹$1›");
        page.append(
            "| %s | `%s` |\n".formatted(entry.id(), shown.replace("|", "\\|").replace('\n', ' ')));
      }
    }
    if (Boolean.getBoolean("metasyntax.rewrite")) {
      Files.writeString(file, page);
    } else {
      assertEquals(page.toString(), written, "run this test with -Dmetasyntax.rewrite");
    }
  }

  /** Reads the processor's source, since some messages need a broken build to show. */
  @Test
  void everyEntryIsUsedAndGetsAValueForEachBlank() throws IOException {
    Map<String, CatalogueEntry> byCall =
        all().collect(toMap(e -> e.getClass().getSimpleName() + "." + e + ".message", e -> e));
    Set<String> unused = new TreeSet<>(byCall.keySet());
    List<String> miscounted = new ArrayList<>();
    TreeScanner<Void, Void> calls =
        new TreeScanner<>() {
          @Override
          public Void visitMethodInvocation(MethodInvocationTree call, Void nothing) {
            String called = call.getMethodSelect().toString();
            CatalogueEntry entry = byCall.get(called);
            unused.remove(called);
            if (entry != null && entry.blanks().size() != call.getArguments().size()) {
              miscounted.add(call.toString());
            }
            return super.visitMethodInvocation(call, null);
          }
        };
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> tree = Files.walk(Path.of("src", "main", "java"))) {
      List<Path> sources = tree.filter(path -> path.toString().endsWith(".java")).toList();
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      calls.scan(task.parse(), null);
    }

    assertEquals(List.of(), miscounted);
    assertEquals(Set.of(), unused);
  }
}
