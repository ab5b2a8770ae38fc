package dev.metasyntax.processor.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generated parsers throw nothing but our exceptions, and their methods agree, on any input. */
public final class ParserFuzzer {
  /** An annotation's arguments, and a line that the parser accepts. */
  static final List<List<String>> SPECS =
      List.of(
          spec("[string] $ <number>", "placeholder = \"usd\"", "'a \\' b' usd -1.5e3"),
          spec("<integer> <bigint> <boolean> <char> <any>", "strict = true", "1 -22 true 👍🏽 x"),
          spec("<date> [duration] [regex]", "", "2020-02-29T10:00:00.5+01:00 1h 30m /a(b|c)+/iu"),
          spec(
              "'['<date('dd/MMM/yyyy:HH:mm:ss Z')>']' <date> <rest>",
              "",
              "[29/Feb/2020:23:59:50 -0330] 2020-02-29 10:00:01Z up"),
          spec(
              "<a:date('EEE MMM d h:mm[:ss[.S+]] a[ z]', year=2020, zone='Europe/Paris')>, <b:date(zone='America/New_York')()>",
              "",
              "Sun Oct 25 2:30:01.5 AM CET, 2020-11-01 01:30:00, 2020-03-08"),
          spec(
              "<epochSeconds> <epochMillis> <duration(unit='s')> <byteSize...>",
              "",
              "1700000000.25 -17 1ms5us 1.5GiB 10 MB"),
          spec(
              "<digits(2)><chars(4)><hex> <null('-')|digits> [null('-')|any]",
              "",
              "07a é 0x1F - -x"),
          spec("<uuid> <url> <locale>", "", new UUID(1, 2) + " https://example.org/a?b#c de-CH"),
          spec(
              "<ip> <ipv4> <ipv6> <cidr>", "", "::ffff:192.0.2.1 192.0.2.2 2001:db8::1 10.0.0.0/8"),
          spec("<email> <hostname> <domain>", "", "a.b@example.org host-1 example.org"),
          spec("<macAddress> <port> <portRange>", "", "00:11:22:aa:bb:cc 80 80-90"),
          spec("<socketAddress...>", "", "[2001:db8::1]:80 example.org:443"),
          spec("cp [-r] <path...> <subpath>", "", "cp -r /a \"b c\" d/../e"),
          spec("<number|boolean|null> <text()>", "ignoreCase = true", "NULL a\\,b , “c d”,'e'"),
          spec("<n:integer>d<sides:integer>[+<integer=0>]", "partial = true", "roll 2d6+1 now"),
          spec(
              "remind <rest> in <duration> [for <text>]",
              "partial = true",
              "x remind a b in 2 days"),
          spec(
              "put <pairs:(<k:text> <v:integer|text>)...> [<ttl:(EX <s:integer> | KEEP)>]",
              "",
              "put a 1 'b c' d EX 5"),
          spec(
              "set <k:text> (['NX'] || [GET <p:text>]... || BY <by:integer{1,2}>);",
              "ignoreCase = true",
              "set k get a by 1 2 NX GET b;"),
          spec(
              "<n:digits> <keys:text{n}> <first:integer>[<more:(<op:'+'|'-'><m:integer>)...>]",
              "",
              "2 a b 1+2-3"),
          spec(
              "'['<t:rest>']' [a:integer]'\t'[b:rest]'\t'<space><c:text>[ '('<d:integer>')']",
              "",
              "[w[3]] 1\tb c\t d (4)"),
          spec(
              "run [--[no-]tty] [--color[=<text=on>]] [-4] [-name <text>] <image:text> [command:rest...]",
              "getopt = true",
              "run --no-t --col=x -4 -name -n img ls -l -- x"),
          spec(
              "<a:chars('a-z-')>-<n:digits(1, 3)><u:letters(max=2)>#<hex(2)>[/] <w:word... by ', '>",
              "",
              "web-app-12kB#0f/ a_1 , é"),
          spec(
              "<dir:any(until='last')>/<file:any(min=0)> <what:rest(until='last')> in <rest(min=0)>",
              "",
              "a/b/c tea in a cup in town"),
          spec(
              "<p:any(escapes='percent')>?<q:(<k:any(escapes='form')>=<v:any(escapes='form', min=0)>)... by '&'>",
              "",
              "/caf%C3%A9?a+b=%26&c="),
          spec(
              "<a:string(escapes='json')> <b:text(quote='\"', escapes='c')> <c:any(escapes='backslash')>,<d:string(escapes='none')>",
              "",
              "\"\\u00e9\\n\" \"\\x41\\\"\" a\\ \\,b,\"C:\\\""),
          spec(
              "<cells:string(quote='\"', escapes='doubled')|chars('^,\"', min=0)... by ','>",
              "",
              "a b,,\"c,\"\"d\"\"\""),
          spec(
              "<parts:(<n:digits><unit:letters>)... by ''> by <names:text... by ' and '>",
              "partial = true",
              "x 1h30m by ann and 'bo b'"),
          spec(
              "set <all:(<k:word> = <v:integer|text>)... by ','> [-v] -> <to:any>;",
              "looseSpaces = true",
              "set a=1 , b = 'c d' -v ->x ;"),
          spec("<any>=<text>;<url>,<rest>", "", "k=\"v\";a:b,c d"),
          spec("(EX <s:integer> | PX <ms:integer>) ['now'] [any()]", "", "PX 5 now a,b"),
          spec("<color...> <sku> [amount]", "ignoreCase = true", "#ff0 #00F abc-1 ALL"),
          spec(
              "[-v]... [-p/--port <integer=80>] [--tag <text>]... [--json | --yaml] --out <path>"
                  + " [--ids <integer()>] <text> [rest]",
              "",
              "-vvp81 --tag a --tag=\"b c\" —json --out o --ids 1,2 -- -x y z"));

