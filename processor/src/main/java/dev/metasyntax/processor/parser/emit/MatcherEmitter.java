package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Step;
import dev.metasyntax.processor.parser.model.Union;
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
 * Writes steps as methods. Steps with no choice between them become one straight run; each method
 * ends by calling the one for the rest of the spec, so backtracking is a plain return.
 */
final class MatcherEmitter {
  /** Keeps methods short enough to read, and for the JIT compiler to inline. */
  private static final int LONGEST_RUN = 4;

  final Matching matching;
  final Captures captures;
  final OptionGaps gaps;
  final Revisits revisits;
  final CycleEmitter cycles;

  /** Whether this matches the value of an option, and not the words of the spec. */
  final boolean inValue;

  private final Step start;
  private final Map<Step, String> heads = new LinkedHashMap<>();

  MatcherEmitter(
      Matching matching, Captures captures, Step start, OptionGaps gaps, boolean inValue) {
    this.matching = matching;
    this.captures = captures;
    this.gaps = gaps;
    this.inValue = inValue;
    this.revisits = new Revisits(start, !inValue && matching.tables.settings.partial());
    this.start = start;
    this.cycles = new CycleEmitter(this, start);
    findHeads();
  }

  private void findHeads() {
    List<Step> steps = start.reachable();
    Set<Step> reached = new HashSet<>();
    Set<Step> found = new HashSet<>(Set.of(start));
    for (Step step : steps) {
      boolean branches =
          !(step instanceof Step.Link)
              || step instanceof Step.Loop
              || CycleEmitter.drives(step)
              || Follower.passesKeywords(step);
      if (branches || revisits.guardsEntry(step)) {
        found.add(step);
      }
      step.successors().stream().filter(next -> !reached.add(next) || branches).forEach(found::add);
    }
    Map<Step, Integer> runs = new HashMap<>();
    for (Step step : steps) {
      int run = found.contains(step) ? 0 : runs.getOrDefault(step, 0) % LONGEST_RUN;
      if (run == 0 && !(step instanceof Step.End) && !isForwarded(step)) {
        heads.put(step, matching.methods.name(verb(step), subject(step)));
      }
      step.successors().forEach(next -> runs.put(next, run + 1));
    }
  }

  /** The way into a {@code ||} that has no backlog to run needs no method of its own. */
  private boolean isForwarded(Step step) {
    return step instanceof Step.Rounds rounds
        && rounds.next instanceof Step.Pick
        && !CycleEmitter.drives(step)
        && !revisits.guardsEntry(step);
  }

  private Step head(Step step) {
    return isForwarded(step) ? ((Step.Link) step).next : step;
  }

  private static String verb(Step step) {
    return step instanceof Step.Choice
        ? "choose"
        : step instanceof Step.Again
            ? "repeat"
            : step instanceof Step.Pick ? "pick" : CycleEmitter.drives(step) ? "loop" : "match";
  }

  private String subject(Step step) {
    if (step instanceof Step.Word word) {
      String name =
          word.text == null
              ? "placeholder"
              : Spelling.camel(matching.tables.keywordFields().getOrDefault(word.text, word.text));
      return name.isEmpty() || name.length() > 30 ? "keyword" : name;
    } else if (step instanceof Step.Read read) {
      return read.slot.component().name();
    } else if (step instanceof Step.Loop loop) {
      return loop.slot.component().name();
    } else if (step instanceof Step.Pick) {
      return "part";
    }
    return step instanceof Step.End
        ? "end"
        : step instanceof Step.Gap
            ? "space"
            : step instanceof Step.Comma ? "comma" : subject(step.successors().get(0));
  }

  /** Writes the methods, and returns the call that starts matching at a position. */
  CodeBlock emit(String at) {
    CodeBlock first =
        call(start, inValue && revisits.remembers() ? "scan.startValue(" + at + ")" : at);
    heads.forEach(
        (step, name) -> {
          MethodSpec.Builder method = captures.start(name, step);
          if (revisits.guardsEntry(step)) {
            failIf(method, CodeBlock.of("!$L", isNew("at", false)), null);
          }
          if (step instanceof Step.Choice choice) {
            choice(method, choice);
          } else if (step instanceof Step.Loop loop) {
            new LoopEmitter(this, loop).emit(method);
          } else if (step instanceof Step.Deferred || CycleEmitter.drives(step)) {
            cycles.emit(method, step);
          } else if (step instanceof Step.Read read && Follower.passesKeywords(read)) {
            new RestEmitter(this, read).emit(method);
          } else {
            run(method, step);
          }
          matching.methods.add(method);
        });
    cycles.finish();
    return first;
  }

  /** Returns the name of the method that starts with a step. */
  String nameOf(Step step) {
    return step instanceof Step.End ? "end" : Objects.requireNonNull(heads.get(head(step)));
  }

  /** Returns the call that matches a step and all after it. */
  CodeBlock call(Step step, String at) {
    if (!(step instanceof Step.End end)) {
      return captures.call(nameOf(step), head(step), at);
    }
    CodeBlock test =
        switch (end.ending) {
          case INPUT -> CodeBlock.of("scan.end(s, $L)", at);
          case PARTIAL -> CodeBlock.of("scan.partialEnd(s, $L)", at);
          case VALUE -> CodeBlock.of("$L", at);
        };
    return captures.end(
        matching.steers && !inValue ? CodeBlock.of("ifOptionsFit(s, $L, scan)", test) : test);
  }

