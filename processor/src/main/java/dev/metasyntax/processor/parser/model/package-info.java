/** What the binder makes of a parser's spec and the emitter reads, as immutable values. */
@NullMarked
package dev.metasyntax.processor.parser.model;

import org.jspecify.annotations.NullMarked;
