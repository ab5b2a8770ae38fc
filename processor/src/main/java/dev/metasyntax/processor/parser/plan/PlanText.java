package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints a plan, one instruction a line. For {@code mute <user:text> [for <time:duration>]}:
 *
 * <pre>
 * 0  keyword "mute", then space -&gt; 1
 * 1  token user: text, stops at space, then space -&gt; 2
 * 2  try 3, else 5
 * 3  keyword "for", then space -&gt; 4
 * 4  token time: duration, then space -&gt; 5
 * 5  end of the input
 * </pre>
 */
public final class PlanText {
  private final Map<Instruction, Integer> labels = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private PlanText() {}

  /** Returns the lines of a plan. */
  public static String of(Plan plan) {
    PlanText printer = new PlanText();
    plan.programs()
        .forEach(
            program ->
                program
                    .instructions()
                    .forEach(one -> printer.labels.put(one, printer.labels.size())));
    if (plan.has(Plan.Trait.READS_OPTIONS)) {
      printer.text.append("options, then\n");
    }
    printer.print(plan.words());
    for (Instruction.Mark mark : plan.words().all(Instruction.Mark.class)) {
      plan.optionScopes()
          .forEach(
              (option, scope) ->
                  printer.text.append(
                      scope != mark.tag
                          ? ""
                          : option.name() + " is in scope from " + printer.label(mark) + "\n"));
    }
    for (MatchProgram value : plan.values().values()) {
      printer.text.append("the value of an option\n");
      printer.print(value);
    }
    return printer.text.toString();
  }

  /** Returns the lines of the plan of a tree: the matcher of each subtype. */
  public static String of(TreePlan plan) {
    PlanText printer = new PlanText();
    for (Tree.Subtype subtype : plan.tree().subtypes()) {
      MatchProgram program = plan.program(subtype);
      program.instructions().forEach(one -> printer.labels.put(one, printer.labels.size()));
      printer
          .text
          .append(subtype.name())
          .append(subtype.level() == 0 ? "" : ", an operator of level " + subtype.level())
          .append('\n');
      printer.print(program);
    }
    return printer.text.toString();
  }

  /** Says where a token ends, as in {@code stops at space or "="}; empty if its form decides. */
  public static String stops(Reading reading) {
    Stops stops = reading.stops();
    if (!reading.token().reader().has(BuiltInType.Trait.FORMLESS)) {
      return "";
    }
    List<String> all = new ArrayList<>();
    if (stops.atSpace()) {
      all.add("space");
    }
    if (stops.atComma()) {
      all.add("a comma");
    }
    if (!stops.keywords().isEmpty()) {
      all.add(keywords(stops));
    }
    return "stops at " + (all.isEmpty() ? "the end" : String.join(" or ", all));
  }

  private static String keywords(Stops stops) {
    return stops.keywords().stream()
        .map(
            word ->
                quoted(word.text(), word.spaceBefore() ? " " : "", word.spaceAfter() ? " " : ""))
        .collect(Collectors.joining(" or "));
  }

  private void print(MatchProgram program) {
    for (Instruction instruction : program.instructions()) {
      List<String> facts = new ArrayList<>(List.of(action(instruction)));
      if (instruction.entryMemo != null) {
        facts.add("once at a position");
      }
      if (instruction instanceof Instruction.Link link) {
        facts.addAll(facts(link));
      }
      facts.removeIf(String::isEmpty);
      text.append(
              String.format(
                  Locale.ROOT, "%-2d %s", labels.get(instruction), String.join(", ", facts)))
          .append(instruction instanceof Instruction.Link link ? " -> " + label(link.next) : "")
          .append('\n');
    }
  }

