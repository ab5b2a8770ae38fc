package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;

/**
 * How deep to go.
 *
 * @param recursive Also all that is in a folder.
 */
@Metasyntax("[-r/--recursive]")
record Depth(boolean recursive) {}
