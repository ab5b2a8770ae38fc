package dev.metasyntax.processor.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.project.ManualPage.Example;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the Java blocks of each page of the manual together, and checks the outputs that it
 * shows; {@link ManualPage} has the conventions. {@code -Dmetasyntax.page=cli.md} picks one page.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final String IMPORTS =
      "import dev.metasyntax.*; import java.io.*; import java.math.*; import java.net.*;"
          + " import java.nio.file.*; import java.time.*; import java.util.*;"
          + " import java.util.regex.*; import java.util.stream.*;";

  static List<Path> pagesWithJava() throws IOException {
    String chosen = System.getProperty("metasyntax.page", ".md");
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs")).sorted()) {
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).toList()) {
        if (page.toString().endsWith(chosen) && Files.readString(page).contains("```java")) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theExamplesDoWhatThePageShows(Path file) throws IOException, ReflectiveOperationException {
    ManualPage page = ManualPage.of(Files.readString(file));
    for (String test : page.otherTests()) {
      assertTrue(Files.exists(ROOT.resolve(test)), file + " is left to the missing " + test);
    }
    List<Example> sound = page.examples().stream().filter(e -> !e.showsDiagnostics()).toList();
    List<String> faults = new ArrayList<>();
    if (!sound.isEmpty()) {
      Build build = new Build(compile(sound));
      assertEquals(List.of(), build.compilation().errors(), file.toString());
      for (Example example : sound) {
        if (example.mainClass() != null && example.shown() != null) {
          compare(example, example.shown(), run(build.load(example.mainClass())), faults);
        }
      }
    }
    for (Example example : page.examples()) {
      if (example.showsDiagnostics()) {
        compare(example, example.diagnostics(), diagnostics(example, sound), faults);
      }
    }
    assertTrue(faults.isEmpty(), () -> file + String.join("", faults));
  }

  private static void compare(Example example, String shown, String actual, List<String> faults) {
    if (!trimmed(shown).equals(trimmed(actual))) {
      faults.add("\nThe block at line " + example.line() + " prints:\n" + actual);
    }
  }

  /** Leaves out what a reader cannot see: spaces that end a line, and the last line breaks. */
  private static List<String> trimmed(String text) {
    return text.stripTrailing().lines().map(String::stripTrailing).toList();
  }

  private static Compilation compile(List<Example> examples) {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Example example : examples) {
      // The padding makes the compiler's line numbers those of the page.
      String code = "\n".repeat(example.line()) + example.code();
      String clause = "(?m)^package [\\w.]+;";
      String whole =
          example.hasPackage() ? code.replaceFirst(clause, "$0" + IMPORTS) : IMPORTS + code;
      sources.add(JavaFileObjects.forSourceString(example.fileName(), whole));
    }
    return Build.javac(Build.processors()).compile(sources);
  }

  /** Returns what javac says of one example, which may use the sound ones. */
  private static String diagnostics(Example example, List<Example> sound) {
    List<Example> all = new ArrayList<>(sound);
    all.add(example);
    StringBuilder said = new StringBuilder();
    for (var diagnostic : compile(all).diagnostics()) {
      JavaFileObject source = diagnostic.getSource();
      if (source != null && source.getName().equals(example.fileName() + ".java")) {
        // javac indents all lines of a message but the first.
        String message = diagnostic.getMessage(Locale.ROOT);
        String kind = diagnostic.getKind().toString().toLowerCase(Locale.ROOT);
        said.append(kind).append(": ").append(message).append('\n');
      }
    }
    return ManualPage.unindented(said.toString());
  }

  /** Returns what a program prints on both streams. */
  private static String run(Class<?> program) throws ReflectiveOperationException {
    Method main = program.getMethod("main", String[].class);
    main.setAccessible(true);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    try (PrintStream both = new PrintStream(printed, true, UTF_8)) {
      System.setOut(both);
      System.setErr(both);
      main.invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(UTF_8);
  }
}
