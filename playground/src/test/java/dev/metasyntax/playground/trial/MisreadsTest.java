package dev.metasyntax.playground.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.playground.Run;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadsTest {
  private static String hints(String lines, String... args) {
    Run run = Run.of(lines.replace("//", "\n"), args);
    assertEquals(0, run.status(), run.toString());
    return run.err()
        .lines()
        .filter(line -> line.startsWith("hint: "))
        .map(line -> line.substring(6))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          <a:any>,<b:any> ==> 1,2//1,2,3//4,5,6 ==> line 2 and 1 more: <b> is '2,3', which holds the ',' that stands before it
          <a:rest> '|' <b:rest> ==> x | y | z ==> line 1: <b> is 'y | z', which holds the '|' that stands before it
          <f:(<k:any>=<v:any>)...> ==> a=1=2 b=3=4 ==> line 1: <f.v> is '1=2', which holds the '=' that stands before it
          [for <t:duration>] [why:rest] ==> for 1h//for ever ==> line 2: <why> is 'for ever', which opens with 'for', whose clause did not match
          <n:integer><unit:any> ==> 3.5kg ==> line 1: <n> is '3', which stops before '.5'
          <n:integer>,<m:any> ==> 1,000 ==> line 1: <n> is '1', which stops before ',000'
          <a:any> [b:integer] [c:rest] ==> x//y z ==> no line fills <b>
          """)
  void pointsOutALikelyMisread(String spec, String lines, String hint) {
    assertEquals(hint, hints(lines, "try", "--json", spec));
  }

  @Test
  void pointsOutANumberThatAPartialMatchCutsShort() {
    assertEquals(
        "line 1: <n> is '1', which stops before ',250'",
        hints("costs 1,250 euros", "try", "--json", "--partial", "costs <n:integer>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          <a:any>,<b:text> ==> 1,"2,3"
          <level:any>: <message:rest> ==> INFO: at: home
          <x:integer>,<y:integer> <major:integer>.<minor:integer> ==> 1,200 1.5
          <xs:integer()> ==> 1,200,3
          <n:integer>.0 <ip:digits{4} by '.'> ==> 2.0 1.2.3.4
          [for <t:duration>] [why:rest] ==> for 1h for spam//forks
          <user:null('-')|any> ==> -
          """)
  void leavesASoundReadingAlone(String spec, String lines) {
    assertEquals("", hints(lines, "try", "--json", spec));
  }
}