  private static final String OTHERS =
      """
      @Alias(name = "amount", value = "integer|'all'")
      @CustomType(name = "sku", pattern = "[A-Z]{3}-[0-9]+")
      interface Shop {
        @CustomType(name = "color", pattern = "#[0-9a-z]+", formatter = "write")
        static Integer color(String text) { return Integer.parseInt(text.substring(1), 16); }
        static String write(Integer color) { return "#" + Integer.toHexString(color); }
      }
      @Metasyntax("<x>,<y>") @TypedAs("x:ge(0)") record Spot(int x, int y) {}
      @Commands(options = "[-v]") interface Trip {
        @Metasyntax("go <from> [via <stops...>] [--with <gear()>] [limits...]")
        void go(Spot from, Set<Spot> stops, Map<String, String> gear, Map<String, Integer> limits);
        @Metasyntax("stay <fields...>") void stay(Map<String, String> fields);
      }
      enum Level { LOW, VERY_HIGH }
      @Metasyntax("<a> <b> <c> <d> <e> <f> <g:duration> <h> <i>")
      record Narrow(byte a, short b, int c, float d, BigDecimal e, char f, long g, Level h,
          LocalDate i) {}
      @Metasyntax("<a> <b> <c>") record Times(ZonedDateTime a, OffsetDateTime b, LocalDateTime c) {}
      @Commands(placeholder = "!", ignoreCase = true) interface Admin {
        @Metasyntax("$ban <user> [time] [reason:rest]")
        void ban(String user, Optional<Duration> time, Optional<String> reason);
        @Metasyntax("$role (add|grant) <user> <roles:text...> [-q/--quiet]")
        void role(String user, List<String> roles, boolean quiet);
        @Metasyntax("$slow <seconds>") @TypedAs("seconds:within(0, 60)") void slow(int seconds);
      }
      @Grammar(brackets = "()", ignoreCase = true, maxDepth = 20) sealed interface Expr {
        @Metasyntax("<value:number>") @TypedAs("value:lt(1000)") record Num(double value) implements Expr {}
        @Metasyntax("<name:word>'('[args... by ',']')'") record Call(String name, List<Expr> args) implements Expr {}
        @Metasyntax("<name:letters|string>") record Name(String name) implements Expr {}
        @Metasyntax(value = "<a> ? <b> : <c>", precedence = 1, associativity = Associativity.RIGHT) record If(Expr a, Expr b, Expr c) implements Expr {}
        @Metasyntax(value = "<a> or <b>", precedence = 2) record Or(Expr a, Expr b) implements Expr {}
        @Metasyntax(value = "<a> <op:'='|'=='> <b>", precedence = 3, associativity = Associativity.NONE) record Same(Expr a, String op, Expr b) implements Expr {}
        @Metasyntax(value = "<a> <op:'+'|'-'> <b>", precedence = 4) record Sum(Expr a, String op, Expr b) implements Expr {}
        @Metasyntax(value = "<a> <b>", precedence = 5) record Times(Expr a, Expr b) implements Expr {}
        @Metasyntax(value = "-<a>", precedence = 6) record Minus(Expr a) implements Expr {}
        @Metasyntax(value = "<a>%", precedence = 7) record Percent(Expr a) implements Expr {}
      }
      @Metasyntax("let <name:word> = <value> [-v] [--if <guard>]") record Let(String name, Expr value, boolean v, Optional<Expr> guard) {}
      @Metasyntax("<name:any>['('<below... by ','>')']") record Tree(String name, List<Tree> below) {}
      @Commands(partial = true) interface Chat {
        @Metasyntax("#<integer>") void issue(long number);
        @Metasyntax("see <url> [--all]") void link(URI url, boolean all);
      }
      """;

