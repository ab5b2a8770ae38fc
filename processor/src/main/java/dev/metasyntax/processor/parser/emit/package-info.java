/** Stage three: the model of a parser's spec to source code. */
@NullMarked
package dev.metasyntax.processor.parser.emit;

import org.jspecify.annotations.NullMarked;
