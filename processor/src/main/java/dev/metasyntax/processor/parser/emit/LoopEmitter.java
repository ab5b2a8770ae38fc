package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Step;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.Scan;
import java.util.List;

/** Writes an array or a repeat as a loop, so that the stack does not grow with the input. */
final class LoopEmitter {
  private final MatcherEmitter matcher;
  private final Matching matching;
  private final Step.Loop loop;
  private final boolean remembers;

  LoopEmitter(MatcherEmitter matcher, Step.Loop loop) {
    this.matcher = matcher;
    this.matching = matcher.matching;
    this.loop = loop;
    this.remembers = matcher.revisits.guardsExit(loop);
  }

  void emit(MethodSpec.Builder method) {
    String read = elementMethod();
    if (loop.array) {
      array(method, read);
    } else {
      repeat(method, read);
    }
  }

  private CodeBlock isNew() {
    return matcher.isNew("end", matcher.revisits.isLazy(loop));
  }

  private void array(MethodSpec.Builder method, String read) {
    method
        .addStatement("int last = $T.FAIL", Scan.class)
        .beginControlFlow("for (int end; at >= 0 && (end = $L(s, at, scan)) >= 0; )", read);
    if (remembers) {
      matcher.failIf(method, CodeBlock.of("!$L", isNew()), null);
    }
    method
        .addStatement("last = end")
        .addStatement("at = $L", matcher.comma("end"))
        .endControlFlow()
        .addStatement("return last < 0 ? last : $L", matcher.call(loop.next, "last"));
  }

  private void repeat(MethodSpec.Builder method, String read) {
    matching.needsLog();
    method
        .addStatement("int mark = scan.size()")
        .beginControlFlow("for (int end; at >= 0 && (end = $L(s, at, scan)) >= 0; )", read);
    if (remembers) {
      method
          .beginControlFlow("if (!$L)", isNew())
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
    CodeBlock gap = ColumnGaps.before(loop, "gap", "end");
    method
        .addStatement(
            "at = $L", matcher.gaps.endsOptions(loop) ? gap : matcher.gaps.skip(gap, loop.next))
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
    List<Follower> followers = Follower.of(loop);
    boolean open =
        followers.stream()
            .anyMatch(next -> !next.spaced() && !next.isEnd() && next.words().isEmpty());
    boolean partial = followers.stream().anyMatch(next -> !next.spaced() && next.isEnd());
    loop.element.tokens().stream()
        .filter(matcher.gaps::refusesEnd)
        .findFirst()
        .ifPresent(token -> matcher.refuseEnd(method, token));
    String variable = "int end";
    for (Union.Token token : loop.element.tokens()) {
      CodeBlock scan = matching.tokens.token(loop.slot, token, loop);
      if (partial && !open) {
        scan = CodeBlock.of("scan.edge(s, $L)", scan);
      } else if (!open) {
        scan =
            CodeBlock.of(
                "scan.element(s, $L, $L)", scan, matching.tokens.stop(loop.slot, false, loop));
      }
      method.addStatement("$L = $L", variable, scan).beginControlFlow("if (end >= 0)");
      if (matcher.gaps.endsOptions(loop)) {
        method.addStatement("scan.endOptions()");
      }
      method
          .addStatement("scan.keep($L, at, end)", matching.tables.tag(token.tag()))
          .addStatement("return end")
          .endControlFlow()
          .addStatement("$L", matching.tokens.miss(loop.slot, token));
      variable = "end";
    }
    matching.methods.add(method.addStatement("return $T.FAIL", Scan.class));
    return name;
  }
}
