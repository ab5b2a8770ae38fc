package dev.metasyntax.processor.fuzz;

import dev.metasyntax.processor.Build;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes annotated types whose specs are mostly well formed, and whose members mostly fit. */
final class Declarations {
  private static final List<String> NAMES =
      words(
          "a b c d e f value s at scan out i count end mark tag list next start index element"
              + " placeholder String List java dev match build dry-run größe _x record args");

  /** A type of a spec, and the Java types that can hold it. */
  private static final List<List<String>> TYPES =
      Stream.of(
              "integer Long Integer Short Byte BigInteger Number",
              "text String CharSequence",
              "number Double Float BigDecimal",
              "string String",
              "any String",
              "boolean Boolean",
              "rest String",
              "char Character",
              "date Instant LocalDate LocalDateTime OffsetDateTime ZonedDateTime LocalTime",
              "date('yyyy-MM-dd') LocalDate LocalDateTime",
              "date('HH:mm[:ss[.S+]]') LocalTime",
              "date('d/MMM\\'*/\\'H',year='recent',zone='UTC') Instant ZonedDateTime",
              "date(zone='Europe/Paris') Instant OffsetDateTime ZonedDateTime",
              "epochSeconds Instant",
              "epochMillis Instant",
              "duration(unit='s') Duration Long",
              "digits Long Integer BigInteger",
              "digits(1) Long Byte",
              "hex Long Short BigInteger",
              "byteSize Long",
              "chars(3) String",
              "letters String",
              "word(1,3) String",
              "chars('a-z.-') String",
              "chars('^,\\p{Lu}',min=0) String",
              "hex(2) Long String",
              "digits(1,3) Long Integer",
              "any(min=0) String",
              "any(until='last',escapes='percent') String",
              "rest(until='last') String",
              "rest(min=0,escapes='backslash') String",
              "text(quote='\"',escapes='c') String",
              "string(escapes='doubled',max=9) String",
              "number(decimal=',',grouping='.') Double BigDecimal",
              "null('-')|digits Optional<Long>",
              "duration Duration Long",
              "regex Pattern",
              "bigint BigInteger",
              "uuid UUID",
              "url URI",
              "locale Locale",
              "ip InetAddress",
              "ipv6 Inet6Address",
              "email String",
              "port Integer",
              "cidr Cidr",
              "portRange PortRange",
              "socketAddress InetSocketAddress",
              "path Path java.io.File",
              "subpath Path",
              "null String",
              "undefined String",
              "'low' Shop.Level Boolean",
              "'very-high' Shop.Level",
              "'*/\\u' String",
              "$ String Boolean",
              "amount Object",
              "ids List<Long>",
              "maybe Optional<String>",
              "sku String",
              "color Integer",
              "bytes byte[]",
              "pair List<String>",
              "space String",
              "Spot Spot",
              "Figure Figure")
          .map(Declarations::words)
          .toList();

  private static final List<String> KEYWORDS =
      words(
          "go to , : - -- '-x' '--a' $ '$L' '[' */ \\u \\ é 😀 '\"' = % -5 a.b <space> <_:any> [_:ids] '\t' [--color[=<text=on>]] [-4] [/] [;] ->");
  private static final List<String> SEPARATORS = List.of(",", "/", "; ", " and ", "", "\t", "--");
  private static final List<String> OPTIONS =
      words(
          "-v --all -p/--port --dry-run --class -q/--quiet --2x --a.b -é --value -s --to-string --[no-]tty -name -6/--ipv6");
  private static final List<String> DEFAULTS =
      words("1 1 -2.5 '' 'low' low true 1h 1,2 2020-01-01 /a/ #1 A null 1e999 a:1 ::1 \\ $");
  private static final String NOISE = "<>[]()|$'\":=.{}\\- \n\0\ud83d";

  private final Dice dice;
  private final Map<String, String> members = new LinkedHashMap<>();

