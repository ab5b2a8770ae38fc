package dev.metasyntax.playground.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A buffer that JSON's tokens are written to, as UTF-8. */
final class JsonBytes {
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (char c = ' '; c <= '~'; c++) {
      PLAIN[c] = c != '"' && c != '\\';
    }
  }

  private byte[] bytes = new byte[1024];
  private int length;

  byte[] array() {
    return bytes;
  }

  int length() {
    return length;
  }

  void cut(int shorter) {
    length = shorter;
  }

  void put(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
  }

  void put(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, length, more.length);
    length += more.length;
  }

  /** Writes a number, a word such as null, or brackets. */
  void put(String token) {
    putIfPlain(token);
  }

  /** Writes a string, in which no character is left that a terminal would obey. */
  void quote(String text) {
    put('"');
    if (!putIfPlain(text)) {
      put(escaped(text).getBytes(UTF_8));
    }
    put('"');
  }

  /** Writes a text that is printable ASCII and needs no escape, as nearly all are. */
  private boolean putIfPlain(String text) {
    reserve(text.length());
    byte[] out = bytes;
    int start = length;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= PLAIN.length || !PLAIN[c]) {
        return false;
      }
      out[start + i] = (byte) c;
    }
    length += text.length();
    return true;
  }

  private static String escaped(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = c > '\\' ? -1 : "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("\"\\nrt".charAt(simple));
      } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private void reserve(int more) {
    if (more > bytes.length - length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }
}