  private static final List<String> PIECES =
      List.of(
          " ",
          "\"",
          "'",
          "\\",
          ",",
          "-",
          "--",
          "=",
          "\n",
          "\0",
          "\u00a0",
          "\ufeff",
          "\uffff",
          "—",
          "“",
          "”",
          "«",
          "\ud83d",
          "\u0301",
          "\u200d",
          "0",
          "9999999999",
          ".",
          ":",
          "/",
          "e",
          "%",
          "%C3",
          "&",
          "+",
          "(",
          ")",
          "İ");

  /** A parser, and a line that it accepts. */
  record Target(Parser<Object> parser, String sample) {}

  static final List<Target> TARGETS = compile();

  private ParserFuzzer() {}

  private static List<String> spec(String spec, String attribute, String sample) {
    return List.of("value = " + Build.literal(spec) + ", " + attribute, sample);
  }

  private static List<Target> compile() {
    StringBuilder source = new StringBuilder(OTHERS);
    for (int i = 0; i < SPECS.size(); i++) {
      String arguments = SPECS.get(i).get(0).replaceFirst(", $", "");
      source.append("@Uses(Shop.class) @Metasyntax(%s) interface T%d {}".formatted(arguments, i));
    }
    Build build = Build.of(source.toString());
    List<Target> targets = new ArrayList<>();
    for (int i = 0; i < SPECS.size(); i++) {
      targets.add(new Target(build.parser("T" + i), SPECS.get(i).get(1)));
    }
    targets.add(new Target(build.parser("Narrow"), "1 2 3 .5 1e3 x PT1S very-high 2020-01-31"));
    targets.add(
        new Target(
            build.parser("Times"),
            "2020-06-01T10:00+02:00[Europe/Paris] 2020-06-01T10:00Z 2020-06-01T10:00:01"));
    for (String line : List.of("!ban al 1h30m spam", "!ROLE add al a 'b c' -q", "!slow 59")) {
      targets.add(new Target(build.parser("Admin"), line));
    }
    targets.add(new Target(build.parser("Trip"), "-v go 1,2 via 3,4 5,6 --with a=1,b= c=2"));
    targets.add(new Target(build.parser("Trip"), "stay k=\"v w\" l= -v"));
    targets.add(new Target(build.parser("Expr"), "f(1, -x) == 2 y% or 'a b' ? (3 - 4) z : g()"));
    targets.add(new Target(build.parser("Let"), "let a = (1 + b) c -v --if x=2"));
    targets.add(new Target(build.parser("Tree"), "a(b,c(d,e(f)),g)"));
    targets.add(new Target(build.parser("Chat"), "oh see a:b --all and #12"));
    return targets;
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    run(Dice.of(data), () -> data.consumeString(data.consumeInt(0, 40)));
  }

  /** Damages a good line, so that most inputs get deep into a parser, and checks the outcome. */
  static void run(Dice dice, Supplier<String> noise) {
    Target target = dice.pick(TARGETS);
    StringBuilder text = new StringBuilder(target.sample());
    for (int edits = dice.below(5); edits > 0; edits--) {
      int at = dice.below(text.length() + 1);
      int length = dice.oneIn(8) ? text.length() : dice.below(4);
      text.replace(at, at + length, dice.oneIn(2) ? noise.get() : dice.pick(PIECES));
    }
    check(target.parser(), text.toString());
  }

  static void check(Parser<Object> parser, String line) {
    if (Promises.parse(parser, line) instanceof Result.Success<Object> parsed) {
      assertTrue(
          Promises.format(parser, parsed.value()).isPresent(),
          () -> "cannot format what " + parser.usage() + " read in " + line);
    }
    // A NUL stands for a space inside an argument.
    String[] args =
        Stream.of(line.split(" ", -1)).map(arg -> arg.replace('\0', ' ')).toArray(String[]::new);
    if (Promises.parse(parser, args) instanceof Result.Success<Object> parsed) {
      Promises.format(parser, parsed.value());
    }
    Stream.concat(parser.suggest(line).stream(), parser.complete(args).suggestions().stream())
        .forEach(suggestion -> assertFalse(suggestion.text().isEmpty(), line));
    assertTrue(parser.help("tool", args).startsWith("Usage: tool "));
  }
}
