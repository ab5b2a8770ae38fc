package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the habits of other languages in a spec, and writes the spec that was meant: {@code
 * ^(\d+)-[a-z]+} becomes {@code <n:digits>-<name:chars('a-z')>}.
 *
 * <p>It reads the text, since such a spec often has no tree. What a sound spec may hold, as it may
 * that {@code ^}, is rewritten in the cure but never counts as a habit.
 */
public final class Habits {
  private static final String QUOTED = "'(?:\\\\.|[^'\\\\])*+'|\"(?:\\\\.|[^\"\\\\])*+\"";
  private static final Pattern LITERAL = Pattern.compile("(?s)" + QUOTED);
  private static final Pattern NAMED_GROUP =
      Pattern.compile("<\\s*[\\p{L}\\p{Nd}_-]+\\s*:\\s*(?=\\()");
  private static final Pattern GROUP_TAIL = Pattern.compile("(?s)(?:" + QUOTED + "|[^<>])*+>");

  private static final Pattern SLOT =
      Pattern.compile("(?s)<((?:" + QUOTED + "|\\[\\^?[^\\]]*+\\]|[^<>])*+)>");

  private static final Pattern OPTIONAL_SLOT =
      Pattern.compile("(?s)\\[(\\s*[\\p{L}_][\\w-]*\\s*:(?:" + QUOTED + "|[^<\\[\\]])*+)\\]");

  /** As in {@code [.git]}, which is neither a slot nor only punctuation. */
  private static final Pattern OPTIONAL_ENDING =
      Pattern.compile("\\[([./@#:+=?~;!][\\w./-]*\\w)\\](?![*+{])");

  private static final Pattern QUOTED_RUN =
      Pattern.compile("\"(?:\\((?:\\[\\^\"\\]|\\.)[*+]\\??\\)|\\[\\^\"\\][*+])\"");

  /** Not {@code (?<query>)}, which is a question mark and a slot. */
  private static final Pattern REGEX_GROUP =
      Pattern.compile("\\(\\?(?::|P?<(\\w+)>(?=[\\\\.\\w]|\\[[^<]*\\]))");

  private static final Pattern BRACES =
      Pattern.compile("\\{([\\p{L}_]\\w*)(?::((?:\\{[\\d,]+\\}|[^{}])+))?\\}");

  /** A segment of a route, as in {@code /users/:id}. A closing {@code ?} makes it optional. */
  private static final Pattern ROUTE_NAME = Pattern.compile("/:([\\p{L}_]\\w*)(\\?(?=/|\\s|$))?");

  private static final Pattern ESCAPED_SIGN = Pattern.compile("\\\\([.()\\[\\]{}|$*+?^/-])");
  private static final Pattern OPTIONAL_LETTER = Pattern.compile("(\\p{L})\\?(?=://)");
  private static final Pattern ONE_SLOT = Pattern.compile("<([\\w-]+:)?([^<>]*)>");

  /** Not the start of a word, as in {@code C:\temp} or {@code \newline}. */
  private static final Pattern CONTROL =
      Pattern.compile(
          "(?<!\\\\)\\\\[tnr](?!\\p{L})|(?<=^[^\\\\/:]{0,99}\\w)\\\\t(?=\\w+(?:\\\\t|.?$))");

  private final String spec;
  private final SlotHabits slots;
  private final Predicate<String> isMember;
  private final List<Span> found = new ArrayList<>();
  private final List<Span> escapes = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final String cure;
  private int at;

  /** Whether the text outside the slots has shown a habit, after which {@code .*} is no glob. */
  private boolean isPattern;

  /** Reads a spec, in which the names of types and of members are no mistakes. */
  public Habits(String spec, Predicate<String> isType, Predicate<String> isMember) {
    this.spec = spec;
    this.isMember = isMember;
    this.slots = new SlotHabits(isType.or(isMember));
    this.at = spec.startsWith("^") ? 1 : 0;
    this.cure = sequence(0);
  }

  /** Returns the first habit, if there is one. */
  public Optional<Span> first() {
    return found.stream().min(Comparator.comparingInt(Span::start));
  }

  /** Returns the first {@code \t} or {@code \n} of a keyword, which matches its two chars. */
  public Optional<Span> firstEscape() {
    return escapes.stream().findFirst();
  }

  /** Returns the spec to write. */
  public String cure() {
    return cure;
  }

