package dev.metasyntax.processor.parser.model;

import org.jspecify.annotations.Nullable;

/**
 * The parser of a type.
 *
 * @param commands those of a record that is a group; its grammar is then that of the first
 */
public record Parsing(
    Settings settings, FlatGrammar grammar, ResultRecord result, @Nullable CommandSet commands) {
  /** Describes the parser of one spec. */
  public Parsing(Settings settings, FlatGrammar grammar, ResultRecord result) {
    this(settings, grammar, result, null);
  }
}