  private String action(Instruction instruction) {
    if (instruction instanceof Instruction.Keyword keyword) {
      return "keyword " + quoted(keyword.text, "", "");
    } else if (instruction instanceof Instruction.Token read) {
      return (read.token.reader() instanceof NodeCall ? "call " : "token ")
          + read.slot.component().name()
          + ": "
          + reading(read.reading());
    } else if (instruction instanceof Instruction.Loop loop) {
      return (loop.array ? "array " : "repeat ")
          + loop.slot.component().name()
          + ": "
          + loop.readings().stream().map(PlanText::reading).collect(Collectors.joining(" | "))
          + (loop.stop == null ? "" : ", tries " + label(loop.stop) + " after each");
    } else if (instruction instanceof Instruction.Choice choice) {
      String signs = choice.laterSigns;
      return "try "
          + labels(choice, ", else ")
          + (signs == null
              ? ""
              : " only at "
                  + (signs.isEmpty() ? "" : quoted(signs, "", "") + ", ")
                  + "space or the end");
    } else if (instruction instanceof Instruction.Pick pick) {
      return "any free part of " + labels(pick, ", ");
    } else if (instruction instanceof Instruction.Again again) {
      return "again from " + label(again.round());
    } else if (instruction instanceof Instruction.Rounds rounds && rounds.straight != null) {
      return "enter a loop that gives no round back";
    } else if (instruction instanceof Instruction.Tally tally) {
      return tally(tally.op);
    } else if (instruction instanceof Instruction.Mark mark) {
      return mark.branch ? "note the branch" : "open a nested value";
    } else if (instruction instanceof Instruction.End end) {
      return switch (end.ending) {
        case INPUT -> "end of the input";
        case PARTIAL -> "end at the edge of a word";
        case VALUE -> "end of the value";
        case NODE -> "end of the node";
      };
    }
    return instruction instanceof Instruction.Gap gap
        ? (gap.loose ? "any space" : "space")
        : instruction instanceof Instruction.Comma ? "comma" : "enter a cycle";
  }

  private static List<String> facts(Instruction.Link link) {
    List<String> facts = new ArrayList<>();
    if (link instanceof Instruction.Token read) {
      facts.add(
          switch (read.giveBack) {
            case NOTHING -> "";
            case LATER_STOP -> "else at a later stop";
            case EARLIER_KEYWORD -> "gives back to " + keywords(read.retreat().keywords());
            case LAST_KEYWORD_FIRST -> "first at the last " + keywords(read.retreat().keywords());
          });
      facts.add(read.probe ? "only to see if it is bad" : read.captured ? "" : "dropped");
      facts.add(read.cuts ? "a bad value ends the match" : "");
    }
    facts.add(link.exitMemo == null ? "" : "remembers its ends");
    facts.add(link.optionsEnd.always() ? "ends the options" : "");
    if (link instanceof Instruction.Take take && take.readsGap()) {
      facts.add(take.loose ? "then any space" : "then space");
    }
    facts.add(link.spacing.options() == Spacing.OptionsHere.NONE ? "" : "options");
    return facts;
  }

  private static String reading(Reading reading) {
    Reader reader = reading.token().reader();
    if (reader instanceof Reader.Literals literals) {
      List<String> words = reading.only() == null ? literals.words() : List.of(reading.only());
      return words.stream().map(word -> quoted(word, "", "")).collect(Collectors.joining("|"));
    }
    if (reader instanceof NodeCall call) {
      return call.role() == NodeCall.Role.LEFT
          ? "the left operand"
          : call.name() + (call.level() == 0 ? "" : " from level " + call.level());
    } else if (reading.only() != null) {
      return "nothing";
    }
    String stops = stops(reading);
    return reading.token().kind() + (stops.isEmpty() ? "" : ", " + stops);
  }

  private static String tally(TallyOp op) {
    if (op instanceof TallyOp.Start start) {
      return "start the count " + start.count().written();
    } else if (op instanceof TallyOp.Give give) {
      return "note part " + (give.clause() + 1);
    } else if (op instanceof TallyOp.Fits) {
      return "need enough words";
    } else if (op instanceof TallyOp.Another) {
      return "count a round";
    } else if (op instanceof TallyOp.Enough) {
      return "need enough rounds";
    } else if (op instanceof TallyOp.InArgument) {
      return "refuse the end of an argument";
    }
    return op instanceof TallyOp.Complete ? "need the required parts" : "refuse an option";
  }

  private static String quoted(@Nullable String word, String before, String after) {
    return word == null
        ? "$"
        : '"' + before + Echo.head(word, 0, word.length(), word.length()) + after + '"';
  }

  private String label(Instruction instruction) {
    return String.valueOf(labels.get(instruction));
  }

  private String labels(Instruction instruction, String separator) {
    return instruction.successors().stream()
        .map(this::label)
        .collect(Collectors.joining(separator));
  }
}
