package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static dev.metasyntax.processor.ClassDirectory.assertReported;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggestion;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.index.Glob;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexTest {
  private static URLClassLoader loader;
  private static Parser<Object> all;

  @BeforeAll
  static void compile(@TempDir Path root) throws Exception {
    loader =
        new ClassDirectory(root)
            .compile(
                JavaFileObjects.forSourceString(
                    "acme.package-info",
                    "@dev.metasyntax.Index(name = \"All\", exclude = \"**.internal.**\") package acme;"),
                source(
                    "acme.Specs",
                    """
                    @Metasyntax("move <x:integer> <y:integer>") @TypedAs("x:ge(0)") interface Move {}
                    @Metasyntax(value = "hi", maxLength = 12) interface Hi {}
                    @Metasyntax("move <any...>") interface Vague {}
                    @Metasyntax("load <file:path> <size:integer>") interface Load {}
                    @Metasyntax(value = "$own", placeholder = "%") interface Own {}
                    @TypedAs("age:ge(18)") record Adult(int age) {}
                    @Commands interface Bot {
                      /** Bans a user. */ @Metasyntax("$ban <user>") void ban(String user);
                      /** Kicks a user. */ @Metasyntax("$kick <user>") void kick(String user);
                    }
                    @Index(name = "Rules", include = "**Adult") class RulesHolder {}
                    @Index(name = "Map", include = {"*.Hi", "acme.*.Hi.*", "**.Hi"}) class Clash {}
                    """),
                source(
                    "acme.sub.Hi",
                    """
                    @Metasyntax("hello") public interface Hi {
                      @Metasyntax("in <n>") record Inner(int n) {}
                    }
                    """),
                source(
                    "kv.Specs",
                    """
                    @Metasyntax("get <key:text> [--ttl <text>]") interface Get {}
                    @Metasyntax("put <key:text> [--ttl <integer>]") interface Put {}
                    @Index(name = "Store") class Holder {}
                    """),
                source("acme.internal.Secret", "@Metasyntax(\"secret\") interface Secret {}"),
                source("acmes.Other", "@Metasyntax(\"other\") interface Other {}"))
            .loader();
    all = ClassDirectory.create(loader, "acme.All", "!");
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Parser<?>> parsers(Object index) {
    try {
      var method = index.getClass().getMethod("parsers");
      method.setAccessible(true);
      return (Map<String, Parser<?>>) method.invoke(index);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call parsers()", e);
    }
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  @Test
  void listsItsPackageAndThoseBelowByName() throws Exception {
    assertEquals(
        "[acme.Bot, acme.Hi, acme.Load, acme.Move, acme.Own, acme.Vague, acme.sub.Hi, acme.sub.Hi.Inner]",
        parsers(all).keySet().toString());
    Map<?, ?> validators = (Map<?, ?>) all.getClass().getMethod("validators").invoke(all);
    assertEquals(List.of("acme.Adult", "acme.Move"), List.copyOf(validators.keySet()));
    assertFalse(((Validator<?>) validators.get("acme.Adult")).test(Map.of("age", 3)));
    assertThrows(UnsupportedOperationException.class, () -> parsers(all).clear());
    assertThrows(UnsupportedOperationException.class, validators::clear);
  }

  @Test
  void listsAMemberOnceWhateverNamesClash() throws Exception {
    Parser<Object> index = ClassDirectory.create(loader, "acme.Map");
    assertEquals("[acme.Hi, acme.sub.Hi, acme.sub.Hi.Inner]", parsers(index).keySet().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "move 1 2 | MoveRecord[x=1, y=2]",
        "move -1 2 | VagueRecord[any=[-1, 2]]",
        "!ban x | Ban[user=x]",
        "%own | OwnRecord[]",
        "in 3 | Inner[n=3]"
      })
  void givesTheFirstMatchAndWritesItBack(String line, String value) {
    assertTrue(all.test(line));
    assertEquals(value, all.parse(line).toString());
    assertEquals(Optional.of(all.parse(line)), all.exec(line));
    assertEquals(all.parse(line), all.parse(line.split(" ", -1)));
    assertEquals(line, all.format(all.parse(line)));
  }

  @Test
  void failsLikeTheMemberThatGotFarthest() {
    // The line is too long for Hi, whose error has a greater offset and says nothing of use.
    String line = "load a twelve thousand";
    Parser<?> load = parsers(all).get("acme.Load");
    assertFalse(all.test(line));
    assertEquals(load.tryParse(line), all.tryParse(line));
    assertEquals(load.tryParse(line.split(" ", -1)), all.tryParse(line.split(" ", -1)));
    assertEquals(7, assertThrows(ParseException.class, () -> all.parse(line)).error().offset());
    assertEquals(
        "unknown command '?'; expected '!ban', '!kick', 'hi', 'load', 'move', '%own', 'hello' or 'in'",
        assertThrows(ParseException.class, () -> all.parse("?")).getMessage());
  }

  @Test
  void hasTheGreatestLimitOfItsMembers() {
    assertEquals(Parser.DEFAULT_MAX_LENGTH, all.maxLength());
    String line = "x".repeat(all.maxLength() + 1);
    assertEquals(
        "the input is longer than the limit of 1048576 characters",
        assertThrows(ParseException.class, () -> all.parse(line)).getMessage());
  }

  @Test
  void refusesToWriteWhatItWouldNotReadBack() {
    Object vague = parsers(all).get("acme.Vague").parse("move 1 2");
    assertEquals(
        "the line would be read as acme.Move",
        assertThrows(IllegalArgumentException.class, () -> all.format(vague)).getMessage());
    assertEquals(
        "no member yields a java.lang.String",
        assertThrows(IllegalArgumentException.class, () -> all.format("hi")).getMessage());
  }

  @Test
  void joinsUsageHelpAndSuggestions() {
    assertEquals(
        List.of("!ban <user>", "!kick <user>", "hi"), all.usage().lines().limit(3).toList());
    parsers(all).values().forEach(member -> assertTrue(all.help().contains(member.help())));
    String[] kick = {"!kick"};
    assertEquals(parsers(all).get("acme.Bot").help("bot", kick), all.help("bot", kick));
    assertEquals(List.of("hi", "hello"), all.suggest("h").stream().map(Suggestion::text).toList());
    assertEquals(List.of("move"), all.suggest("mo").stream().map(Suggestion::text).toList());
    assertEquals(all.suggest("h"), all.complete(new String[] {"h"}).suggestions());
    assertTrue(all.complete(new String[] {"load", ""}).files());
    assertFalse(all.complete(new String[] {"move", ""}).files());
  }

  @Test
  void hasViewsAndLiveSuggestions() {
    Parser<Object> view =
        all.only("kick", "hi", "acme.Move").suggesting("user", r -> List.of("al"));

    assertEquals(
        List.of("!kick", "hi", "move"), view.suggest("").stream().map(Suggestion::text).toList());
    assertEquals("al", view.suggest("!kick ").get(0).text());
    assertEquals("move 1 2", view.format(view.parse("move 1 2")));
    assertFalse(view.test("!ban x"));
    assertThrows(IllegalArgumentException.class, () -> all.without("nothing"));
  }

  @Test
  void withoutParsersMatchesNothing() throws Exception {
    Parser<Object> rules = ClassDirectory.create(loader, "acme.Rules");
    assertEquals(
        "the index has no parsers",
        assertThrows(ParseException.class, () -> rules.parse("x")).getMessage());
  }

  @Test
  void survivesSerializationWithItsPlaceholder() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(all);
      out.writeObject(all.only("kick"));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      assertEquals(all.parse("!ban x"), ((Parser<?>) in.readObject()).parse("!ban x"));
      assertEquals("!kick <user>", ((Parser<?>) in.readObject()).usage());
    }
  }

  @Test
  void reportsEveryFaultInOneRun(@TempDir Path root) throws IOException {
    List<String> errors =
        new ClassDirectory(root)
            .run(
                List.of(),
                source("b.Hidden", "@Metasyntax(\"x\") interface Hidden {}"),
                source(
                    "a.Specs",
                    """
                    @Metasyntax("go") interface Go {}
                    @Index(name = "A", include = "b.*") class H1 {}
                    @Index(name = "B", include = {"a.Go", "a"}) class H2 {}
                    @Index(name = "C", include = "a..?") class H3 {}
                    @Index(name = "D", exclude = "a.Goo") class H4 {}
                    @Index(name = "E", exclude = "**") class H5 {}
                    @Index(name = "a.F") class H6 {}
                    """));
    assertReported(errors, "the index a.A cannot reach b.Hidden; make it public or exclude it");
    assertReported(errors, "a.B includes 'a', which matches no type", "did you mean 'a.**'?");
    assertReported(errors, "a.C has the malformed glob 'a..?'");
    assertReported(errors, "a.D excludes 'a.Goo', which matches no type", "did you mean 'a.Go'?");
    assertReported(errors, "a.E excludes every type that it includes");
    assertReported(errors, "'a.F' cannot name a class");
    assertEquals(6, errors.size(), errors::toString);
  }

  @Test
  void refusesANameThatIsTaken(@TempDir Path root) throws IOException {
    List<String> errors =
        new ClassDirectory(root)
            .run(
                List.of(),
                source(
                    "a.Specs",
                    """
                    @Metasyntax("go") interface Go {}
                    @Index(name = "Self") class Self {}
                    @Index(name = "GoParser") class Holder {}
                    """));
    assertReported(errors, "a.Self", "also declared; rename one");
    assertTrue(errors.stream().anyMatch(e -> e.contains("a.GoParser") && e.contains("rename one")));
  }

  @ParameterizedTest
  @CsvSource({
    "a.*, a.B, true",
    "a.*, a.b.C, false",
    "a.**, a.b.C, true",
    "a.**, ab.C, false",
    "**.x.**, a.x.C, true",
    "**.x.**, a.xy.C, false",
    "a.*Spec, a.Spec, true",
    "a.*Spec, a.Specs, false",
    "a.B, aXB, false",
    "a.B$, a.B$, true"
  })
  void globsMatchWholeNames(String glob, String name, boolean matches) {
    assertEquals(matches, new Glob(glob).matches(name));
  }

  @Test
  void afterLeadingOptionsTheErrorIsThatOfTheNamedMember() throws Exception {
    Parser<Object> store = ClassDirectory.create(loader, "kv.Store");
    assertEquals(
        "expected an integer for --ttl, found 'x'",
        ((Result.Failure<?>) store.tryParse("--ttl x put a")).error().message());
  }
}
