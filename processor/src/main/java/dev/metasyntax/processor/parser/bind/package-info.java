/**
 * Stage two: the tree of a parser's spec and the compiler's elements to a model, or to complaints.
 */
@NullMarked
package dev.metasyntax.processor.parser.bind;

import org.jspecify.annotations.NullMarked;
