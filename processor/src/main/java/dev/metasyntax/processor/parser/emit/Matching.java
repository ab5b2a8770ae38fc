package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Spacing;
import dev.metasyntax.scan.Columns;
import dev.metasyntax.scan.Options;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the matchers of one parser share: that of its words, and those of its options' values. */
final class Matching {
  final Plan plan;
  final Tables tables;
  final Methods methods = new Methods();
  final TokenScans tokens;

  /** The name of the table of options, if any are read. */
  @Nullable String optionTable;

  /** Wraps a position in the call that reads any options there. */
  UnaryOperator<CodeBlock> optionReader = UnaryOperator.identity();

  Matching(Plan plan, Tables tables) {
    this.plan = plan;
    this.tables = tables;
    this.tokens = new TokenScans(tables, methods);
  }

  /**
   * Returns the call that reads whitespace.
   *
   * @param method {@code gap} or {@code space}
   * @param end the variable that holds the end of the token before it
   */
  static CodeBlock gap(Spacing spacing, String method, String end) {
    CodeBlock gap = CodeBlock.of("scan.$L(s, $L)", method, end);
    return spacing.beforeColumn()
        ? CodeBlock.of("$T.afterGap($L, $L, scan)", Columns.class, end, gap)
        : gap;
  }

  /** Returns the position of the next word that is no option, given that after the whitespace. */
  CodeBlock pastOptions(Spacing spacing, CodeBlock position) {
    return switch (spacing.options()) {
      case NONE -> position;
      case READ -> optionReader.apply(position);
      case SKIP_DASHES ->
          CodeBlock.of("$T.skipEnd(s, $L, scan)", Options.class, optionReader.apply(position));
      case SKIP_LAST_DASHES ->
          CodeBlock.of("$T.skipLastEnd(s, $L, scan)", Options.class, optionReader.apply(position));
    };
  }
}
