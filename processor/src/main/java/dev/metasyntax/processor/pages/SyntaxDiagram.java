package dev.metasyntax.processor.pages;

import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.pages.Flowchart.Shape;
import dev.metasyntax.processor.parser.model.Clause;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a spec as a railroad: each way from the left point to the right one is a valid line. */
final class SyntaxDiagram {
  /** A slot with more words than this is drawn as one box. */
  private static final int MOST_WORDS = 6;

  private final Flowchart chart = new Flowchart();
  private final String placeholder;

  /** The nodes from which the track goes on. */
  private List<String> tails = List.of();

  private String lastPoint = "";
  private boolean inBox;

  private SyntaxDiagram(String placeholder) {
    this.placeholder = placeholder;
  }

  /** Draws the words of a spec. Options may stand anywhere, so they have a diagram of their own. */
  static Optional<String> ofWords(FlatGrammar grammar, String placeholder) {
    if (!Part.hasWords(grammar.parts())) {
      return Optional.empty();
    }
    SyntaxDiagram diagram = new SyntaxDiagram(placeholder);
    diagram.point();
    diagram.sequence(grammar.parts().stream().filter(part -> !isOptions(part)).toList());
    return Optional.of(diagram.finish());
  }

  /** Draws a type that holds itself, with a track for each subtype and one for its brackets. */
  static String of(Tree.NodeType type, String placeholder) {
    List<Part.Branch> ways = new ArrayList<>();
    type.subtypes().forEach(one -> ways.add(new Part.Branch(one.parts(), false, 0, 0)));
    if (!type.brackets().isEmpty()) {
      Component inner =
          Component.derived(Spelling.decapitalize(type.name().simpleName()), type.name(), "");
      ways.add(
          new Part.Branch(
              List.of(
                  new Part.Keyword(type.brackets().substring(0, 1)),
                  new NodeCall(type.name(), NodeCall.Role.INNER, 0, null)
                      .slot(0, inner, Holder.PLAIN, false),
                  new Part.Keyword(type.brackets().substring(1))),
              false,
              0,
              0));
    }
    SyntaxDiagram diagram = new SyntaxDiagram(placeholder);
    diagram.point();
    diagram.sequence(List.of(new Part.Group(false, ways)));
    return diagram.finish();
  }

  /** Draws the options that depend on no word, one on each track. */
  static Optional<String> ofOptions(FlatGrammar grammar, String placeholder) {
    SyntaxDiagram diagram = new SyntaxDiagram(placeholder);
    List<Runnable> tracks =
        OptionScopes.opened(grammar.allParts()).stream()
            .filter(SyntaxDiagram::isOptions)
            .<Runnable>map(part -> () -> diagram.optionTrack(part))
            .toList();
    if (tracks.isEmpty()) {
      return Optional.empty();
    }
    diagram.point();
    diagram.fork(false, tracks);
    return Optional.of(diagram.finish());
  }

  /** Draws the properties of some rules as a tree, with the checks as its leaves. */
  static String of(String name, RuleSet rules) {
    Flowchart chart = new Flowchart();
    Map<String, String> nodes = new HashMap<>();
    String root = chart.node(Shape.SLOT, name);
    for (RuleSet.Rule rule : rules.rules()) {
      String parent = root;
      for (PathStep step : rule.path()) {
        String from = parent;
        parent =
            nodes.computeIfAbsent(
                from + " " + step.way() + step.key(),
                unused -> {
                  String each =
                      step.way() == PathStep.Way.EACH_ELEMENT ? "each element" : "each value";
                  String node = chart.node(Shape.SLOT, step.isEach() ? each : step.key());
                  chart.edge(from, "-->", "", node);
                  return node;
                });
      }
      chart.edge(parent, "-.-", "", chart.node(Shape.WORD, PageEmitter.oneLine(rule.text())));
    }
    return chart.toString();
  }

  private String finish() {
    point();
    return chart.toString();
  }

  private static boolean isOptions(Part part) {
    return !(part instanceof Part.Gap || part instanceof Part.Space)
        && !Part.hasWords(List.of(part));
  }

  private void optionTrack(Part part) {
    if (part instanceof Part.Option option) {
      option(option, "required");
    } else if (part instanceof Part.Group group && group.branches().size() == 1) {
      sequence(group.branches().get(0).parts());
    } else if (part instanceof Part.Group group) {
      chart.box(group.optional() ? "at most one" : "exactly one", () -> fork(false, ways(group)));
    }
  }

  private List<Runnable> ways(Part choice) {
    return choice.sequences().stream().<Runnable>map(way -> () -> sequence(way)).toList();
  }

