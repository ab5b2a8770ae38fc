/** Writes records, and the small pieces of code that all generated types share. */
@NullMarked
package dev.metasyntax.processor.common.emit;

import org.jspecify.annotations.NullMarked;
