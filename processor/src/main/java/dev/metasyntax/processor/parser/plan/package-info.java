/** The matcher of a spec as a program of instructions, and the passes that decide on it. */
@NullMarked
package dev.metasyntax.processor.parser.plan;

import org.jspecify.annotations.NullMarked;
