/** Parsed values as JSON and as text. */
@NullMarked
package dev.metasyntax.playground.values;

import org.jspecify.annotations.NullMarked;
