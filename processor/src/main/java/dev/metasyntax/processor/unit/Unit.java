package dev.metasyntax.processor.unit;

import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is generated for one annotated type. */
public sealed interface Unit {
  /** Returns the annotated type and the generated names. */
  Names names();

  /** A type with a parser's spec, with rules, or with both. */
  record Single(
      Names names,
      @Nullable RecordType record,
      @Nullable Parsing parsing,
      @Nullable RuleSet rules,
      List<Slot> slots)
      implements Unit {}

  /** The parser of a slot in a rule, and the record that it gives. */
  record Slot(Names names, RecordType record, Parsing parsing) {}

  /** An interface of commands. */
  record Commands(CommandSet set) implements Unit {
    @Override
    public Names names() {
      return set.names();
    }
  }
}
