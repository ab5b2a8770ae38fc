package dev.metasyntax.samples.config;

import dev.metasyntax.Metasyntax;
import java.nio.file.Path;
import java.util.List;

/**
 * Lays JSON, YAML and properties files over one another, and the environment variables that start
 * with SHOP_ over them. It prints the typed configuration, or every violation. Without a file it
 * loads some examples.
 *
 * @param compose the files are Compose files, and the variables start with STACK_
 * @param files the base configuration, then overrides; later ones win
 */
@Metasyntax("[--compose] [files:path...]")
record ConfigOptions(boolean compose, List<Path> files) {}