  Declarations(Dice dice) {
    this.dice = dice;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  /** Returns a declaration on one line. */
  String type(String name) {
    String attributes =
        dice.pick(
                "",
                ", strict = true",
                ", partial = true",
                ", ignoreCase = true",
                ", getopt = true",
                ", looseSpaces = true",
                "")
            + dice.pick("", ", placeholder = \"!\"", "", ", placeholder = \"$\\\\|\"");
    int form = dice.below(5);
    if (form == 4) {
      StringBuilder methods = new StringBuilder();
      for (int i = dice.below(3); i >= 0; i--) {
        String spec = spec();
        methods.append(
            "@Metasyntax(%s) %s %s(%s)%s; "
                .formatted(
                    spec,
                    dice.pick("void", "int", "String", "List<String>", "int[]"),
                    dice.pick("run", "string", "list", "dispatch", "parser", "object")
                        + (i == 0 ? "" : i),
                    members("", ", "),
                    dice.pick("", "", " throws java.io.IOException", " throws Throwable")));
      }
      return "@Uses(Shop.class) @Commands(options = %s, maxLength = 99%s) interface %s { %s}"
          .formatted(
              Build.literal(
                  dice.pick(
                      "",
                      "",
                      "[-v] [-C <dir:path>]",
                      "[--[no-]all] [--at <value:(<x:integer> | y)>]...")),
              attributes,
              name,
              methods);
    }
    String head = "@Uses(Shop.class) @Metasyntax(value = " + spec() + attributes + ") ";
    return form == 3
        ? head + "record " + name + "(" + members("", ", ") + ") {}"
        : head + "interface " + name + " { " + (form == 0 ? "" : members("();", " ")) + " }";
  }

  private String members(String suffix, String separator) {
    return members.entrySet().stream()
        .map(member -> member.getValue() + " " + member.getKey() + suffix)
        .collect(Collectors.joining(separator));
  }

  private String spec() {
    members.clear();
    StringBuilder spec = new StringBuilder(sequence(0, false));
    while (dice.oneIn(8)) {
      int at = dice.below(spec.length() + 1);
      char noise =
          dice.oneIn(4) ? (char) dice.below(0x2100) : NOISE.charAt(dice.below(NOISE.length()));
      spec.replace(at, at + dice.below(2), dice.oneIn(3) ? "" : String.valueOf(noise));
    }
    return Build.literal(spec.toString()).replace("\n", "");
  }

  private String sequence(int depth, boolean skippable) {
    StringBuilder text = new StringBuilder(element(depth, skippable));
    for (int more = dice.below(depth == 0 ? 4 : 2); more > 0; more--) {
      text.append(dice.oneIn(5) ? "" : " ").append(element(depth, skippable));
    }
    return text.toString();
  }

  private String element(int depth, boolean skippable) {
    return switch (dice.below(depth < 3 ? 14 : 7)) {
      case 0, 1, 2 -> slot(dice.oneIn(3), skippable, false);
      case 3, 4 -> dice.pick(KEYWORDS);
      case 5 -> dice.pick(OPTIONS) + (dice.oneIn(2) ? " " + slot(false, skippable, false) : "");
      case 6 -> {
        boolean repeats = dice.oneIn(3);
        String value = dice.oneIn(2) ? " " + slot(false, true, repeats) : "";
        yield "[" + dice.pick(OPTIONS) + value + (repeats ? "]..." : "]");
      }
      case 10, 11 -> named(depth, skippable);
      case 12 -> "(" + dice.pick(KEYWORDS) + " " + slot(false, skippable, true) + ")...";
      case 13 ->
          "(a "
              + sequence(depth + 1, skippable)
              + " || [b "
              + slot(false, true, false)
              + "] || ['c'])";
      case 7 -> "[" + sequence(depth + 1, true) + "]";
      case 8 -> "(" + sequence(depth + 1, true) + " | " + sequence(depth + 1, true) + ")";
      default -> "[" + sequence(depth + 1, true) + "|" + sequence(depth + 1, true) + "]";
    };
  }

  /** The slots inside have no members; the group's own is a map, a record or a generated type. */
  private String named(int depth, boolean skippable) {
    Map<String, String> outer = new LinkedHashMap<>(members);
    String name = dice.pick(NAMES);
    String many = separated(dice.pick("", "", "...", "...", "{2}", "()"));
    int kind = dice.below(6);
    String body =
        kind < 2
            ? "<x> <y>"
            : sequence(depth + 1, false)
                + (dice.oneIn(3) ? " | " + sequence(depth + 1, false) : "");
    members.clear();
    members.putAll(outer);
    if (kind < 2) {
      members.put(
          name.replace("-r", "R"),
          many.isEmpty()
              ? skippable ? "Optional<Spot>" : "Spot"
              : kind == 0
                  ? "Set<Spot>"
                  : dice.pick(
                      "Map<String, Spot>",
                      "Map<Shop.Level, ? extends Long>",
                      "Map<UUID, String>",
                      "Map<String, List<Integer>>"));
    } else if (kind == 2 && many.isEmpty() && !skippable) {
      members.put(name.replace("-r", "R"), "String");
    }
    return kind == 0 && !many.isEmpty() && dice.oneIn(2)
        ? "<" + name + many + ">"
        : "<" + name + ":(" + body + ")" + many + ">";
  }

  private String slot(boolean optional, boolean skippable, boolean repeated) {
    List<String> type = dice.pick(TYPES);
    String forms = type.get(0);
    String java = dice.oneIn(4) ? "String" : type.get(1 + dice.below(type.size() - 1));
    while (dice.oneIn(4)) {
      forms += (dice.oneIn(8) ? "()|" : "|") + dice.pick(TYPES).get(0);
      java = dice.pick("Object", "String", "Optional<Object>", "Comparable<?>");
    }
    String many = separated(dice.pick("", "", "", "", "", "", "...", "...", "()", "{0,2}"));
    String fallback = (optional || skippable) && dice.oneIn(4) ? "=" + dice.pick(DEFAULTS) : "";
    if (repeated || !many.isEmpty()) {
      java = dice.pick("List<", "Set<", "Collection<", "Iterable<", "List<? extends ") + java + ">";
    } else if ((optional || skippable) && fallback.isEmpty()) {
      java = optional(java);
    } else if (java.matches("Long|Short|Byte|Double|Float|Boolean") && dice.oneIn(2)) {
      java = java.toLowerCase(Locale.ROOT);
    }
    String name = dice.pick(NAMES);
    int naming = dice.below(6);
    if (naming != 5) {
      members.put(name.replace("-r", "R"), java);
    }
    String body = naming < 3 ? name + ":" + forms : naming == 3 ? name : forms;
    return (optional ? "[" : "<") + body + many + fallback + (optional ? "]" : ">");
  }

  private String separated(String many) {
    boolean repeats = !many.isEmpty() && !many.equals("()");
    return repeats && dice.oneIn(2) ? many + " by '" + dice.pick(SEPARATORS) + "'" : many;
  }

  private String optional(String java) {
    if (java.matches("Long|Double") && dice.oneIn(2)) {
      return "Optional" + java;
    }
    return dice.oneIn(3) && !java.contains(".")
        ? "@org.jspecify.annotations.Nullable " + java
        : "Optional<" + java + ">";
  }
}
