/** Reads what both wings need from the compiler: members, Java types, vocabularies. */
@NullMarked
package dev.metasyntax.processor.common.bind;

import org.jspecify.annotations.NullMarked;
