/** Chars, the edges of words and the codes of faults: what every reader shares. */
@NullMarked
package dev.metasyntax.scan.text;

import org.jspecify.annotations.NullMarked;
