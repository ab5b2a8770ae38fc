package dev.metasyntax.playground.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes users' text into Java source, where it must stay text. */
final class JavaText {
  private JavaText() {}

  /** Returns a string literal in ASCII, which means the same in any encoding of the file. */
  static String literal(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("\"\\nrt".charAt(simple));
      } else if (c < ' ' || c > '~') {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /** Returns literals that give a text when they are joined. Each but the last ends in a space. */
  static List<String> literals(String text, int width) {
    List<String> parts = new ArrayList<>();
    String part = "";
    for (String word : text.split("(?<= )(?=[<\\[('])", -1)) {
      if (!part.isEmpty() && part.length() + word.length() > width) {
        parts.add(literal(part));
        part = "";
      }
      part += word;
    }
    parts.add(literal(part));
    return parts;
  }
}
