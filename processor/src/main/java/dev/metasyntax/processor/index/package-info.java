/** Indexes: which types they list, and their classes. */
@NullMarked
package dev.metasyntax.processor.index;

import org.jspecify.annotations.NullMarked;