  private String sequence(int depth) {
    StringBuilder out = new StringBuilder();
    while (at < spec.length() && (depth == 0 || ")]".indexOf(spec.charAt(at)) < 0)) {
      out.append(depth > SpecText.DEEPEST ? spec.substring(at, ++at) : element(depth));
    }
    return out.toString();
  }

  private String element(int depth) {
    int start = at;
    Matcher m;
    RegexRun run = RegexRun.at(spec, at);
    if (run != null && !isSound(run)) {
      return run(run);
    } else if (take(QUOTED_RUN) != null) {
      note(start);
      return "<" + fresh("quoted") + ":string>";
    } else if ((m = take(LITERAL)) != null) {
      noteControls(start, m.group());
      return m.group();
    } else if ((m = take(NAMED_GROUP)) != null) {
      RegexRun only = RegexRun.at(spec, at + 1);
      if (only != null
          && !only.quantifier().isEmpty()
          && spec.startsWith(")>", at + 1 + only.length())) {
        at++;
        String slot = run(only);
        at += 2;
        return renamed(slot, m.group().replaceAll("[<:\\s]", ""));
      }
      String head = m.group() + brackets(depth);
      Matcher tail = take(GROUP_TAIL);
      return tail == null ? head : head + inside(tail.start(), tail.group(), ">");
    } else if ((m = take(SLOT)) != null) {
      return quantified(start, "<" + inside(start + 1, m.group(1), "") + ">", false);
    } else if ((m = take(OPTIONAL_SLOT)) != null) {
      return "[" + inside(start + 1, m.group(1), "") + "]";
    } else if ((m = take(OPTIONAL_ENDING)) != null) {
      note(start);
      return "['" + m.group(1) + "']";
    } else if ((m = take(REGEX_GROUP)) != null) {
      note(start);
      return group(start, m.group(1), depth);
    } else if (spec.charAt(at) == '(') {
      at++;
      return group(start, null, depth);
    } else if (spec.charAt(at) == '[') {
      return brackets(depth);
    } else if (spec.charAt(at) == '{'
        && !isAfter("[>\\]$%]|\\\\\\w+")
        && (m = take(BRACES)) != null) {
      note(start);
      return m.group(2) == null
          ? routeSlot(m.group(1))
          : "<" + m.group(1) + ":" + slots.type(m.group(2)) + ">";
    } else if ((m = take(ROUTE_NAME)) != null) {
      note(start + 1);
      String segment = "/" + routeSlot(m.group(1));
      return m.group(2) == null ? segment : "[" + segment + "]";
    }
    return keyword();
  }

  private String routeSlot(String name) {
    return "<" + name + (isMember.test(name) ? "" : ":any") + ">";
  }

  /** Gives the slot of a run the name of the group that held it. Whitespace has no slot. */
  private static String renamed(String slot, String name) {
    return slot.contains(":") ? slot.charAt(0) + name + slot.substring(slot.indexOf(':')) : slot;
  }

  /** {@code <package>.*} and {@code java.util.*} are globs; {@code \d} alone is a word of psql. */
  private boolean isSound(RegexRun run) {
    if (run.atom().equals(".")) {
      return !isPattern && isAfter("[>\\]*./]|\\w\\.\\w+");
    } else if (run.atom().startsWith("[") || run.quantifier().startsWith("{")) {
      return false;
    }
    int end = at + run.length();
    boolean inWord = end < spec.length() && Character.isLetter(spec.charAt(end));
    return run.quantifier().isEmpty() && (inWord || (isAfter("^|[\\s(|]") && endsWord(end)));
  }

  private String run(RegexRun run) {
    int start = at;
    at += run.length();
    note(start);
    if (run.isSpace()) {
      return run.quantifier().matches("[*?].?") ? "[space]" : " ";
    }
    String slot = fresh(run.name()) + ":" + run.type();
    return run.isOptional() ? "[" + slot + "]" : "<" + slot + ">";
  }

  private String keyword() {
    int start = at;
    Matcher m;
    if ((m = take(ESCAPED_SIGN)) != null) {
      boolean reserved = "()[]|$".contains(m.group(1));
      note(start);
      return reserved ? "'" + m.group(1) + "'" : m.group(1);
    } else if ((m = take(OPTIONAL_LETTER)) != null) {
      note(start);
      return "['" + m.group(1) + "']";
    } else if (spec.startsWith("\\\\", at)) {
      at += 2;
    } else if (take(CONTROL) != null) {
      escapes.add(new Span(start, at));
    } else if (spec.charAt(at++) == '$' && at == spec.length()) {
      return "";
    }
    return spec.substring(start, at);
  }

