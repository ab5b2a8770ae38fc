package dev.metasyntax.scan.lines;

import java.io.ByteArrayInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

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
}
