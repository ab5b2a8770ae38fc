package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/** A comparison of two members gives one answer on values and on maps, whatever their types. */
class SiblingsAgreeTest {
  private static final List<String> TYPES =
      List.of(
          "int",
          "long",
          "float",
          "double",
          "Long",
          "OptionalInt",
          "OptionalDouble",
          "BigDecimal",
          "boolean",
          "char",
          "String",
          "Object");

  @Test
  void onRandomValues() {
    StringJoiner members = new StringJoiner(", ");
    TYPES.forEach(type -> members.add(type + " m" + TYPES.indexOf(type)));
    List<String> checks = List.of("equal", "gt", "le", "divisibleBy");
    StringBuilder source = new StringBuilder();
    for (String check : checks) {
      List<String> rules = new ArrayList<>();
      for (int a = 0; a < TYPES.size(); a++) {
        // Only numbers can be the argument of an order, and a list of violations has room for 100.
        for (int b = check.equals("equal") ? a % 2 : 0;
            b < (check.equals("equal") ? TYPES.size() : 8);
            b++) {
          rules.add("m" + a + ":!" + check + "(m" + b + ")");
        }
      }
      source.append(Samples.allowed(rules, "By" + check + "(" + members + ")"));
    }
    Build build = Build.of(source.toString());
    Random random = new Random(7);
    for (int run = 0; run < 2000; run++) {
      Object[] values = new Object[TYPES.size()];
      Map<String, Object> data = new HashMap<>();
      for (int i = 0; i < values.length; i++) {
        List<?> samples = Samples.BY_TYPE.get(TYPES.get(i));
        values[i] = samples.get(random.nextInt(samples.size()));
        data.put("m" + i, Samples.held(values[i]));
      }
      Ruled ruled = Ruled.of(build, "By" + checks.get(run % checks.size()));
      assertEquals(ruled.on(data), ruled.onNew(values), data.toString());
    }
  }
}
