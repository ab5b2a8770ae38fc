package old;

import dev.metasyntax.*;
import java.time.Duration;
import java.util.*;

/** What release 1.0.0 made the folder "generated" from. Nothing here may change. */
@Index(name = "All")
final class Specs {
  enum Size {
    SMALL,
    EXTRA_LARGE
  }

  @Alias(name = "amount", value = "integer|'all'")
  @CustomType(name = "sku", pattern = "[A-Z]+-\\d")
  interface Words {
    @CustomType(name = "rgb", pattern = "#(?:[0-9a-f]{2})+", formatter = "hex")
    static int rgb(String text) {
      return Integer.parseInt(text.substring(1), 16);
    }

    static String hex(int rgb) {
      return "#" + Integer.toHexString(rgb);
    }

    @CustomCheck
    static boolean small(long value) {
      return value < 10;
    }
  }

  @Metasyntax(value = "[label:string] $ <price:number>", placeholder = "dollar")
  interface Price {}

  @Metasyntax("serve [-v/--verbose] [-p/--port <integer=80>] [--tag <text>]... <files:text...>")
  interface Serve {}

  @Uses(Words.class)
  @Metasyntax("at <amount> <date> <duration> <uuid> <url> <cidr> <portRange> <email> <bigint> <char>")
  interface Leaves {}

  @Metasyntax(value = "<dice:integer>d<sides:integer>", partial = true)
  record Dice(int dice, int sides) {}

  @Uses(Words.class)
  @Metasyntax(value = "item <sku> <rgb> <size> [ids:integer()]", ignoreCase = true)
  @TypedAs("ids[]:small")
  record Item(String sku, int rgb, Size size, List<Long> ids) implements java.io.Serializable {}

  @Commands(placeholder = "!")
  interface Admin {
    /** Keeps someone out. */
    @Metasyntax("$ban <user> [for <time>] [reason:rest]")
    void ban(String user, Optional<Duration> time, Optional<String> reason);

    @Metasyntax("$set <key> (EX <seconds> | KEEP)")
    @TypedAs("key.length:lt(4)")
    void set(String key, OptionalInt seconds);
  }

  @TypedAs(
      "name:string&!blank; limits.size:integer&gt(0)=5; tags:array; tags[]:string;"
          + " mail:email='a@example.org'")
  interface Settings {}

  @TypedAs("start:ge(0); end:gt(start)")
  record Range(long start, long end) {}

  @TypedAs("host:hostname")
  record Site(String host, List<Range> ranges) {}
}
