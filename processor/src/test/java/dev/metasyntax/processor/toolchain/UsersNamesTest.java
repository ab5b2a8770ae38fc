package dev.metasyntax.processor.toolchain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.Parser;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.MetasyntaxProcessor;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' types and slots that are named like something in generated code. */
class UsersNamesTest {
  private static final List<String> TYPES =
      List.of(
          """
          String Object Record Result Override SuppressWarnings Integer Long Double Boolean
          CharSequence Math List Optional Objects Map Serializable Pattern Duration Parser Scan
          Words Numbers Report Violation Checks Order Data Field Help Options LineWriter Exception
          RuntimeException IllegalArgumentException StringBuilder Class SpecParser Stop Choices
          """
              .strip()
              .split("\\s+"));

  private static final String SPECS =
      """
      @dev.metasyntax.Metasyntax(
          "go [a:string] <b:number|boolean> <c:'x'|'y'> <d:duration> [-p <integer=1>] <e:any...>")
      @dev.metasyntax.TypedAs("p:gt(0); e[]:matches('e+')")
      interface Go { BODY }
      @dev.metasyntax.TypedAs("a:string|undefined; b.c:integer=2; d[]:number") interface Rules { BODY }
      @dev.metasyntax.Commands interface Tool {
        @dev.metasyntax.Metasyntax("add <n> [-q]") @dev.metasyntax.TypedAs("n:gt(0)")
        void add(int n, boolean q);
        BODY
      }
      """;

