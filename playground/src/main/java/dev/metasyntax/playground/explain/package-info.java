/** The commands {@code explain} and {@code java}. */
@NullMarked
package dev.metasyntax.playground.explain;

import org.jspecify.annotations.NullMarked;
