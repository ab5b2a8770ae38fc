package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Step;
import dev.metasyntax.scan.Columns;

/** Keeps the spaces that pad a {@code chars} column from being skipped, which would shift it. */
final class ColumnGaps {
  private ColumnGaps() {}

  /** Returns whether the next token may be a column. */
  static boolean leadsToColumn(Step step) {
    return Follower.first(step).stream().anyMatch(next -> next.mayBe(BuiltInType.CHARS));
  }

  /**
   * Returns the call that reads the gap before a step.
   *
   * @param method {@code gap} or {@code space}
   * @param end the variable that holds the end of the token before the gap
   */
  static CodeBlock before(Step step, String method, String end) {
    CodeBlock gap = CodeBlock.of("scan.$L(s, $L)", method, end);
    return leadsToColumn(step)
        ? CodeBlock.of("$T.afterGap($L, $L, scan)", Columns.class, end, gap)
        : gap;
  }
}