  @Test
  void slotsMayBeNamedInAScriptWithoutCapitals() {
    Build build = Build.of("@Metasyntax(\"<名前:any> [שם:any...]\") interface Line {}");
    assertEquals("LineRecord[名前=a, שם=[b]]", build.parser("Line").parse("a b").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.", ""})
  void typesOfThePackageHideNothing(String prefix) {
    String types = TYPES.stream().map(t -> "class " + t + " {}\n").collect(Collectors.joining());
    works(prefix, SPECS.replace("BODY", "") + types);
  }

  @Test
  void nestedTypesHideNothing() {
    String types = TYPES.stream().map(t -> "class " + t + " {}\n").collect(Collectors.joining());
    works("test.", SPECS.replace("BODY", types));
  }

  @Test
  void constantsHideNothing() {
    String fields = TYPES.stream().map(t -> "int " + t + " = 0;\n").collect(Collectors.joining());
    works("test.", SPECS.replace("BODY", fields));
  }

  private static void works(String prefix, String declarations) {
    Build build = compile(plain(prefix + "Spec", declarations));

    Parser<?> parser = (Parser<?>) build.create(prefix + "GoParser");
    assertTrue(parser.parse("go 1 x 1s e").toString().endsWith("c=x, d=PT1S, p=1, e=[e]]"));
    Validator<?> rules = (Validator<?>) build.create(prefix + "RulesValidator");
    assertEquals(
        "RulesRecord[a=Optional.empty, b=B[c=2], d=Optional[[1.0]]]",
        rules.from(Map.of("d", List.of(1))).toString());
    Parser<?> tool = (Parser<?>) build.create(prefix + "ToolParser");
    assertEquals("Add[n=1, q=true]", tool.parse("add 1 -q").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"test.", ""})
  void annotatedTypesAndMembersMayBeNamedLikeOurs(String prefix) {
    Build build =
        compile(
            plain(
                prefix + "Spec",
                """
                enum String { A }
                enum Optional { B }
                enum List { C }
                @dev.metasyntax.Metasyntax("<a> [b] <text> <c...>")
                interface Result {
                  String a(); java.util.Optional<Optional> b(); java.lang.String text();
                  java.util.List<List> c();
                }
                @dev.metasyntax.Metasyntax("<integer>") interface Spec {}
                @dev.metasyntax.Metasyntax("<n>") record Object(int n) {}
                @dev.metasyntax.TypedAs("n:gt(0)") interface Rule {}
                @dev.metasyntax.Commands interface Command {
                  @dev.metasyntax.Metasyntax("a <text>") void integer(java.lang.String text);
                  @dev.metasyntax.Metasyntax("b <a>") void object(String a);
                  @dev.metasyntax.Metasyntax("c") void record();
                }
                class One { @dev.metasyntax.Metasyntax("<kind>") interface Same { Kind kind(); }
                            enum Kind { X } }
                class Two { @dev.metasyntax.Metasyntax("<a> <b>") interface Same { Kind a(); One.Kind b(); }
                            enum Kind { Y } }
                """));

    assertEquals(
        "ResultRecord[a=A, b=Optional[B], text=t, c=[C]]",
        parse(build, prefix + "Result", "a b t c"));
    assertEquals("SpecRecord[integer=1]", parse(build, prefix + "Spec", "1"));
    assertEquals("Object[n=1]", parse(build, prefix + "Object", "1"));
    assertEquals("Object[a=A]", parse(build, prefix + "Command", "b a"));
    assertEquals("One_SameRecord[kind=X]", parse(build, prefix + "One_Same", "x"));
    assertEquals("Two_SameRecord[a=Y, b=X]", parse(build, prefix + "Two_Same", "y x"));
  }

  @Test
  void aRecordsMemberTypesHideNoComponentsType() {
    Build build =
        Build.of(
            """
            enum Color { RED }
            @Metasyntax("<duration:duration|'never'> [timeout:duration]") interface Union {}
            @TypedAs("list.x:integer; tags:array; string.y:integer; name:string") interface Rules {}
            @Metasyntax("<a> <b...>") interface Own {
              class Color {}
              test.Color a();
              List<test.Color> b();
            }
            @Commands interface Tool {
              @Metasyntax("<duration:duration|'never'> [limit]")
              void run(
                  ToolCommand.Run.Duration duration,
                  java.time.@org.jspecify.annotations.Nullable Duration limit);
            }
            """);

    assertTrue(parse(build, "test.Union", "never 1s").endsWith("timeout=Optional[PT1S]]"));
    assertTrue(parse(build, "test.Tool", "never 1s").endsWith("limit=PT1S]"));
    assertEquals("OwnRecord[a=RED, b=[RED]]", parse(build, "test.Own", "red red"));
    Map<String, ?> data =
        Map.of("list", Map.of("x", 1), "tags", List.of(), "string", Map.of("y", 2), "name", "n");
    assertEquals(
        "RulesRecord[list=List[x=1], tags=[], string=String[y=2], name=n]",
        build.validator("Rules").from(data).toString());
  }

  @Test
  void aHiddenTypeOfTheDefaultPackageIsReported() {
    String source =
        """
        enum Color { RED }
        class Ban {}
        @Commands interface Tool {
          @Metasyntax("color <color>") void color(Color color);
          @Metasyntax("ban") void ban();
        }
        @Metasyntax("<color:integer|boolean> <other>") interface Mix {
          MixRecord.Color color(); Color other();
        }
        @Commands interface Run { @Metasyntax("run") void run(); }
        """;

    List<String> errors = compile(Build.source("Spec", source)).errors();

    assertEquals(
        Stream.of("MixRecord.Color", "RunCommand.Run", "ToolCommand.Color")
            .map(
                name ->
                    "the generated %s would hide the type %s, which has no package to tell it by; move it into a package, or rename one"
                        .formatted(name, name.substring(name.indexOf('.') + 1)))
            .toList(),
        errors.stream().filter(error -> !error.startsWith("package MixRecord")).sorted().toList());
    assertEquals("Color[color=RED]", parse(Build.of(source), "test.Tool", "color red"));
  }

  @Test
  void aClashIsReportedOnBothDeclarations() {
    Build build =
        Build.of(
            """
            class A { @Metasyntax("a") interface B {} }
            @Metasyntax("b") interface A_B {}
            @Metasyntax("c") interface C {}
            class CParser {}
            """);

    assertEquals(
        List.of(1L, 2L, 3L, 4L),
        build.compilation().errors().stream().map(Diagnostic::getLineNumber).sorted().toList());
    assertTrue(build.errors().stream().allMatch(error -> error.endsWith("rename one")));
  }

  @Test
  void slotsMayBeNamedLikeAnyWordOfGeneratedCode() throws IOException {
    Set<String> words = new TreeSet<>(List.of("java", "dev", "test", "Objects", "List", "String"));
    for (JavaFileObject file :
        Build.of(SPECS.replace("BODY", "")).compilation().generatedSourceFiles()) {
      String code = file.getCharContent(false).toString().replaceAll("(?s)/\\*.*?\\*/", "");
      Pattern.compile("\\b[a-z]\\w*").matcher(code).results().forEach(w -> words.add(w.group()));
    }
    words.removeIf(
        word ->
            SourceVersion.isKeyword(word)
                || Arrays.stream(Object.class.getDeclaredMethods())
                    .anyMatch(method -> method.getName().equals(word)));
    List<String> names = List.copyOf(words);
    StringBuilder source = new StringBuilder();
    for (int from = 0; from < names.size(); from += 40) {
      List<String> some = names.subList(from, Math.min(names.size(), from + 40));
      String spec = each(some, "<%s:integer>", " ");
      String rules = each(some, "%s:gt(0)", "; ");
      source.append(
          """
          @Metasyntax("%2$s") @TypedAs("%3$s") interface S%1$d {}
          @Commands interface C%1$d { @Metasyntax("%2$s") @TypedAs("%3$s") void run(%4$s); }
          """
              .formatted(from, spec, rules, each(some, "long %s", ", ")));
    }

    Build build = Build.of(source.toString());

    for (int from = 0; from < names.size(); from += 40) {
      List<String> some = names.subList(from, Math.min(names.size(), from + 40));
      String line = each(some, "1", " ");
      String values = "[" + each(some, "%s=1", ", ") + "]";
      assertEquals("S" + from + "Record" + values, parse(build, "test.S" + from, line));
      assertEquals("Run" + values, parse(build, "test.C" + from, line));
      Parser<Object> parser = build.parser("S" + from);
      assertEquals(line, parser.format(parser.parse(line)));
    }
  }

  private static String each(List<String> names, String form, String separator) {
    return names.stream()
        .map(name -> form.replace("%s", name))
        .collect(Collectors.joining(separator));
  }

  private static JavaFileObject plain(String name, String declarations) {
    return JavaFileObjects.forSourceString(
        name, (name.startsWith("test.") ? "package test; " : "") + declarations);
  }

  private static Build compile(JavaFileObject source) {
    return new Build(Build.javac(new MetasyntaxProcessor()).compile(source));
  }

  private static String parse(Build build, String type, String input) {
    return ((Parser<?>) build.create(type + "Parser")).parse(input).toString();
  }
}
