package dev.metasyntax.playground.explain;

import dev.metasyntax.playground.compile.BoundSpec;
import dev.metasyntax.playground.compile.BoundSpec.Field;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.io.AlignedTable;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.PlanText;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.TreePlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Says what a spec gives, and how it reads a line. */
public final class SpecExplainer {
  private static final int WIDTH = 96;

  private SpecExplainer() {}

  /** Returns the records, and the slots and the plan of each spec. */
  public static String of(LoadedParser program) {
    StringBuilder out = new StringBuilder(section("Gives", records(program.valueType())));
    for (BoundSpec form : program.forms()) {
      String of = program.forms().size() > 1 ? " of " + Shown.text(form.spec()) : "";
      Plan plan = form.plan();
      if (!form.fields().isEmpty()) {
        out.append('\n').append(section("Slots" + of, slots(form.fields(), plan)));
      }
      out.append('\n').append(section("Plan" + of, PlanText.of(plan)));
      for (TreePlan nodes : form.trees()) {
        String name = nodes.tree().root().name().simpleName();
        out.append('\n')
            .append(section("Slots of " + name, slots(form.fieldsOf(nodes.tree()), nodes.plan())));
        out.append('\n').append(section("Plan of " + name, PlanText.of(nodes)));
      }
    }
    return out.toString().stripTrailing();
  }

  private static String section(String title, String body) {
    return title + ":\n" + body.indent(2);
  }

  /**
   * Returns the declaration of a type, and of those that it names and that were compiled with it.
   */
  private static String records(Class<?> root) {
    TypeNames names = new TypeNames();
    names.of(root);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < names.named().size(); i++) {
      Class<?> type = List.copyOf(names.named()).get(i);
      if (!root.getClassLoader().equals(type.getClassLoader())) {
        continue;
      }
      if (type.isRecord()) {
        lines.add(record(type, names));
      } else if (type.isSealed() && type.isInterface()) {
        List<String> cases = Arrays.stream(type.getPermittedSubclasses()).map(names::of).toList();
        lines.add("sealed interface " + names.of(type) + " permits " + String.join(", ", cases));
      }
    }
    return String.join("\n", lines);
  }

  private static String record(Class<?> type, TypeNames names) {
    List<String> components =
        Arrays.stream(type.getRecordComponents())
            .map(component -> names.of(component.getGenericType()) + " " + component.getName())
            .toList();
    String head = "record " + names.of(type) + "(";
    String line = head + String.join(", ", components) + ")";
    return line.length() <= WIDTH
        ? line
        : head + "\n    " + String.join(",\n    ", components) + ")";
  }

  private static String slots(List<Field> fields, Plan plan) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("name", "type", "takes", "its token"));
    for (Field field : fields) {
      Part.Slot slot = field.slot();
      if (slot == null) {
        rows.add(List.of(field.path(), "option"));
        continue;
      }
      String name = field.path();
      for (Union.Token token : slot.union().tokens()) {
        rows.add(List.of(name, type(token), takes(token), stops(token, plan)));
        name = "  or";
      }
    }
    AlignedTable columns = new AlignedTable();
    rows.forEach(columns::fit);
    return rows.stream().map(columns::line).collect(Collectors.joining("\n"));
  }

  /** Returns what a spec calls the type of a token. */
  public static String type(Union.Token token) {
    if (token.reader() instanceof Reader.Literals literals) {
      return token.isAbsence()
          ? "null"
          : literals.yields() == Reader.Yield.BOOLEAN ? "boolean" : "literal";
    }
    return token.kind();
  }

  private static String takes(Union.Token token) {
    if (token.reader() instanceof Reader.Recursive node) {
      return "a whole " + node.name();
    } else if (token.reader() instanceof Reader.BuiltIn builtIn) {
      return builtIn.description().text();
    } else if (token.reader() instanceof Reader.Literals literals) {
      return literals.words().stream().map(Shown::quoted).collect(Collectors.joining(", "));
    }
    return token.reader() instanceof Reader.Custom custom ? Shown.text(custom.pattern()) : "";
  }

  private static String stops(Reading reading) {
    String stops = PlanText.stops(reading);
    return stops.isEmpty()
        ? "stops where its form ends"
        : stops + (reading.stops().isPassable() ? ", and at a later one if need be" : "");
  }

  private static String stops(Union.Token token, Plan plan) {
    return plan.readings().stream()
        .filter(reading -> reading.token().tag() == token.tag())
        .map(SpecExplainer::stops)
        .distinct()
        .collect(Collectors.joining("; or "));
  }
}
