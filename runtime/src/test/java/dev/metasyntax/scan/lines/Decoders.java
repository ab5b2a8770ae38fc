package dev.metasyntax.scan.lines;

import java.io.ByteArrayInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Spliterator;
import java.util.stream.Stream;

/** Lends this package's decoder to the tests of {@code Lines}. */
public final class Decoders {
  private Decoders() {}

  public static Reader of(byte[] bytes, Charset charset) {
    ByteBuffer buffer = ByteBuffer.allocate(4096).limit(0);
    return new LineDecoder(new ByteArrayInputStream(bytes), buffer, 0, charset);
  }

  public static int unit(Charset charset) {
    return Encoding.unit(charset);
  }

  /** Returns the lines of a file as a parallel {@code forEach} gets them, to be split by hand. */
  public static <T> Spliterator<T> splittable(Stream<T> lines) {
    return ((Pipeline<T>) lines).stream.spliterator();
  }
}
