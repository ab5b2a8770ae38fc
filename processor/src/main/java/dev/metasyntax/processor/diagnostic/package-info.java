/**
 * The catalogue of all that the processor says to its user, one enum for each area. The manual's
 * page of diagnostics is written from it.
 */
@NullMarked
package dev.metasyntax.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
