/**
 * Cuts input into lines for {@code Lines}, on one thread or on many. It knows nothing of parsers,
 * and is no part of the API: the module does not export it.
 */
@NullMarked
package dev.metasyntax.scan.lines;

import org.jspecify.annotations.NullMarked;
