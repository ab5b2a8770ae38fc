/** The program that tries, guesses and explains specs. Nothing in it is API. */
@NullMarked
package dev.metasyntax.playground;

import org.jspecify.annotations.NullMarked;
