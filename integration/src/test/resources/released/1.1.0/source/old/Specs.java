package old;

import dev.metasyntax.*;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.*;
import java.util.*;

/** What release 1.1.0 made the folder "generated" from. Nothing here may change. */
@Index(name = "All", include = {"old.Specs.Put", "old.Specs.Keep", "old.Specs.Vcs", "old.Specs.Game"})
final class Specs {
  @Metasyntax("put <key:text> <pairs:(<field:text> <value:integer>)...> [<at:(<x:integer>,<y:integer>)>]")
  @TypedAs("pairs[].value:within(1, 99)")
  interface Put {}

  @Metasyntax("keep <key:text> <expiry:(EX <seconds:integer> | FOREVER)> [in <file:path>]")
  interface Keep {}

  @Metasyntax(value = "find (IN <folder:text> || [LIMIT <n:integer>] || ['ALL'] || [NOT <skip:text>]...)", ignoreCase = true)
  interface Find {}

  @Metasyntax("eval <rgb:integer{3}> <n:integer> <keys:text{n}> with <sums:(<a:any>=<b:digits>)()>")
  interface Eval {}

  @Metasyntax("env [-D <limits>]... [vars...]")
  record Env(Map<String, Integer> limits, Map<String, String> vars) implements Serializable {}

  sealed interface Shape extends Serializable permits Dot, Box {}

  record Point(int x, int y) implements Serializable {}

  @Metasyntax("dot <at:(<x>,<y>)>")
  @TypedAs("at.x:ge(0)")
  record Dot(Point at) implements Shape {}

  @Metasyntax("box <wide>x<high>")
  record Box(int wide, int high) implements Shape {}

  @Metasyntax("draw <shapes...>")
  record Draw(List<Shape> shapes) implements Serializable {}

  @Metasyntax(
      "<host:ip> <user:null('-')|any> '['<at:date('dd/MMM/yyyy:HH:mm:ss Z')>']' '['<thread:rest>']'"
          + " <request:string> <status:digits(3)> <size:null('-')|byteSize> <message:rest>")
  interface Log {}

  @Metasyntax(
      "<a:date('MMM ppd HH:mm:ss', year=2026, zone='Europe/Paris')> / <b:date('[EEE, ]d MMMM yy h:mm a z')>"
          + " / <c:date('yyyy-DDD HH:mm:ss[.S+] VV')> / <d:date('yyyyMMdd')> / <e:date(zone='UTC')>"
          + " / <f:epochSeconds> / <g:epochMillis> / <h:duration(unit='s')> / <i:duration(unit='required')>"
          + " / <j:date('HH:mm:ss.SSS')>")
  interface Times {}

  @Metasyntax("<year:digits(4)><month:digits(2)><name:chars(6)><mask:hex>")
  record Row(int year, int month, String name, int mask) {}

  @Metasyntax("<a:any>'\t'[b:rest]'\t'[c:rest]")
  interface Cells {}

  @Metasyntax("open <file> <at> <regex:regex> <locale> <to:socketAddress> <sum> <rate>")
  record Open(
      File file,
      LocalTime at,
      java.util.regex.Pattern regex,
      Locale locale,
      java.net.InetSocketAddress to,
      java.math.BigDecimal sum,
      float rate) {}

  @Metasyntax(value = "ping <to:hostname> [<n:integer>' 'times]", partial = true)
  interface Ping {}

  @Metasyntax(
      "serve <root:path> [-p/--port <integer=8080>] [-v]... [--[no-]cache] [--color[=<when:text=always>]]"
          + " [-Xmx<byteSize>] [--size <w:integer> <h:integer>] [--user <text> --pass <text>] [--json | --yaml]")
  interface Serve {}

  @Metasyntax(value = "sed (-e <script:text> | <inline:text>) [--output <text>] [-- <files:text...>]", getopt = true)
  interface Sed {}

  @Metasyntax("run [-t] <image:text> [command:rest...]")
  interface Run {}

