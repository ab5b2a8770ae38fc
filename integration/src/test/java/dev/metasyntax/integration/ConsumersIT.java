package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.metasyntax.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other tools and libraries that read the runtime's jar. */
class ConsumersIT {
  private static final Path JSPECIFY = Jars.holding("org.jspecify.annotations.Nullable");

  @TempDir Path out;

  @Test
  void gsonReadsTheValueOfASuccess() {
    Result.Success<List<Long>> success = new Result.Success<>(List.of(1L, 2L));
    String json = new Gson().toJson(success);

    assertEquals("{\"value\":[1,2]}", json);
    assertEquals(
        success, new Gson().fromJson(json, new TypeToken<Result.Success<List<Long>>>() {}));
  }

  @Test
  void jdepsFindsOnlyJavaBase() {
    assertEquals(
        "java.base\n",
        Jdk.CURRENT
            .tool("jdeps", "--print-module-deps", "--ignore-missing-deps", Jars.RUNTIME)
            .ok());
  }

  @Test
  @Tag(Maven.TOOLS)
  void proGuardKeepsParsersAndTheirMessages() throws IOException {
    Path classes = out.resolve("classes");
    Path main = Path.of("src/it/readme/src/main/java/Main.java");
    Jdk.CURRENT.javac(Jars.OPTIONS, "-d", classes, main).ok();
    Path shrunk = out.resolve("shrunk.jar");
    Path rules =
        Files.writeString(
            out.resolve("rules.pro"),
            """
            -injars '%s'
            -injars '%s'(!module-info.class)
            -outjars '%s'
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -keep class Main { public static void main(java.lang.String[]); }
            -keepnames class Main_RollRecord
            -repackageclasses
            -dontwarn org.jspecify.**
            """
                .formatted(classes, Jars.RUNTIME, shrunk));
    String proGuard = Maven.resolve("com.guardsquare", "proguard-base", "7.7.0");

    Jdk.CURRENT.java("-cp", proGuard, "proguard.ProGuard", "@" + rules).ok();

    assertTrue(Files.size(shrunk) < Files.size(Jars.RUNTIME));
    assertEquals(
        Jdk.CURRENT.java("-cp", Jars.path(classes, Jars.RUNTIME), "Main").ok(),
        Jdk.CURRENT.java("-cp", shrunk, "Main").ok());
  }

  @Test
  @Tag(Maven.TOOLS)
  void nullAwaySeesWhatMayBeNull() throws IOException {
    Path source =
        Sources.write(
            out.resolve("app/User.java"),
            """
            package app;
            class User {
              void use(dev.metasyntax.Parser<String> parser) {
                dev.metasyntax.Check.that(1).isEqualTo(null);
                parser.test((String) null);
              }
            }
            """);
    String plugins =
        Maven.resolve("com.google.errorprone", "error_prone_core", "2.42.0")
            + File.pathSeparator
            + Maven.resolve("com.uber.nullaway", "nullaway", "0.14.4");
    List<String> exports =
        Files.readAllLines(Jars.ROOT.resolve(".mvn/jvm.config")).stream()
            .map(line -> "-J" + line.replace(' ', '='))
            .toList();

    String output =
        Jdk.CURRENT
            .javac(
                exports,
                List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"),
                "-Xplugin:ErrorProne -XepDisableAllChecks -Xep:NullAway:ERROR"
                    + " -XepOpt:NullAway:AnnotatedPackages=app",
                List.of("-cp", Jars.path(Jars.RUNTIME, JSPECIFY), "-processorpath", plugins),
                List.of("-d", out, source))
            .output();

    assertTrue(output.contains("User.java:5: error: [NullAway]"), output);
    assertTrue(output.endsWith("\n1 error\n"), output);
  }

  @Test
  @Tag(Maven.TOOLS)
  void kotlinCallsAParserAndSeesWhatMayBeNull() throws IOException {
    Path spec =
        Sources.write(
            out.resolve("Roll.java"),
            "@dev.metasyntax.Metasyntax(\"<dice:integer>d<sides:integer>\") public interface Roll {}");
    Jdk.CURRENT.javac(Jars.OPTIONS, "-d", out, spec).ok();
    String kotlin = Maven.resolve("org.jetbrains.kotlin", "kotlin-compiler-embeddable", "2.1.0");
    String classPath = Jars.path(out, Jars.RUNTIME) + File.pathSeparator + kotlin;
    String caller =
        """
        import dev.metasyntax.Result

        fun main() {
          dev.metasyntax.Check.that(1).differs(null)
          when (val result = RollParser().tryParse("2d6")) {
            is Result.Success -> println(result.value.dice * result.value.sides)
            is Result.Failure -> println(result.error.render())
          }
        }
        """;

    kotlinc(classPath, caller).ok();
    assertEquals("12\n", Jdk.CURRENT.java("-cp", classPath, "CallerKt").ok());
    String refused = kotlinc(classPath, "fun f(s: String?) = RollParser().test(s)").output();
    assertTrue(refused.contains("Caller.kt:1") && refused.contains("error:"), refused);
  }

  private Jdk.Outcome kotlinc(String classPath, String source) throws IOException {
    return Jdk.CURRENT.java(
        List.of("-cp", classPath, "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler"),
        List.of("-no-stdlib", "-no-reflect", "-jvm-target", "17", "-cp", classPath, "-d", out),
        Files.writeString(out.resolve("Caller.kt"), source));
  }
}
