package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.scan.Rests;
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
    matcher.refuseDashes(method, read.reading());
    captures.read(method, "int end", read);
    matcher.failIf(method, CodeBlock.of("end < 0"), matching.tokens.miss(read.reading()));
    if (read.defers()) {
      inCycle(method);
    } else {
      loop(method);
    }
  }

  private CodeBlock longer(String end) {
    return CodeBlock.of(
        "$T.scanLonger(s, $L, scan, $L)",
        Rests.class,
        end,
        matching.tables.stop(read.slot, read.reading().stops()));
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
    return CodeBlock.of(
        "next < 0 ? $L : $L",
        captures instanceof PassedTokens ? "null" : "next",
        matcher.call(read.next, "next"));
  }

  private void loop(MethodSpec.Builder method) {
    if (captures.usesLog()) {
      method.addStatement("int mark = scan.size()");
    }
    Memo memo = read.exitMemo();
    if (memo != null) {
      method.beginControlFlow("while (end >= 0 && $L)", matcher.isNew(memo, "end"));
    } else {
      method.beginControlFlow("while (end >= 0)");
    }
    captures.keep(method, read);
    captures.declareDone(method, remainder(method, "end"));
    method
        .beginControlFlow("if ($L)", captures.succeeded())
        .addStatement("return done")
        .endControlFlow();
    method.addStatement("scan = scan.remembering()");
    if (captures.usesLog()) {
      method.addStatement("scan.back(mark, at)");
    }
    method.addStatement("end = $L", longer("end")).endControlFlow();
    captures.fail(method, null);
  }

  private void inCycle(MethodSpec.Builder method) {
    String subject = read.slot.component().name();
    String after = matching.methods.name("after", subject);
    String extend = matching.methods.name("extend", subject);
    captures.keep(method, read);
    method.addStatement("return $L(s, end, scan)", after);

    MethodSpec.Builder goOn = Methods.start(after);
    matcher.failIf(
        goOn,
        CodeBlock.of("!$L", matcher.isNew(Objects.requireNonNull(read.exitMemo()), "at")),
        null);
    goOn.addStatement(
        "scan.backlog().postpone($L, at)",
        matcher.cycles.way(extend, CodeBlock.of("$L(s, at, scan)", extend)));
    matching.methods.add(goOn.addStatement("return $L", remainder(goOn, "at")));
    matching.methods.add(
        Methods.start(extend)
            .addStatement("int end = $L", longer("at"))
            .addStatement("return end < 0 ? end : $L(s, scan.stretch(end), scan)", after));
  }
}
