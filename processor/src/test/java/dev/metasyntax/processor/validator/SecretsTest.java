package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Lines;
import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A secret shows in nothing that generated code or the runtime writes. */
class SecretsTest {
  private static final Build BUILD =
      Build.of(
          """
    @Metasyntax("login <user:text> <pin:digits> [--port <port:port=22>] [--token <token:key>] [-v]")
    @TypedAs("pin:secret&ge(1000); token?:secret")
    interface Login {
      @CustomType(name = "key", pattern = "[^ ]+")
      static String key(String text) {
        if (!text.startsWith("k")) throw new IllegalArgumentException("bad key " + text);
        return text;
      }
    }
    @Metasyntax("<user:any>:<password:any>") @TypedAs("password:secret") record Account(String user, String password) {
      Account { if (user.equals("root")) throw new IllegalArgumentException("not with " + password); }
    }
    @Commands interface Bot {
      @Metasyntax("roll <sides>") void roll(int sides);
      @Metasyntax("auth <code> [<note:rest>]") @TypedAs("code:secret") void auth(int code, Optional<String> note);
      @Metasyntax("join <account> <room>") void join(Account account, int room);
    }
    @Commands sealed interface Tool {}
    @Metasyntax("count <n>") record Count(int n) implements Tool {}
    @Metasyntax("unlock <code>") @TypedAs("code:secret") record Unlock(int code) implements Tool {}
    @Metasyntax("add <n:integer>") interface Add {}
    @Grammar(brackets = "()") sealed interface Proof {
      @Metasyntax("pin <code:digits>") @TypedAs("code:secret") record Pin(long code) implements Proof {}
      @Metasyntax(value = "<left> or <right>", precedence = 1) record Any(Proof left, Proof right) implements Proof {}
    }
    @TypedAs("pin:secret") sealed interface Auth { String pin(); }
    @Metasyntax("card <pin:digits>") record Card(String pin) implements Auth {}
    @TypedAs("word:secret&string") interface Pass {}
    record Plain(String key, int size) {}
    @TypedAs("db.password:string&secret; db.host:string; env.TOKEN:secret; env.*:string; keys[]:secret&string") interface Derived {}
    @TypedAs("plain.key:secret") interface Holder { Plain plain(); Account account(); Optional<Login> login(); int n(); }
    """);

  private static ParseError errorOf(Parser<?> parser, String line) {
    return ((Result.Failure<?>) parser.tryParse(line)).error();
  }

  @Test
  void aGeneratedRecordHidesItsSecretsAndKeepsThem() {
    Object login = BUILD.parser("Login").parse("login ada 4711 --token k1");
    assertEquals("LoginRecord[user=ada, pin=***, port=22, token=***, v=false]", login.toString());
    assertEquals(4711L, Ruled.get(login, "pin"));
    assertEquals("login --token k1 ada 4711", BUILD.parser("Login").format(login));
    assertEquals(
        "Auth[code=***, note=Optional[hi]]", BUILD.parser("Bot").parse("auth 4711 hi").toString());
    assertEquals("Join[account=***, room=1]", BUILD.parser("Bot").parse("join a:b 1").toString());
    assertEquals(
        "DerivedRecord[db=Db[password=***, host=h], env=***, keys=***]",
        Ruled.of(BUILD, "Derived")
            .from(
                "db",
                map("password", "p", "host", "h"),
                "env",
                map("TOKEN", "t"),
                "keys",
                list("k"))
            .toString());
    assertEquals(
        "HolderRecord[plain=***, account=***, login=Optional[LoginRecord[user=a, pin=***, port=22, token=***, v=false]], n=1]",
        Ruled.of(BUILD, "Holder")
            .from(
                "plain",
                map("key", "k", "size", 1),
                "account",
                "a:b",
                "login",
                "login a 4711",
                "n",
                1)
            .toString());
  }

  @Test
  void anErrorKeepsItsCodeAndItsPlace() {
    ParseError error = errorOf(BUILD.parser("Login"), "login ada 47x1 --port=2222 -v");
    assertEquals("input.unexpected at 10", error.code() + " at " + error.offset());
    assertEquals(
        "login *** **** --port=**** -v\n          ^\nexpected digits for <pin>, found ***",
        error.render());
  }

