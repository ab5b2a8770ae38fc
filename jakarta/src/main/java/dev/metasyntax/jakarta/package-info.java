/** Lets {@code @Valid} run generated validators, in Spring or any other Jakarta Validation. */
@NullMarked
package dev.metasyntax.jakarta;

import org.jspecify.annotations.NullMarked;
