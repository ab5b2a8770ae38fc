package dev.metasyntax;

import static dev.metasyntax.LinesTest.show;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntriesTest {
  private static boolean indented(String line) {
    return line.startsWith(" ");
  }

  private static List<String> read(int maxLength, String text) {
    Parser<String> parser = new FakeParser(maxLength);
    List<String> entries =
        show(Lines.entries(parser, new StringReader(text), EntriesTest::indented));
    InputStream bytes = new ByteArrayInputStream(text.getBytes(UTF_8));
    assertEquals(entries, show(Lines.entries(parser, bytes, UTF_8, EntriesTest::indented)));
    return entries;
  }

  @Test
  void anEntryHasTheNumberOfItsFirstLine() {
    assertEquals(
        List.of("1 a\n b\n c", "4 d", "5 e\n bad @3 a bad word"),
        read(99, "a\r\n b\r c\nd\ne\n bad"));
  }

  @Test
  void blankLinesCountOnlyInsideAnEntry() {
    assertEquals(List.of("2 a\n\n\t\n b", "8 c"), read(99, "\na\n\n\t\n b\n \n\nc\n\n"));
    assertEquals(List.of("1 a\n b", "13 c"), read(4, "a\n b" + "\n".repeat(11) + "c"));
  }

  @Test
  void linesThatContinueNothingMakeAnEntry() {
    assertEquals(List.of("1  a\n b", "3 c"), read(99, " a\n b\nc"));
  }

  @Test
  void theLimitBoundsAllItsLinesTogether() {
    assertEquals(
        List.of(
            "1 a\n bc",
            "3 a\n bc @5 entry too long: 9 characters, and the limit is 5",
            "6 a\n b @4 entry too long: 6 characters, and the limit is 5",
            "8 abcd @4 entry too long: 9 characters, and the limit is 5",
            "10 abcde @5 line too long: 6 characters, and the limit is 5"),
        read(5, "a\n bc\na\n bcd\n e\na\n b😀\nabcd😀\n e\nabcdef"));
  }

  @Test
  void undecodableBytesFailTheirWholeEntry() {
    InputStream bytes = new ByteArrayInputStream("a\n é\n c\nd".getBytes(ISO_8859_1));

    assertEquals(
        List.of("1 a\n \uFFFD\n c @3 not valid UTF-8: 0xE9 at byte offset 3", "4 d"),
        show(Lines.entries(new FakeParser(), bytes, UTF_8, EntriesTest::indented)));
  }

  @Test
  void anEntryIsDeliveredWhenTheNextHasBegun() {
    InputStream console =
        new ByteArrayInputStream("a\n b\nc\r".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertTrue(available() > 0, "would block");
            return super.read(into, offset, 1);
          }
        };

    assertEquals(
        "a\n b",
        Lines.entries(new FakeParser(), console, UTF_8, EntriesTest::indented)
            .parallel()
            .iterator()
            .next()
            .text());
  }
}
