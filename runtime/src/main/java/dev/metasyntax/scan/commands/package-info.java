/** Finds the commands that a line can be, and those that a view keeps. */
@NullMarked
package dev.metasyntax.scan.commands;

import org.jspecify.annotations.NullMarked;
