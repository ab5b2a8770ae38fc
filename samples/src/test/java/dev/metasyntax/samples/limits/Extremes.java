package dev.metasyntax.samples.limits;

import dev.metasyntax.Commands;
import dev.metasyntax.CustomType;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.TypedAs;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Input at and past each limit. It is a program, so that it can run in a JVM with little room. */
final class Extremes {
  static final String ACCEPTED = "accepted";
  private static final String OPTIONALS = "[any] [any] [any] [any] [any] [any] [any] [any] ";
  private static final String UNIONS = "<integer|number|any> <integer|number|any> ";
  private static final String EIGHT_UNIONS = UNIONS + UNIONS + UNIONS + UNIONS;

  private Extremes() {}

  @Commands
  interface Types {
    @Metasyntax("bigint <v:bigint>")
    void bigint(BigInteger v);

    @Metasyntax("number <v:number>")
    void decimal(BigDecimal v);

    @Metasyntax("duration <v:duration>")
    void duration(Duration v);

    @Metasyntax("date <v:date>")
    void date(ZonedDateTime v);

    @Metasyntax("hex <v:hex>")
    void hex(BigInteger v);

    @Metasyntax("size <v:byteSize>")
    void size(long v);

    @Metasyntax("char <v:char>")
    void grapheme(String v);

    @Metasyntax("regex <v:regex>")
    void regex(Pattern v);

    @Metasyntax("url <v:url>")
    void url(URI v);

    @Metasyntax("path <v:path>")
    void path(Path v);

    @Metasyntax("locale <v:locale>")
    void locale(Locale v);

    @Metasyntax("host <v:hostname>")
    void host(String v);

    @Metasyntax("email <v:email>")
    void email(String v);

    @Metasyntax("port <v:port>")
    void port(int v);
  }

  @Metasyntax("<string>")
  interface Quoted {}

  @Metasyntax(value = "<any>", maxLength = 10)
  interface Brief {}

  @Metasyntax("<any()>")
  interface Commas {}

  @Metasyntax(OPTIONALS + OPTIONALS + OPTIONALS + OPTIONALS + OPTIONALS + "stop")
  interface Maybe {}

  @Metasyntax(EIGHT_UNIONS + EIGHT_UNIONS + EIGHT_UNIONS + EIGHT_UNIONS + "stop")
  interface Either {}

  @Metasyntax("<x:any...> <y:any...> <z:any...> stop")
  interface Thirds {}

  @Metasyntax(value = "<any...> stop", partial = true)
  interface WordsWithin {}

  @Metasyntax(value = "<string> stop", partial = true)
  interface QuoteWithin {}

  @Metasyntax("[-v]... [--tag <text>]... <integer>")
  interface Flags {}

  @CustomType(name = "pairs", pattern = "(ab|cd)+")
  @Metasyntax("<pairs>")
  interface Custom {}

  @TypedAs("n:gt(0)")
  record Link(int n, Optional<Link> next) {}

  @TypedAs("items[]:gt(0)")
  interface Items {}

  @TypedAs("data:defined")
  interface Anything {}

  @TypedAs("n:defined")
  record Big(BigInteger n) {}

