/** What both spec languages share: positions, faults, and the alternatives of a slot or alias. */
@NullMarked
package dev.metasyntax.processor.common.syntax;

import org.jspecify.annotations.NullMarked;
