package dev.metasyntax.samples.bench;

/** Turns JSON's tokens into values, for the contenders that leave that to their user. */
public final class JsonTokens {
  private static final int EXACT_DIGITS = 15;

  private JsonTokens() {}

  /** Returns a number's value. Short ones are exact without the JDK's slow conversion. */
  public static double number(String s, int start, int end) {
    boolean negative = s.charAt(start) == '-';
    long digits = 0;
    long scale = 0;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      char c = s.charAt(i);
      if (c == '.') {
        scale = 1;
      } else if (c > '9' || end - start > EXACT_DIGITS) {
        return Double.parseDouble(s.substring(start, end));
      } else {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      }
    }
    double value = scale == 0 ? (double) digits : (double) digits / scale;
    return negative ? -value : value;
  }

  /** Returns the text that stands between two quotes, with its escapes decoded. */
  public static String text(String body) {
    int escape = body.indexOf('\\');
    if (escape < 0) {
      return body;
    }
    StringBuilder text = new StringBuilder(body.length());
    int from = 0;
    for (; escape >= 0; escape = body.indexOf('\\', from)) {
      char c = body.charAt(escape + 1);
      text.append(body, from, escape);
      from = escape + (c == 'u' ? 6 : 2);
      text.append(
          c == 'u'
              ? (char) Integer.parseInt(body, escape + 2, from, 16)
              : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(c)));
    }
    return text.append(body, from, body.length()).toString();
  }
}
