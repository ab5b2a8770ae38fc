/** The command {@code guess}: finds a spec from sample lines. */
@NullMarked
package dev.metasyntax.playground.guess;

import org.jspecify.annotations.NullMarked;
