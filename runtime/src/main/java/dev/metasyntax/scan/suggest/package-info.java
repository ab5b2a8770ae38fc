/** Finds what may follow half-typed input. */
@NullMarked
package dev.metasyntax.scan.suggest;

import org.jspecify.annotations.NullMarked;
