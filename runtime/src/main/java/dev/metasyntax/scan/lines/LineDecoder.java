package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/**
 * Decodes bytes for a {@link CharLines}. Undecodable ones come as a U+FFFD in a read of its own,
 * which {@link #failed} tells from a real one.
 */
final class LineDecoder extends Reader {
  private final InputStream in;
  private final ByteBuffer bytes;
  private final CharsetDecoder decoder;
  private final int unit;
  private long bytesRead;
  private int badBytes;
  private boolean ended;
  private boolean finished;

  /**
   * Creates a decoder.
   *
   * @param buffer the buffer to use, which holds the first bytes from its position to its limit
   * @param offset where the start of the buffer lies in the whole input
   */
  LineDecoder(InputStream in, ByteBuffer buffer, long offset, Charset charset) {
    this.in = in;
    this.bytes = buffer;
    this.bytesRead = offset + buffer.limit();
    this.decoder = charset.newDecoder();
    this.unit = Encoding.unit(charset);
  }

  /** Returns whether the last read stood for undecodable bytes. */
  boolean failed() {
    return badBytes > 0;
  }

  /** Describes the bytes of a read that {@link #failed}. */
  Flaw fault(int offsetInLine) {
    byte[] bad = new byte[badBytes];
    bytes.get(bytes.position() - badBytes, bad);
    String hex = HexFormat.ofDelimiter(" ").withPrefix("0x").withUpperCase().formatHex(bad);
    long offset = bytesRead - bytes.remaining() - badBytes;
    return Flaw.at(offsetInLine, "line.undecodable", decoder.charset().name(), hex, offset);
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    badBytes = 0;
    CharBuffer out = CharBuffer.wrap(chars, offset, length);
    while (!finished) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > offset || result.isOverflow()) {
        return out.position() - offset;
      } else if (result.isError()) {
        skipBadBytes(result.length());
        chars[offset] = '\uFFFD';
        return 1;
      } else if (ended) {
        finished = true;
        decoder.flush(out);
      } else {
        fill();
      }
    }
    return out.position() > offset ? out.position() - offset : -1;
  }

  /** A decoder may count the next unit as part of a fault even if it is the end of the line. */
  private void skipBadBytes(int reported) {
    int start = bytes.position();
    badBytes = Math.min(unit, reported);
    while (unit == 1 && badBytes < reported && !Encoding.endsLine(bytes, start + badBytes)) {
      badBytes++;
    }
    bytes.position(start + badBytes);
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    ended = count < 0;
    if (!ended) {
      bytesRead += count;
      bytes.position(bytes.position() + count);
    }
    bytes.flip();
  }

  /** Leaves the input open: it belongs to whoever opened it. */
  @Override
  public void close() {}
}
