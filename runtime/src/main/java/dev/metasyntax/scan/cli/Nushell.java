package dev.metasyntax.scan.cli;

/** Nushell hands a completer the words as typed, and inserts its answers as they are. */
final class Nushell extends Quoting {

  /** Removes the quotes of a word, which may be unfinished. Nothing is evaluated. */
  @Override
  String unquote(String word) {
    StringBuilder text = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (quote == 0 && "\"'`".indexOf(c) >= 0) {
        quote = c;
      } else if (c == quote) {
        quote = 0;
      } else if (c == '\\' && quote == '"' && i + 1 < word.length()) {
        int escape = "nrt".indexOf(word.charAt(++i));
        text.append(escape < 0 ? word.charAt(i) : "\n\r\t".charAt(escape));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  /** Returns a word that Nushell passes on as some text. */
  @Override
  String quote(String text) {
    if (text.matches("(~/)?[-\\p{L}\\p{N}_./:=@+,%]*") && !text.contains("...")) {
      return text;
    }
    return '"' + expandHome(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Override
  boolean listsFiles() {
    return false;
  }
}
