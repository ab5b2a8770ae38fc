/** Java serialization of generated records. Generated code calls it; programs should not. */
@NullMarked
package dev.metasyntax.scan.serial;

import org.jspecify.annotations.NullMarked;