  /** Returns the test that no earlier try has come to a position here. */
  CodeBlock isNew(String at, boolean lazy) {
    return CodeBlock.of(
        inValue ? "scan.isNewInValue($L, $L)" : "scan.isNew($L, $L)", matching.newMemory(lazy), at);
  }

  void failIf(MethodSpec.Builder method, CodeBlock condition, @Nullable CodeBlock miss) {
    captures.fail(method.beginControlFlow("if ($L)", condition), miss);
    method.endControlFlow();
  }

  private void choice(MethodSpec.Builder method, Step.Choice choice) {
    List<Step> alternatives = choice.successors();
    List<Step> direct = alternatives.stream().takeWhile(step -> !cycles.defers(step)).toList();
    if (!direct.isEmpty()) {
      if (captures.usesLog()) {
        method.addStatement("int mark = scan.size()");
      }
      String failed = captures.declareDone(method, call(direct.get(0), "at"));
      for (Step alternative : direct.subList(1, direct.size())) {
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
    cycles.choose(method, alternatives.subList(direct.size(), alternatives.size()));
  }

  private void run(MethodSpec.Builder method, Step head) {
    Set<String> declared = new HashSet<>(Set.of("at"));
    Step step = head;
    String position = "at";
    do {
      if (!position.equals("at")) {
        method.addStatement("at = $L", position);
      }
      position =
          step instanceof Step.Take take
              ? take(method, take, name -> declared.add(name) ? "int " + name : name)
              : between(method, (Step.Link) step);
      step = ((Step.Link) step).next;
    } while (!(step instanceof Step.End) && !heads.containsKey(step));
    method.addStatement("return $L", call(step, position));
  }

  /**
   * Writes a step that reads no token, and returns the variable that holds the position after it.
   */
  private String between(MethodSpec.Builder method, Step.Link step) {
    if (step instanceof Step.Mark mark) {
      boolean counts = mark.branch && matching.steers && revisits.remembers();
      method.addStatement(
          counts ? "scan.enter($L, at)" : "scan.keep($L, at, at)", matching.tables.tag(mark.tag));
    } else if (step instanceof Step.Guard guard) {
      cycles.pass(method, guard.gate);
    } else if (step instanceof Step.Comma) {
      advance(method, comma("at"));
    } else if (step instanceof Step.Gap) {
      advance(method, gaps.skip(ColumnGaps.before(step.next, "space", "at"), step.next));
    }
    return "at";
  }

  /** An option's value stays within its argument, so that a stray comma takes no operand. */
  CodeBlock comma(String end) {
    return CodeBlock.of(
        "scan.comma(s, $L, $L, $L)",
        end,
        inValue ? "scan.limit(s, " + end + ")" : "s.length()",
        inValue || gaps.readsOptions());
  }

  /** Writes the reading of a token, and returns the variable that holds the position after it. */
  private String take(MethodSpec.Builder method, Step.Take take, UnaryOperator<String> variable) {
    Step.Read read = take instanceof Step.Read slot ? slot : null;
    String keyword = take instanceof Step.Word word ? word.text : null;
    if (read == null) {
      method.addStatement(
          "$L = $L",
          variable.apply("end"),
          matching.tokens.keyword(keyword, ((Step.Word) take).anyCase));
    } else {
      refuseEnd(method, read.token);
      captures.read(method, variable.apply("end"), read);
    }
    if (revisits.guardsExit(take)) {
      failIf(method, CodeBlock.of("end >= 0 && !$L", isNew("end", revisits.isLazy(take))), null);
    }
    // Among arguments, the gap itself would skip a "--" that belongs to a rest....
    boolean endsFirst = read != null && gaps.leadsToRemainder(read.slot);
    if (endsFirst) {
      method.addStatement("scan.endOptions()");
    }
    String position = take.spaced ? "next" : "end";
    if (take.spaced) {
      method.addStatement(
          "$L = $L", variable.apply("next"), ColumnGaps.before(take.next, "gap", "end"));
    }
    boolean prefix = Follower.of(take).stream().noneMatch(next -> next.spaced() || next.isEnd());
    CodeBlock miss =
        read != null
            ? matching.tokens.miss(read.slot, read.token)
            : prefix
                ? CodeBlock.of("scan.missPrefix(at, $L)", matching.tables.keyword(keyword))
                : matching.tokens.missWord(keyword, ((Step.Word) take).anyCase);
    failIf(method, CodeBlock.of("$L < 0", position), miss);
    if (read != null) {
      captures.keep(method, read);
    }
    if (gaps.mayEndOptions(take)) {
      method
          .beginControlFlow("if ($T.isEnd(s, at, scan))", Options.class)
          .addStatement("scan.endOptions()")
          .endControlFlow();
    } else if (gaps.endsOptions(take)) {
      if (!endsFirst) {
        method.addStatement("scan.endOptions()");
      }
      return position;
    }
    return take.spaced && gaps.readsOptions()
        ? advance(method, gaps.skip(CodeBlock.of("next"), take.next))
        : position;
  }

  /** Fails at a {@code --} that is left for a keyword, since it is no value. */
  void refuseEnd(MethodSpec.Builder method, Union.Token token) {
    if (gaps.refusesEnd(token)) {
      failIf(method, CodeBlock.of("$T.isEnd(s, at, scan)", Options.class), null);
    }
  }

  private String advance(MethodSpec.Builder method, CodeBlock position) {
    method.addStatement("at = $L", position);
    failIf(method, CodeBlock.of("at < 0"), null);
    return "at";
  }
}
