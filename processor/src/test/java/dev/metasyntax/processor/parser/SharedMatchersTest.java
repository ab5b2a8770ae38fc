package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A command that shares its matcher with others behaves as it does alone. */
class SharedMatchersTest {
  /** In the spec and the line, # is the number of the copy. */
  record Family(boolean shares, String spec, String parameters, String line, String rules) {
    Family(boolean shares, String spec, String parameters, String line) {
      this(shares, spec, parameters, line, "");
    }

    String method(int copy) {
      return ("/** Does #. */ @Metasyntax(\""
              + spec
              + "\") "
              + rules
              + " void run#("
              + parameters
              + ");")
          .replace("#", "" + copy);
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family(true, "ping#", "", "ping#"),
          new Family(
              true, "$ban# <user> [why:rest]", "String user, Optional<String> why", "!ban# a b c"),
          new Family(
              true,
              "do# <key> [EX# <s> | PX <ms>] ['now'] [more:text...]",
              "List<String> more, String key, Optional<Long> s, OptionalInt ms, boolean now",
              "DO# k ex# 5 now a b"),
          new Family(
              true,
              "remote add# [-v] [--[no-]tags] [--port <integer=80>] <keyword> <out> <value>",
              "boolean v, Optional<Boolean> tags, int port, String keyword, int out, Path value",
              "remote add# -v --no-tags --port 1 k 2 p"),
          new Family(true, "age# <n>", "int n", "age# 17", "@TypedAs(\"n:gt(5)\")"),
          new Family(true, "go# <words> on#", "Point words", "go# 1,2 on#"),
          new Family(
              true,
              "tag# <names:text...> [max# <n>]",
              "List<String> names, OptionalInt n",
              "tag# a b max# 3"),
          new Family(true, "get# (BY <by> || ['ALL'])", "String by, boolean all", "get# ALL BY x"),
          new Family(
              false, "say# <text:rest> to# <who>", "String text, String who", "say# a b to# c"),
          new Family(false, "pay# <n:any>cent#", "String n", "pay# 5cent#"),
          new Family(false, "all# (and# <x>)...", "List<String> x", "all# and# a and# b"),
          new Family(false, "set# <k> <'on#'|'off'>", "String k, String mode", "set# a on#"));

  private static final Build BUILD = Build.of(source());

  private static String source() {
    String commands = "@Commands(placeholder = \"!\", ignoreCase = true) interface ";
    StringBuilder source =
        new StringBuilder("@Metasyntax(\"<x>,<y>\") record Point(int x, int y) {}");
    for (int i = 0; i < FAMILIES.size(); i++) {
      Family family = FAMILIES.get(i);
      source.append(commands + "Alone" + i + " {" + family.method(3) + "}\n");
      source.append(commands + "Shared" + i + " {");
      Stream.of(0, 1, 2, 3).forEach(copy -> source.append(family.method(copy)));
      source.append("}\n");
    }
    return source.toString();
  }

  static List<Family> families() {
    return FAMILIES;
  }

  @ParameterizedTest
  @MethodSource("families")
  void theLastCommandBehavesAsItDoesAlone(Family family) {
    int index = FAMILIES.indexOf(family);
    Parser<Object> shared = BUILD.parser("Shared" + index);
    Parser<Object> alone = BUILD.parser("Alone" + index);
    assertEquals(
        family.shares(),
        Stream.of(shared.getClass().getDeclaredClasses())
            .anyMatch(type -> type.getSimpleName().equals("LikeRun0")));
    String line = family.line().replace("#", "3");
    assertEquals(alone.parse(line).toString(), shared.parse(line).toString());

    // Every start of the line after the command's name, alone and with another command's keyword.
    for (int end = line.indexOf('3') + 1; end <= line.length(); end++) {
      for (String tail : List.of("", " ", " ex0 1", " max0 1", " on0", " -x")) {
        String input = line.substring(0, end) + tail;
        assertEquals(outcome(alone, input), outcome(shared, input), input);
      }
    }
  }

  @Test
  void eachCommandHasItsOwnRecordAndHelp() {
    Parser<Object> parser = BUILD.parser("Shared1");
    for (int copy = 0; copy < 4; copy++) {
      assertEquals(
          "Run" + copy + "[user=a, why=Optional.empty]",
          parser.parse("!ban" + copy + " a").toString());
      assertTrue(parser.help().contains("Does " + copy + "."), parser.help());
    }
  }

  @Test
  void aLargeFamilyIsSplitAndAViewKeepsItsCommands() {
    StringBuilder source = new StringBuilder("@Commands interface Many {");
    for (int copy = 0; copy < 70; copy++) {
      source.append(new Family(true, "go# <index>", "int index", "").method(copy));
    }
    Parser<Object> parser = Build.of(source + "}").parser("Many");

    for (int copy = 0; copy < 70; copy++) {
      Object value = parser.parse("go" + copy + " 7");
      assertEquals("Run" + copy + "[index=7]", value.toString());
      assertEquals("go" + copy + " 7", parser.format(value));
    }
    assertEquals("Run66[index=1]", parser.only("go66").parse("go66 1").toString());
  }

  private static List<Object> outcome(Parser<Object> parser, String input) {
    List<Object> seen = new ArrayList<>(List.of(parser.test(input)));
    if (input.endsWith(" ")) {
      seen.add(parser.suggest(input));
    }
    for (Result<Object> result :
        List.of(parser.tryParse(input), parser.tryParse(input.strip().split(" +", -1)))) {
      if (result instanceof Result.Success<Object> success) {
        seen.addAll(List.of(success.value().toString(), parser.format(success.value())));
      } else {
        seen.add(((Result.Failure<Object>) result).error().render());
      }
    }
    return seen;
  }
}
