/** The streams of the process, and the files that it reads. */
@NullMarked
package dev.metasyntax.playground.io;

import org.jspecify.annotations.NullMarked;
