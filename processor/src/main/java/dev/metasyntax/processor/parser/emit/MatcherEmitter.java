package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.plan.GiveBack;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.StraightLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a program as methods. Instructions with no choice between them become one straight run;
 * each method ends by calling the one for the rest of the spec, so backtracking is a plain return.
 */
final class MatcherEmitter {
  /** Keeps methods short enough to read, and for the JIT compiler to inline. */
  private static final int LONGEST_RUN = 4;

  final Matching matching;
  final Captures captures;
  final RunEmitter runs;
  final CycleEmitter cycles;

  final MatchProgram program;
  private final Map<Instruction, String> heads = new LinkedHashMap<>();

  MatcherEmitter(Matching matching, Captures captures, MatchProgram program) {
    this.matching = matching;
    this.captures = captures;
    this.program = program;
    this.runs = new RunEmitter(matching, captures, captures.outcome(), program);
    this.cycles = new CycleEmitter(this);

    findHeads();
  }

  private void findHeads() {
    List<Instruction> steps = new ArrayList<>(program.instructions());
    program.straightLoops().forEach(loop -> steps.removeAll(loop.inside()));
    Set<Instruction> reached = new HashSet<>();
    Set<Instruction> found = new HashSet<>(Set.of(program.start()));
    for (Instruction step : steps) {
      boolean branches =
          !(step instanceof Instruction.Link)
              || step instanceof Instruction.Loop
              || CycleEmitter.drives(step)
              || (step instanceof Instruction.Token read
                  && (read.isProbe() || read.giveBack() != GiveBack.NOTHING));
      if (branches || step.entryMemo() != null) {
        found.add(step);
      }
      called(step).stream().filter(next -> !reached.add(next) || branches).forEach(found::add);
    }
    Map<Instruction, Integer> lengths = new HashMap<>();
    for (Instruction step : steps) {
      int run = found.contains(step) ? 0 : lengths.getOrDefault(step, 0) % LONGEST_RUN;
      if (run == 0 && !(step instanceof Instruction.End) && !isForwarded(step)) {
        heads.put(step, matching.methods.name(verb(step), subject(step)));
      }
      called(step).forEach(next -> lengths.put(next, run + 1));
    }
  }

  /** Returns the steps that come after one; a straight loop runs its rounds itself. */
  private static List<Instruction> called(Instruction step) {
    StraightLoop loop = StraightLoop.enteredBy(step);
    return loop == null ? step.successors() : loop.exits();
  }

  /** The way into a {@code ||} that has no backlog to run needs no method of its own. */
  private static boolean isForwarded(Instruction step) {
    return step instanceof Instruction.Rounds rounds
        && rounds.next instanceof Instruction.Pick
        && !CycleEmitter.drives(step)
        && step.entryMemo() == null;
  }

  private static Instruction head(Instruction step) {
    return isForwarded(step) ? ((Instruction.Link) step).next : step;
  }

  private static String verb(Instruction step) {
    return step instanceof Instruction.Choice
        ? "choose"
        : step instanceof Instruction.Again
            ? "repeat"
            : step instanceof Instruction.Pick
                ? "pick"
                : CycleEmitter.drives(step) ? "loop" : "match";
  }

  private String subject(Instruction step) {
    if (step instanceof Instruction.Keyword word) {
      String name =
          word.text == null
              ? "placeholder"
              : Spelling.camel(matching.tables.keywordFields().getOrDefault(word.text, word.text));
      return name.isEmpty() || name.length() > 30 ? "keyword" : name;
    } else if (step instanceof Instruction.Token read) {
      return read.slot.component().name();
    } else if (step instanceof Instruction.Loop loop) {
      return loop.slot.component().name();
    } else if (step instanceof Instruction.Pick) {
      return "part";
    }
    return step instanceof Instruction.End
        ? "end"
        : step instanceof Instruction.Gap
            ? "space"
            : step instanceof Instruction.Comma ? "comma" : subject(step.successors().get(0));
  }

