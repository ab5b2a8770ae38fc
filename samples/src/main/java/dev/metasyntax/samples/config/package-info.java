/** Loads layers of configuration into validated records. */
@NullMarked
package dev.metasyntax.samples.config;

import org.jspecify.annotations.NullMarked;
