package dev.metasyntax.spark;

import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Puts the pieces that Spark has cut together again, as one stream of bytes for each file. */
final class FileStreams implements Iterator<FileStreams.FileStream> {
  private final Iterator<Row> pieces;
  private final byte[] separator;

  /** The piece that was fetched and not yet used. */
  private @Nullable Piece ahead;

  private @Nullable FileStream current;

  FileStreams(Iterator<Row> pieces, byte[] separator) {
    this.pieces = pieces;
    this.separator = separator;
  }

  /** Skips what is left of the current file. */
  @Override
  public boolean hasNext() {
    while (current != null) {
      if (take(current.first) == null) {
        current = null;
      }
    }
    return peek() != null;
  }

  @Override
  public FileStream next() {
    Piece first = hasNext() ? ahead : null;
    if (first == null) {
      throw new NoSuchElementException();
    }
    ahead = null;
    current = new FileStream(first);
    return current;
  }

  private @Nullable Piece peek() {
    if (ahead == null && pieces.hasNext()) {
      ahead = new Piece(pieces.next());
    }
    return ahead;
  }

  /** Returns the next piece, if it is of the same file. */
  private @Nullable Piece take(Piece first) {
    Piece next = peek();
    if (next == null || !next.isOfSameFile(first)) {
      return null;
    }
    ahead = null;
    return next;
  }

  /** The bytes of one file, except for a separator at its very end. */
  final class FileStream extends InputStream {
    final Piece first;
    private byte[] bytes;
    private int position;
    private long delivered;

    /** The piece that follows, while {@link #bytes} is the separator. */
    private @Nullable Piece following;

    FileStream(Piece first) {
      this.first = first;
      bytes = first.bytes();
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      int done = 0;
      while (done < length && (position < bytes.length || advance())) {
        int count = Math.min(length - done, bytes.length - position);
        System.arraycopy(bytes, position, into, offset + done, count);
        position += count;
        delivered += count;
        done += count;
      }
      return done == 0 && length > 0 ? -1 : done;
    }

    private boolean advance() {
      if (following != null) {
        bytes = following.bytes();
        following = null;
      } else {
        following = take(first);
        if (following == null && !endsInsideLineFeed()) {
          return false;
        }
        bytes = separator;
      }
      position = 0;
      return true;
    }

    /** A file that only its mark shows to be UTF-16 ends with 00 0A, and Spark took the 0A. */
    private boolean endsInsideLineFeed() {
      return separator.length == 1
          && delivered % 2 == 1
          && bytes.length > 0
          && bytes[bytes.length - 1] == 0;
    }
  }
}
