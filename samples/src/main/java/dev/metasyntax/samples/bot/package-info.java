/** A chat bot with a class for each command, a context for each message, and a plug-in. */
@NullMarked
package dev.metasyntax.samples.bot;

import org.jspecify.annotations.NullMarked;