  /** Writes the methods, and returns the call that starts matching at a position. */
  CodeBlock emit(String at) {
    CodeBlock first = call(program.start(), started(at));
    heads.forEach(
        (step, name) -> {
          MethodSpec.Builder method = captures.start(name, step);
          Memo memo = step.entryMemo();
          if (memo != null) {
            runs.failIf(method, CodeBlock.of("!$L", runs.isNew(memo, "at")), null);
          }
          StraightLoop straight = StraightLoop.enteredBy(step);
          if (straight != null) {
            new StraightLoopEmitter(this, (PassedTokens) captures, straight).emit(method);
          } else if (step instanceof Instruction.Choice choice) {
            choose(method, choice.successors(), choice.laterSigns());
          } else if (step instanceof Instruction.Loop loop) {
            new LoopEmitter(this, loop).emit(method);
          } else if (step instanceof Instruction.Deferred || CycleEmitter.drives(step)) {
            cycles.emit(method, step);
          } else if (step instanceof Instruction.Token read && read.isProbe()) {
            method.addStatement("int end = $L", matching.tokens.token(read.reading()));
            captures.outcome().cut(method);
          } else if (step instanceof Instruction.Token read
              && read.giveBack() != GiveBack.NOTHING) {
            new GiveBackEmitter(this, read).emit(method);
          } else {
            run(method, step);
          }
          matching.methods.add(method);
        });
    cycles.finish();
    return program.all(Instruction.Token.class).stream().anyMatch(Instruction.Token::cuts)
        ? CodeBlock.of(program.isNode() ? "unlessCut($L)" : "uncut($L)", first)
        : first;
  }

  /** A value or a node is read anew each time, so it starts with memos of its own. */
  private String started(String at) {
    boolean retreats =
        program.all(Instruction.Token.class).stream()
            .anyMatch(read -> read.giveBack() != GiveBack.NOTHING);
    String start =
        (program.isValue() && program.remembers()) || (program.isNode() && retreats)
            ? "scan.startValue(" + at + ")"
            : at;
    return program.isNode() && !program.memos().isEmpty() ? "startNode(" + start + ")" : start;
  }

  /** Returns the name of the method that starts with a step. */
  String nameOf(Instruction step) {
    return step instanceof Instruction.End ? "end" : Objects.requireNonNull(heads.get(head(step)));
  }

  /** Returns the call that matches a step and all after it. */
  CodeBlock call(Instruction step, String at) {
    if (!(step instanceof Instruction.End end)) {
      return captures.call(nameOf(step), head(step), at);
    }
    CodeBlock test =
        switch (end.ending) {
          case INPUT -> CodeBlock.of("scan.end(s, $L)", at);
          case PARTIAL -> CodeBlock.of("scan.partialEnd(s, $L)", at);
          case VALUE -> CodeBlock.of("$L", at);
          case NODE -> CodeBlock.of("endNode(s, $L, scan)", at);
        };
    return captures.end(
        matching.plan.has(Plan.Trait.OPTIONS_STEER) && !program.isValue()
            ? CodeBlock.of("ifOptionsFit(s, $L, scan)", test)
            : test);
  }

  /**
   * Tries some ways from {@code at}, in their order.
   *
   * @param laterSigns see {@link Instruction.Choice#laterSigns}
   */
  void choose(
      MethodSpec.Builder method, List<Instruction> alternatives, @Nullable String laterSigns) {
    List<Instruction> direct = alternatives.stream().takeWhile(step -> !step.defers()).toList();
    if (!direct.isEmpty()) {
      if (captures.usesLog()) {
        method.addStatement("int mark = scan.size()");
      }
      String failed = captures.outcome().declareDone(method, call(direct.get(0), "at"));
      for (Instruction alternative : direct.subList(1, direct.size())) {
        method
            .beginControlFlow("if ($L)", failed)
            .addStatement(
                "done = $L", call(alternative, captures.usesLog() ? "scan.back(mark, at)" : "at"))
            .endControlFlow();
      }
      if (direct.size() == alternatives.size()) {
        method.addStatement("return done");
        return;
      }
      method
          .beginControlFlow("if ($L)", captures.outcome().succeeded())
          .addStatement("return done")
          .endControlFlow()
          .addStatement("scan.back(mark, at)");
    }
    cycles.choose(method, alternatives.subList(direct.size(), alternatives.size()), laterSigns);
  }

  private void run(MethodSpec.Builder method, Instruction head) {
    List<Instruction.Link> run = new ArrayList<>();
    Instruction step = head;
    do {
      run.add((Instruction.Link) step);
      step = ((Instruction.Link) step).next;
    } while (!(step instanceof Instruction.End) && !heads.containsKey(step));
    method.addStatement("return $L", call(step, runs.emit(method, run)));
  }
}
