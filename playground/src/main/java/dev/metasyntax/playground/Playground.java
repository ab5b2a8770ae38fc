package dev.metasyntax.playground;

import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Tries, guesses and explains specs. The status is 0 if every line matched, 1 if some did not, and
 * 2 for a bad spec, file or argument.
 */
@Commands
interface Playground {
  /**
   * Reads lines with a spec, and shows their values, their errors and likely misreads.
   *
   * @param json Writes one JSON object a line, and all else to standard error.
   * @param spec The spec, in your shell's quotes. Put -- before one that opens with a dash.
   * @param files The files, plain or gzip. Without any, standard input is read.
   */
  @Metasyntax("try [--json] <how> <options> (<sources> | <spec>) [files...]")
  int tryOut(
      boolean json,
      FileOptions how,
      SpecOptions options,
      Optional<String> spec,
      Optional<SourceOptions> sources,
      List<Path> files);

  /**
   * Prints a spec that reads some lines.
   *
   * @param files The files, plain or gzip. Without any, standard input is read.
   */
  @Metasyntax("guess <how> [files...]")
  int guess(FileOptions how, List<Path> files);

  /** Shows the record that a spec gives, where each of its tokens stops, and its matcher. */
  @Metasyntax("explain <options> (<sources> | <spec>)")
  int explain(SpecOptions options, Optional<String> spec, Optional<SourceOptions> sources);

  /**
   * Prints the declaration to paste into a project.
   *
   * @param name The name of the interface.
   */
  @Metasyntax("java <options> <spec> <name>")
  int java(SpecOptions options, String spec, String name);

  /**
   * Serves a page on which to try specs as you type, to this computer alone.
   *
   * @param port Where to listen; 0 picks a free one.
   */
  @Metasyntax("serve [-p/--port <port:digits=7117>]")
  @TypedAs("port:le(65535)")
  int serve(int port);
}
