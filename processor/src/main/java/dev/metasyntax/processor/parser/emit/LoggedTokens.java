package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;

/** Keeps tokens in the scan's log, which takes any number of them. Methods return a position. */
record LoggedTokens(Matching matching) implements Captures {
  @Override
  public MethodSpec.Builder start(String name, Instruction step) {
    return Methods.start(name);
  }

  @Override
  public CodeBlock call(String name, Instruction step, String at) {
    return CodeBlock.of("$L(s, $L, scan)", name, at);
  }

  @Override
  public CodeBlock end(CodeBlock test) {
    return test;
  }

  @Override
  public Outcome outcome() {
    return Outcome.POSITION;
  }

  @Override
  public boolean usesLog() {
    return true;
  }

  @Override
  public void read(MethodSpec.Builder method, String end, Instruction.Token read) {
    method.addStatement("$L = $L", end, matching.tokens.token(read.reading()));
  }

  @Override
  public void mark(MethodSpec.Builder method, Instruction.Mark mark) {
    method.addStatement(
        mark.isTallied() ? "scan.enter($L, at)" : "scan.keep($L, at, at)",
        matching.tables.tag(mark.tag));
  }

  @Override
  public void keep(MethodSpec.Builder method, Instruction.Token read) {
    if (read.isCaptured()) {
      method.addStatement("scan.keep($L, at, end)", matching.tables.tag(read.token.tag()));
    }
  }
}
