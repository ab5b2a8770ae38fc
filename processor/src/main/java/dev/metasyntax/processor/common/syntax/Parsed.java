package dev.metasyntax.processor.common.syntax;

import java.util.List;

/**
 * What could be read of a spec, and its faults. Faulty parts are left out of the tree, so that the
 * next stage can still report faults in the other parts.
 */
public record Parsed<T>(T tree, List<Problem> problems) {}
