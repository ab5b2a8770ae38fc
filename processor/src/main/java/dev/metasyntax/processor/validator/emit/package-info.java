/** Stage three: the model of a validator's rules to source code. */
@NullMarked
package dev.metasyntax.processor.validator.emit;

import org.jspecify.annotations.NullMarked;
