/** What a parser says about itself, and its layout as help. Not for direct use. */
@NullMarked
package dev.metasyntax.scan.help;

import org.jspecify.annotations.NullMarked;
