package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.SlotParser;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What rules need of the other wing: the parsers that read text for them. */
public interface Specs {
  /** For the parameters of a command, which its own spec has read already. */
  Specs NONE =
      new Specs() {
        @Override
        public @Nullable ClassName parserOf(TypeElement type) {
          return null;
        }

        @Override
        public @Nullable RecordType recordOf(TypeElement type) {
          return null;
        }

        @Override
        public @Nullable SlotParser slot(
            SpecSite rules,
            Span span,
            Vocabulary vocabulary,
            String name,
            @Nullable TypeName type) {
          rules.error(span, RuleFault.SLOT_IN_COMMAND_RULE.message());
          return null;
        }
      };

  /** Returns the parser of a type, if it has one that can be made without arguments. */
  @Nullable ClassName parserOf(TypeElement type);

  /** Returns the record that is generated for an interface with a spec, or null. */
  @Nullable RecordType recordOf(TypeElement type);

  /**
   * Binds the slot at a span of some rules, and returns its parser; or null after a complaint.
   *
   * @param name that of the member, after which the parser is named
   * @param type the member's, or null if the slot is to choose it
   */
  @Nullable SlotParser slot(
      SpecSite rules, Span span, Vocabulary vocabulary, String name, @Nullable TypeName type);
}
