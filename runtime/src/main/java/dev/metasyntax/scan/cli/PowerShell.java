package dev.metasyntax.scan.cli;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/**
 * PowerShell inserts a completer's answers as they are. On the way to and from a program, it may
 * drop quotes and empty words and change the charset, so words come as hex and the reply goes as
 * Base64.
 */
final class PowerShell extends Quoting {
  @Override
  boolean listsFiles() {
    return false;
  }

  /** Decodes such as {@code x61-62}, which is {@code ab}. */
  @Override
  String unquote(String word) {
    return word.matches("x(?:\\p{XDigit}{2}(?:-\\p{XDigit}{2})*+)?")
        ? new String(HexFormat.ofDelimiter("-").parseHex(word.substring(1)), StandardCharsets.UTF_8)
        : word;
  }

  @Override
  String quote(String text) {
    // After one dash, a dot or a colon would split the word in two.
    if (text.matches("(?!-[^-].*[.:])[-\\p{L}\\p{N}_./:=+]*")) {
      return text;
    }
    // Curly quotes end a string as straight ones do.
    return "'" + expandHome(text).replaceAll("['‘’‚‛]", "$0$0") + "'";
  }

  @Override
  String encode(String reply) {
    return Base64.getEncoder().encodeToString(reply.getBytes(StandardCharsets.UTF_8)) + "\n";
  }
}
