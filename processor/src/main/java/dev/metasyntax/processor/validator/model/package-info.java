/** What the binder makes of a validator's rules and the emitter reads, as immutable values. */
@NullMarked
package dev.metasyntax.processor.validator.model;

import org.jspecify.annotations.NullMarked;
