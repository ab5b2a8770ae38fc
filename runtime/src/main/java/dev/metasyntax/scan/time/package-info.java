/**
 * Support for generated code that reads dates by a layout or in a time zone. Programs do not call
 * it directly.
 */
@NullMarked
package dev.metasyntax.scan.time;

import org.jspecify.annotations.NullMarked;