  /** A case, and a part of what it must give. */
  record Case(String name, String expected, Supplier<String> outcome) {}

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    tokens(cases);
    lines(cases);
    Loops.add(cases);
    data(cases);
    return cases;
  }

  private static void tokens(List<Case> cases) {
    IntFunction<String> nines = "9"::repeat;
    String label = "a".repeat(49) + ".";
    String time = "date 2020-01-01T00:00:00";
    limit(cases, "digits", 1000, "1,000 digits", n -> "bigint " + nines.apply(n));
    limit(cases, "decimal digits", 1000, "1,000 digits", n -> "number ." + nines.apply(n));
    limit(cases, "exponent", 4, "more than 4 digits", n -> "number 1e" + nines.apply(n));
    limit(cases, "duration digits", 1000, "1,000 digits", n -> "duration " + "0".repeat(n) + "s");
    limit(cases, "port digits", 1000, "1,000 digits", n -> "port " + "0".repeat(n - 1) + "1");
    limit(cases, "fraction", 1000, "1,000 digits", n -> time + "." + "0".repeat(n) + "Z");
    limit(cases, "hex digits", 1000, "1,000 digits", n -> "hex " + "f".repeat(n));
    limit(cases, "size digits", 1000, "1,000 digits", n -> "size " + "0".repeat(n) + "MB");
    limit(cases, "char", 128, "too long", n -> "char e" + "\u0301".repeat(n - 1));
    limit(cases, "regex length", 4096, "4,096", n -> "regex /" + "a".repeat(n - 2) + "/");
    limit(cases, "url", 8192, "8,192", n -> "url a:" + "b".repeat(n - 2));
    limit(cases, "path", 4096, "4,096", n -> "path " + "p".repeat(n));
    limit(cases, "label", 63, "too long", n -> "host " + "h".repeat(n));
    limit(cases, "host", 253, "too long", n -> "host " + label.repeat(5) + "b".repeat(n - 250));
    limit(cases, "email", 254, "too long", n -> "email m@" + label.repeat(5) + "b".repeat(n - 252));
    limit(
        cases,
        "locale",
        255,
        "too long",
        n -> "locale en-x" + "-abcd".repeat(49) + "-" + "a".repeat(n - 250));
    Parser<?> types = new Extremes_TypesParser();
    IntFunction<String> groups = n -> "regex /" + "(".repeat(n) + ")".repeat(n) + "/";
    line(cases, "local part at", ACCEPTED, types, () -> "email " + "m".repeat(64) + "@a.org");
    line(cases, "local part past", "too long", types, () -> "email " + "m".repeat(65) + "@a.org");
    line(cases, "regex depth at", ACCEPTED, types, () -> groups.apply(100));
    line(cases, "regex depth past", "100 deep", types, () -> groups.apply(101));
    line(cases, "regex depth far past", "100 deep", types, () -> groups.apply(150_000));
    line(cases, "zone", "time zone", types, () -> time + "Z[" + "A".repeat(500_000) + "]");
  }

  private static void lines(List<Case> cases) {
    Parser<?> quoted = new Extremes_QuotedParser();
    IntFunction<String> string = n -> "'" + "s".repeat(n - 2) + "'";
    line(cases, "length at", ACCEPTED, quoted, () -> string.apply(1_048_576));
    line(cases, "length past", "limit of 1048576", quoted, () -> string.apply(1_048_577));
    line(cases, "own length", "limit of 10 ", new Extremes_BriefParser(), () -> "x".repeat(11));
    line(cases, "escapes", ACCEPTED, quoted, () -> "'" + "s\\'".repeat(340_000) + "'");
    Parser<?> commas = new Extremes_CommasParser();
    line(cases, "array", ACCEPTED, commas, () -> "w,".repeat(250_000) + "w");
    line(cases, "array and more", "expected", commas, () -> "w,".repeat(250_000) + " w w");
    Parser<?> maybe = new Extremes_MaybeParser();
    line(cases, "optionals", ACCEPTED, maybe, () -> "w ".repeat(19) + "stop");
    line(cases, "optionals unended", "'stop'", maybe, () -> "w ".repeat(40) + "go");
    line(cases, "unions", "'stop'", new Extremes_EitherParser(), () -> "7 ".repeat(32) + "go");
    Supplier<String> words = () -> "w ".repeat(500_000);
    line(cases, "three repeats", "'stop'", new Extremes_ThirdsParser(), words);
    line(cases, "partial repeat", "expected", new Extremes_WordsWithinParser(), words);
    line(
        cases,
        "partial quotes",
        "expected",
        new Extremes_QuoteWithinParser(),
        () -> "„w ".repeat(340_000));
    Parser<?> flags = new Extremes_FlagsParser();
    line(cases, "options", ACCEPTED, flags, () -> "-v --tag t ".repeat(90_000) + "1");
    line(
        cases,
        "pattern",
        "too long for its pattern",
        new Extremes_CustomParser(),
        () -> "ab".repeat(400_000));
    cases.add(
        new Case(
            "arguments",
            "limit of 1048576",
            () ->
                outcome(
                    flags.tryParse(Collections.nCopies(600_000, "-v").toArray(String[]::new)))));
  }

  private static void data(List<Case> cases) {
    DataExtremes.addTo(cases);
    Validator<Link> links = new Extremes_LinkValidator();
    cases.add(new Case("depth at", ACCEPTED, () -> from(links, chain(128))));
    cases.add(new Case("depth past", "at most 128 deep", () -> from(links, chain(129))));
    cases.add(new Case("depth far past", "at most 128 deep", () -> from(links, chain(100_000))));
    cases.add(
        new Case(
            "layers",
            "at most 128 deep",
            () -> refusal(() -> links.from(List.of(chain(100_000), chain(100_000))))));
    cases.add(
        new Case(
            "copy",
            "at most 128 deep",
            () -> from(new Extremes_AnythingValidator(), Map.of("data", chain(100_000)))));
    cases.add(
        new Case(
            "violations",
            "101 There are more violations; the list was cut at 100",
            () -> {
              List<Violation> all =
                  new Extremes_ItemsValidator()
                      .validate(Map.of("items", Collections.nCopies(1_000_000, 0)));
              return all.size() + " " + all.get(all.size() - 1).message();
            }));
    cases.add(
        new Case(
            "big integer",
            "10,000 digits",
            () -> from(new Extremes_BigValidator(), Map.of("n", new BigDecimal("1e99999999")))));
  }

  private static Map<String, ?> chain(int depth) {
    Map<String, ?> link = Map.of("n", 1);
    for (int i = 1; i < depth; i++) {
      link = Map.of("n", 1, "next", link);
    }
    return link;
  }

  private static void limit(
      List<Case> cases, String name, int most, String cause, IntFunction<String> input) {
    Parser<?> types = new Extremes_TypesParser();
    line(cases, name + " at", ACCEPTED, types, () -> input.apply(most));
    line(cases, name + " past", cause, types, () -> input.apply(most + 1));
    line(cases, name + " far past", cause, types, () -> input.apply(900_000));
  }

  static void line(
      List<Case> cases, String name, String expected, Parser<?> parser, Supplier<String> input) {
    cases.add(
        new Case(
            name,
            expected,
            () -> {
              String line = input.get();
              Result<?> result = parser.tryParse(line);
              boolean agree = parser.test(line) == (result instanceof Result.Success<?>);
              return agree ? outcome(result) : "test and tryParse disagree";
            }));
  }

  private static String outcome(Result<?> result) {
    return result instanceof Result.Failure<?> failure ? failure.error().message() : ACCEPTED;
  }

  private static String from(Validator<?> validator, Map<String, ?> data) {
    return refusal(() -> validator.from(data));
  }

  private static String refusal(Runnable action) {
    try {
      action.run();
      return ACCEPTED;
    } catch (ValidationException e) {
      return e.violations().get(0).message();
    }
  }

  /** Prints one line for each case. */
  public static void main(String[] args) {
    for (Case each : cases()) {
      try {
        System.out.println(each.outcome().get());
      } catch (StackOverflowError | OutOfMemoryError e) {
        System.out.println(e + " in " + Stream.of(e.getStackTrace()).limit(3).toList());
      }
    }
  }
}
