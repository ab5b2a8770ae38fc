package dev.metasyntax;

import java.io.Serializable;

/**
 * One match of a {@code partial} spec in longer text.
 *
 * @param <T> the type of a parsed value
 * @param value what was read
 * @param start the index of its first char
 * @param end the index after its last char
 */
public record Match<T>(T value, int start, int end) implements Serializable {}
