/** The dates and times of ISO 8601: their grammar, and their values. */
@NullMarked
package dev.metasyntax.scan.iso;

import org.jspecify.annotations.NullMarked;
