/** The command {@code serve}: a page on loopback. */
@NullMarked
package dev.metasyntax.playground.serve;

import org.jspecify.annotations.NullMarked;
