package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.ReaderCode;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.plan.GiveBack;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.Spacing;
import dev.metasyntax.scan.Scan;
import java.util.Objects;

/** Writes a token that tries other ends until the rest of the spec matches after one. */
final class GiveBackEmitter {
  private final MatcherEmitter matcher;
  private final Matching matching;
  private final Captures captures;
  private final Instruction.Token read;

  GiveBackEmitter(MatcherEmitter matcher, Instruction.Token read) {
    this.matcher = matcher;
    this.matching = matcher.matching;
    this.captures = matcher.captures;
    this.read = read;
  }

  void emit(MethodSpec.Builder method) {
    matcher.runs.refuseDashes(method, read.reading());
    if (read.giveBack() == GiveBack.LAST_KEYWORD_FIRST) {
      method.addStatement("int end = $L", nextEnd("at", CodeBlock.of("$T.FAIL", Scan.class)));
    } else {
      captures.read(method, "int end", read);
    }
    matcher.runs.failIf(method, CodeBlock.of("end < 0"), matching.tokens.miss(read.reading()));
    if (read.defers()) {
      inCycle(method);
    } else {
      loop(method);
    }
  }

  /** Returns the end to try after another, for the token that starts somewhere. */
  private CodeBlock nextEnd(String start, CodeBlock end) {
    return new ReaderCode(matching.tables::constant)
        .nextEnd(
            (Reader.BuiltIn) read.token.reader(),
            input ->
                switch (input) {
                  case START -> CodeBlock.of("$L", start);
                  case STOP -> matching.tables.stop(read.slot, read.reading().stops());
                  case DELIMITERS -> matching.tables.stop(read.slot, read.retreat().keywords());
                  case MEMO -> CodeBlock.of("$L", read.retreat().memo());
                  default -> end;
                });
  }

  /** Returns whether all the ends after one that was tried before have been tried too. */
  private boolean goesForward() {
    return read.giveBack() == GiveBack.LATER_STOP;
  }

  /** Returns the call that matches all after the token; it fails if a gap is wanted and missing. */
  private CodeBlock remainder(MethodSpec.Builder method, String end) {
    if (read.optionsEnd().always()) {
      method.addStatement("scan.endOptions()");
    }
    if (!read.readsGap()) {
      return matcher.call(read.next, end);
    }
    method.addStatement("int next = scan.$L(s, $L)", read.loose ? "looseGap" : "gap", end);
    if (read.token.isClass() && !read.defers()) {
      method
          .beginControlFlow("if (next < 0)")
          .addStatement(matching.tokens.miss(read.reading()))
          .endControlFlow();
    }
    if (read.spacing().options() != Spacing.OptionsHere.NONE) {
      method.addStatement("next = next < 0 ? next : $L", matcher.runs.optionsAfter(read, "next"));
    }
    return CodeBlock.of(
        "next < 0 ? $L : $L",
        captures.outcome() == Outcome.VALUE ? "null" : "next",
        matcher.call(read.next, "next"));
  }

  private void loop(MethodSpec.Builder method) {
    if (captures.usesLog()) {
      method.addStatement("int mark = scan.size()");
    }
    Memo memo = read.exitMemo();
    if (memo != null && goesForward()) {
      method.beginControlFlow("while (end >= 0 && $L)", matcher.runs.isNew(memo, "end"));
    } else {
      method.beginControlFlow("while (end >= 0)");
    }
    boolean skips = memo != null && !goesForward();
    if (memo != null && skips) {
      method.beginControlFlow("if ($L)", matcher.runs.isNew(memo, "end"));
    }
    captures.keep(method, read);
    captures.outcome().declareDone(method, remainder(method, "end"));
    method
        .beginControlFlow("if ($L)", captures.outcome().succeeded())
        .addStatement("return done")
        .endControlFlow();
    if (skips) {
      method.endControlFlow();
    }
    method.addStatement("scan = scan.remembering()");
    if (captures.usesLog()) {
      method.addStatement("scan.back(mark, at)");
    }
    method.addStatement("end = $L", nextEnd("at", CodeBlock.of("end"))).endControlFlow();
    captures.outcome().fail(method, null);
  }

  private void inCycle(MethodSpec.Builder method) {
    String subject = read.slot.component().name();
    String after = matching.methods.name("after", subject);
    String extend = matching.methods.name("extend", subject);
    captures.keep(method, read);
    method.addStatement("return $L(s, end, scan)", after);

    MethodSpec.Builder goOn = Methods.start(after);
    CodeBlock isOld =
        CodeBlock.of("!$L", matcher.runs.isNew(Objects.requireNonNull(read.exitMemo()), "at"));
    if (goesForward()) {
      matcher.runs.failIf(goOn, isOld, null);
    }
    goOn.addStatement(
        "scan.backlog().postpone($L, at)",
        matcher.cycles.way(extend, CodeBlock.of("$L(s, at, scan)", extend)));
    if (!goesForward()) {
      matcher.runs.failIf(goOn, isOld, null);
    }
    matching.methods.add(goOn.addStatement("return $L", remainder(goOn, "at")));
    matching.methods.add(
        Methods.start(extend)
            .addStatement(
                "int end = $L", nextEnd("scan.startOf(scan.size() - 1)", CodeBlock.of("at")))
            .addStatement("return end < 0 ? end : $L(s, scan.stretch(end), scan)", after));
  }
}
