package dev.metasyntax.scan.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.Chars;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Utf8LineTest {
  private static Utf8Line of(byte[] bytes) {
    return Utf8Line.of(bytes, 0, 0, bytes.length, bytes.length);
  }

  @Test
  void aCharacterIsDecodedRightOrLeftToTheJdk() {
    int taken = 0;
    for (int code = 0x80; code <= Character.MAX_CODE_POINT; code += code < 0x10000 ? 1 : 97) {
      String text = "a" + Character.toString(code) + "b";
      Utf8Line line = of(text.getBytes(UTF_8));
      if (line != null && Character.getType(code) != Character.SURROGATE) {
        taken++;
        char first = text.charAt(1);
        assertEquals(text, line.toString());
        assertEquals(text.length(), line.length());
        assertFalse(Chars.isSpace(first, false) || Chars.fold(first) < 0x80, text);
        assertNull(Quotes.at(text, 1, false), text);
        assertTrue(line.narrow().chars().noneMatch(c -> Chars.isSpace((char) c, false)), text);
      }
    }
    assertTrue(taken > 70_000);
  }

  @Test
  void whatIsNoUtf8IsLeftAsItIs() {
    for (String hex :
        new String[] {"c3a080", "c0af", "e080af", "eda080", "f4908080", "f8888080", "e282", "ff"}) {
      byte[] bytes = HexFormat.of().parseHex(hex);
      assertNull(of(bytes), hex);
      assertArrayEquals(HexFormat.of().parseHex(hex), bytes);
    }
  }
}
