package dev.metasyntax.scan.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Cuts bytes into lines before it decodes them, which is faster and can start at any line of a
 * file. It serves the charsets of {@link Encoding#isBytewise}. A line that is very long or may hold
 * bad bytes goes to a {@link CharLines} of its own.
 */
final class ByteLines extends LineSource {
  static final int BUFFER = 1 << 16;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH = ONES << 7;

  private final InputStream in;
  private final Charset charset;
  private final boolean utf8;
  private final byte[] bytes;

  /** The same bytes, eight at a time. Not a VarHandle, whose calls ProGuard cannot resolve. */
  private final ByteBuffer words;

  private int position;
  private int limit;
  private boolean ended;

  /** A CR ends its line at once, since looking for an LF could block; the LF is dropped later. */
  private boolean afterCr;

  /** Where the buffer starts in the whole input. */
  private long bufferOffset;

  private long lineOffset;

  /** Up to here, the current line is known to hold no line end. */
  private int searched;

  // Counted from the start of the current line, the range of its bytes that are more than ASCII.
  private int wideFrom;
  private int wideTo;

  /**
   * Creates a source.
   *
   * @param buffer the buffer to use, which holds the first bytes from its position to its limit
   * @param offset where the start of the buffer lies in the whole input
   */
  ByteLines(InputStream in, ByteBuffer buffer, long offset, Charset charset, int maxLength) {
    super(maxLength);
    this.in = in;
    this.charset = charset;
    this.bytes = buffer.array();
    this.words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.position = buffer.arrayOffset() + buffer.position();
    this.limit = position + buffer.remaining();
    this.utf8 = charset.equals(UTF_8);
    this.bufferOffset = offset;
  }

  /** Returns where the current line starts in the whole input. */
  long offset() {
    return lineOffset;
  }

  @Override
  boolean next() throws IOException {
    int end = findLine();
    if (end < 0) {
      return false;
    }
    int size = end - position;
    if (size < bytes.length) {
      CharSequence line = decode(position, end);
      if (line != null && line.length() <= maxLength) {
        text = line;
        length = line.length();
        blank = line instanceof String plain && isBlank(plain);
        fault = null;
        moveTo(end);
        return true;
      }
    }
    decodeSlowly(Math.min(size + 4, CharLines.BUFFER));
    return true;
  }

  /** Returns the text of the current line, or null if it may hold bad bytes. */
  private @Nullable CharSequence decode(int start, int end) {
    if (!utf8) {
      return checked(start, end);
    } else if (wideTo == 0) {
      return new String(bytes, start, end - start, ISO_8859_1);
    }
    // A line that is too long is decoded once more, from bytes that must be as they were.
    Utf8Line lazy =
        end - start <= maxLength
            ? Utf8Line.of(bytes, start, start + wideFrom, start + wideTo, end)
            : null;
    return lazy != null ? lazy : checked(start, end);
  }

  private @Nullable String checked(int start, int end) {
    String chars = new String(bytes, start, end - start, charset);
    return chars.indexOf('\uFFFD') < 0 ? chars : null;
  }

  /** Passes a line without decoding it, and returns whether there was one. */
  boolean skip() throws IOException {
    int end = findLine();
    if (end - position == bytes.length) {
      new RestOfLine().transferTo(OutputStream.nullOutputStream());
      end = position;
    }
    if (end >= 0) {
      moveTo(end);
    }
    return end >= 0;
  }

  private void decodeSlowly(int capacity) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(capacity).limit(0);
    LineDecoder decoder = new LineDecoder(new RestOfLine(), buffer, lineOffset, charset);
    CharLines line = new CharLines(decoder, false, capacity, maxLength);
    line.next();
    copy(line);
    moveTo(position);
  }

  /**
   * Brings the next line into the buffer, or as much of it as fits. Returns where that ends, or -1
   * at the end of the input.
   */
  private int findLine() throws IOException {
    wideTo = 0;
    int end;
    do {
      if (afterCr && position < limit) {
        afterCr = false;
        position += bytes[position] == '\n' ? 1 : 0;
      }
      end = endOfLine();
    } while (end == limit && end - position < bytes.length && fill());
    if (position == limit) {
      return -1;
    }
    number++;
    lineOffset = bufferOffset + position;
    return ended ? limit : end;
  }

  /** Returns where the next LF or CR is, or the limit. */
  private int endOfLine() {
    int i = Math.max(position, searched);
    for (; i <= limit - Long.BYTES; i += Long.BYTES) {
      long word = words.getLong(i);
      // Taking away 14 sets the high bit of each byte that was a CR or less.
      if ((((word - 14 * ONES) | word) & HIGH) != 0) {
        long ends = zeroBytes(word ^ ('\n' * ONES)) | zeroBytes(word ^ ('\r' * ONES));
        // Below the lowest bit of the ends lie the bytes of this line; with no end, all do.
        long wide = word & HIGH & ((ends & -ends) - 1);
        if (wide != 0) {
          noteWide(
              i + Long.numberOfTrailingZeros(wide) / Byte.SIZE,
              i + Long.BYTES - Long.numberOfLeadingZeros(wide) / Byte.SIZE);
        }
        if (ends != 0) {
          searched = i + Long.numberOfTrailingZeros(ends) / Byte.SIZE;
          return searched;
        }
      }
    }
    for (; i < limit && bytes[i] != '\n' && bytes[i] != '\r'; i++) {
      if (bytes[i] < 0) {
        noteWide(i, i + 1);
      }
    }
    searched = i;
    return i;
  }

  private void noteWide(int from, int to) {
    wideFrom = wideTo == 0 ? from - position : wideFrom;
    wideTo = to - position;
  }

  /** Sets the high bit of the first byte that is zero, and of none before it. */
  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & HIGH;
  }

  /** Moves past the end of a line, which is its terminator or the end of the input. */
  private void moveTo(int end) {
    afterCr = end < limit && bytes[end] == '\r';
    position = Math.min(end + 1, limit);
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    System.arraycopy(bytes, position, bytes, 0, limit - position);
    bufferOffset += position;
    limit -= position;
    searched = Math.max(0, searched - position);
    position = 0;
    int count = in.read(bytes, limit, bytes.length - limit);
    ended = count < 0;
    limit += Math.max(count, 0);
    return !ended;
  }

  private static boolean isBlank(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (!isBlank(line.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The bytes from the position up to the end of the line, however far that is. */
  private final class RestOfLine extends InputStream {
    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
      while (position == limit) {
        if (!fill()) {
          return -1;
        }
      }
      int left = endOfLine() - position;
      int count = Math.min(left, most);
      System.arraycopy(bytes, position, into, offset, count);
      position += count;
      return left == 0 ? -1 : count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
  }
}