  private void sequence(List<Part> parts) {
    List<Part> run = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Gap || part instanceof Part.Space) {
        run(run);
        run.clear();
      } else {
        run.add(part);
      }
    }
    run(run);
  }

  /** Draws elements that have no space between them. */
  private void run(List<Part> run) {
    if (run.size() > 1 && run.stream().allMatch(part -> fixedText(part) != null)) {
      then(Shape.WORD, run.stream().map(this::fixedText).collect(Collectors.joining()));
    } else if (run.size() > 1
        && !inBox
        && Part.flatten(run).noneMatch(Part.Gap.class::isInstance)) {
      inBox = true;
      chart.box("no spaces", () -> run.forEach(this::part));
      inBox = false;
    } else {
      run.forEach(this::part);
    }
  }

  private @Nullable String fixedText(Part part) {
    return part instanceof Part.Keyword keyword
        ? keyword.text()
        : part instanceof Part.Placeholder ? placeholder : null;
  }

  private void part(Part part) {
    if (part instanceof Part.Slot slot) {
      slot(slot);
    } else if (part instanceof Part.Option option) {
      option(option, "");
    } else if (part instanceof Part.Group group) {
      fork(group.optional(), ways(group));
    } else if (part instanceof Part.Nest nest) {
      chart.box(nest.component().name(), () -> fork(false, ways(nest)));
    } else if (part instanceof Part.Repeat repeat) {
      loop(repeat.count(), () -> sequence(repeat.body()));
    } else if (part instanceof Part.AnyOrder order) {
      List<Runnable> clauses =
          order.clauses().stream().<Runnable>map(clause -> () -> clause(clause)).toList();
      fork(
          order.clauses().stream().allMatch(Clause::optional),
          List.of(
              () ->
                  chart.box(
                      "in any order, each once", () -> loop("space", () -> fork(false, clauses)))));
    } else if (!(part instanceof Part.Space)) {
      then(Shape.WORD, Objects.requireNonNull(fixedText(part)));
    }
  }

  private void clause(Clause clause) {
    String note =
        Stream.of(clause.optional() ? "" : "required", clause.repeats() ? "repeatable" : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    if (note.isEmpty()) {
      sequence(clause.once());
    } else {
      chart.box(note, () -> sequence(clause.once()));
    }
  }

  private void loop(Count count, Runnable round) {
    String label =
        count.commas()
            ? "comma"
            : count.separator() != null
                ? count.written().replace("... ", "")
                : count.isCounted() ? count.written() + " times" : "space";
    fork(count.least() == 0, List.of(() -> loop(label, round)));
  }

  /** A loop starts at a point of its own, so that it leads back to its round alone. */
  private void loop(String label, Runnable round) {
    lastPoint = "";
    String start = point();
    round.run();
    chart.edge(point(), "-.->", label, start);
  }

  private void option(Part.Option option, String note) {
    String notes =
        Stream.of(note, option.repeats() ? "repeatable" : "")
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    String names = String.join(", ", option.shownNames());
    then(Shape.WORD, notes.isEmpty() ? names : names + " (" + notes + ")");
    fork(option.bare() != null, List.of(() -> sequence(option.value())));
  }

  private void slot(Part.Slot slot) {
    List<String> words = words(slot);
    if (!words.isEmpty()) {
      fork(slot.optional(), words.stream().<Runnable>map(w -> () -> then(Shape.WORD, w)).toList());
    } else {
      fork(slot.optional(), List.of(() -> value(slot)));
    }
  }

  private void value(Part.Slot slot) {
    String name = slot.component().name();
    String type = PageEmitter.type(slot.values(), placeholder, MOST_WORDS);
    String[] label =
        type.equals(name) ? new String[] {name} : new String[] {name, "(" + type + ")"};
    if (slot.count() != null) {
      loop(slot.count(), () -> then(Shape.SLOT, label));
    } else if (slot.union().soleArray() != null) {
      loop("comma", () -> then(Shape.SLOT, label));
    } else {
      then(Shape.SLOT, label);
    }
  }

  /** Returns the words of a slot that takes one of a few, or else nothing. */
  private List<String> words(Part.Slot slot) {
    List<String> words = new ArrayList<>();
    for (Union.Alternative alternative : slot.union().alternatives()) {
      Reader reader = alternative instanceof Union.Token token ? token.reader() : null;
      if (reader instanceof Reader.Literals literals) {
        words.addAll(literals.words());
      } else if (reader instanceof Reader.Placeholder) {
        words.add(placeholder);
      } else {
        return List.of();
      }
    }
    return slot.repeats() || words.size() > MOST_WORDS ? List.of() : words;
  }

  private void fork(boolean optional, List<Runnable> ways) {
    if (!optional && ways.size() == 1) {
      ways.get(0).run();
      return;
    }
    if (optional || tails.size() > 1) {
      point();
    }
    List<String> from = tails;
    Set<String> ends = new LinkedHashSet<>(optional ? from : List.of());
    for (Runnable way : ways) {
      tails = from;
      way.run();
      ends.addAll(tails);
    }
    tails = List.copyOf(ends);
    if (optional) {
      point();
    }
  }

  /** Gathers the tracks in a point, unless they have just been gathered. */
  private String point() {
    if (!tails.equals(List.of(lastPoint))) {
      lastPoint = chart.node(Shape.POINT);
      tails.forEach(tail -> chart.edge(tail, "---", "", lastPoint));
      tails = List.of(lastPoint);
    }
    return lastPoint;
  }

  private void then(Shape shape, String... lines) {
    String node = chart.node(shape, lines);
    tails.forEach(tail -> chart.edge(tail, "-->", "", node));
    tails = List.of(node);
  }
}
