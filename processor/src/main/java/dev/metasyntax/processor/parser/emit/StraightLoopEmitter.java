package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.StraightLoop;
import dev.metasyntax.scan.Scan;

/** Writes a repeat that gives no round back: a loop, and methods for a round and a separator. */
final class StraightLoopEmitter {
  private final MatcherEmitter matcher;
  private final Matching matching;
  private final PassedTokens tokens;
  private final StraightLoop loop;
  private final RunEmitter runs;

  StraightLoopEmitter(MatcherEmitter matcher, PassedTokens tokens, StraightLoop loop) {
    this.matcher = matcher;
    this.matching = matcher.matching;
    this.tokens = tokens;
    this.loop = loop;
    this.runs = new RunEmitter(matching, tokens, Outcome.POSITION, matcher.program);
  }

  void emit(MethodSpec.Builder method) {
    String collection = tokens.startCollection(method, loop.value());
    method.addStatement("int last = $T.FAIL", Scan.class);
    if (tokens.logsTokens()) {
      method.addStatement("int logged = scan.size()");
    }
    method.beginControlFlow(
        "for (int end; at >= 0 && (end = $L(s, at, scan, $L)) >= 0; )",
        round(collection),
        collection);
    if (loop.round().stream()
        .anyMatch(step -> step instanceof Instruction.Token read && read.cuts())) {
      method.beginControlFlow("if (end == CUT_END)").addStatement("return CUT").endControlFlow();
    }
    if (tokens.logsTokens()) {
      method.addStatement("logged = scan.size()");
    }
    method
        .addStatement("last = end")
        .addStatement(
            "at = $L", loop.separator().isEmpty() ? "end" : separator() + "(s, end, scan)")
        .endControlFlow();
    matcher.runs.failIf(method, CodeBlock.of("last < 0"), null);
    method.addStatement(tokens.logsTokens() ? "at = scan.back(logged, last)" : "at = last");
    if (loop.exits().size() == 1) {
      method.addStatement("return $L", matcher.call(loop.exits().get(0), "at"));
    } else {
      matcher.choose(method, loop.exits(), null);
    }
  }

  /** Writes the method that reads a round into the collection, and returns its name. */
  private String round(String collection) {
    String name = matching.methods.name("read", loop.value().component().name());
    MethodSpec.Builder method =
        Methods.start(name).addParameter(CollectionCode.typeOf(loop.value()), collection);
    if (loop.value().isMap()) {
      method.addStatement("int entry = at");
    }
    String end = runs.emit(method, loop.round());
    method
        .beginControlFlow("if (scan.builds())")
        .addStatement(new ArgumentBuilder(matching.tables, tokens).addition(loop, collection))
        .endControlFlow();
    matching.methods.add(method.addStatement("return $L", end));
    return name;
  }

  private String separator() {
    String name = matching.methods.name("between", loop.value().component().name());
    MethodSpec.Builder method = Methods.start(name);
    matching.methods.add(method.addStatement("return $L", runs.emit(method, loop.separator())));
    return name;
  }
}
