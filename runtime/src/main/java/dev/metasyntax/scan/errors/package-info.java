/** Says why input was refused, from a second, traced run of the matcher. */
@NullMarked
package dev.metasyntax.scan.errors;

import org.jspecify.annotations.NullMarked;
