/** The command {@code try}: runs a parser over lines, and points out likely misreads. */
@NullMarked
package dev.metasyntax.playground.trial;

import org.jspecify.annotations.NullMarked;
