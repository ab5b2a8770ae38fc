package dev.metasyntax.scan;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.help.Manual;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through views and indexes at the generated parsers behind them. */
public final class Parts {
  private Parts() {}

  /** Returns the generated parsers that make up a parser; none if it is written by hand. */
  static List<ScanningParser<?>> of(Parser<?> parser) {
    List<ScanningParser<?>> parts = new ArrayList<>();
    if (parser instanceof ScanningParser<?> generated) {
      parts.add(generated);
    } else if (parser instanceof LiveParser<?> live) {
      parts.addAll(of(live.base));
    } else if (parser instanceof IndexParser index) {
      for (Parser<?> member : index.members()) {
        parts.addAll(of(member));
      }
    }
    return parts;
  }

  /** Throws unless the library can look into a parser. */
  public static void requireGenerated(Parser<?> parser) {
    if (!(parser instanceof ScanningParser
        || parser instanceof LiveParser
        || parser instanceof IndexParser)) {
      throw new UnsupportedOperationException("only a generated parser knows its options");
    }
  }

  /** Returns a parser's documentation, or null if it is written by hand. */
  public static @Nullable Manual manual(Parser<?> parser) {
    if (parser instanceof ScanningParser<?> generated) {
      return generated.manual();
    } else if (parser instanceof LiveParser<?> live) {
      return manual(live.base);
    } else if (!(parser instanceof IndexParser)) {
      return null;
    }
    List<Manual.Command> commands = new ArrayList<>();
    for (ScanningParser<?> part : of(parser)) {
      commands.addAll(part.manual().commands());
    }
    return new Manual("", commands, true);
  }
}
