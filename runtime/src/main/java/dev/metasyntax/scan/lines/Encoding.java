package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** How some bytes are to be decoded, going by the first of them and the charset that was given. */
final class Encoding {
  /** The most bytes that are looked at. */
  private static final int HEAD = 1 << 15;

  /** So many zeros in a row are a gap in the file, and no text. */
  private static final int HOLE = 6;

  private final ByteBuffer head = ByteBuffer.allocate(ByteLines.BUFFER).limit(0);
  private InputStream in;
  private Charset charset;
  private int markLength;
  private @Nullable Flaw refusal;

  /** Reads the first bytes. */
  Encoding(InputStream in, Charset given) throws IOException {
    this.in = in;
    this.charset = given;
    readHead();
    int first = at(head, 0) << 24 | at(head, 1) << 16 | at(head, 2) << 8 | at(head, 3);
    if (first == 0xFFFE0000 || first == 0x0000FEFF) {
      if (unit(given) != 4) {
        refusal = Flaw.at(0, "line.utf-32");
      }
    } else if (first >>> 8 == 0xEFBBBF) {
      charset = StandardCharsets.UTF_8;
      markLength = 3;
    } else if (first >>> 16 == 0xFFFE || first >>> 16 == 0xFEFF) {
      charset = StandardCharsets.UTF_16;
    } else if (unit(given) == 1 && looksWide()) {
      refusal = Flaw.at(0, "line.unmarked-utf-16");
    }
  }

  Charset charset() {
    return charset;
  }

  /** Returns where the first line starts, if the input {@link #isBytewise}. */
  int start() {
    return markLength;
  }

  /** Returns whether the bytes LF and CR always end a line, and a line decodes on its own. */
  boolean isBytewise() {
    if (refusal != null) {
      return false;
    }
    return charset.equals(StandardCharsets.UTF_8)
        || (charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1 && endsAsAscii());
  }

  /** Returns the lines of the whole input. */
  LineSource lines(int maxLength) {
    if (refusal != null) {
      return new Refusal(refusal, maxLength);
    }
    return isBytewise()
        ? new ByteLines(in, head.position(markLength), 0, charset, maxLength)
        : new CharLines(new LineDecoder(in, head, 0, charset), true, CharLines.BUFFER, maxLength);
  }

  /** Returns the size of a charset's code unit in bytes. */
  static int unit(Charset charset) {
    String name = charset.name();
    return name.contains("UTF-32") ? 4 : name.contains("UTF-16") ? 2 : 1;
  }

  static boolean endsLine(ByteBuffer bytes, int index) {
    return at(bytes, index) == '\n' || at(bytes, index) == '\r';
  }

  /** Past the end stands a byte that is part of no mark or pattern. */
  private static int at(ByteBuffer bytes, int index) {
    return index < bytes.limit() ? bytes.get(index) & 0xFF : 1;
  }

  private void readHead() throws IOException {
    // Four bytes tell the marks apart, and eight tell UTF-32 from a few zeros. But a shorter line
    // must not wait for them.
    while (head.limit() < (at(head, 1) == 0 && at(head, 2) == 0 ? 8 : 4)
        && !endsLine(head, 1)
        && !endsLine(head, 2)
        && !endsLine(head, Math.max(head.limit() - 1, 3))) {
      int count = in.read(head.array(), head.limit(), HEAD - head.limit());
      if (count < 0) {
        // A console would wait for more if it were asked again.
        in = InputStream.nullInputStream();
        return;
      }
      head.limit(head.limit() + count);
    }
  }

  /**
   * Wide text has zero bytes in a pattern if it starts in Latin, and else beside its line feeds. A
   * crash or a log rotation leaves zeros there too, but in one run, and not all over the text.
   */
  private boolean looksWide() {
    int zeros = 0;
    for (int i = 0; i < 8; i++) {
      zeros = zeros << 1 | (at(head, i) == 0 ? 1 : 0);
    }
    int votes = 0;
    int runs = 0;
    for (int i = 0; i < head.limit(); i++) {
      if (at(head, i) == '\n') {
        votes += at(head, i ^ 1) == 0 && !isInHole(i ^ 1) ? 1 : -1;
      }
      runs += at(head, i) < '\t' && (i == 0 || at(head, i - 1) >= '\t') ? 1 : 0;
    }
    boolean utf16 = zeros >> 4 == 0b0101 || zeros >> 4 == 0b1010;
    boolean utf32 = zeros == 0b0111_0111 || zeros == 0b1110_1110;
    return utf16 || utf32 || (votes > 0 && runs >= 3);
  }

  /** Returns whether a zero is one of more in a row than even UTF-32 has. */
  private boolean isInHole(int zero) {
    int from = zero;
    while (from > 0 && zero - from < HOLE && at(head, from - 1) == 0) {
      from--;
    }
    int to = zero;
    while (to - from < HOLE && at(head, to) == 0) {
      to++;
    }
    return to - from >= HOLE;
  }

  /** EBCDIC, for one, has its line ends elsewhere. */
  private boolean endsAsAscii() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    String chars = new String(all, charset);
    return chars.startsWith("\n", '\n')
        && chars.startsWith("\r", '\r')
        && chars.indexOf('\n') == chars.lastIndexOf('\n')
        && chars.indexOf('\r') == chars.lastIndexOf('\r');
  }

  /** A single empty line, which says why there are no others. */
  private static final class Refusal extends LineSource {
    Refusal(Flaw reason, int maxLength) {
      super(maxLength);
      fault = reason;
    }

    @Override
    boolean next() {
      return ++number == 1;
    }
  }
}
