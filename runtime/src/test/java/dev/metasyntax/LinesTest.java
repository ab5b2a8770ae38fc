package dev.metasyntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinesTest {
  private static final Parser<String> ANY = new FakeParser();

  static List<String> show(Stream<Line<String>> lines) {
    return lines.map(LinesTest::show).toList();
  }

  static String show(Line<String> line) {
    return line.result() instanceof Result.Failure<String> failure
        ? line.number()
            + " "
            + line.text()
            + " @"
            + failure.error().offset()
            + " "
            + failure.error().message()
        : line.number() + " " + line.result().orElseThrow();
  }

  /** Reads the bytes whole and one at a time, which must come to the same. */
  private static List<String> read(Parser<String> parser, byte[] bytes, Charset charset) {
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }
        };
    List<String> lines = show(Lines.parse(parser, new ByteArrayInputStream(bytes), charset));
    assertEquals(lines, show(Lines.parse(parser, trickle, charset)));
    return lines;
  }

  private static List<String> read(String hex) {
    return read(ANY, HexFormat.of().parseHex(hex.replace(" ", "")), UTF_8);
  }

  @Test
  void readsEveryEncodingAndTerminatorAlike() {
    String text = "é\r\n\n \u00A0\t\rbad\r\r\n😀\uFFFD\nlast";
    List<String> lines = List.of("1 é", "4 bad @0 a bad word", "6 😀\uFFFD", "7 last");
    assertEquals(lines, read(ANY, text.getBytes(UTF_8), UTF_8));
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertEquals(lines, read(ANY, ("\uFEFF" + text).getBytes(charset), UTF_8));
      assertEquals(lines, read(ANY, ("\uFEFF" + text).getBytes(charset), ISO_8859_1));
      assertEquals(lines, read(ANY, text.getBytes(charset), charset));
    }
    assertEquals(lines, show(Lines.parse(ANY, new StringReader("\uFEFF" + text))));
    assertEquals(List.of("1 é"), read(ANY, "é".getBytes(ISO_8859_1), ISO_8859_1));
    for (String empty : List.of("", "EFBBBF", "FFFE", "FEFF", "0A")) {
      assertEquals(List.of(), read(empty));
    }
  }

  @Test
  void agreesWithTheJdkAcrossBuffers() {
    Random random = new Random(1);
    List<String> parts = List.of("a", "é", "😀", " ", "\r", "\n", "\r\n", "x".repeat(700));
    StringBuilder text = new StringBuilder();
    while (text.length() < 300_000) {
      text.append(parts.get(random.nextInt(parts.size())));
    }
    List<String> all = text.toString().lines().toList();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).isBlank()) {
        expected.add((i + 1) + " " + all.get(i));
      }
    }
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      assertEquals(expected, read(ANY, ("\uFEFF" + text).getBytes(charset), UTF_8));
    }
  }

  @Test
  void undecodableBytesFailTheirLineAlone() {
    assertEquals(
        List.of("1 a", "2 b\uFFFD @1 not valid UTF-8: 0xE2 0x82 at byte offset 3", "3 c"),
        read("61 0A 62 E282 0A 63"));
    assertEquals(
        List.of("1 a", "2 \uFFFD\uFFFD @0 not valid UTF-8: 0xFF at byte offset 2", "3 b"),
        read("61 0D FF C3 0A 62"));
    assertEquals(
        List.of(
            "1 \uFFFD @0 not valid UTF-16: 0x3D 0xD8 at byte offset 2",
            "2 \uFFFDa @0 not valid UTF-16: 0x00 0xDC at byte offset 6",
            "3 b",
            "4 c\uFFFD @1 not valid UTF-16: 0x64 at byte offset 18"),
        read("FFFE 3DD8 0A00 00DC 6100 0A00 6200 0A00 6300 64"));
    assertEquals(
        List.of("1 \uFFFD @0 not valid EUC-JP: 0xA4 at byte offset 0", "2 a"),
        read(ANY, HexFormat.of().parseHex("A40A61"), Charset.forName("EUC-JP")));
  }

  @Test
  void wideTextIsRefusedUnlessItsCharsetIsGiven() {
    for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      Charset charset = Charset.forName(name);
      for (String start : List.of("ab", "你好", name.contains("32") ? "\uFEFFab" : "a")) {
        byte[] bytes = (start + "\ncd\n").getBytes(charset);
        List<String> lines = show(Lines.parse(ANY, new ByteArrayInputStream(bytes)));
        assertEquals(1, lines.size(), name + start);
        assertTrue(lines.get(0).matches("1  @0 the input .*UTF-32.*none of it was read.*"));
        assertEquals(
            List.of("1 " + start.replace("\uFEFF", ""), "2 cd"), read(ANY, bytes, charset));
      }
    }
    assertEquals(List.of("1 a\0b", "2 c"), read("61 00 62 0A 63"));
    assertEquals(List.of("1 \0\0\0\0a", "2 c"), read("00000000 61 0A 63"));
  }

  @Test
  void theZerosOfACrashSpoilOnlyTheirLine() {
    for (String text :
        List.of("\0\0\0ab\ncd", "a\0\0\0b\ncd", "ab\n\0cd", "abc\0\nd", "ab\n" + "\0".repeat(99))) {
      List<String> lines = text.lines().toList();
      assertEquals(
          List.of("1 " + lines.get(0), "2 " + lines.get(1)),
          read(ANY, text.getBytes(UTF_8), UTF_8));
    }
  }

  @Test
  void anOverlongLineKeepsItsStart() {
    assertEquals(
        List.of(
            "1 abc",
            "2 abc @3 line too long: 4 characters, and the limit is 3",
            "4 ab @2 line too long: 4 characters, and the limit is 3",
            "5 z"),
        read(new FakeParser(3), "abc\r\nabcd\r\n     \nab😀\nz".getBytes(UTF_8), UTF_8));
    assertEquals(List.of("1 a"), read(new FakeParser(Integer.MAX_VALUE), new byte[] {'a'}, UTF_8));
  }

  @Test
  void neverReadsPastALineThatIsComplete() {
    for (byte[] typed :
        List.of(
            "a\n".getBytes(UTF_8),
            "a\r".getBytes(UTF_8),
            "a\nb".getBytes(UTF_8),
            "\uFEFFa\r".getBytes(UTF_16LE))) {
      InputStream console =
          new ByteArrayInputStream(typed) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
              assertTrue(available() > 0, "would block");
              return super.read(into, offset, length);
            }

            @Override
            public void close() {
              throw new AssertionError("closed the caller's stream");
            }
          };
      try (Stream<Line<String>> lines = Lines.parse(ANY, console)) {
        assertEquals(typed.length, ((ByteArrayInputStream) console).available());
        assertEquals("a", lines.iterator().next().text());
      }
    }
  }

  @Test
  void closesTheFileThatItOpened(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("log"), "a\nb\n");
    Iterator<Line<String>> unread;
    try (Stream<Line<String>> lines = Lines.parse(ANY, file);
        Stream<Line<String>> again = Lines.parse(ANY, file, ISO_8859_1)) {
      assertEquals(List.of("1 a", "2 b"), show(lines));
      unread = again.iterator();
    }
    assertThrows(UncheckedIOException.class, unread::hasNext);
    assertThrows(NoSuchFileException.class, () -> Lines.parse(ANY, folder.resolve("none")));
    IOException e = assertThrows(IOException.class, () -> Lines.parse(ANY, folder));
    assertEquals(folder + ": Is a directory", e.getMessage());
  }

  @Test
  void memoryStaysConstant() throws Exception {
    Process process =
        new ProcessBuilder(FakeTool.java(Huge.class, "-Xmx64m")).redirectErrorStream(true).start();
    assertEquals(
        List.of("line too long: 1073741824 characters, and the limit is 1048576", "32768", "32768"),
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList());
  }

  /** Far more input than the heap could hold. */
  static final class Huge extends InputStream {
    private final byte end;
    private int blocks;

    Huge(int megabytes, char end) {
      this.blocks = megabytes * 256;
      this.end = (byte) end;
    }

    public static void main(String[] args) {
      Parser<String> parser = new FakeParser();
      Line<String> line = Lines.parse(parser, new Huge(1024, 'x')).iterator().next();
      System.out.println(((Result.Failure<String>) line.result()).error().message());
      System.out.println(Lines.parse(parser, new Huge(128, '\n')).parallel().count());
      Iterator<Line<String>> lines = Lines.parse(parser, new Huge(128, '\n')).iterator();
      while (lines.hasNext()) {
        line = lines.next();
      }
      System.out.println(line.number());
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      Arrays.fill(into, offset, offset + 4095, (byte) 'x');
      into[offset + 4095] = end;
      return blocks-- > 0 ? 4096 : -1;
    }

    @Override
    public int read() {
      throw new UnsupportedOperationException();
    }
  }
}
