/**
 * Stage two: the tree of a validator's rules and the compiler's elements to a model, or to
 * complaints.
 */
@NullMarked
package dev.metasyntax.processor.validator.bind;

import org.jspecify.annotations.NullMarked;
