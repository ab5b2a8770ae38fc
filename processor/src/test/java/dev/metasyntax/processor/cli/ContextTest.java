package dev.metasyntax.processor.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import dev.metasyntax.scan.CommandParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Field;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** A parser that is given a context, here the name of who typed the line. */
class ContextTest {
  private static final Build BUILD =
      Build.of(
          """
          interface Players {
            @CustomType(name = "player", base = "text")
            static String player(String name, String sender) {
              if (name.equals("bob")) throw new IllegalArgumentException("no player 'bob' is online");
              return name.equals("me") ? sender : name;
            }
            @CustomType(name = "tag", pattern = "#\\\\w+")
            static StringBuilder tag(String text, CharSequence sender) { return new StringBuilder(text + "@" + sender); }
            @CustomCheck static boolean other(String who, String sender) { return !who.equals(sender); }
            @CustomCheck static boolean within(long n, long slack, String sender) { return n <= sender.length() + slack; }
          }
          @Uses(Players.class) @Commands(placeholder = "!", context = String.class) interface Game {
            @Metasyntax("$heal [who:player=me]") String heal(String who, String sender);
            @Metasyntax("$kick <who:player>") @TypedAs("who:!blank&other") String kick(String who);
            @Metasyntax("$say <text>") String say(String words);
            @Metasyntax("$pay <n>") @TypedAs("n:within(1)") String pay(String from, int n);
            @Metasyntax("$note <t:tag>") String note();
          }
          class Server implements Game, java.util.function.BiFunction<Object, String, String> {
            public Server() {}
            public String heal(String who, String sender) { return sender + " heals " + who; }
            public String kick(String who) { return "kicked " + who; }
            public String say(String words) { return words; }
            public String pay(String from, int n) { return from + " pays " + n; }
            public String note() { return ""; }
            public String apply(Object command, String sender) { return ((GameCommand) command).dispatch(this, sender); }
          }
          @Uses(Players.class) @Metasyntax(value = "<who:player>", context = String.class) @TypedAs("who:other")
          interface Target { String who(); }
          @Commands(context = CharSequence.class) interface Wide { @Metasyntax("who") void who(CharSequence sender); }
          @Commands(context = String.class) interface Narrow extends Wide {}
          @Commands(context = String.class) sealed interface Duel {
            @Metasyntax("hit <target>") record Hit(Target target) implements Duel {}
            @Uses(Players.class) @Metasyntax("hug <who:player>") @TypedAs("who:other") record Hug(String who) implements Duel {}
          }
          """);

  @SuppressWarnings("unchecked")
  private static String run(String sender, String line) {
    BiFunction<Object, String, String> server =
        (BiFunction<Object, String, String>) BUILD.create("test.Server");
    return server.apply(BUILD.parser("Game", sender).parse(line), sender);
  }

  private static String error(Parser<Object> parser, String line) {
    return assertThrows(ParseException.class, () -> parser.parse(line)).error().render();
  }

  @Test
  void convertersAndMethodsGetIt() {
    assertEquals("ann heals ann", run("ann", "!heal me"));
    assertEquals("cy heals cy", run("cy", "!heal"));
    assertEquals("cy heals ann", run("cy", "!heal ann"));
    assertEquals("cy pays 3", run("cy", "!pay 3"));
    assertEquals("hello", run("cy", "!say hello"));
    assertEquals("Note[t=#a@ann]", BUILD.parser("Game", "?", "ann").parse("?note #a").toString());
  }

  @Test
  void anInheritedMethodTakesAWiderContext() {
    assertEquals("Who[]", BUILD.parser("Narrow", "ann").parse("who").toString());
  }

  @Test
  void aRefusalHasItsCaret() {
    assertEquals(
        """
        !kick bob
              ^
        expected a valid player for <who>, found 'bob': no player 'bob' is online""",
        error(BUILD.parser("Game", "ann"), "!kick bob"));
  }

  @Test
  void checksGetIt() {
    assertTrue(error(BUILD.parser("Game", "ann"), "!kick ann").startsWith("!kick ann\n      ^\n"));
    assertTrue(BUILD.parser("Game", "cy").test("!kick ann"));
    assertFalse(BUILD.parser("Game", "cy").test("!pay 4"));
    for (String verb : new String[] {"hit", "hug"}) {
      assertFalse(BUILD.parser("Duel", "ann").test(verb + " me"));
      assertTrue(BUILD.parser("Duel", "ann").test(verb + " cy"));
    }
    assertFalse(BUILD.parser("Target", "ann").test("ann"));
  }

  @Test
  void withoutAParserOnlyTheOtherChecksHold() {
    assertTrue(BUILD.validator("Target").test(java.util.Map.of("who", "ann")));
  }

  @Test
  void instancesShareTheirTables() throws ReflectiveOperationException {
    Field routes = CommandParser.class.getDeclaredField("routes");
    routes.setAccessible(true);
    Object first = routes.get(BUILD.parser("Game", "ann"));

    assertSame(first, routes.get(BUILD.parser("Game", "cy")));
    assertNotSame(first, routes.get(BUILD.parser("Game", "", "cy")));
    assertTrue(BUILD.parser("Game", "", "cy").only("heal").test("heal me"));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aStoredParserKeepsIt() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Parser.anyOf(BUILD.parser("Game", "ann")));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, BUILD.load("test.Game").getClassLoader());
          }
        }) {
      assertEquals("Heal[who=ann]", ((Parser<Object>) in.readObject()).parse("!heal").toString());
    }
  }
}
