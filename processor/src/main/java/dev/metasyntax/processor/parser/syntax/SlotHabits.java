package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.model.Spelling;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what people first try between the brackets of a slot. */
final class SlotHabits {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("int", "integer"),
          Map.entry("long", "integer"),
          Map.entry("short", "integer"),
          Map.entry("uint", "digits"),
          Map.entry("double", "number"),
          Map.entry("float", "number"),
          Map.entry("decimal", "number"),
          Map.entry("str", "text"),
          Map.entry("bool", "boolean"),
          Map.entry("alpha", "letters"),
          Map.entry("alnum", "word"));

  private static final Pattern PARTS = Pattern.compile("(?s)\\s*(?:([\\w-]+)\\s*:\\s*)?(.*?)\\s*");
  private static final Pattern TYPE = Pattern.compile("(?s)(\\w+)(\\W.*|)");
  private static final Pattern REPEAT = Pattern.compile("(\\w+(?:\\([^()]+\\))?)[+*]");

  private static final Pattern SEPARATOR =
      Pattern.compile(
          "[\\s,]*\\b(?:sep|separator|delim|delimiter|by)\\s*=\\s*(?:'([^']*)'|\"([^\"]*)\"|([^\\s)]+))");

  private final Predicate<String> known;

  /** The predicate says whether a name is a type or a member, and so no mistake. */
  SlotHabits(Predicate<String> known) {
    this.known = known;
  }

  /**
   * Returns what to write for {@code n:int}, {@code int:n}, {@code n:\d+}, {@code n:word+} or
   * {@code n:word(sep=',')}; anything else comes back as it is.
   */
  String cure(String inside) {
    Matcher parts = PARTS.matcher(inside);
    if (!parts.matches()) {
      return inside;
    }
    String name = parts.group(1);
    String type = parts.group(2);
    if (name != null
        && Spelling.isKeyword(name)
        && isForeign(name)
        && type.matches("\\w+")
        && !isForeign(type)
        && !known.test(type)) {
      return type + ":" + type(name);
    }
    // Alone, a word such as alpha may be a member of a nested record, which is not known here.
    boolean mayBeMember = name == null && Spelling.isName(type.replaceFirst("(?s)\\W.*", ""));
    String cured = separator(repeat(mayBeMember ? type : type(type)));
    return cured.equals(type) ? inside : name == null ? cured : name + ":" + cured;
  }

  /** Returns our name for a type of Java, Python or a router, with what follows that name. */
  String type(String written) {
    RegexRun run = RegexRun.at(written, 0);
    if (run != null && run.length() == written.length()) {
      return run.type();
    }
    Matcher type = TYPE.matcher(written);
    return type.matches() && isForeign(type.group(1))
        ? TYPES.get(type.group(1)) + type.group(2)
        : written;
  }

  private boolean isForeign(String type) {
    return TYPES.containsKey(type) && !known.test(type);
  }

  private static String repeat(String type) {
    Matcher repeat = REPEAT.matcher(type);
    return repeat.matches() ? repeat.group(1) + "..." : type;
  }

  private static String separator(String type) {
    Matcher given = SEPARATOR.matcher(type);
    if (!given.find()
        || type.substring(0, given.start()).chars().filter(c -> c == '\'').count() % 2 > 0) {
      return type;
    }
    String sign = given.group(given.group(1) != null ? 1 : given.group(2) != null ? 2 : 3);
    String bare = given.replaceFirst("").replace("(, ", "(").replace("()", "").strip();
    boolean counted = bare.endsWith("...") || bare.endsWith("}");
    return bare + (counted ? "" : "...") + " by '" + sign + "'";
  }
}
