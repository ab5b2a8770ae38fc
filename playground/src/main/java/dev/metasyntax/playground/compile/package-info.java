/** Compiles a spec in memory with the real processor, and loads its parser. */
@NullMarked
package dev.metasyntax.playground.compile;

import org.jspecify.annotations.NullMarked;
