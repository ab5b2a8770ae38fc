package dev.metasyntax.playground.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.playground.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  @TempDir Path folder;

  private String source(String name, String code) throws IOException {
    String imports = "package shop; import dev.metasyntax.*; import java.util.*;\n";
    return "--source=" + Files.writeString(folder.resolve(name + ".java"), imports + code);
  }

  private static Run json(String singleQuoted) {
    return new Run(0, singleQuoted.replace('\'', '"') + "\n", "");
  }

  @Test
  void readsMembersAndNestedSpecsAndWritesNoFile() throws IOException {
    String route =
        source(
            "Route",
            """
            @Metasyntax("<mode> <from> to <to> [limit] [tags...]")
            record Route(Mode mode, Point from, Point to, OptionalInt limit, Map<String, Integer> tags) {
              enum Mode { ON_FOOT }
            }
            """);
    String point = source("Point", "@Metasyntax(\"<x>,<y>\") record Point(int x, int y) {}");
    assertEquals(
        json("{'mode':'ON_FOOT','from':{'x':1,'y':2},'to':{'x':3,'y':4},'limit':9,'tags':{'a':1}}"),
        Run.of("on-foot 1,2 to 3,4 9 a=1", "try", "--json", route, point));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void takesFilesButNoAttributes() throws IOException {
    String one = source("One", "@Metasyntax(\"<n>\") record One(int n) {}");
    String log = Files.writeString(folder.resolve("log"), "1\n").toString();
    assertEquals(json("{'n':1}"), Run.of("", "try", "--json", one, log));
    assertEquals(json("{'n':1}"), Run.of("", "try", log, "--json", one));
    assertEquals(
        new Run(
            2, "", "metasyntax: with --source, attributes and rules belong in the declaration\n"),
        Run.of("", "try", "--partial", one));
  }

  @Test
  void namesTheCommandOfEachLine() throws IOException {
    String bot =
        source(
            "Bot",
            """
            @Commands interface Bot {
              @Metasyntax("$ban <user>") void ban(String user);
              @Metasyntax("$move <x:any>,<y:any>") void move(String x, String y);
            }
            """);
    assertEquals(
        json("{'$type':'Ban','user':'bob'}"),
        Run.of("!ban bob", "try", "--json", "--placeholder=!", bot));
    String table = Run.of("!ban bob\n!move 1,2,3", "try", "--placeholder=!", bot).out();
    assertTrue(table.startsWith("#  value\n1  Ban{user=bob}\n2  Move{x=1, y=\"2,3\"}\n"), table);
    assertTrue(table.contains("hint: line 2: <y> is '2,3'"), table);
  }

  @Test
  void readsCommandClassesAndTheirGroups() throws IOException {
    String git =
        source(
            "Git",
            """
            @Commands sealed interface Git {
              @Metasyntax("remote [-v] <action>") record Remote(boolean v, Action action) implements Git {}
              sealed interface Action {}
              @Metasyntax("add <name>") record Add(String name) implements Action {}
              @Metasyntax("set <key:any>=<url:any>") record Put(String key, String url) implements Action {}
            }
            """);
    Run run = Run.of("remote set a=b=c -v", "try", "--json", git);
    assertEquals(
        json("{'$type':'Remote','v':true,'action':{'$type':'Put','key':'a','url':'b=c'}}").out(),
        run.out());
    assertTrue(run.err().startsWith("hint: line 1: <action.url> is 'b=c'"), run.err());
    assertEquals(2, run.err().lines().count(), run.err());
  }

  private String grammar() throws IOException {
    return source(
        "Expr",
        """
        @Grammar(brackets = "()") sealed interface Expr {
          @Metasyntax("<value:digits>") record Num(long value) implements Expr {}
          @Metasyntax(value = "<left> + <right>", precedence = 1)
          record Sum(Expr left, Expr right) implements Expr {}
        }
        """);
  }

  @Test
  void writesATreeAsNestedObjects() throws IOException {
    String sum =
        "{'$type':'Sum','left':{'$type':'Num','value':1},'right':{'$type':'Num','value':2}}";
    assertEquals(json(sum), Run.of("(1)+2", "try", "--json", grammar()));
    String let = source("Let", "@Metasyntax(\"let <value>\") record Let(Expr value) {}");
    assertEquals(json("{'value':" + sum + "}"), Run.of("let 1+2", "try", "--json", grammar(), let));
  }

  @Test
  void explainsEachSubtypeOfAGrammar() throws IOException {
    String text = Run.of("", "explain", grammar()).out();
    assertTrue(text.matches("(?s).*Slots of Expr:.*num\\.value +digits.*Sum, an operator.*"), text);
  }

  @Test
  void asksWhichOfSeveralParsersIsMeant() throws IOException {
    String two =
        source("Two", "@Metasyntax(\"a\") interface A {} @Metasyntax(\"b\") interface B {}");
    assertEquals(
        new Run(
            2, "", "error: there are several parsers; give --type with one of shop.A, shop.B\n"),
        Run.of("b", "try", two));
    assertEquals(json("{}"), Run.of("b", "try", "--json", "--type=B", two));
  }

  @Test
  void reportsFaultsOfTheSourceAndOfItsCode() throws IOException {
    Run broken = Run.of("", "try", source("Bad", "@Metasyntax(\"<a:numbr>\") interface Bad {}"));
    assertTrue(broken.err().contains("Bad.java:2: error: [unknown-type]"), broken.err());
    String code = "@Metasyntax(\"<n>\") record Odd(int n) { Odd { List.of(1, 2).get(n); } }";
    Run thrown = Run.of("1\n7\n", "try", "--json", source("Odd", code));
    assertEquals("{\"n\":1}\n", thrown.out());
    assertTrue(
        thrown.err().contains("after line 1: the parser has thrown java.lang."), thrown.err());
    assertEquals(2, broken.status());
    assertEquals(2, thrown.status());
  }
}
