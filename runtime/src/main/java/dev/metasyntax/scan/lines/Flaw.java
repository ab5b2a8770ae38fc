package dev.metasyntax.scan.lines;

import java.util.List;

/**
 * Why a line could not be read.
 *
 * @param offset where in its text
 * @param code the code of the message
 * @param arguments those of the message
 */
public record Flaw(int offset, String code, List<Object> arguments) {
  static Flaw at(int offset, String code, Object... arguments) {
    return new Flaw(offset, code, List.of(arguments));
  }
}
