package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.ConfigLayer;
import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import dev.metasyntax.processor.Build;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** One value gets one verdict: typed, as a map, as text, and as the variables of an environment. */
class FormsAgreeTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs(value = "nick?:string&!blank; maxAge:port 'no port'; vat:requiredIf(company)&matches('[A-Z]+');"
        + "waits:unique; waits[]:within('1s','5s'); limits.*:ge(0); limits.length:le(2); born?:past;"
        + "home?:url('https'); tls?.minBits:even; pay.days:le(3); net:cidr|domain|locale",
        coerce = true, relaxedKeys = true, strict = true)
    record All(Optional<String> nick, int maxAge, boolean company, Optional<String> vat, List<Duration> waits,
        Map<String, Integer> limits, Optional<LocalDate> born, Optional<URI> home, Optional<Tls> tls, Optional<Pay> pay,
        String net) {}
    record Tls(int minBits) {}
    @TypedAs(tag = "type") sealed interface Pay {}
    @TypedAs("digits.length:equal(2)") record Card(String digits) implements Pay {}
    record BankTransfer(int days) implements Pay {}
    """);

  private final Random random = new Random(5);
  private final Map<String, Object> data = new LinkedHashMap<>();
  private final List<Object> components = new ArrayList<>();

  /** Mostly picks the first, which keeps the rules. */
  private Object pick(Object... choices) {
    return choices[random.nextInt(4) > 0 ? 0 : random.nextInt(choices.length)];
  }

  private void required(String key, Object value) {
    data.put(key, value);
    components.add(value);
  }

  private void optional(String key, Object value, Object inMap) {
    boolean given = random.nextInt(3) > 0;
    components.add(given ? Optional.of(value) : Optional.empty());
    if (given) {
      data.put(key, inMap);
    }
  }

  private void optional(String key, Object value) {
    optional(key, value, value);
  }

  private Object next() {
    data.clear();
    components.clear();
    optional("nick", pick("al", " "));
    required("maxAge", pick(80, 0, 65_535, 65_536));
    required("company", pick(false, true));
    optional("vat", pick("DE", "de"));
    required("waits", List.of(Duration.ofSeconds(1), Duration.ofSeconds((Integer) pick(2, 1, 6))));
    required(
        "limits",
        pick(Map.of("A", 0), Map.of("A", -1), new TreeMap<>(Map.of("A", 1, "B", 2, "C", 3))));
    optional("born", pick(LocalDate.EPOCH, LocalDate.of(9000, 1, 1)));
    optional(
        "home", URI.create((String) pick("https://a.example/", "http://a.example/", "https:a")));
    Object bits = pick(2, 3);
    optional("tls", construct(BUILD, "Tls", bits), Map.of("minBits", bits));
    Object digits = pick("12", "123");
    Object days = pick(3, 4);
    if (random.nextBoolean()) {
      optional("pay", construct(BUILD, "Card", digits), Map.of("type", "card", "digits", digits));
    } else {
      optional(
          "pay",
          construct(BUILD, "BankTransfer", days),
          Map.of("type", "BANK_TRANSFER", "days", days));
    }
    required("net", pick("10.0.0.0/8", "a.example", "de-CH", "a b"));
    return construct(BUILD, "All", components.toArray());
  }

  private static Map<String, Object> asText(Map<?, ?> map) {
    Map<String, Object> text = new LinkedHashMap<>();
    map.forEach(
        (key, value) ->
            text.put(
                ((String) key)
                    .replaceAll("(?<=[a-z])([A-Z])", "-$1")
                    .replace("-A", "-a")
                    .replace("-B", "-b"),
                value instanceof Map<?, ?> inner
                    ? asText(inner)
                    : value instanceof List<?> list
                        ? list.stream().map(String::valueOf).toList()
                        : value.toString()));
    return text;
  }

  private static void flatten(String name, Object value, Map<String, String> variables) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, inner) -> flatten(name + "_" + key, inner, variables));
    } else {
      variables.put(
          name.replace('-', '_').toUpperCase(Locale.ROOT),
          value.toString().replaceAll("^\\[|]$", ""));
    }
  }

  /** Paths are as the user spelled them, so they are compared without case and separators. */
  private static List<String> faults(Verdict<?> verdict) {
    return verdict.violations().stream()
        .map(
            v ->
                v.path().toLowerCase(Locale.ROOT).replaceAll("^app_|[-_.]", "")
                    + " "
                    + verdict.reasonOf(v).code())
        .toList();
  }

  @Test
  void onRandomValues() {
    Validator<Object> validator = BUILD.validator("All");
    int valid = 0;
    for (int run = 0; run < 3000; run++) {
      Object value = next();
      Verdict<Object> typed = validator.verdict(value);
      Map<String, String> variables = new LinkedHashMap<>();
      flatten("APP", asText(data), variables);
      for (Map<String, Object> form :
          List.of(data, asText(data), ConfigLayer.environment("APP", variables))) {
        assertEquals(faults(typed), faults(validator.verdict(form)), form::toString);
        assertEquals(typed.isValid(), validator.test(form));
        for (Verdict<Object> built :
            List.of(validator.tryFrom(form), validator.tryFrom(List.of(form, form)))) {
          assertEquals(faults(typed), faults(built), form::toString);
          assertEquals(typed.value(), built.value());
        }
      }
      valid += typed.isValid() ? 1 : 0;
    }
    assertTrue(valid > 300 && valid < 2700, valid + " valid");
  }
}
