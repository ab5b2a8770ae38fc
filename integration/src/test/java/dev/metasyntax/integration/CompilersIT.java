package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The two jars under plain javac, a newer javac, Eclipse's compiler and Lombok. */
class CompilersIT {
  private static final Path VARIED = Sources.ROOT.resolve("varied/shop/Main.java");
  private static final String PROCESSORS = Jars.path(Jars.PROCESSOR, Jars.RUNTIME);
  private static final String LIBRARIES =
      Jars.path(Jars.RUNTIME, Jars.holding("org.jspecify.annotations.Nullable"));

  @TempDir Path out;

  @Test
  void outputIsTheSameInAnyLocaleAndHashOrder(@TempDir Path other) throws IOException {
    assertEquals("", javac(Jdk.CURRENT, out, LIBRARIES, VARIED, "-Xlint:all").ok());
    List<String> odd =
        List.of(
            "-J-Duser.language=tr",
            "-J-Duser.country=TR",
            "-J-Duser.language.format=ar",
            "-J-Duser.country.format=EG",
            "-J-Dfile.encoding=ISO-8859-9",
            "-J-XX:+UnlockExperimentalVMOptions",
            "-J-XX:hashCode=3");
    javac(Jdk.CURRENT, other, LIBRARIES, VARIED, odd).ok();

    assertFalse(generated(out).isEmpty());
    assertEquals(generated(out), generated(other));
    assertRunsVaried(Jdk.CURRENT);
  }

  @Test
  void eclipseBindsAsJavacDoes() throws IOException {
    ecj(LIBRARIES, VARIED).ok();
    assertRunsVaried(Jdk.CURRENT);
  }

  @Test
  void eclipseCompilesTheSamples() throws IOException {
    ecj(samplesLibraries(), samples()).ok();
    assertRunsDemo(Jdk.CURRENT);
  }

  @Test
  void aNewerJdkBindsTheSame() throws IOException {
    Jdk jdk = Jdk.atLeast(21);
    assertEquals("", javac(jdk, out, LIBRARIES, VARIED, "-Xlint:all").ok());
    assertRunsVaried(jdk);
  }

  @Test
  void aNewerJdkCompilesTheSamples() throws IOException {
    Jdk jdk = Jdk.atLeast(21);
    javac(
            jdk,
            out,
            samplesLibraries(),
            samples(),
            List.of("-Xlint:all,-processing,-path", "-Werror"))
        .ok();
    assertRunsDemo(jdk);
  }

  @Test
  void switchesOverCommandsUnionsAndResultsAreExhaustive() throws IOException {
    Jdk jdk = Jdk.atLeast(23);
    assertEquals(
        "",
        javac(jdk, out, LIBRARIES, Sources.ROOT.resolve("switch/Main.java"), "-Xlint:all").ok());
    assertEquals("ban ann\nnumber 2.0\nflag true\nerror at 4\ntrue\n", run(jdk, "Main"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rulesReadTheGettersThatLombokWrites(boolean lombokFirst) {
    Path lombok = Jars.holding("lombok.Getter");
    String processors =
        lombokFirst
            ? Jars.path(lombok, Jars.PROCESSOR, Jars.RUNTIME)
            : Jars.path(Jars.PROCESSOR, Jars.RUNTIME, lombok);
    Path source = Sources.ROOT.resolve("lombok/Main.java");

    Jdk.CURRENT
        .javac(
            "-cp", Jars.path(Jars.RUNTIME, lombok), "-processorpath", processors, "-d", out, source)
        .ok();

    assertEquals("[age, active, home.city]\n[]\n[to.city]\ntrue\n", run(Jdk.CURRENT, "Main"));
  }

  @Test
  void aTypoIsStillAnErrorWithLombok() throws IOException {
    Path lombok = Jars.holding("lombok.Getter");
    Path source =
        Files.writeString(
            out.resolve("User.java"),
            "@lombok.Getter @dev.metasyntax.TypedAs(\"agee:gt(1)\") class User { private int age; }");
    String path = Jars.path(Jars.PROCESSOR, Jars.RUNTIME, lombok);

    String output =
        Jdk.CURRENT.javac("-cp", path, "-processorpath", path, "-d", out, source).output();

    assertTrue(output.contains("did you mean 'age'") && output.contains("1 error"), output);
  }

  private static Jdk.Outcome javac(
      Jdk jdk, Path to, String classPath, Object sources, Object options) {
    return jdk.javac(
        options,
        "-encoding",
        "UTF-8",
        "-cp",
        classPath,
        "-processorpath",
        PROCESSORS,
        "-d",
        to,
        sources);
  }

  private Jdk.Outcome ecj(String classPath, Object sources) {
    Path ecj = Jars.holding("org.eclipse.jdt.internal.compiler.batch.Main");
    return Jdk.CURRENT.java(
        List.of("-jar", ecj, "-17", "-nowarn", "-encoding", "UTF-8"),
        List.of("-cp", classPath, "-processorpath", PROCESSORS, "-d", out, "-s", out),
        sources);
  }

  private void assertRunsVaried(Jdk jdk) throws IOException {
    assertEquals(
        Files.readString(Sources.ROOT.resolve("varied/expected.txt")), run(jdk, "shop.Main"));
  }

  /** The demo must print what it prints when Maven has built it. */
  private void assertRunsDemo(Jdk jdk) {
    String main = "dev.metasyntax.samples.Main";
    Path resources = Jars.ROOT.resolve("samples/src/main/resources");
    String classPath = Jars.path(out, resources) + File.pathSeparator + samplesLibraries();
    assertEquals(
        jdk.java("-cp", System.getProperty("java.class.path"), main).ok(),
        jdk.java("-cp", classPath, main).ok());
  }

  private String run(Jdk jdk, String main) {
    return jdk.java("-cp", Jars.path(out, Jars.RUNTIME), main).ok();
  }

  /** Returns the sources of the samples, less the benchmarks, which need other processors. */
  private static List<Path> samples() throws IOException {
    Path root = Jars.ROOT.resolve("samples/src/main/java/dev/metasyntax/samples");
    return Sources.in(root).stream()
        .filter(file -> !file.startsWith(root.resolve("bench")))
        .toList();
  }

  private static String samplesLibraries() {
    Path built = Jars.ROOT.resolve("samples/target");
    return Jars.path(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(entry -> entry.toString().endsWith(".jar") && !entry.startsWith(built))
            .toArray(Path[]::new));
  }

  private static Map<Path, String> generated(Path folder) throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path file : Sources.in(folder)) {
      texts.put(folder.relativize(file), Files.readString(file));
    }
    return texts;
  }
}
