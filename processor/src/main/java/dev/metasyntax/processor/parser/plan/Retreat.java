package dev.metasyntax.processor.parser.plan;

/**
 * Where a token gives back to.
 *
 * @param memo the number under which it remembers how far back it has searched
 */
public record Retreat(Stops keywords, int memo) {}
