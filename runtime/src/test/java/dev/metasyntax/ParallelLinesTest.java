package dev.metasyntax;

import static dev.metasyntax.LinesTest.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.lines.Decoders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelLinesTest {
  private static final List<String> PARTS =
      List.of(
          "a",
          "plain ASCII text",
          "\t",
          "\u000B",
          "é",
          "😀",
          "日",
          "\uFFFD",
          "\uFEFF",
          "bad",
          " ",
          "\r",
          "\n",
          "\r\n",
          "\n ");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "US-ASCII, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "Shift_JIS, false",
    "ISO-2022-JP, false",
    "IBM037, false"
  })
  void everyWayOfReadingAgrees(String name, boolean marked) throws IOException {
    Charset charset = Charset.forName(name);
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 40; round++) {
      byte[] bytes = randomBytes(random, charset, marked, round % 10 == 0);
      Path file = Files.write(folder.resolve("log"), bytes);
      Parser<String> parser = new FakeParser(round % 4 == 1 ? 5 : 100_000 >> round % 3);
      for (boolean joins : new boolean[] {false, true}) {
        List<String> expected = byChars(parser, bytes, charset, joins);
        for (Way way : Way.values()) {
          try (Stream<Line<String>> lines =
              joins
                  ? Lines.entries(parser, file, charset, ParallelLinesTest::indented)
                  : Lines.parse(parser, file, charset)) {
            assertEquals(expected, way.read(lines), way + " in round " + round);
          }
        }
      }
    }
  }

  private static boolean indented(String line) {
    return line.startsWith(" ");
  }

  private static byte[] randomBytes(Random random, Charset charset, boolean marked, boolean large) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes((marked ? "\uFEFFab\n" : "ab\n").getBytes(charset));
    for (int i = random.nextInt(large ? 9000 : 200); i > 0; i--) {
      String part = PARTS.get(random.nextInt(PARTS.size()));
      boolean isLong = large && random.nextInt(900) == 0;
      out.writeBytes((isLong ? (part.strip() + " ").repeat(30_000) : part).getBytes(charset));
      for (int n = random.nextInt(30) == 0 ? Decoders.unit(charset) : 0; n > 0; n--) {
        out.write(0x80 + random.nextInt(0x80));
      }
    }
    return out.toByteArray();
  }

  /** Decodes first and cuts after, which shares little with the way that a file is split. */
  private static List<String> byChars(
      Parser<String> parser, byte[] bytes, Charset charset, boolean joins) {
    Reader chars = Decoders.of(bytes, charset);
    Stream<Line<String>> lines =
        joins
            ? Lines.entries(parser, chars, ParallelLinesTest::indented)
            : Lines.parse(parser, chars);
    // A mark stands for either order of bytes, and messages name the charset so.
    return show(lines).stream()
        .map(line -> line.replace("not valid UTF-16LE", "not valid UTF-16"))
        .toList();
  }

  private enum Way {
    ONE_THREAD,
    NUMBERED_AT_ONCE,
    NUMBERED_AFTER_CLOSING,
    IN_ORDER,
    SPLIT_EVERYWHERE;

    List<String> read(Stream<Line<String>> lines) {
      List<String> shown = new ArrayList<>();
      switch (this) {
        case ONE_THREAD -> shown.addAll(show(lines));
        case NUMBERED_AT_ONCE -> shown.addAll(show(lines.parallel()));
        case NUMBERED_AFTER_CLOSING -> {
          List<Line<String>> all = lines.parallel().toList();
          lines.close();
          shown.addAll(show(all.stream()));
        }
        case IN_ORDER -> lines.parallel().forEachOrdered(line -> shown.add(show(line)));
        case SPLIT_EVERYWHERE -> readFromTheBack(Decoders.splittable(lines), 7, shown);
      }
      return shown;
    }
  }

  private static void readFromTheBack(
      Spliterator<Line<String>> lines, int depth, List<String> shown) {
    Spliterator<Line<String>> front = depth == 0 ? null : lines.trySplit();
    if (front == null) {
      shown.addAll(0, show(StreamSupport.stream(lines, false)));
    } else {
      readFromTheBack(lines, depth - 1, shown);
      readFromTheBack(front, depth - 1, shown);
    }
  }

  private Path numbers(int count, Charset charset) throws IOException {
    List<String> lines = Stream.iterate(1, n -> n + 1).limit(count).map(String::valueOf).toList();
    return Files.write(folder.resolve("numbers"), lines, charset);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16, false"})
  void severalThreadsParse(String charset, boolean inOrder) throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CountDownLatch two = new CountDownLatch(2);
    Parser<String> waitsForCompany =
        new FakeParser() {
          @Override
          public Result<String> tryParse(CharSequence input) {
            if (threads.add(Thread.currentThread())) {
              two.countDown();
            }
            try {
              assertTrue(two.await(1, TimeUnit.MINUTES), "no second thread came");
            } catch (InterruptedException e) {
              throw new AssertionError(e);
            }
            return super.tryParse(input);
          }
        };
    AtomicLong count = new AtomicLong();
    try (Stream<Line<String>> lines =
        Lines.parse(waitsForCompany, numbers(5000, Charset.forName(charset))).parallel()) {
      if (inOrder) {
        lines.forEachOrdered(line -> assertEquals(count.incrementAndGet(), line.number()));
      } else {
        lines.forEach(line -> count.incrementAndGet());
      }
    }
    assertEquals(5000, count.get());
  }

  @Test
  void theLinesBeforeAnExceptionAreDelivered() throws IOException {
    Parser<String> throwing =
        new FakeParser() {
          @Override
          public Result<String> tryParse(CharSequence input) {
            if ("2000".contentEquals(input)) {
              throw new UnsupportedOperationException();
            }
            return super.tryParse(input);
          }
        };
    List<Line<String>> seen = new ArrayList<>();
    try (Stream<Line<String>> lines = Lines.parse(throwing, numbers(5000, UTF_8)).parallel()) {
      assertThrows(UnsupportedOperationException.class, () -> lines.forEachOrdered(seen::add));
    }
    assertEquals(1999, seen.size());
  }

  @Test
  void aLineKeepsItsNumberWhenTheRestWasNeverRead() throws IOException {
    List<Line<String>> seen = new ArrayList<>();
    try (Stream<Line<String>> lines = Lines.parse(new FakeParser(), numbers(5000, UTF_8))) {
      Spliterator<Line<String>> back = Decoders.splittable(lines);
      assertNotNull(back.trySplit());
      back.tryAdvance(seen::add);
    }
    assertEquals(seen.get(0).text(), String.valueOf(seen.get(0).number()));
  }

  @Test
  void aFileThatShrinksIsAnError() throws IOException {
    Path file = numbers(5000, UTF_8);
    try (Stream<Line<String>> lines = Lines.parse(new FakeParser(), file)) {
      Spliterator<Line<String>> front = Decoders.splittable(lines).trySplit();
      Files.writeString(file, "1\n");

      assertThrows(UncheckedIOException.class, () -> front.forEachRemaining(line -> {}));
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void everyKindOfReadNoticesThatTheFileShrinks(boolean parallel, boolean inOrder)
      throws IOException {
    Path file = numbers(500_000, UTF_8);
    Consumer<Line<String>> cutting =
        line -> {
          if (line.text().equals("1")) {
            assertDoesNotThrow(() -> Files.writeString(file, "2\n"));
          }
        };
    try (Stream<Line<String>> lines = Lines.parse(new FakeParser(), file)) {
      Stream<Line<String>> all = parallel ? lines.parallel() : lines;
      assertThrows(
          UncheckedIOException.class, () -> (inOrder ? all.skip(0) : all).forEach(cutting));
    }
  }

  @Test
  void nestedReadsEndInAPoolWithoutThreads() throws Exception {
    String noThreads = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0";
    assertEquals(List.of("40000"), run(Nested.class, numbers(5000, UTF_8), noThreads));
  }

  static final class Nested {
    public static void main(String[] args) {
      AtomicLong count = new AtomicLong();
      IntStream.range(0, 8)
          .parallel()
          .forEach(
              i -> Large.open(Path.of(args[0])).forEachOrdered(line -> count.incrementAndGet()));
      System.out.println(count);
    }
  }

  private static List<String> run(Class<?> main, Path file, String... options) throws Exception {
    List<String> command = new ArrayList<>(FakeTool.java(main, options));
    command.add(file.toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "it hangs");
      return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void memoryIsBoundedInAnyOrder() throws Exception {
    Path file = folder.resolve("large");
    byte[] block = ("x".repeat(63) + "\n").repeat(16_384).getBytes(UTF_8);
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 96; i++) {
        out.write(block);
      }
    }

    assertEquals(
        List.of("1572864", "1572864", "1572864", "1572864", "400000", "400000", "400000", "400000"),
        run(Large.class, file, "-Xmx24m", "-XX:ActiveProcessorCount=16"));
  }

  /** Finds the last line of a file that is four times the heap, in several ways. */
  static final class Large {
    public static void main(String[] args) {
      Path file = Path.of(args[0]);
      System.out.println(open(file).mapToLong(Line::number).max().orElseThrow());
      AtomicLong last = new AtomicLong();
      open(file).forEachOrdered(line -> last.set(line.number()));
      System.out.println(last.getAndSet(0));
      open(file).iterator().forEachRemaining(line -> last.set(line.number()));
      System.out.println(last);
      System.out.println(
          open(file)
              .filter(line -> line.number() >= last.get())
              .findFirst()
              .orElseThrow()
              .number());
      System.out.println(open(file).map(Line::text).limit(400_000).count());
      System.out.println(open(file).takeWhile(line -> line.number() <= 400_000).count());
      System.out.println(open(file).skip(399_999).findFirst().orElseThrow().number());
      Stream.concat(open(file).limit(400_000), Stream.empty())
          .forEachOrdered(line -> last.set(line.number()));
      System.out.println(last);
    }

    static Stream<Line<String>> open(Path file) {
      try {
        return Lines.parse(new FakeParser(), file).parallel();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
