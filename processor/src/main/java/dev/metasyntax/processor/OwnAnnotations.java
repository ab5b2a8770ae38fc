package dev.metasyntax.processor;

import java.util.Set;

/** Our annotations by name, since a class literal would fail without a runtime beside us. */
final class OwnAnnotations {
  static final String INDEX = "dev.metasyntax.Index";

  /** Stands on generated parsers, and is claimed only so that javac does not warn of it. */
  static final String COMMENTS = "dev.metasyntax.scan.Comments";

  /** Those that ask for a parser or a validator. */
  static final Set<String> SPECS =
      Set.of(
          "dev.metasyntax.Metasyntax",
          "dev.metasyntax.Commands",
          "dev.metasyntax.Grammar",
          "dev.metasyntax.TypedAs");

  /** Those that give a spec its words. */
  static final Set<String> DEFINITIONS =
      Set.of(
          "dev.metasyntax.Uses",
          "dev.metasyntax.Alias",
          "dev.metasyntax.Alias.All",
          "dev.metasyntax.CustomType",
          "dev.metasyntax.CustomType.All",
          "dev.metasyntax.CustomCheck");

  private OwnAnnotations() {}
}
