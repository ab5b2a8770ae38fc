package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.TypeFault;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a class of characters, written as inside the brackets of a regular expression. */
final class ClassText {
  /** The short name of each {@link Character#getType}, by its number. */
  private static final List<String> CATEGORIES =
      List.of(
          "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf ? Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  /** Classes of ASCII, as the first and the last char of each range. */
  private static final Map<String, String> ASCII =
      Map.ofEntries(
          Map.entry("d", "09"),
          Map.entry("s", "\t\r  "),
          Map.entry("w", "09AZ__az"),
          Map.entry("Lower", "az"),
          Map.entry("Upper", "AZ"),
          Map.entry("Alpha", "AZaz"),
          Map.entry("Digit", "09"),
          Map.entry("Alnum", "09AZaz"),
          Map.entry("XDigit", "09AFaf"),
          Map.entry("Punct", "!/:@[`{~"),
          Map.entry("Graph", "!~"),
          Map.entry("Print", " ~"),
          Map.entry("Blank", "\t\t  "),
          Map.entry("Space", "\t\r  "),
          Map.entry("ASCII", "\0\177"));

  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:(?<set>[dswDSW])|(?<p>[pP])(?:\\{(?<name>\\w+)}|(?<letter>[A-Z]))|x(?<byte>\\p{XDigit}{2})|u(?<unit>\\p{XDigit}{4})|x\\{(?<point>\\p{XDigit}{1,6})})");

  /** What reading a whole set gives in place of a character. */
  private static final int SET = -1;

  private final TypeArgument argument;
  private final String source;
  private final BitSet members = new BitSet();
  private int categories;
  private int at;

  ClassText(TypeArgument argument) throws BadArgument {
    this.argument = argument;
    // As written, so that \\ is one backslash, as it is in a regular expression.
    this.source = argument.written().substring(1, argument.written().length() - 1);
    this.at = isNegated() ? 1 : 0;
    if (source.matches("(?s)\\[.*[^\\\\]]([+*?]|\\{.*})?") && source.length() > 3) {
      String inside = source.substring(1, source.lastIndexOf(']'));
      throw fault(0, source.length(), TypeFault.CLASS_IN_BRACKETS.message(inside));
    } else if (at == source.length() || source.contains("&&")) {
      throw fault(0, source.length(), TypeFault.BAD_CLASS.message());
    }
    while (at < source.length()) {
      range();
    }
  }

  String source() {
    return source;
  }

  boolean isNegated() {
    return source.length() > 1 && source.charAt(0) == '^';
  }

  /** Returns a bit for each category whose characters are all listed. */
  int categories() {
    return categories;
  }

  /** Returns the first and the last character of each range of the others that are. */
  String ranges() {
    // Two halves of a pair, side by side, would read as one character.
    members.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
    StringBuilder ranges = new StringBuilder();
    for (int first = members.nextSetBit(0); first >= 0; ) {
      int end = members.nextClearBit(first);
      ranges.appendCodePoint(first).appendCodePoint(end - 1);
      first = members.nextSetBit(end);
    }
    return ranges.toString();
  }

  private void range() throws BadArgument {
    int start = at;
    int first = character();
    int last = first;
    if (first != SET && at + 1 < source.length() && source.charAt(at) == '-') {
      at++;
      last = character();
      if (last < first) {
        throw fault(start, at, TypeFault.BACKWARD_CLASS_RANGE.message(source.substring(start, at)));
      }
    }
    if (first != SET) {
      members.set(first, last + 1);
    }
  }

  /** Returns the next character, or adds a whole set such as {@code \d}. */
  private int character() throws BadArgument {
    int start = at;
    Matcher escape = ESCAPE.matcher(source).region(at, source.length());
    if (escape.lookingAt()) {
      at = escape.end();
      String hex =
          Stream.of("byte", "unit", "point")
              .map(escape::group)
              .filter(Objects::nonNull)
              .findAny()
              .orElse(null);
      if (hex != null && Integer.parseInt(hex, 16) <= Character.MAX_CODE_POINT) {
        return Integer.parseInt(hex, 16);
      } else if (hex == null && addSet(escape)) {
        return SET;
      }
      throw fault(start, at, TypeFault.UNKNOWN_CLASS_ESCAPE.message(escape.group()));
    }
    boolean escaped = source.charAt(at) == '\\' && at + 1 < source.length();
    int c = source.codePointAt(at + (escaped ? 1 : 0));
    at += Character.charCount(c) + (escaped ? 1 : 0);
    int control = escaped ? "tnrf".indexOf(c) : -1;
    if (escaped && control < 0 && Character.isLetterOrDigit(c)) {
      throw fault(start, at, TypeFault.UNKNOWN_CLASS_ESCAPE.message(source.substring(start, at)));
    }
    return control < 0 ? c : "\t\n\r\f".charAt(control);
  }

  private boolean addSet(Matcher escape) {
    String set = escape.group("set");
    boolean others = Character.isUpperCase((set != null ? set : escape.group("p")).charAt(0));
    String name =
        set != null
            ? set.toLowerCase(Locale.ROOT)
            : Objects.requireNonNullElse(escape.group("name"), escape.group("letter"));
    String bare = name.replaceFirst("^Is", "");
    int mask = 0;
    for (int type = 0; type < CATEGORIES.size(); type++) {
      mask |= !bare.isEmpty() && CATEGORIES.get(type).startsWith(bare) ? 1 << type : 0;
    }
    if (mask != 0) {
      categories |= others ? ~mask : mask;
      return true;
    }
    BitSet found = ASCII.containsKey(name) ? ascii(ASCII.get(name)) : script(bare);
    if (others && !found.isEmpty()) {
      found.flip(0, Character.MAX_CODE_POINT + 1);
    }
    members.or(found);
    return !found.isEmpty();
  }

  private static BitSet ascii(String ranges) {
    BitSet set = new BitSet();
    for (int i = 0; i < ranges.length(); i += 2) {
      set.set(ranges.charAt(i), ranges.charAt(i + 1) + 1);
    }
    return set;
  }

  private static BitSet script(String name) {
    BitSet set = new BitSet();
    Stream.of(Character.UnicodeScript.values())
        .filter(script -> script.name().equalsIgnoreCase(name))
        .forEach(
            script ->
                IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                    .filter(c -> Character.UnicodeScript.of(c) == script)
                    .forEach(set::set));
    return set;
  }

  private BadArgument fault(int from, int to, Diagnosis diagnosis) {
    int start = argument.valueSpan().start() + 1;
    return new BadArgument(new Span(start + from, start + to), diagnosis);
  }
}
