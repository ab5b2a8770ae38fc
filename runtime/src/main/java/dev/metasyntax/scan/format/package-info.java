/** Finds a line that parses back to a value. */
@NullMarked
package dev.metasyntax.scan.format;

import org.jspecify.annotations.NullMarked;
