/** A key-value console whose commands need groups, choices, counts and parts in any order. */
@NullMarked
package dev.metasyntax.samples.kv;

import org.jspecify.annotations.NullMarked;
