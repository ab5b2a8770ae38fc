package dev.metasyntax.processor.parser;

import dev.metasyntax.processor.fuzz.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Makes lines that nearly match a spec. */
final class RandomLines {
  private static final Map<String, List<String>> TOKENS =
      Map.of(
          "integer",
          List.of("1", "-2", "30", "+4", "2", "0"),
          "number",
          List.of("1", "2.5", "-.5", "1e2"),
          "boolean",
          List.of("true", "false"),
          "null",
          List.of("null"),
          "duration",
          List.of("5", "1h", "2h 5m", "-3 days"),
          "string",
          List.of("'a'", "\"b c\"", "''", "'\\''"));

  private final Dice dice;
  private final List<String> words;

  RandomLines(Dice dice, List<String> words) {
    this.dice = dice;
    this.words = words;
  }

  String of(List<Element> spec) {
    StringBuilder line = new StringBuilder();
    for (Element element : spec) {
      if (dice.oneIn(40)) {
        line.append(dice.pick(dice.pick(words), " "));
      }
      String text = dice.oneIn(40) ? "" : text(element);
      // The space before an absent optional may go with it.
      if (text.isEmpty()
          && !line.isEmpty()
          && line.charAt(line.length() - 1) == ' '
          && dice.oneIn(2)) {
        line.setLength(line.length() - 1);
      }
      line.append(text);
    }
    return line.toString();
  }

  private String text(Element element) {
    if (element instanceof Element.Word word) {
      return word.text();
    } else if (element instanceof Element.Option option) {
      String value = option.value().isEmpty() ? "" : dice.pick(" ", "=") + of(option.value());
      String again = option.repeats() && dice.oneIn(2) ? " " + text(option) : "";
      return option.optional() && dice.oneIn(2) ? "" : "--" + option.name() + value + again;
    } else if (element instanceof Element.Slot slot) {
      return slot.optional() && dice.oneIn(3) ? "" : rounds(slot.many(), () -> token(slot));
    } else if (element instanceof Element.Repeat repeat) {
      return rounds(repeat.many(), () -> text(repeat.body()));
    } else if (element instanceof Element.AnyOrder order) {
      return anyOrder(order);
    } else if (!element.inside().isEmpty()) {
      return element instanceof Element.Group group && group.optional() && dice.oneIn(2)
          ? ""
          : of(dice.pick(element.inside()));
    }
    return element instanceof Element.Space && dice.oneIn(2) ? "" : " ";
  }

  private String rounds(String many, Supplier<String> round) {
    StringBuilder text = new StringBuilder(round.get());
    for (int n = 1;
        !many.isEmpty()
            && n < 4
            && ((n == 1 && many.startsWith("{2")) ? !dice.oneIn(8) : dice.oneIn(2));
        n++) {
      text.append(many.equals("()") ? dice.pick(",", ", ", " ,") : dice.oneIn(8) ? "" : " ")
          .append(round.get());
    }
    return text.toString();
  }

  private String anyOrder(Element.AnyOrder order) {
    List<String> parts = new ArrayList<>();
    for (Element.Clause clause : order.clauses()) {
      int times =
          clause.optional() && dice.oneIn(2) ? 0 : dice.oneIn(clause.repeats() ? 2 : 12) ? 2 : 1;
      for (int n = 0; n < times; n++) {
        parts.add(dice.below(parts.size() + 1), of(clause.body()));
      }
    }
    return String.join(" ", parts);
  }

  private String token(Element.Slot slot) {
    String form = dice.pick(slot.forms());
    if (form.equals("rest")) {
      return rounds("...", () -> dice.pick(words));
    }
    return form.startsWith("'")
        ? form.replace("'", "")
        : dice.pick(TOKENS.getOrDefault(form, words));
  }
}
