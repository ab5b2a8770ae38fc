package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a JSON list, which is how people put {@code ["a", "b,c"]} into one variable. */
final class JsonList {
  private static final Object BROKEN = new Object();
  private static final int LONGEST_NUMBER = 1000;

  private final String text;
  private int at;

  private JsonList(String text) {
    this.text = text;
  }

  /** Returns the elements, or null if the text is no JSON list. */
  static @Nullable List<?> read(String text) {
    JsonList reader = new JsonList(text);
    return reader.value(0) instanceof List<?> list && reader.at == text.length() ? list : null;
  }

  private boolean take(String word) {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    boolean there = text.startsWith(word, at);
    at += there ? word.length() : 0;
    return there;
  }

  private @Nullable Object value(int depth) {
    if (depth > Wording.DEEPEST) {
      return BROKEN;
    } else if (take("[")) {
      return list(depth + 1);
    } else if (take("{")) {
      return map(depth + 1);
    } else if (take("\"")) {
      return string();
    }
    return take("null") ? null : take("true") ? (Object) true : take("false") ? false : number();
  }

  private Object list(int depth) {
    List<@Nullable Object> list = new ArrayList<>();
    while (!take("]")) {
      Object element = list.isEmpty() || take(",") ? value(depth) : BROKEN;
      if (element == BROKEN) {
        return BROKEN;
      }
      list.add(element);
    }
    return list;
  }

  private Object map(int depth) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    while (!take("}")) {
      Object key = (map.isEmpty() || take(",")) && take("\"") ? string() : BROKEN;
      Object value = key != BROKEN && take(":") ? value(depth) : BROKEN;
      if (value == BROKEN || map.containsKey(key)) {
        return BROKEN;
      }
      map.put(key, value);
    }
    return map;
  }

  private Object string() {
    StringBuilder out = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      int escape = c == '\\' && at < text.length() ? "\"\\/bfnrtu".indexOf(text.charAt(at++)) : -1;
      if (c == '"') {
        return out.toString();
      } else if (c != '\\') {
        out.append(c);
      } else if (escape >= 0 && escape < 8) {
        out.append("\"\\/\b\f\n\r\t".charAt(escape));
      } else if (escape == 8
          && at + 4 <= text.length()
          && text.substring(at, at + 4).matches("\\p{XDigit}+")) {
        out.append((char) Integer.parseInt(text, at, at + 4, 16));
        at += 4;
      } else {
        break;
      }
    }
    return BROKEN;
  }

  private Object number() {
    int start = at;
    while (at < text.length() && "+-.0123456789eE".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    String digits = text.substring(start, at);
    try {
      if (digits.length() > LONGEST_NUMBER) {
        return BROKEN;
      }
      BigDecimal number = new BigDecimal(digits);
      // Only what is written as an integer may become the text of one again.
      boolean whole = number.scale() == 0 && number.toString().equals(digits);
      return !whole
          ? number
          : number.precision() < 19 ? (Object) number.longValue() : number.toBigInteger();
    } catch (NumberFormatException e) {
      return BROKEN;
    }
  }
}
