package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Finder;

/** Holds no code: the name of {@link Stop}'s base class is part of the released API. */
abstract class Search extends Finder {}
