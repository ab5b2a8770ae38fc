package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Keeps files under one base folder. A node is a file, a folder or a link, named from the base;
 * links are never followed.
 *
 * @param base The base folder; without it, ./file-store.
 */
@Metasyntax("[-b/--base <path>] <command>")
record Store(Optional<Path> base, Command command) {}
