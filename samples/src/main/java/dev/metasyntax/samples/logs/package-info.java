/** Summarises package, access, system and Java logs of any size. */
@NullMarked
package dev.metasyntax.samples.logs;

import org.jspecify.annotations.NullMarked;
