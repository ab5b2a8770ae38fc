package dev.metasyntax.samples.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Decodes a file strictly, where a reader would replace bad bytes without a word. */
final class Decoder {
  private Decoder() {}

  static String decode(byte[] bytes) throws IOException {
    Charset charset = charset(bytes);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    String text = chars.flip().toString();
    if (failed || text.indexOf(0) >= 0) {
      long line = (failed ? text + "." : text.substring(0, text.indexOf(0) + 1)).lines().count();
      throw new IOException("line " + line + ": not " + charset + " text; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * Each format starts with an ASCII character, so a zero byte gives UTF-16 away even without a
   * mark.
   */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int start = ByteBuffer.wrap(bytes).getChar();
    if (start == 0xFEFF || start == 0xFFFE) {
      return UTF_16;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
