package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.scan.Scan;
import org.jspecify.annotations.Nullable;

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
  public String declareDone(MethodSpec.Builder method, CodeBlock call) {
    method.addStatement("int done = $L", call);
    return "done < 0";
  }

  @Override
  public String succeeded() {
    return "done >= 0";
  }

  @Override
  public boolean usesLog() {
    return true;
  }

  @Override
  public void fail(MethodSpec.Builder method, @Nullable CodeBlock miss) {
    method.addStatement("return $L", miss == null ? CodeBlock.of("$T.FAIL", Scan.class) : miss);
  }

  @Override
  public void cut(MethodSpec.Builder method) {
    method.addStatement("return isBadValue(end) ? CUT_END : $T.FAIL", Scan.class);
  }

  @Override
  public void read(MethodSpec.Builder method, String end, Instruction.Token read) {
    method.addStatement("$L = $L", end, matching.tokens.token(read.reading()));
  }

  @Override
  public void keep(MethodSpec.Builder method, Instruction.Token read) {
    if (read.isCaptured()) {
      method.addStatement("scan.keep($L, at, end)", matching.tables.tag(read.token.tag()));
    }
  }
}
