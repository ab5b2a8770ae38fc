/**
 * Writes the rules of a type as a JSON Schema (2020-12).
 *
 * <p>A schema must never refuse a map that {@code from} accepts. So each step here errs on one side
 * only: where it cannot tell, it lets the value pass and puts the rule into the description.
 */
@NullMarked
package dev.metasyntax.processor.schema;

import org.jspecify.annotations.NullMarked;
