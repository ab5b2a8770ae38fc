package dev.metasyntax.playground;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.Compilation;
import dev.metasyntax.playground.compile.Declaration;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Attributes and rules of the spec.
 *
 * @param ignoreCase Matches keywords in any case.
 * @param partial Finds the leftmost match inside a line.
 * @param strict Refuses whitespace round a line, and typographic quotes.
 * @param looseSpaces Allows whitespace beside punctuation, or none.
 * @param getopt Reads options as GNU tools do.
 * @param placeholder The text of $.
 * @param maxLength The longest line, in characters.
 * @param rules Rules for the values, as in {@code @TypedAs}.
 */
@Metasyntax(
    "[-i/--ignore-case] [--partial] [--strict] [--loose-spaces] [--getopt]"
        + " [--placeholder <placeholder>] [--max-length <maxLength>] [--rules <rules>]")
record SpecOptions(
    boolean ignoreCase,
    boolean partial,
    boolean strict,
    boolean looseSpaces,
    boolean getopt,
    Optional<String> placeholder,
    OptionalInt maxLength,
    Optional<String> rules) {
  Declaration declare(String spec) {
    // Java has decoded the arguments by the locale, and has lost what that cannot spell.
    if (spec.indexOf('\uFFFD') >= 0) {
      throw new UserError("the spec has characters that this locale lacks; set LC_ALL=C.UTF-8");
    }
    // As a spec, the name of a file is a keyword, and the command would wait for input.
    if (spec.matches("[\\w./-]+\\.\\w+") && Files.isRegularFile(Path.of(spec))) {
      throw new UserError(
          Shown.quoted(spec) + " is a file; give a spec first, or --source before a Java file");
    }
    return new Declaration(spec, attributes());
  }

  Compilation compile(String spec) {
    return new MemoryCompiler().compile(declare(spec));
  }

  Attributes attributes() {
    Set<String> switches = new HashSet<>();
    Map.of(
            "ignoreCase",
            ignoreCase,
            "partial",
            partial,
            "strict",
            strict,
            "looseSpaces",
            looseSpaces,
            "getopt",
            getopt)
        .forEach(
            (name, isOn) -> {
              if (isOn) {
                switches.add(name);
              }
            });
    return new Attributes(switches, placeholder.orElse(""), maxLength, rules.orElse(""));
  }
}
