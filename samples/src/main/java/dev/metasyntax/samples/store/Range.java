package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.util.OptionalLong;

/**
 * Which bytes.
 *
 * @param offset How many to skip.
 * @param length How many to take at most.
 */
@Metasyntax("[--offset <integer=0>] [--length <integer>]")
@TypedAs("offset:ge(0); length:undefined|ge(0)")
record Range(long offset, OptionalLong length) {}
