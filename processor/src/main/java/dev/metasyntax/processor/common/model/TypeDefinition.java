package dev.metasyntax.processor.common.model;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.BuiltInType.Trait;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a built-in type declares.
 *
 * @param description what a message says was expected
 * @param codecs one for each Java type that can hold it, the default first; none if the type cannot
 *     do without arguments
 */
record TypeDefinition(
    Message description, List<Codec> codecs, Set<Trait> traits, @Nullable Parameters parameters) {
  static TypeDefinition of(String code, Codec... codecs) {
    return of(Message.of(code), List.of(codecs));
  }

  static TypeDefinition of(Message description, List<Codec> codecs) {
    return new TypeDefinition(description, codecs, Set.of(), null);
  }

  TypeDefinition with(Trait... all) {
    return new TypeDefinition(description, codecs, Set.of(all), parameters);
  }

  TypeDefinition taking(String example, Parameters.Meaning meaning, String... names) {
    return new TypeDefinition(
        description, codecs, traits, new Parameters(example, List.of(names), meaning));
  }
}