  private static void assertHides(Parser<?> parser, String line) {
    String[] args = line.strip().split(" ");
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(shown, true, StandardCharsets.UTF_8);
    out.println(errorOf(parser, line).render() + errorOf(parser, line).arguments());
    out.println(((Result.Failure<?>) parser.tryParse(args)).error().render());
    out.println(assertThrows(ParseException.class, () -> parser.parse(line)).getMessage());
    assertEquals(2, Cli.of("tool", parser).argumentFiles().parse(args, out, out).status(), line);
    assertFalse(
        shown.toString(StandardCharsets.UTF_8).contains("77"),
        shown.toString(StandardCharsets.UTF_8));
  }

  @Test
  void noErrorShowsItWhereverTheFaultIs() {
    for (String line :
        List.of(
            "login ada 77x7",
            "login ada 777",
            "login 7777",
            "logn ada 7777",
            "login ada 7777 --port x",
            "login ada 7777 7777",
            "login ada -7777",
            "login ada 7777 --tokn=77",
            "login ada 7777 -v77",
            "login ada 7777 --token x77",
            "login ada 7777 --token=x77",
            "login ada 7777 --token k77 --token k77",
            "login ada 7777 --token @77",
            "login ada " + "7".repeat(40))) {
      assertHides(BUILD.parser("Login"), line);
    }
    for (String line :
        List.of("auth 77x", "aut 7777", "auth:7777", "join a:77 x", "join root:77 1")) {
      assertHides(BUILD.parser("Bot"), line);
      assertHides(BUILD.parser("Bot").without("roll"), line);
      assertHides(Parser.anyOf(BUILD.parser("Add"), BUILD.parser("Bot")), line);
    }
    assertHides(BUILD.parser("Bot").only("roll"), "auth 7777");
    assertHides(BUILD.parser("Tool"), "unlock 77x");
    assertHides(BUILD.parser("Proof"), "pin 7777 or (pin 77x");
  }

  @Test
  void aLineOfAFileThatCannotBeDecodedIsHiddenToo(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.log"), "login a\u00ff 7777", StandardCharsets.ISO_8859_1);
    try (var lines = Lines.parse(BUILD.parser("Login"), file)) {
      ParseError error = ((Result.Failure<?>) lines.findFirst().orElseThrow().result()).error();
      assertEquals("line.undecodable", error.code());
      assertTrue(error.render().startsWith("login ** ****\n"), error.render());
    }
  }

  @Test
  void aValueFromTheEnvironmentIsHiddenToo() {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(shown, true, StandardCharsets.UTF_8);
    Cli.of("tool", BUILD.parser("Login"))
        .environment("APP", Map.of("APP_TOKEN", "x77"))
        .parse(new String[] {"login", "a", "1234"}, out, out);
    assertEquals(
        "tool: APP_TOKEN in the environment: expected a valid key for <token>, found ***: not a valid value",
        shown.toString(StandardCharsets.UTF_8).lines().findFirst().orElseThrow());
  }

  @Test
  void aCommandWithoutASecretShowsItsInput() {
    assertTrue(
        errorOf(BUILD.parser("Bot"), "roll six").render().matches("(?s)roll six.*found 'six'"));
    assertTrue(
        errorOf(BUILD.parser("Bot").without("auth"), "roll six").message().endsWith("'six'"));
    assertTrue(errorOf(BUILD.parser("Tool"), "count six").message().endsWith("'six'"));
    assertTrue(
        errorOf(Parser.anyOf(BUILD.parser("Login"), BUILD.parser("Add")), "add six")
            .message()
            .endsWith("'six'"));
    assertEquals(
        "unknown command 'rol'; did you mean 'roll'?",
        errorOf(BUILD.parser("Bot"), "rol 6").message());
  }

  @Test
  void theSecretOfASealedTypeHoldsForTheParserOfASubtype() {
    Result.Failure<?> failure = (Result.Failure<?>) BUILD.parser("Card").tryParse("card 47x1");
    assertEquals("card ****", failure.error().render().lines().findFirst().orElseThrow());
  }

  @Test
  void aVerdictShowsNoValueOfAMap() {
    assertEquals(
        "Valid[keys=[word]]",
        BUILD.validator("Pass").verdict(Map.of("word", "hunter2")).toString());
  }
}
