package dev.metasyntax.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.playground.io.Input;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * How files are read.
 *
 * @param charset That of the files, if it is not UTF-8 and they have no byte-order mark.
 * @param entries Joins a line that does not match to the one above, as for stack traces.
 */
@Metasyntax("[--charset <charset>] [--entries]")
record FileOptions(Optional<Charset> charset, boolean entries) {
  Input.Reading reading() {
    return new Input.Reading(charset.orElse(UTF_8), entries);
  }
}
