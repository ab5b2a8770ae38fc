package dev.metasyntax.playground;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.Compilation;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.io.UserError;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A declaration in place of a spec.
 *
 * @param source A Java file with the declaration, or with a type that it uses. Its code is run.
 * @param type The type to use, if there are several with a parser.
 * @param classPath The jars and folders that the files need.
 */
@Metasyntax("(--source <source>)... [--type <type>] [--class-path <classPath>]")
record SourceOptions(List<Path> source, Optional<String> type, Optional<String> classPath) {
  Compilation compile(Attributes given) {
    if (!given.switches().isEmpty() || given.maxLength().isPresent() || !given.rules().isEmpty()) {
      throw new UserError("with --source, attributes and rules belong in the declaration");
    }
    return new MemoryCompiler().compile(source, libraries(), type, given.placeholder());
  }

  private List<Path> libraries() {
    return classPath.stream()
        .flatMap(all -> Arrays.stream(all.split(File.pathSeparator, -1)))
        .map(Path::of)
        .toList();
  }
}
