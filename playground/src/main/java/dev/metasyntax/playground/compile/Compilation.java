package dev.metasyntax.playground.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of compiling a spec.
 *
 * @param program null if one of the faults is an error
 */
public record Compilation(@Nullable LoadedParser program, List<CompileFault> faults) {}
