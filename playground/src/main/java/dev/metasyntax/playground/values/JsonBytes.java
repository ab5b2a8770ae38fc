package dev.metasyntax.playground.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A buffer that JSON's tokens are written to, as UTF-8. */
final class JsonBytes {
  /** For each byte of UTF-8, whether it needs a closer look. */
  private static final boolean[] SPECIAL = new boolean[256];

  static {
    for (int b = 0; b < SPECIAL.length; b++) {
      SPECIAL[b] = b < ' ' || b == '"' || b == '\\' || b >= 0x7F;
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

  void put(String token) {
    put(token.getBytes(UTF_8));
  }

  /** Writes a string, in which no character is left that a terminal would obey. */
  void quote(String text) {
    byte[] plain = text.getBytes(UTF_8);
    boolean special = false;
    for (byte b : plain) {
      special |= SPECIAL[b & 0xFF];
    }
    put('"');
    put(special ? escaped(text).getBytes(UTF_8) : plain);
    put('"');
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
