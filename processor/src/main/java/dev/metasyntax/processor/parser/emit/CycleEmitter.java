package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.scan.Backlog;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of repeated groups and of {@code ||}. A method in a cycle puts its other ways on
 * a backlog and returns, and one loop runs them, so the stack does not grow with the rounds.
 */
final class CycleEmitter {
  private final MatcherEmitter matcher;
  private final Matching matching;

  private final Map<Instruction, String> rounds = new HashMap<>();

  private final CodeBlock.Builder cases = CodeBlock.builder();
  private int ways;
  private @Nullable String resume;

  CycleEmitter(MatcherEmitter matcher) {
    this.matcher = matcher;
    this.matching = matcher.matching;
  }

  /** Returns whether a step runs the backlog of the cycle that it enters. */
  static boolean drives(Instruction step) {
    return step instanceof Instruction.Rounds rounds && rounds.outermost;
  }

  /** Names a way that can be put off; the call starts from {@code at}. */
  String way(String name, CodeBlock call) {
    String way = matching.tables.number("try" + Spelling.capitalize(name), ways++);
    cases.addStatement("case $L -> $L", way, call);
    return way;
  }

  private List<String> ways(List<Instruction> steps) {
    List<String> names = new ArrayList<>();
    steps.forEach(step -> names.add(way(matcher.nameOf(step), matcher.call(step, "at"))));
    return names;
  }

  /**
   * Tries the first of some alternatives, and leaves the others for when all that it leads to has
   * failed.
   *
   * @param signs see {@link Instruction.Choice#laterSigns}
   */
  void choose(MethodSpec.Builder method, List<Instruction> alternatives, @Nullable String signs) {
    List<String> later = ways(alternatives.subList(1, alternatives.size()));
    if (signs != null) {
      method.beginControlFlow("if ($T.mayStart($S, s, at, scan))", Backlog.class, signs);
    }
    if (!later.isEmpty()) {
      method.addStatement(
          "scan.backlog().postpone($L, at)",
          later.size() == 1 ? later.get(0) : later.get(0) + ", " + later.get(later.size() - 1));
    }
    if (signs != null) {
      method.endControlFlow();
    }
    method.addStatement("return $L", matcher.call(alternatives.get(0), "at"));
  }

  /** Writes a step that enters or closes a cycle. */
  void emit(MethodSpec.Builder method, Instruction step) {
    if (step instanceof Instruction.Again again) {
      method.addStatement(
          "return scan.backlog().postpone($L, at)",
          rounds.computeIfAbsent(again.round(), round -> ways(List.of(round)).get(0)));
    } else if (step instanceof Instruction.Pick pick && pick.bounded) {
      pick(method, pick);
    } else if (step instanceof Instruction.Pick pick) {
      method.addStatement(
          "return $L.offer($L, s, at, scan)",
          matcher.runs.tableOf(pick.order),
          ways(pick.successors()).get(0));
    } else {

      resume = resume != null ? resume : matching.methods.name("resume", "");
      method
          .addStatement("int floor = scan.backlog().size()")
          .addStatement(
              "return $L(s, floor, $L, scan)",
              resume,
              matcher.call(((Instruction.Link) step).next, "at"));
    }
  }

  private void pick(MethodSpec.Builder method, Instruction.Pick pick) {

    CodeBlock failure = matcher.captures.outcome().failure();
    String failed =
        matcher
            .captures
            .outcome()
            .declareDone(method.addStatement("int mark = scan.size()"), failure);
    method
        .beginControlFlow(
            "for (long parts = $L.startingAt(s, at, scan); $L && parts != 0; parts &= parts - 1)",
            matcher.runs.tableOf(pick.order),
            failed)
        .addStatement("scan.back(mark, at)")
        .addCode("done = switch ($T.numberOfTrailingZeros(parts)) {\n$>", Long.class);
    for (int i = 0; i < pick.successors().size(); i++) {
      method.addStatement("case $L -> $L", i, matcher.call(pick.successors().get(i), "at"));
    }
    method
        .addStatement("default -> $L", failure)
        .addCode("$<};\n")
        .endControlFlow()
        .addStatement("return done");
  }

  /** Writes the loop over the backlog, once all ways are known. */
  void finish() {
    if (resume == null) {
      return;
    }
    matching.methods.add(
        MethodSpec.methodBuilder(resume)
            .addJavadoc(
                "Tries the ways that a loop has put off, the latest first, until one matches.\n")
            .addModifiers(Modifier.PRIVATE)
            .returns(int.class)
            .addParameter(String.class, "s")
            .addParameter(int.class, "floor")
            .addParameter(int.class, "done")
            .addParameter(Scan.class, "scan")
            .addStatement("$T backlog = scan.backlog()", Backlog.class)
            .beginControlFlow("while (done < 0 && backlog.size() > floor)")
            .addStatement("int way = backlog.resume()")
            .addStatement("int at = backlog.at()")
            .addCode("done = switch (way) {\n$>")
            .addCode(cases.build())
            .addStatement("default -> $T.FAIL", Scan.class)
            .addCode("$<};\n")
            .endControlFlow()
            .addStatement("return backlog.leave(floor, done)"));
  }
}