  /** Takes brackets that mean here what they mean in a spec. */
  private String brackets(int depth) {
    String opened = spec.charAt(at++) + sequence(depth + 1);
    return at < spec.length() ? opened + spec.charAt(at++) : opened;
  }

  /** Takes a group from after its opening. One that only captures a run becomes that run's slot. */
  private String group(int start, @Nullable String name, int depth) {
    RegexRun run = RegexRun.at(spec, at);
    boolean captures = run != null && spec.startsWith(")", at + run.length());
    String body = sequence(depth + 1).stripTrailing();
    if (at == spec.length()) {
      return "(" + body;
    }
    char closer = spec.charAt(at++);
    String whole;
    if (captures && body.contains(":")) {
      whole = name == null ? body : renamed(body, name);
    } else {
      whole = name == null ? "(" + body + closer : "<" + name + ":(" + body + ")>";
    }
    return quantified(start, whole, !body.contains("|") || at + 1 < spec.length());
  }

  /**
   * Takes a quantifier after a slot or a group. The {@code ?} of {@code who is <name>?} and the
   * {@code +} of {@code <a>+<b>} are text.
   */
  private String quantified(int start, String element, boolean mayBeOptional) {
    char sign = at < spec.length() ? spec.charAt(at) : ' ';
    boolean isGroup = spec.charAt(start) == '(';
    boolean repeats = (sign == '+' || sign == '*') && endsWord(at + 1);
    boolean optional = sign == '?' && mayBeOptional && (endsWord(at + 1) || !element.contains("|"));
    if (!repeats && !optional) {
      return element;
    }
    at++;
    note(start);
    if (optional) {
      return optional(element);
    }
    Matcher slot = ONE_SLOT.matcher(isGroup && element.startsWith("(") ? unwrap(element) : element);
    if (slot.matches()) {
      String many = unwrap(slot.group()) + "...";
      return sign == '+' ? "<" + many + ">" : "[" + many + "]";
    }
    String many =
        element.startsWith("<")
            ? "<" + unwrap(element) + "...>"
            : "<" + fresh("items") + ":" + element + "...>";
    return sign == '+' ? many : "[" + many + "]";
  }

  private static String optional(String element) {
    String body = element.startsWith("(") ? unwrap(element) : element;
    if (ONE_SLOT.matcher(body).matches() && !body.contains(":(")) {
      return "[" + unwrap(body) + "]";
    } else if (body.matches("[^\\s<\\[(|'\"]+")) {
      return "['" + body + "']";
    }
    return "[" + (body.contains("<") && !body.contains("|") ? body : element) + "]";
  }

  private static String unwrap(String brackets) {
    return brackets.substring(1, brackets.length() - 1);
  }

  /** Cures the text of a slot, which starts at a position and ends with a closer, if it has one. */
  private String inside(int start, String text, String closer) {
    String body = text.substring(0, text.length() - closer.length());
    String cured = slots.cure(body);
    if (!cured.equals(body)) {
      found.add(new Span(start, start + body.length()));
    }
    // The quotes of an argument or of a default hold no keyword.
    Matcher literal = LITERAL.matcher(body);
    while (literal.find()) {
      if (body.substring(0, literal.start()).matches("(?s)(?:.*(?:[:|]|\\bby))?\\s*")) {
        noteControls(start + literal.start(), literal.group());
      }
    }
    return cured + closer;
  }

  private void noteControls(int start, String literal) {
    Matcher control = CONTROL.matcher(literal);
    if (control.find()) {
      escapes.add(new Span(start + control.start(), start + control.end()));
    }
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher matcher = pattern.matcher(spec).region(at, spec.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private boolean isAfter(String pattern) {
    return Pattern.compile("(?:" + pattern + ")$")
        .matcher(spec.substring(Math.max(0, at - 32), at))
        .find();
  }

  private boolean endsWord(int end) {
    return end >= spec.length()
        || SpecText.isSpace(spec.charAt(end))
        || ")]|$".indexOf(spec.charAt(end)) >= 0;
  }

  private void note(int start) {
    isPattern = true;
    found.add(new Span(start, at));
  }

  private String fresh(String name) {
    String unused = name;
    for (int n = 2; spec.contains("<" + unused + ":") || !names.add(unused); n++) {
      unused = name + n;
    }
    return unused;
  }
}
