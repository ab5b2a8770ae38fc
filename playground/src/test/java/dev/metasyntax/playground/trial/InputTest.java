package dev.metasyntax.playground.trial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.playground.Run;
import dev.metasyntax.playground.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class InputTest {
  private static final String[] JSON = {"try", "--json", "<a:any>"};
  private static final Run BOTH = new Run(0, "{\"a\":\"é\"}\n{\"a\":\"b\"}\n", "");

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Returns a pipe that delivers a block at a time, and never has more at hand. */
  private static InputStream pipe(Runnable beforeEach, byte[]... blocks) {
    Iterator<byte[]> next = List.of(blocks).iterator();
    return new InputStream() {
      private InputStream block = InputStream.nullInputStream();

      private InputStream block() throws IOException {
        if (block.available() == 0 && next.hasNext()) {
          beforeEach.run();
          block = new ByteArrayInputStream(next.next());
        }
        return block;
      }

      @Override
      public int read() throws IOException {
        return block().read();
      }

      @Override
      public int read(byte[] bytes, int from, int most) throws IOException {
        return block().read(bytes, from, most);
      }
    };
  }

  @Test
  void readsFilesAsTheyAreSaved() throws IOException {
    assertEquals(BOTH, Run.of("\uFEFFé\r\nb", JSON));
    assertEquals(BOTH, Run.of("é\rb\r".getBytes(UTF_16), JSON));
    assertEquals(BOTH, Run.of(gzip("é\nb\n"), JSON));
    assertEquals(
        BOTH, Run.of("é\nb".getBytes(ISO_8859_1), "try", "--json", "--charset=latin1", "<a:any>"));
  }

  @Test
  void readsEveryMemberOfGzipFromAPipe() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run.of(pipe(() -> {}, gzip("é\n"), gzip("b\n")), out, JSON);
    assertEquals(BOTH.out(), out.toString(UTF_8));
  }

  @Test
  void writesEachLineBeforeItWaitsForTheNext() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> seen = new ArrayList<>();
    Run.of(
        pipe(() -> seen.add(out.toString(UTF_8)), "é\n".getBytes(UTF_8), "b\n".getBytes(UTF_8)),
        out,
        JSON);
    assertEquals(List.of("", "{\"a\":\"é\"}\n"), seen);
  }

  @Test
  void keepsTheLinesBeforeACutInGzip() throws IOException {
    byte[] whole = gzip("é\nb\n");
    assertEquals(
        new Run(
            2, BOTH.out(), "metasyntax: cannot read standard input: its gzip data is cut short\n"),
        Run.of(Arrays.copyOf(whole, whole.length - 4), JSON));
  }

  @Test
  void saysInOneLineWhyThereIsNothingToRead() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    String binary = "metasyntax: standard input is not text; of packed files, only gzip is read\n";
    assertEquals(new Run(2, "", binary), Run.of(noise, JSON));
    assertEquals(new Run(2, "", binary), Run.of(noise, "guess"));
    assertEquals(new Run(0, "", "metasyntax: standard input has no lines\n"), Run.of("", JSON));
    assertEquals(
        new Run(2, "", "metasyntax: standard input has no lines to guess from\n"),
        Run.of("\n", "guess"));
    assertEquals(
        new Run(2, "", "metasyntax: cannot read gone: no such file\n"),
        Run.of("", "try", "a", "gone"));
    assertEquals(
        new Run(2, "", "metasyntax: cannot read src: it is a folder\n"),
        Run.of("", "guess", "src"));
  }

  @Test
  void aFewControlCharactersDoNotMakeAFileBinary() {
    Run run = Run.of("\0\0\0\na\001b\001c\n", JSON);
    assertTrue(run.out().endsWith("{\"a\":\"a\\u0001b\\u0001c\"}\n"), run.toString());
  }

  private static Run writingFails(String reason) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    return Run.of(new ByteArrayInputStream("a\n".repeat(50_000).getBytes(UTF_8)), out, JSON);
  }

  @Test
  void aClosedPipeEndsItQuietlyButAFullDiskDoesNot() {
    assertEquals(new Run(0, "", ""), writingFails("Broken pipe"));
    assertEquals(
        new Run(2, "", "metasyntax: cannot write the output: No space left\n"),
        writingFails("No space left"));
  }

  @Test
  void showsProgressOnlyOnceARunIsLongAndWipesIt() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(null, null, new PrintStream(err, true, UTF_8), false, true);
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(terminal, 8_000_000, clock::get);
    progress.advance(1_000_000, 10);
    clock.set(1_000_000_000);
    progress.advance(1_000_000, 2000);
    progress.clear();
    String line = "25%, 2 MB, 2,000 lines";
    assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", err.toString(UTF_8));
  }
}
