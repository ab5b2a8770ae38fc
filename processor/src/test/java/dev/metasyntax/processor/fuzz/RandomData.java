package dev.metasyntax.processor.fuzz;

import dev.metasyntax.ConfigLayer;
import dev.metasyntax.processor.validator.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.IntUnaryOperator;

/** Makes data of any shape: odd keys, nulls, and containers that are shared or hold themselves. */
final class RandomData {
  /** Text that coercion reads, and the names of subtypes. */
  private static final List<String> WORDS =
      List.of("1", " 2 ", "", "TRUE", "1h", "1,2", "2s, 3s", "red", "ABC", "2024-01-15");

  private final IntUnaryOperator below;
  private final List<String> keys;
  private final List<Object> containers = new ArrayList<>();

  RandomData(IntUnaryOperator below, List<String> keys) {
    this.below = below;
    this.keys = keys;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(below.applyAsInt(choices.size()));
  }

  @SuppressWarnings("unchecked") // As a YAML reader does, whatever the keys are.
  Map<String, Object> map() {
    return (Map<String, Object>) map(0);
  }

  /** Returns a flat layer, whose keys are paths in any spelling. */
  Map<String, Object> properties() {
    Properties properties = new Properties();
    for (int left = below.applyAsInt(5); left > 0; left--) {
      StringBuilder key = new StringBuilder(pick(keys));
      for (int steps = below.applyAsInt(4); steps > 0; steps--) {
        key.append(pick(List.of(".", "_", "__", "[0].", "_1_", "[", "-")))
            .append(pick(keys.subList(0, 3)));
      }
      properties.setProperty(key.toString(), below.applyAsInt(2) == 0 ? text() : pick(WORDS));
    }
    return ConfigLayer.of(properties);
  }

  private Object map(int depth) {
    Map<Object, Object> map = new LinkedHashMap<>();
    containers.add(map);
    for (int left = below.applyAsInt(depth == 0 ? 7 : 4); left > 0; left--) {
      int form = below.applyAsInt(16);
      Object key = form == 15 ? pick(Samples.ALL) : pick(form < 10 ? keys.subList(0, 3) : keys);
      map.put(key, value(depth + 1));
    }
    return map;
  }

  private Object value(int depth) {
    return switch (below.applyAsInt(depth > 4 ? 8 : 13)) {
      case 0, 1, 2 -> pick(Samples.ALL);
      case 3, 4 -> below.applyAsInt(5);
      case 5 -> below.applyAsInt(2) == 0 ? text() : pick(WORDS);
      case 6 -> BigDecimal.valueOf(below.applyAsInt(2000) - 1000, scale());
      case 7 -> Double.longBitsToDouble((long) below.applyAsInt(Integer.MAX_VALUE) << 33);
      case 8, 9 -> map(depth);
      case 10, 11 -> list(depth);
      default -> pick(containers);
    };
  }

  private int scale() {
    return pick(List.of(0, 1, -1, 20, 999_999_999, -999_999_999, Integer.MIN_VALUE));
  }

  private String text() {
    StringBuilder text = new StringBuilder(pick(Samples.TEXTS));
    for (int left = below.applyAsInt(3); left > 0; left--) {
      int c = below.applyAsInt(below.applyAsInt(8) == 7 ? 0x10000 : 0x80);
      text.insert(below.applyAsInt(text.length() + 1), (char) c);
    }
    return text.toString();
  }

  private Object list(int depth) {
    List<Object> list = new ArrayList<>();
    containers.add(list);
    for (int left = below.applyAsInt(4); left > 0; left--) {
      list.add(value(depth + 1));
    }
    return below.applyAsInt(6) == 5 ? list.toArray() : list;
  }
}
