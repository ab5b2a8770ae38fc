package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.plan.GiveBack;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.OptionsEnd;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.Spacing;
import dev.metasyntax.scan.Options;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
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
  final CycleEmitter cycles;

  private final MatchProgram program;
  private final Map<Instruction, String> heads = new LinkedHashMap<>();

  MatcherEmitter(Matching matching, Captures captures, MatchProgram program) {
    this.matching = matching;
    this.captures = captures;
    this.program = program;
    this.cycles = new CycleEmitter(this);
    findHeads();
  }

  private void findHeads() {
    List<Instruction> steps = program.instructions();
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
      step.successors().stream().filter(next -> !reached.add(next) || branches).forEach(found::add);
    }
    Map<Instruction, Integer> runs = new HashMap<>();
    for (Instruction step : steps) {
      int run = found.contains(step) ? 0 : runs.getOrDefault(step, 0) % LONGEST_RUN;
      if (run == 0 && !(step instanceof Instruction.End) && !isForwarded(step)) {
        heads.put(step, matching.methods.name(verb(step), subject(step)));
      }
      step.successors().forEach(next -> runs.put(next, run + 1));
    }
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
            failIf(method, CodeBlock.of("!$L", isNew(memo, "at")), null);
          }
          if (step instanceof Instruction.Choice choice) {
            choice(method, choice);
          } else if (step instanceof Instruction.Loop loop) {
            new LoopEmitter(this, loop).emit(method);
          } else if (step instanceof Instruction.Deferred || CycleEmitter.drives(step)) {
            cycles.emit(method, step);
          } else if (step instanceof Instruction.Token read && read.isProbe()) {
            method.addStatement("int end = $L", matching.tokens.token(read.reading()));
            captures.cut(method);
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
        ? CodeBlock.of("uncut($L)", first)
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

  /** Returns the test that no earlier try has come to a position here. */
  CodeBlock isNew(Memo memo, String at) {
    return CodeBlock.of(
        program.isNode()
            ? "isNew($L, s, $L, scan)"
            : program.isValue() ? "scan.isNewInValue($L, $L)" : "scan.isNew($L, $L)",
        memo.number(),
        at);
  }

  void failIf(MethodSpec.Builder method, CodeBlock condition, @Nullable CodeBlock miss) {
    captures.fail(method.beginControlFlow("if ($L)", condition), miss);
    method.endControlFlow();
  }

  private void choice(MethodSpec.Builder method, Instruction.Choice choice) {
    List<Instruction> alternatives = choice.successors();
    List<Instruction> direct = alternatives.stream().takeWhile(step -> !step.defers()).toList();
    if (!direct.isEmpty()) {
      if (captures.usesLog()) {
        method.addStatement("int mark = scan.size()");
      }
      String failed = captures.declareDone(method, call(direct.get(0), "at"));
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
          .beginControlFlow("if ($L)", captures.succeeded())
          .addStatement("return done")
          .endControlFlow()
          .addStatement("scan.back(mark, at)");
    }
    cycles.choose(
        method, alternatives.subList(direct.size(), alternatives.size()), choice.laterSigns());
  }

  private void run(MethodSpec.Builder method, Instruction head) {
    Set<String> declared = new HashSet<>(Set.of("at"));
    Instruction step = head;
    String position = "at";
    do {
      if (!position.equals("at")) {
        method.addStatement("at = $L", position);
      }
      position =
          step instanceof Instruction.Take take
              ? take(method, take, name -> declared.add(name) ? "int " + name : name)
              : between(method, (Instruction.Link) step);
      step = ((Instruction.Link) step).next;
    } while (!(step instanceof Instruction.End) && !heads.containsKey(step));
    method.addStatement("return $L", call(step, position));
  }

  /**
   * Writes a step that reads no token, and returns the variable that holds the position after it.
   */
  private String between(MethodSpec.Builder method, Instruction.Link step) {
    if (step instanceof Instruction.Mark mark) {
      method.addStatement(
          mark.isTallied() ? "scan.enter($L, at)" : "scan.keep($L, at, at)",
          matching.tables.tag(mark.tag));
    } else if (step instanceof Instruction.Tally guard) {
      cycles.pass(method, guard.op);
    } else if (step instanceof Instruction.Comma) {
      advance(method, comma("at"));
    } else if (step instanceof Instruction.Gap gap && gap.loose) {
      advance(method, CodeBlock.of("scan.looseSpace(s, at)"));
      if (gap.spacing().options() != Spacing.OptionsHere.NONE) {
        advance(method, optionsAfterLooseGap(gap, "at"));
      }
    } else if (step instanceof Instruction.Gap) {
      boolean last =
          step.next instanceof Instruction.End end
              && end.ending == Instruction.Ending.INPUT
              && step.spacing().options() == Spacing.OptionsHere.NONE;
      advance(
          method,
          matching.pastOptions(
              step.spacing(), Matching.gap(step.spacing(), last ? "lastSpace" : "space", "at")));
    }
    return "at";
  }

  /** An option's value stays within its argument, so that a stray comma takes no operand. */
  CodeBlock comma(String end) {
    return CodeBlock.of(
        "scan.comma(s, $L, $L, $L)",
        end,
        program.isValue() ? "scan.limit(s, " + end + ")" : "s.length()",
        matching.plan.has(Plan.Trait.READS_OPTIONS));
  }

  /** Writes the reading of a token, and returns the variable that holds the position after it. */
  private String take(
      MethodSpec.Builder method, Instruction.Take take, UnaryOperator<String> variable) {
    CodeBlock miss;
    if (take instanceof Instruction.Keyword keyword) {
      method.addStatement(
          "$L = $L", variable.apply("end"), matching.tokens.keyword(keyword.text, keyword.anyCase));
      miss =
          keyword.isPrefix()
              ? CodeBlock.of("scan.missPrefix(at, $L)", matching.tables.keyword(keyword.text))
              : matching.tokens.missWord(keyword.text, keyword.anyCase);
    } else {
      Instruction.Token read = (Instruction.Token) take;
      refuseDashes(method, read.reading());
      captures.read(method, variable.apply("end"), read);
      miss = matching.tokens.miss(read.reading());
    }
    Memo memo = take.exitMemo();
    if (memo != null) {
      failIf(method, CodeBlock.of("end >= 0 && !$L", isNew(memo, "end")), null);
    }
    if (take.optionsEnd() == OptionsEnd.BEFORE_REMAINDER) {
      method.addStatement("scan.endOptions()");
    }
    String position = take.readsGap() ? "next" : "end";
    if (take.readsGap()) {
      method.addStatement(
          "$L = $L$L",
          variable.apply("next"),
          // An empty placeholder that is a word of its own takes its space away with it.
          take instanceof Instruction.Keyword word && word.text == null
              ? CodeBlock.of("end == at && (at == 0 || scan.endsWord(s, at - 1)) ? at :$W")
              : "",
          take.isBeforeText()
              ? CodeBlock.of("gapBeforeText(s, end, scan)")
              : Matching.gap(take.spacing(), take.loose ? "looseGap" : "gap", "end"));
    }
    if (take instanceof Instruction.Token read && read.cuts()) {
      captures.cut(method.beginControlFlow("if ($L < 0)", position).addStatement(miss));
      method.endControlFlow();
    } else {
      failIf(method, CodeBlock.of("$L < 0", position), miss);
    }
    if (take instanceof Instruction.Token read) {
      captures.keep(method, read);
    }
    if (take.optionsEnd() == OptionsEnd.IF_DASHES) {
      method
          .beginControlFlow("if ($T.isEnd(s, at, scan))", Options.class)
          .addStatement("scan.endOptions()")
          .endControlFlow();
    } else if (take.optionsEnd() == OptionsEnd.AFTER_TOKEN) {
      method.addStatement("scan.endOptions()");
    }
    return take.spacing().options() == Spacing.OptionsHere.NONE
        ? position
        : advance(method, optionsAfter(take, "next"));
  }

  /** Returns the position after the options that stand behind a token's gap. */
  CodeBlock optionsAfter(Instruction.Take take, String at) {
    return take.loose
        ? optionsAfterLooseGap(take, at)
        : matching.pastOptions(take.spacing(), CodeBlock.of("$L", at));
  }

  /** An option starts a word, so there is none in {@code x=-a}. */
  private CodeBlock optionsAfterLooseGap(Instruction.Link link, String at) {
    return CodeBlock.of(
        "scan.followsSpace(s, $1L) ? $2L : $1L",
        at,
        matching.pastOptions(link.spacing(), CodeBlock.of("$L", at)));
  }

  void refuseDashes(MethodSpec.Builder method, Reading reading) {
    if (reading.refusesDashes()) {
      failIf(method, CodeBlock.of("$T.isEnd(s, at, scan)", Options.class), null);
    }
  }

  private String advance(MethodSpec.Builder method, CodeBlock position) {
    method.addStatement("at = $L", position);
    failIf(method, CodeBlock.of("at < 0"), null);
    return "at";
  }
}
