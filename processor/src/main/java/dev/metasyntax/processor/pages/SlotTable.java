package dev.metasyntax.processor.pages;

import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of a spec's slots and options, with those of nested values under dotted names. */
final class SlotTable {
  static final List<String> HEADS =
      List.of("slot", "option", "type", "required", "default", "description");

  /**
   * What stands round a part.
   *
   * @param path the names of the nested values that hold it, each with a dot
   */
  private record Around(boolean required, String option, String path, String many) {
    Around required(boolean also) {
      return new Around(required && also, option, path, many);
    }
  }

  private final String placeholder;
  private final List<List<String>> rows = new ArrayList<>();

  private SlotTable(String placeholder) {
    this.placeholder = placeholder;
  }

  static List<List<String>> rows(List<Part> parts, String placeholder) {
    SlotTable table = new SlotTable(placeholder);
    table.sequence(parts, new Around(true, "", "", ""));
    return table.rows;
  }

  private void sequence(List<Part> parts, Around around) {
    for (Part part : parts) {
      if (part instanceof Part.Slot slot && !slot.is(Part.Slot.Trait.DROPPED)) {
        slot(slot, around);
      } else if (part instanceof Part.Nest nest) {
        nest(nest, around);
      } else if (part instanceof Part.Option option) {
        option(option, around);
      } else if (part instanceof Part.Repeat repeat) {
        sequence(
            repeat.body(),
            new Around(
                around.required && repeat.count().least() > 0,
                around.option,
                around.path,
                repeat.count().written()));
      } else {
        boolean always =
            !(part instanceof Part.Group group)
                || (!group.optional() && group.branches().size() == 1);
        part.sequences().forEach(inner -> sequence(inner, around.required(always)));
      }
    }
  }

  private void slot(Part.Slot slot, Around around) {
    String type =
        slot.is(Part.Slot.Trait.REMAINDER)
            ? "rest"
            : PageEmitter.type(slot.union(), placeholder, Integer.MAX_VALUE);
    String fallback =
        slot.fallback().stream()
            .map(token -> Markdown.code(token.text().isEmpty() ? "''" : token.text()))
            .collect(Collectors.joining(", "));
    row(
        slot.component(),
        around.required(!slot.optional()),
        Markdown.code(type + (slot.count() == null ? around.many : slot.count().written()))
            + details(slot),
        fallback);
  }

  /** Returns what arguments demand, such as "2 of A-Z", since the type's name does not say. */
  private static String details(Part.Slot slot) {
    return slot.union().tokens().stream()
        .flatMap(
            token ->
                token.reader() instanceof Reader.BuiltIn own
                    ? Stream.of(own.description())
                    : Stream.empty())
        .filter(description -> !description.arguments().isEmpty())
        .map(description -> ", " + Markdown.text(description.text()))
        .collect(Collectors.joining());
  }

  private void nest(Part.Nest nest, Around around) {
    String kind = nest.isMap() ? "map" : nest.cases().size() > 1 ? "choice" : "group";
    row(nest.component(), around, kind + around.many, "");
    for (Part.Case one : nest.cases()) {
      sequence(
          one.parts(),
          new Around(
              nest.cases().size() == 1, "", around.path + nest.component().name() + ".", ""));
    }
  }

  private void option(Part.Option option, Around around) {
    String names =
        option.shownNames().stream().map(Markdown::code).collect(Collectors.joining(", "));
    if (option.flag() != null) {
      row(
          option.flag(),
          new Around(around.required, names, "", ""),
          option.repeats() ? "count" : "flag",
          option.fallback() == null ? "" : Markdown.code(option.fallback().toString()));
    }
    String note =
        option.repeats()
            ? " (repeatable)"
            : option.bare() == null ? "" : " (alone: " + Markdown.code(option.bare().text()) + ")";
    sequence(option.value(), new Around(around.required, names + note, "", ""));
  }

  private void row(Component component, Around around, String type, String fallback) {
    String doc = Markdown.text(PageEmitter.oneLine(component.doc()));
    rows.add(
        List.of(
            Markdown.code(around.path + component.name()),
            around.option,
            type,
            around.required ? "yes" : "no",
            fallback,
            doc));
  }
}