  @Commands(options = "[-C <dir:path>] [-v/--verbose]")
  interface Vcs {
    /**
     * Records a change.
     *
     * @param reuse the commit whose message to take
     */
    @Metasyntax("commit [-C <reuse:text>]")
    void commit(Optional<String> reuse);

    @Metasyntax("remote add <name> <url:url>")
    void remoteAdd(String name, java.net.URI url, boolean verbose);

    /** @hidden */
    @Metasyntax("gc")
    void gc();
  }

  @Commands(placeholder = "!")
  interface Game {
    @Metasyntax("($give | $g) <player> <count>")
    void give(String player, int count);

    @Metasyntax("$ban <player>")
    void ban(String player);
  }

  enum Level {
    LOW,
    VERY_HIGH
  }

  record Db(String host, int poolSize) implements Serializable {}

  @TypedAs(
      value =
          "host:hostname; port:port=8080; dir:defined='/var/app'; db.poolSize:within(1, 9) 'too-many';"
              + " labels.*:!blank; labels.length:lt(3); tags:unique; tags[]:matches('[a-z]+')",
      coerce = true,
      relaxedKeys = true,
      strict = true)
  record Shop(
      String host,
      int port,
      Path dir,
      Duration idleTime,
      Level level,
      Db db,
      Map<String, String> labels,
      List<String> tags,
      Optional<Payment> payment) {}

  @TypedAs(tag = "type")
  sealed interface Payment extends Serializable {
    @TypedAs("digits:matches('[0-9]{4}')")
    record Card(String digits) implements Payment {}

    record BankTransfer(String iban) implements Payment {}
  }

  @TypedAs(
      "born:past; home:url('https'); net:cidr; site:domain; tongue:locale; step:divisibleBy(5);"
          + " gift:boolean; note:requiredIf(gift); size?:oneOf('s', 'm'); deps.*:string")
  interface Profile {}

  @TypedAs("name:!blank")
  record Tree(String name, List<Tree> children) {}

  record Page<T>(List<T> items) {}

  @TypedAs("codes[]:gt(0)")
  record Book(Page<Tree> page, int[] codes) {}

  @Metasyntax(
      "<a> <b> <c> <d> <e:date('yyyy-DDD hh:mm a XXX')> <f> <g> <h> <i:subpath> <j:domain>"
          + " <k:macAddress> <l:ipv4> <m:ipv6> <n:port> <o:hex> <p:number|'x'>")
  record Leaves(
      LocalDate a, LocalDateTime b, OffsetDateTime c, ZonedDateTime d, ZonedDateTime e, byte f,
      short g, char h, Path i, String j, String k, java.net.Inet4Address l, java.net.Inet6Address m,
      int n, long o, Object p) {}

  @CustomType(name = "code", pattern = "[A-Z]+")
  @CustomType(name = "cell", pattern = "[^;]*")
  @Metasyntax(
      value = "note <code>;<cell>; <tags:text()> <words:(<text:rest>)()> UNTIL <what:rest> [by <who:any>]",
      ignoreCase = true)
  interface Note {}

  @Metasyntax("<name:chars(4)> <city:chars(4)> <side:(left|right)> <first:integer>[<more:(<sign:'+'|'-'><n:digits>)...>]")
  interface Sum {}

  @Metasyntax("pkg (add [--force] | remove) [--at <at:(<x:integer>,<y:text>)>]... [--ids <integer()>] <what:rest>")
  interface Pkg {}

  @TypedAs(tag = "kind")
  sealed interface Job {
    @TypedAs("limits.tries:gt(0)=3")
    record Retry(Limits limits) implements Job {}

    record Limits(short tries) {}
  }

  @TypedAs("a:odd; b:!nan; c:bigint; d:decimal; id:uuid; ip:ipv4|ipv6; key:hex&base64")
  record Numbers(
      long a, double b, java.math.BigInteger c, java.math.BigDecimal d, byte e, float f, boolean g,
      char h, String id, String ip, String key, Job job) {}
}
