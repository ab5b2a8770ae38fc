/** Reads the names of options. */
@NullMarked
package dev.metasyntax.scan.options;

import org.jspecify.annotations.NullMarked;
