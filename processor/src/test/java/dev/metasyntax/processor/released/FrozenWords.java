package dev.metasyntax.processor.released;

import static java.util.Map.entry;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** The slot types of 1.0.0, and tokens for each. Frozen, as {@link FrozenSpecs} is. */
final class FrozenWords {
  /** What the types {@code sku}, {@code color} and {@code amount} mean. */
  static final String DEFINITIONS =
      "@CustomType(name = \"sku\", pattern = \"[A-Z]+-\\\\d+\")"
          + " @Alias(name = \"amount\", value = \"integer|'all'\") interface Words {"
          + " @CustomType(name = \"color\", pattern = \"#([0-9a-f][0-9a-f])+\")"
          + " static int color(String text) { return Integer.parseInt(text.substring(1), 16); } }";

  private static final List<String> PLAIN =
      List.of("integer", "integer", "number", "boolean", "string", "any", "any", "text", "text");
  private static final List<String> LITERALS = List.of("'on'", "'to'", "'limit'", "'on'|'off'");

  /** Some of these are keywords too, or hold one. */
  private static final List<String> WORDS =
      split(
          "a~b~w~bob~a~b~w~bob~to~for~limit~in~x~3~2.5~true~null~k:v~k=v~a]~W[3]~(l)~y,z~y\\,z~a;~"
              + "'q r'~\"to\"~“s t”~it's~\"~-5~-~é");

  private static final Map<String, List<String>> TOKENS =
      Map.ofEntries(
          entry("integer", split("1~-2~30~+4~007")),
          entry("number", split("1~2.5~-.5~1e2~3.")),
          entry("bigint", split("5~-123456789012345678901")),
          entry("boolean", split("true~false")),
          entry("null", split("null~undefined")),
          entry("string", split("'a'~\"b c\"~''~'\\''~«d»~\"e\tf\"~'to'")),
          entry("char", split("a~é~👍🏽~:")),
          entry("regex", split("/a+/~/b c/i~/\\//")),
          entry("path", split("a.txt~'my b'~..")),
          entry("subpath", split("a.txt~'my b'~..")),
          entry("duration", split("5~1h~2h 5m~-3 days~PT1M~1.5s")),
          entry(
              "date",
              split(
                  "2026-03-02~2026-03-02~2026-03-02T09:00:01Z~2026-03-02T09:00~2026-03-02 09:00:01~"
                      + "2026-03-02T09:00:01.5+01:00~2026-03-02 09:00:01+01:00~2026-02-30")),
          entry("uuid", split("123e4567-e89b-12d3-a456-426614174000")),
          entry("url", split("https://example.org/a?b=c~urn:a:b~http://u@example.org:80/")),
          entry("locale", split("de-CH~en")),
          entry("ip", split("192.0.2.1~::1")),
          entry("ipv4", split("192.0.2.1~192.0.2.256")),
          entry("ipv6", split("2001:db8::1~::")),
          entry("cidr", split("192.0.2.0/24~2001:db8::/32")),
          entry("hostname", split("example.org~db-1~3com")),
          entry("domain", split("example.org~localhost")),
          entry("email", split("a@example.org~a.b+c@example.org")),
          entry("macAddress", split("00:00:5e:00:53:01")),
          entry("port", split("80~65535~0")),
          entry("portRange", split("80-90~1-1")),
          entry("socketAddress", split("example.org:80~[::1]:8080")),
          entry("sku", split("AB-12~C-3")),
          entry("color", split("#ff00aa~#0a")),
          entry("amount", split("all~12")));

  private static final List<String> ALL_TYPES = List.copyOf(new TreeSet<>(TOKENS.keySet()));

  private final Random random;

  FrozenWords(Random random) {
    this.random = random;
  }

  static List<String> split(String texts) {
    return List.of(texts.split("~"));
  }

  String plainType() {
    return pick(PLAIN);
  }

  String union() {
    Set<String> forms = new LinkedHashSet<>();
    do {
      int kind = random.nextInt(10);
      forms.add(pick(kind < 7 ? PLAIN : kind < 9 ? ALL_TYPES : LITERALS));
    } while (random.nextInt(5) == 0);
    if (random.nextInt(20) == 0) {
      forms.add("null");
    }
    return String.join("|", forms);
  }

  String token(String union) {
    String form = pick(List.of(union.split("\\|")));
    if (form.equals("rest")) {
      return pick(WORDS) + (random.nextInt(3) == 0 ? "" : FrozenSpecs.GAP + token(form));
    }
    return form.startsWith("'") ? form.replace("'", "") : pick(TOKENS.getOrDefault(form, WORDS));
  }

  private String pick(List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}
