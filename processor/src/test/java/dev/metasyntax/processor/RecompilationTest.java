package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static dev.metasyntax.processor.ClassDirectory.assertReported;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.Parser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A build into the output of an earlier one gives a current parser, or an error with the cure. */
class RecompilationTest {
  private ClassDirectory module;

  @BeforeEach
  void create(@TempDir Path root) throws IOException {
    module = new ClassDirectory(root);
    module.options.addAll(List.of("-Xlint:-processing", "-parameters"));
  }

  private static JavaFileObject go(String slots) {
    return source("a.Go", "@Metasyntax(\"go " + slots + "\") interface Go {}");
  }

  private String parse(String line) throws Exception {
    try (URLClassLoader loader = module.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "a.GoParser");
      return parser.parse(line).toString();
    }
  }

  /** Maven before its compiler plugin 3.12 deletes the classes, but not the generated sources. */
  private void leaveOldOutput(boolean asSource) throws IOException {
    if (asSource) {
      module.delete("Go");
      module.options.addAll(List.of("-sourcepath", module.generated.toString(), "-implicit:class"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangedRecordReplacesTheOldOne(boolean asSource) throws Exception {
    module.compile(go("<x:any>"));
    leaveOldOutput(asSource);
    module.compile(go("<n:integer> <x:any>"));

    assertEquals("GoRecord[n=1, x=b]", parse("go 1 b"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRecordThatJavacHasReadAlreadyTakesAtMostASecondBuild(boolean asSource) throws Exception {
    JavaFileObject user = source("a.User", "class User { GoRecord last; }");
    module.compile(go("<x:any>"), user);
    leaveOldOutput(asSource);

    List<String> said = module.run(List.of(), go("<n:integer> <x:any>"), user);
    if (Runtime.version().feature() == 17 || !said.isEmpty()) {
      assertReported(said, "a.GoRecord of an earlier build", "Build again");
      module.compile(go("<n:integer> <x:any>"), user);
    }

    assertEquals("GoRecord[n=1, x=b]", parse("go 1 b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @Uses(In.class) @Metasyntax("<sku>") interface Go {} | @CustomType(name = "sku", pattern = "a+") interface In {} | a+ | b+ | a.In
          @Metasyntax("go" + In.OPTIONS) interface Go {} | class In { static final String OPTIONS = " [-v]"; } | -v | -q | a.In.OPTIONS
          @Metasyntax("[level]") interface Go { Optional<In> level(); } | enum In { LOW } | LOW | LOW, HIGH | a.In
          @Commands interface Go extends In {} | @Commands interface In { @Metasyntax("ban") void m(); } | ban | kick | a.In
          @TypedAs("") record Go(List<In> cards) {} | record In(int n) {} | record | @TypedAs("n:gt(0)") record | a.In
          @Commands interface Go { @Metasyntax("go <at>") void m(In at); } | @Metasyntax("<x>,<y>") record In(int x, int y) {} | ,<y> | /<y> | a.In
          @Metasyntax("go <at>") record Go(In at) {} | @Metasyntax("<x>") interface In { int x(); } | int x | long x | a.In
          @Metasyntax("go <at:(<x>)>") record Go(In at) {} | record In(int x) {} | int x | long x | a.In
          @Commands(options = In.ALL) interface Go { @Metasyntax("go") void m(); } | class In { static final String ALL = "[-v]"; } | -v | -q | a.In.ALL
          @TypedAs("n:le(MOST)") interface Go extends In { int n(); } | interface In { int MOST = 5; } | 5 | 6 | a.In.MOST
          """)
  void anInputThatChangesAloneIsReported(
      String spec, String input, String from, String to, String name) throws IOException {
    JavaFileObject go = source("a.Go", spec);
    JavaFileObject changed = source("a.In", input.replace(from, to));
    module.compile(go, source("a.In", input));
    // Each is seen once as a class file and once as a source, which must look alike.
    module.compile(go).compile(source("a.In", "/** Reworded. */ " + input));
    module.compile(source("a.Other", "class Other {}"));

    for (int build = 0; build < 2; build++) {
      assertReported(
          module.run(List.of(), changed),
          "the code generated for a.Go is out of date, since " + name + " changed");
    }
    module.compile(go, changed).compile(changed);
  }

  @Test
  void anOldParserIsAnErrorAndNoClassIsTouched() throws Exception {
    JavaFileObject go = source("a.Go", "@Metasyntax(\"<level>\") record Go(In level) {}");
    module.compile(go, source("a.In", "enum In { LOW }"));

    assertReported(module.run(List.of(), source("a.In", "enum In { HIGH }")), "compile a.Go too");

    assertEquals("Go[level=LOW]", parse("low"));
  }

  @Test
  void whatIsKeptForTheNextBuildStaysOutOfTheClasses() throws IOException {
    module.compile(
        source("a.Go", "@Index(name = \"All\") @Metasyntax(\"<level>\") record Go(In level) {}"),
        source("a.In", "enum In { LOW }"));

    try (Stream<Path> files = Files.walk(module.classes).filter(Files::isRegularFile)) {
      assertEquals(List.of(), files.filter(file -> !file.toString().endsWith(".class")).toList());
    }
  }

  @Test
  void aClassFileWhoseNameWouldBeTooLongIsRefused() throws IOException {
    String spec = "<n:integer>";
    for (int depth = 15; depth > 0; depth--) {
      spec = "<aRatherLongGroupName" + depth + ":(x " + spec + ")>";
    }

    List<String> said = module.run(List.of(), go(spec));

    assertEquals(1, said.size(), said::toString);
    assertReported(said, "GoRecord$ARatherLongGroupName1$", "a file system takes 255");
  }

  @Test
  void theLongestNameOfAClassFileCompiles() throws IOException {
    String name = "n".repeat(255 - "GoRecord$.class".length());
    module.compile(go("<" + name + ":(<x:any> <y:any>)>"));

    assertReported(module.run(List.of(), go("<" + name + "n:(<x:any> <y:any>)>")), "256 bytes");
  }

  @Test
  void theCureNamesEveryCopyOfAConstant() throws IOException {
    String constant = "class In { static final String SKU = \"a+\"; }";
    module.compile(
        source("a.In", constant),
        source("a.Words", "@CustomType(name = \"sku\", pattern = In.SKU) interface Words {}"),
        source("a.Go", "@Uses(Words.class) @Metasyntax(\"<sku>\") interface Go {}"));

    assertReported(
        module.run(List.of(), source("a.In", constant.replace("a+", "b+"))),
        "compile a.Go and a.Words too");
  }

  @Test
  void aDeletedSpecIsForgotten() throws IOException {
    module.compile(
        source("a.Go", "@Metasyntax(\"<level>\") record Go(In level) {}"),
        source("a.In", "enum In { LOW }"));
    module.delete("Go");

    module.compile(source("a.In", "enum In { HIGH }"));
  }

  @Test
  void generatedSourcesAmongTheInputsAreNamedAsSuch() throws IOException {
    module.compile(go("<x:any>"));
    JavaFileObject old =
        JavaFileObjects.forSourceString("a.GoRecord", module.page("a/GoRecord.java"));

    assertReported(
        module.run(List.of(), go("<x:any>"), old),
        "an earlier build generated is among the sources");
  }
}
