/** Joins the two wings: all that is bound and written for one annotated type. */
@NullMarked
package dev.metasyntax.processor.unit;

import org.jspecify.annotations.NullMarked;
