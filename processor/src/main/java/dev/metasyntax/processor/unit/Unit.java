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

  /** Returns what must not be shown. */
  Secrecy secrecy();

  /** Returns the same, once its secrets are known. */
  Unit with(Secrecy secrecy);

  /** A type with a parser's spec, with rules, or with both. */
  record Single(
      Names names,
      @Nullable RecordType record,
      @Nullable Parsing parsing,
      @Nullable RuleSet rules,
      List<Slot> slots,
      Secrecy secrecy)
      implements Unit {
    Single(
        Names names,
        @Nullable RecordType record,
        @Nullable Parsing parsing,
        @Nullable RuleSet rules,
        List<Slot> slots) {
      this(names, record, parsing, rules, slots, Secrecy.NONE);
    }

    @Override
    public Unit with(Secrecy known) {
      return new Single(names, record, parsing, rules, slots, known);
    }
  }

  /** The parser of a slot in a rule, and the record that it gives. */
  record Slot(Names names, RecordType record, Parsing parsing) {}

  /** An interface of commands. */
  record Commands(CommandSet set, Secrecy secrecy) implements Unit {
    Commands(CommandSet set) {
      this(set, Secrecy.NONE);
    }

    @Override
    public Unit with(Secrecy known) {
      return new Commands(set, known);
    }

    @Override
    public Names names() {
      return set.names();
    }
  }
}
