package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all of one spec's text, in whichever of its groups.
 *
 * @param placeholder the text of {@code $} in a nested spec that has its own; else null
 * @param spans where each slot stands, by its first tag
 */
record SpecContext(
    SpecSite spec,
    Vocabulary vocabulary,
    Settings settings,
    @Nullable String placeholder,
    NestedSpecs nested,
    Tags tags,
    Map<Integer, Span> spans) {
  Context context() {
    return spec.context();
  }

  /** Returns a context for a trial, whose complaints are not shown. */
  SpecContext quiet() {
    return new SpecContext(
        new SpecSite(context().aside(), spec.site(), spec.text()),
        vocabulary,
        settings,
        placeholder,
        nested,
        tags.fork(),
        new HashMap<>());
  }

  /** Returns whether a name is that of a type, or of a spec that {@code @Uses} brings in. */
  boolean isType(String name) {
    return vocabulary.isType(name) || nested.named(name) != null;
  }

  /** Returns the part for a {@code $} that yields nothing. */
  Part sign() {
    return placeholder == null ? new Part.Placeholder() : keyword(placeholder);
  }

  /** Returns the reader of a {@code $} in a slot. */
  Reader sign(Reader.Yield yields) {
    return placeholder == null
        ? new Reader.Placeholder(yields)
        : Reader.Literals.of(List.of(placeholder), yields);
  }

  Part.Keyword keyword(String text) {
    return new Part.Keyword(text, settings.ignoreCase(), settings.looseSpaces());
  }

  Span spanOf(Part.Slot slot) {
    return spans.getOrDefault(slot.union().fromTag(), spec.whole());
  }
}
