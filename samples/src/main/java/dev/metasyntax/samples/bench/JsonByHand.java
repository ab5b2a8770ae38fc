package dev.metasyntax.samples.bench;

/** A recursive descent for JSON. */
final class JsonByHand extends Descent {
  private JsonByHand(String s) {
    super(s);
  }

  static Json parse(String s) {
    JsonByHand in = new JsonByHand(s);
    return in.finish(in.value());
  }

  private Json value() {
    return switch (peek()) {
      case '"' -> new Json.Text(string());
      case 't' -> word("true", new Json.Bool(true));
      case 'f' -> word("false", new Json.Bool(false));
      case 'n' -> word("null", new Json.Null());
      case '[' -> {
        at++;
        yield new Json.Array(list(this::value, ']'));
      }
      case '{' -> {
        at++;
        yield new Json.Obj(list(this::member, '}'));
      }
      default -> number();
    };
  }

  private Json.Member member() {
    String key = string();
    expect(':');
    return new Json.Member(key, value());
  }

  private Json word(String word, Json value) {
    require(s.startsWith(word, at));
    at += word.length();
    return value;
  }

  private String string() {
    expect('"');
    int start = at;
    int end = start;
    boolean escaped = false;
    for (char c; end < s.length() && (c = s.charAt(end)) != '"'; end++) {
      if (c == '\\') {
        escaped = true;
        end++;
      }
    }
    require(end < s.length());
    at = end + 1;
    String body = s.substring(start, end);
    return escaped ? JsonTokens.text(body) : body;
  }

  private Json number() {
    int start = at;
    at += here() == '-' ? 1 : 0;
    digits();
    if (here() == '.') {
      at++;
      digits();
    }
    if (here() == 'e' || here() == 'E') {
      at++;
      at += here() == '-' || here() == '+' ? 1 : 0;
      digits();
    }
    return new Json.Num(JsonTokens.number(s, start, at));
  }
}
