package dev.metasyntax.samples.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.metasyntax.TypedAs;
import dev.metasyntax.samples.bench.peers.Settings;
import dev.metasyntax.samples.bench.peers.SettingsValidator;
import dev.metasyntax.samples.bench.peers.Settings_FromTextValidator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A map of twenty keys becomes a validated record. {@code typed} has numbers and booleans, as JSON
 * gives them; {@code text} has text under keys such as {@code max-threads}. {@code nested} and
 * {@code flat} compare one such configuration with ten; the keys of {@code flat} are those of an
 * environment.
 */
@OneFork
@Warmup(iterations = 2, time = 1)
public class ConfigBenchmark extends Measured {
  @TypedAs("")
  record Fleet(Map<String, Settings> services) {}

  @TypedAs(value = "", coerce = true, relaxedKeys = true, strict = true)
  record FlatFleet(Map<String, Settings> services) {}

  private static final SettingsValidator TYPED = new SettingsValidator();
  private static final Settings_FromTextValidator TEXT = new Settings_FromTextValidator();
  private static final ConfigBenchmark_FleetValidator FLEET = new ConfigBenchmark_FleetValidator();
  private static final ConfigBenchmark_FlatFleetValidator FLAT =
      new ConfigBenchmark_FlatFleetValidator();
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final ObjectMapper KEBAB_JACKSON =
      new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE);
  private static final io.avaje.validation.Validator AVAJE =
      io.avaje.validation.Validator.builder().build();

  /** Few enough to stay in the processor's cache, for every contender. */
  private static final int MAPS = 16;

  private final List<Map<String, Object>> typed = new ArrayList<>();
  private final List<Map<String, Object>> text = new ArrayList<>();
  private final Map<String, Object> nested = nested(1);
  private final Map<String, Object> nestedTenfold = nested(10);
  private final Map<String, Object> flat = flatten(nested);
  private final Map<String, Object> flatTenfold = flatten(nestedTenfold);

  public ConfigBenchmark() {
    for (int i = 0; i < MAPS; i++) {
      typed.add(typed(i));
      text.add(asText(typed(i)));
    }
  }

  private static Settings settings(int i) {
    return new Settings(
        "shop-" + i,
        i % 2 == 0,
        new Settings.Server("host" + i, 8000 + i, 200 + i, 30_000 + i, true),
        new Settings.Database("postgresql://db/shop" + i, "shop", i, 20 + i, false),
        new Settings.Cache(true, 10_000 + i, 600 + i, 0.75),
        List.of("eu", "web" + i));
  }

  private static Map<String, Object> typed(int i) {
    return copy(JACKSON.convertValue(settings(i), Map.class), key -> key, value -> value);
  }

  private static Map<String, Object> asText(Map<String, Object> map) {
    return copy(map, key -> words(key, "-").toLowerCase(Locale.ROOT), String::valueOf);
  }

  private static String words(String key, String separator) {
    return key.replaceAll("(?=\\p{Lu})", separator);
  }

  private static Map<String, Object> copy(
      Map<?, ?> map, UnaryOperator<String> keys, UnaryOperator<Object> values) {
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach(
        (key, value) ->
            copy.put(
                keys.apply((String) key),
                value instanceof Map<?, ?> inner
                    ? copy(inner, keys, values)
                    : value instanceof List<?> ? value : values.apply(value)));
    return copy;
  }

  private static Map<String, Object> nested(int count) {
    Map<String, Object> services = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      services.put("s" + i, typed(i));
    }
    return Map.of("services", services);
  }

  private static Map<String, Object> flatten(Map<?, ?> map) {
    Map<String, Object> flat = new LinkedHashMap<>();
    map.forEach(
        (key, value) -> {
          String name = words((String) key, "_").toUpperCase(Locale.ROOT);
          if (value instanceof Map<?, ?> inner) {
            flatten(inner).forEach((rest, text) -> flat.put(name + "_" + rest, text));
          } else {
            flat.put(name, String.valueOf(value).replaceAll("^\\[|]$", ""));
          }
        });
    return flat;
  }

  @Override
  void check() {
    List<Settings> expected = new ArrayList<>();
    for (int i = 0; i < Inputs.COUNT; i++) {
      expected.add(settings(i % MAPS));
    }
    agree(
        expected,
        this::typedMetasyntax,
        this::typedJackson,
        this::textJackson,
        () -> {
          Settings.FromText read = textMetasyntax();
          return new Settings(
              read.name(), read.debug(), read.server(), read.database(), read.cache(), read.tags());
        });
    agree(
        List.of(expected.subList(0, 10)),
        () -> List.copyOf(nestedTenfold().values()),
        () -> List.copyOf(flatTenfold().values()));
    // A broken rule in a nested record shows that both contenders look inside.
    Map<String, Object> broken =
        copy(typed(0), key -> key, value -> value.equals(8000) ? 0 : value);
    Supplier<Integer> avaje =
        () -> AVAJE.check(JACKSON.convertValue(broken, Settings.class)).size();
    agree(List.of(1), () -> TYPED.tryFrom(broken).violations().size(), avaje);
  }

  @Benchmark
  public Settings typedMetasyntax() {
    return TYPED.from(typed.get(next() % MAPS));
  }

  @Benchmark
  @Warmup(iterations = 3, time = 1)
  public Settings typedJackson() {
    return validated(JACKSON.convertValue(typed.get(next() % MAPS), Settings.class));
  }

  @Benchmark
  public Settings.FromText textMetasyntax() {
    return TEXT.from(text.get(next() % MAPS));
  }

  @Benchmark
  @Warmup(iterations = 3, time = 1)
  public Settings textJackson() {
    return validated(KEBAB_JACKSON.convertValue(text.get(next() % MAPS), Settings.class));
  }

  private static Settings validated(Settings settings) {
    AVAJE.validate(settings);
    return settings;
  }

  @Benchmark
  public Map<String, Settings> nestedMetasyntax() {
    return FLEET.from(nested).services();
  }

  @Benchmark
  public Map<String, Settings> nestedTenfold() {
    return FLEET.from(nestedTenfold).services();
  }

  @Benchmark
  public Map<String, Settings> flatMetasyntax() {
    return FLAT.from(flat).services();
  }

  @Benchmark
  public Map<String, Settings> flatTenfold() {
    return FLAT.from(flatTenfold).services();
  }
}
