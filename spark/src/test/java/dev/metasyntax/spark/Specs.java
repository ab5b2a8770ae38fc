package dev.metasyntax.spark;

import dev.metasyntax.Commands;
import dev.metasyntax.CustomType;
import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import java.io.File;
import java.io.Serializable;
import java.math.BigDecimal;
import java.net.Inet6Address;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What the tests read. */
final class Specs {
  private Specs() {}

  @Metasyntax(
      value = "<client:ip> <time:date> <path:any> <status:integer> (<bytes:integer> | '-')",
      maxLength = 200)
  interface Hit {
    int status();
  }

  @Metasyntax("<level:'INFO'|'ERROR'> <message:rest>")
  interface Entry {}

  enum Mode {
    READ_ONLY,
    READ_WRITE {}
  }

  /** One slot of each built-in type, and each Java type that one can be declared as. */
  @Metasyntax(
      "<string:string> <any:any> <text:text> <letter:char> <regex:regex> <path:path>"
          + " <subpath:subpath> <real:number> <single> <exact> <whole:integer> <small> <tiny>"
          + " <bigint:bigint> <truth:boolean> <instant:date> <offset> <zoned> <day> <local>"
          + " <duration:duration> <uuid:uuid> <url:url> <locale:locale> <ip:ip> <ipv4:ipv4>"
          + " <ipv6:ipv6> <cidr:cidr> <hostname:hostname> <domain:domain> <email:email>"
          + " <mac:macAddress> <port:port> <ports:portRange> <socket:socketAddress> <mode>"
          + " <clock> <file> <logged:date('dd/MMM/yyyy:HH:mm:ss Z')> <seconds:epochSeconds>"
          + " <millis:epochMillis> <digits:digits(3)> <hex:hex> <size:byteSize> <code:chars(2)>"
          + " <sent:null('-')|digits>"
          + " <either:number|boolean> [a <a>] [b <b>] [c <c>] [d <d>] [e <e>] ; <tags:text...>")
  interface Everything {
    String LINE =
        "'a b' é tea x /a.c/is /tmp/a a/../b 1.5 2.5 0.1 -7 300 8 123456789012345678901234567890"
            + " true 1500-03-02T09:00:01.5Z 2026-03-02T09:00:01+01:00"
            + " 2026-07-02T09:00:01+02:00[Europe/Paris] 1500-03-02 2026-03-29T02:30:00 1h30m"
            + " 123e4567-e89b-12d3-a456-426614174000 https://shop.example/a zh-Hant-TW"
            + " 2001:db8::7 192.0.2.1 ::ffff:192.0.2.1 10.0.0.0/8 shop shop.example a@shop.example"
            + " 00:11:22:33:44:55 80 80-90 localhost:80 read-write"
            + " 09:00:01.5 a.txt 02/Mar/2026:09:00:01 +0100 1700000000.25 1700000000250 007 0x1f"
            + " 1.5KiB ab - true a 1 c 2.5 ; x 'y z'";

    char letter();

    float single();

    BigDecimal exact();

    short small();

    byte tiny();

    OffsetDateTime offset();

    ZonedDateTime zoned();

    LocalDate day();

    LocalDateTime local();

    Inet6Address ipv6();

    Mode mode();

    LocalTime clock();

    File file();

    OptionalInt a();

    OptionalLong b();

    OptionalDouble c();

    Optional<String> d();

    @Nullable Integer e();
  }

  record UserId(long value) implements Serializable {}

  static final class Sku implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String code;

    private Sku(String code) {
      this.code = code;
    }

    static Sku parse(String text) {
      return new Sku(text);
    }

    @Override
    public String toString() {
      return code;
    }
  }

  /** The Java types that are converted from a text. */
  @Metasyntax(
      "<zone> <offset> <charset> <currency> <period> <year> <month> <birthday> <pin> <sku> <user>")
  interface Converted {
    String LINE = "Europe/Paris +01:00 utf-8 EUR P1Y2M3D 2026 2026-03 --03-02 1234 tea-7 42";

    ZoneId zone();

    ZoneId offset();

    Charset charset();

    Currency currency();

    Period period();

    Year year();

    YearMonth month();

    MonthDay birthday();

    char[] pin();

    Sku sku();

    UserId user();
  }

  @Metasyntax("<query... by '&'> <flags:(<k:word>[=<v:integer>])... by ';'>")
  interface Pairs {
    String LINE = "a=1&b=2&a=3 x;y=4";

    Map<String, List<Integer>> query();

    Map<String, Optional<Integer>> flags();
  }

  @Metasyntax("<name:word>['('<children... by ','>')']")
  record Tree(String name, List<Tree> children) implements Serializable {}

  @Grammar(brackets = "()", maxLength = 200_000)
  sealed interface Expr extends Serializable {
    @Metasyntax("<value:digits>")
    record Num(long value) implements Expr {}

    @Metasyntax(value = "<left> + <right>", precedence = 1)
    record Sum(Expr left, Expr right) implements Expr {}
  }

  @Metasyntax("<x:integer>,<y:integer>")
  interface Point {}

  sealed interface Shape extends Serializable {}

  @Metasyntax("circle <radius>")
  record Circle(int radius) implements Shape {}

  @Metasyntax("dot")
  record Dot() implements Shape {}

  /** One of each way to nest values. */
  @Metasyntax(
      "draw <from> <shapes...> [size <size:(<w:integer>x<h:integer>)>]"
          + " <expiry:(EX <seconds:integer> | KEEP)> by <steps:(<name:any> <at:date>)...>"
          + " in <modes...> with <fields...>")
  interface Drawing {
    String LINE =
        "draw 1,2 circle 3 dot size 4x5 EX 60 by a 2026-03-02T09:00:01Z b 2026-03-03T09:00:01Z"
            + " in read-write read-only with z=1h a=2s";

    Point from();

    List<Shape> shapes();

    Set<Mode> modes();

    Map<String, Duration> fields();
  }

  @Commands
  interface Till {
    @Metasyntax("sell <item> <price>")
    void sell(String item, BigDecimal price);

    @Metasyntax("close")
    void close();
  }

  @Metasyntax("<title:text> <years:year...>")
  interface Book {
    @CustomType(name = "year", pattern = "\\d{4}")
    static AtomicInteger year(String text) {
      return new AtomicInteger(Integer.parseInt(text));
    }
  }
}
