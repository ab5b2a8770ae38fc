package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.scan.Scan;
import org.jspecify.annotations.Nullable;

/** Writes an array or a repeat as a loop, so that the stack does not grow with the input. */
final class LoopEmitter {
  private final MatcherEmitter matcher;
  private final Matching matching;
  private final Instruction.Loop loop;
  private final @Nullable Memo memo;

  LoopEmitter(MatcherEmitter matcher, Instruction.Loop loop) {
    this.matcher = matcher;
    this.matching = matcher.matching;
    this.loop = loop;
    this.memo = loop.exitMemo();
  }

  void emit(MethodSpec.Builder method) {
    String read = elementMethod();
    if (loop.array) {
      array(method, read);
    } else {
      repeat(method, read);
    }
  }

  private void array(MethodSpec.Builder method, String read) {
    method
        .addStatement("int last = $T.FAIL", Scan.class)
        .beginControlFlow("for (int end; at >= 0 && (end = $L(s, at, scan)) >= 0; )", read);
    if (memo != null) {
      matcher.runs.failIf(method, CodeBlock.of("!$L", matcher.runs.isNew(memo, "end")), null);
    }
    method
        .addStatement("last = end")
        .addStatement("at = $L", matcher.runs.comma("end"))
        .endControlFlow()
        .addStatement("return last < 0 ? last : $L", matcher.call(loop.next, "last"));
  }

  private void repeat(MethodSpec.Builder method, String read) {

    method
        .addStatement("int mark = scan.size()")
        .beginControlFlow("for (int end; at >= 0 && (end = $L(s, at, scan)) >= 0; )", read);
    if (memo != null) {
      method
          .beginControlFlow("if (!$L)", matcher.runs.isNew(memo, "end"))
          .addStatement("scan.back(scan.size() - 1, at)")
          .addStatement("break")
          .endControlFlow();
    }
    if (loop.stop != null) {
      method
          .addComment("Stop before a keyword that opens an optional, if the rest then matches.")
          .addStatement("int kept = scan.size()")
          .addStatement("int done = $L", matcher.call(loop.stop, "end"))
          .beginControlFlow("if (done >= 0)")
          .addStatement("return done")
          .endControlFlow()
          .addStatement("scan.back(kept, at)");
    }
    method
        .addStatement(
            "at = $L",
            matching.pastOptions(loop.spacing(), Matching.gap(loop.spacing(), "gap", "end")))
        .endControlFlow()
        .addComment("Give back one word at a time until the rest matches.")
        .addStatement("int done = $T.FAIL", Scan.class)
        .addStatement("int last = scan.size()")
        .beginControlFlow(
            "while (done < 0 && (last = scan.lastOf($L, mark, last)) >= 0)",
            matching.tables.range(loop.element))
        .addStatement("done = $L", matcher.call(loop.next, "scan.endOf(last)"))
        .endControlFlow()
        .addStatement("return done");
  }

  /** Writes the method that logs one element: the first alternative that is a whole token. */
  private String elementMethod() {
    String name = matching.methods.name("read", loop.slot.component().name());
    MethodSpec.Builder method = Methods.start(name);
    loop.readings().stream()
        .filter(Reading::refusesDashes)
        .findFirst()
        .ifPresent(reading -> matcher.runs.refuseDashes(method, reading));
    String variable = "int end";
    for (Reading reading : loop.readings()) {
      method
          .addStatement("$L = $L", variable, matching.tokens.token(reading))
          .beginControlFlow("if (end >= 0)");
      if (loop.optionsEnd().always()) {
        method.addStatement("scan.endOptions()");
      }
      method
          .addStatement("scan.keep($L, at, end)", matching.tables.tag(reading.token().tag()))
          .addStatement("return end")
          .endControlFlow()
          .addStatement("$L", matching.tokens.miss(reading));
      variable = "end";
    }
    matching.methods.add(method.addStatement("return $T.FAIL", Scan.class));
    return name;
  }
}
