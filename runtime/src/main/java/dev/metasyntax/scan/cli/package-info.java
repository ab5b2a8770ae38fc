/** What a {@code Cli} does beyond an ordinary start. Not for direct use. */
@NullMarked
package dev.metasyntax.scan.cli;

import org.jspecify.annotations.NullMarked;
