package dev.metasyntax.playground.guess;

import dev.metasyntax.Metasyntax;

/** What {@code Lines} is given before there is a spec. */
@Metasyntax("[text:rest]")
interface AnyLine {}
