package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.Clause;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.plan.TallyOp;
import dev.metasyntax.scan.Clauses;
import dev.metasyntax.scan.Counts;
import dev.metasyntax.scan.Scan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the steps that count the rounds of a repeat, or note the parts of a {@code ||}. */
final class Tallies {
  private final Matching matching;
  private final RunEmitter runs;
  private final Map<Integer, String> tallies = new HashMap<>();

  Tallies(Matching matching, RunEmitter runs) {
    this.matching = matching;
    this.runs = runs;
  }

  /** Writes what a step notes, and fails where it refuses. */
  void pass(MethodSpec.Builder method, TallyOp op) {
    if (op instanceof TallyOp.Start start) {
      start(method, start.count());
    } else if (op instanceof TallyOp.Fits fits) {
      require(
          method,
          CodeBlock.of(
              "$T.fits($L, $L, s, at, scan)", Counts.class, tally(fits.count()), fits.words()));
    } else if (op instanceof TallyOp.Another another) {
      require(method, CodeBlock.of("$T.another($L, scan)", Counts.class, tally(another.count())));
    } else if (op instanceof TallyOp.Enough enough) {
      require(method, CodeBlock.of("$T.finish($L, scan)", Counts.class, tally(enough.count())));
    } else if (op instanceof TallyOp.Give give) {
      method.addStatement("$L.give($L, scan)", table(give.order()), give.clause());
    } else if (op instanceof TallyOp.Complete complete) {
      require(method, CodeBlock.of("$L.finish(scan)", table(complete.order())));
    } else if (op instanceof TallyOp.InArgument round) {
      runs.failIf(
          method,
          CodeBlock.of("at < s.length() && scan.limit(s, at) == at"),
          CodeBlock.of(
              "scan.missType(at, $T.FAIL, $S, $S)",
              Scan.class,
              round.first().label(),
              "type.text"));
    } else {
      runs.failIf(
          method,
          CodeBlock.of("$L.startsAt(s, at, scan)", Objects.requireNonNull(matching.optionTable)),
          CodeBlock.of("scan.missType(at, $T.FAIL, $S, $S)", Scan.class, "", "token.element"));
    }
  }

  private void start(MethodSpec.Builder method, Count count) {
    Part.Slot given = count.given();
    if (given == null) {
      method.addStatement(
          "$T.start($L, $L, $L, scan)",
          Counts.class,
          tally(count),
          count.least(),
          count.most() == Counts.ANY ? CodeBlock.of("$T.ANY", Counts.class) : count.most());
    } else {
      require(
          method,
          CodeBlock.of(
              "$T.startAsTyped($L, $L, $S, s, scan)",
              Counts.class,
              tally(count),
              matching.tables.tag(given.union().fromTag()),
              given.label()));
    }
  }

  private void require(MethodSpec.Builder method, CodeBlock test) {
    runs.failIf(method, CodeBlock.of("!$L", test), null);
  }

  private String tally(Count count) {
    return tallies.computeIfAbsent(count.tally(), tally -> matching.tables.number("tally", tally));
  }

  String table(Part.AnyOrder order) {
    return tallies.computeIfAbsent(
        order.tally(),
        tally -> {
          CodeBlock.Builder table = CodeBlock.builder().add("$>$>new $T($L)", Clauses.class, tally);
          for (Clause clause : order.clauses()) {
            List<String> words =
                clause.openers().words().stream().map(Part.Keyword::text).distinct().toList();
            table.add(
                "\n.$L($L)$L",
                clause.optional() ? "optional" : "required",
                Code.strings(words),
                clause.repeats() ? ".repeating()" : "");
          }
          return matching.tables.constant(
              ClassName.get(Clauses.class), "parts", table.add("$<$<").build());
        });
  }
}
