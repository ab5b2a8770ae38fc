package dev.metasyntax.playground.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.playground.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TryTest {
  @TempDir Path folder;

  @Test
  void printsATableWithFailuresInTheirPlaces() {
    String table =
        """
        #  name  n   note
        1  ann   1   ""
        line 3: expected an integer for <n>, found 'x'
          bob x
              ^
        4  日本  22

        2 of 3 lines matched
        """;
    assertEquals(
        new Run(1, table, ""),
        Run.of("ann 1 ''\n\nbob x\n日本 22\n", "try", "<name:any> <n:integer> [note:string]"));
  }

  @Test
  void writesJsonAndSendsFailuresToStandardError() {
    Run run = Run.of("a 1\nb x\nc\n", "try", "--json", "<name:any> [n:integer]");
    assertEquals("{\"name\":\"a\",\"n\":1}\n{\"name\":\"c\",\"n\":null}\n", run.out());
    assertTrue(run.err().startsWith("line 2: expected"), run.err());
    assertTrue(run.err().endsWith("2 of 3 lines matched\n"), run.err());
    assertEquals(1, run.status());
  }

  @Test
  void writesEachKindOfValue() {
    String spec =
        "<at:date> <local:date('yyyy-MM-dd HH:mm')> <took:duration> <ip:ip> <net:cidr>"
            + " <to:socketAddress> <v:number|boolean> <w:number|boolean> <xs:integer()>"
            + " <at2:(<x:integer>,<y:integer>)> <how:(EX <s:integer> | KEEP)> <l:locale> [-v/--verbose]";
    String line =
        "2026-03-02T09:00:01.25+01:00 2026-03-02 09:00 90s 2001:db8::1 10.0.0.0/8 [::1]:80"
            + " 1.5 true 1,2 3,4 EX 5 de-CH -v";
    String json =
        "{'at':'2026-03-02T08:00:01.250Z','local':'2026-03-02T09:00:00','took':'PT1M30S',"
            + "'ip':'2001:db8::1','net':'10.0.0.0/8','to':'[::1]:80','v':1.5,'w':true,'xs':[1,2],"
            + "'at2':{'x':3,'y':4},'how':{'$type':'Ex','s':5},'l':'de-CH','verbose':true}\n";
    assertEquals(new Run(0, json.replace('\'', '"'), ""), Run.of(line, "try", "--json", spec));
  }

  @Test
  void flagsSetTheAttributesAndRules() {
    Run run =
        Run.of(
            "so !ROLL 3 now\n!roll 0\n",
            "try",
            "--json",
            "-i",
            "--partial",
            "--placeholder=!",
            "--rules=n:ge(1)",
            "$roll <n:integer>");
    assertEquals("{\"n\":3}\n", run.out());
    assertTrue(run.err().startsWith("line 2: Expected <n> to be at least <1>"), run.err());
    assertEquals(0, Run.of("3 , 4", "try", "--loose-spaces", "<x:integer>,<y:integer>").status());
    assertEquals(1, Run.of(" a\n", "try", "--strict", "a").status());
    assertEquals(1, Run.of("abc\n", "try", "--max-length=2", "<a:any>").status());
    assertEquals(
        "{\"all\":true}\n", Run.of("--al\n", "try", "--json", "--getopt", "[--all]").out());
  }

  @Test
  void namesTheFileIfThereAreSeveral() throws IOException {
    String one = Files.writeString(folder.resolve("one"), "1\n").toString();
    Run run = Run.of("x\n", "try", "<n:integer>", one, "-");
    assertTrue(run.out().contains(one + ":1  1\nstandard input, line 1: expected"), run.out());
  }

  @Test
  void joinsTheLinesOfAnEntry() {
    Run run =
        Run.of("1 boom\n\tat here\n2 fine\n", "try", "--json", "--entries", "<n:integer> <m:rest>");
    assertEquals(
        new Run(0, "{\"n\":1,\"m\":\"boom\\n\\tat here\"}\n{\"n\":2,\"m\":\"fine\"}\n", ""), run);
  }

  @Test
  void terminalCodesStayText() {
    String input = "1,\033[2J\u009b,x\n\033]0;title\007\n";
    for (String mode : new String[] {"--json", "--entries", "-i"}) {
      Run run = Run.of(input, "try", mode, "<n:integer>,<text:rest>");
      String all = run.out() + run.err();
      assertTrue(all.contains("\\u001b[2J\\u009b"), all);
      assertFalse(all.chars().anyMatch(c -> c != '\n' && Character.isISOControl(c)), all);
    }
  }

  @Test
  void neverShowsASecret() {
    byte[] input = "ann,hunter,2 1\nbob,hunter2 x\ncy,hunter\u00ff 3\n".getBytes(ISO_8859_1);
    for (String mode : new String[] {"--json", "-i"}) {
      Run run =
          Run.of(input, "try", mode, "--rules=key:secret", "<user:any>,<key:any> <n:integer>");
      assertFalse(run.toString().contains("hunter"), run.toString());
      assertTrue(run.out().contains("ann") && run.out().contains("***"), run.out());
      assertTrue(run.toString().contains("<key> holds the ','"), run.toString());
    }
  }

  @Test
  void javaInASpecStaysText() {
    String code = "\") interface X{} class Y{static{System.exit(9);}} //\\u0022 */";
    Run run = Run.of(code.replace(' ', '_'), "try", "--json", "'" + code.replace(' ', '_') + "'");
    assertEquals(new Run(0, "{}\n", ""), run);
  }

  @Test
  void aBadSpecIsUnderlined() {
    String message =
        """
        error: [unknown-type] unknown type 'numbr'; did you mean 'number'?
          <a:numbr>
             ^^^^^
        """;
    assertEquals(new Run(2, "", message), Run.of("1\n", "try", "<a:numbr>"));
  }

  @Test
  void aWarningDoesNotStopIt() {
    Run run = Run.of("a b\n", "try", "<files:text...> [target:text]");
    assertTrue(run.err().startsWith("warning: [unfillable-slot]"), run.err());
    assertEquals(0, run.status());
  }

  @Test
  void saysWhatAMistakenCallLacks() throws IOException {
    Run dollar = Run.of("$ 5\n", "try", "$ <n:integer>");
    assertTrue(dollar.err().contains("--placeholder"), dollar.err());
    String log = Files.writeString(folder.resolve("a.log"), "1\n").toString();
    Run file = Run.of("", "try", log);
    assertTrue(file.err().contains("is a file; give a spec first"), file.err());
    assertEquals(2, dollar.status());
    assertEquals(2, file.status());
    assertEquals(2, Run.of("", "try").status());
  }
}
