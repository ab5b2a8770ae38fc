package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.OptionsEnd;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.Spacing;
import dev.metasyntax.scan.NodeReader;
import dev.metasyntax.scan.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes instructions with no choice between them, as statements of one method. */
final class RunEmitter {
  private final Matching matching;
  private final Captures captures;
  private final Outcome outcome;
  private final MatchProgram program;
  private final Tallies tallies;

  RunEmitter(Matching matching, Captures captures, Outcome outcome, MatchProgram program) {
    this.outcome = outcome;
    this.matching = matching;
    this.captures = captures;
    this.program = program;
    this.tallies = new Tallies(matching, this);
  }

  /** Returns the name of the table of a {@code ||}. */
  String tableOf(Part.AnyOrder order) {
    return tallies.table(order);
  }

  /** Writes a run from {@code at}, and returns the variable that holds the position after it. */
  String emit(MethodSpec.Builder method, List<Instruction.Link> run) {
    Set<String> declared = new HashSet<>(Set.of("at"));
    String position = "at";
    for (Instruction.Link step : run) {
      if (!position.equals("at")) {
        method.addStatement("at = $L", position);
      }
      position =
          step instanceof Instruction.Take take
              ? take(method, take, name -> declared.add(name) ? "int " + name : name)
              : between(method, step);
    }
    return position;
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
    outcome.fail(method.beginControlFlow("if ($L)", condition), miss);
    method.endControlFlow();
  }

  /**
   * Writes a step that reads no token, and returns the variable that holds the position after it.
   */
  private String between(MethodSpec.Builder method, Instruction.Link step) {
    if (step instanceof Instruction.Mark mark) {
      captures.mark(method, mark);
    } else if (step instanceof Instruction.Tally guard) {
      tallies.pass(method, guard.op);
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
          gapAfter(take));
    }
    if (take instanceof Instruction.Token read && read.cuts()) {
      outcome.cut(method.beginControlFlow("if ($L < 0)", position).addStatement(miss));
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

  private static CodeBlock gapAfter(Instruction.Take take) {
    if (take.signsBeforeText() != null) {
      return CodeBlock.of("gapBeforeText(s, end, scan, $S)", take.signsBeforeText());
    }
    return take.spaced
            && !take.spacing().beforeColumn()
            && take instanceof Instruction.Token read
            && read.token.reader() instanceof NodeCall
        ? CodeBlock.of("$T.gapAfter(s, end, scan)", NodeReader.class)
        : Matching.gap(take.spacing(), take.loose ? "looseGap" : "gap", "end");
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
