package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.errors.ErrorTrace.Miss;
import dev.metasyntax.scan.errors.ErrorTrace.Token;
import dev.metasyntax.scan.errors.ErrorTrace.Word;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.matching.SuppliedOptions;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import dev.metasyntax.scan.value.NumberedText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a trace into a message for the person who typed the input. */
public final class Explanation {
  /** Stands for the slot when the sign of an operator was expected. */
  public static final String OPERATOR = "<operator>";

  /** The code of a subtype's name, which says more than that of its first slot. */
  static final String NODE = "token.node";

  static final Message END = Message.of("token.end");

  /** Where a slot is simply missing, its name says more than these do. */
  private static final Set<Message> ANY_TEXT =
      Set.of(Message.of("type.text"), Message.of("type.any"), Message.of("type.rest"));

  private static final int MOST_LISTED = 10;
  private static final int MOST_OPERATORS = 4;

  /** More of a word than this changes neither its echo nor a hint. */
  private static final int LONGEST_WORD = 100;

  private final ErrorTrace trace;
  private final String s;
  private final Cursor scan;
  private final int at;
  private final String word;

  private Explanation(ErrorTrace trace, String s, Cursor scan) {
    this.trace = trace;
    this.s = s;
    this.scan = scan;
    this.at = trace.offset();
    String whole = at < s.length() ? wordAt(s, at, scan) : "";
    this.word = inTreeArgument() ? firstWord(whole) : whole;
  }

  /** A tree reads an argument as a line, so what it found there is a word and not all the rest. */
  private boolean inTreeArgument() {
    int tree = trace.treeStart();
    return scan.args != null && tree >= 0 && tree <= at && at < scan.args.limit(tree);
  }

  private String firstWord(String text) {
    int end = 0;
    while (end < text.length() && (end == 0 || !scan.isSpace(text.charAt(end)))) {
      end++;
    }
    return text.substring(0, end);
  }

  public static ParseError of(ErrorTrace trace, String s, Cursor scan) {
    String input = scan.args == null || s.isEmpty() ? s : s.substring(0, s.length() - 1);
    Set<Object> expected = new LinkedHashSet<>();
    for (Miss miss : trace.misses()) {
      if (miss instanceof Token token) {
        expected.add(token.slot().isEmpty() ? token.what() : token.slot());
      } else {
        expected.add(Echo.quote(((Word) miss).word()));
      }
    }
    Message own = trace.ownMessage();
    return ParseError.of(
        trace.treeStart() < 0 ? input : new NumberedText(input),
        Math.min(trace.offset(), input.length()),
        new ArrayList<>(expected),
        own != null ? own : new Explanation(trace, s, scan).describe());
  }

  private Message describe() {
    Message invalid = invalidToken();
    if (invalid != null) {
      return invalid;
    }
    Message found = found();
    int opener = unclosedBracket();
    if (opener >= 0) {
      return Message.of(
          "input.unclosed",
          wanted(),
          found,
          s.substring(opener, opener + 1),
          OpenBrackets.place(s, opener));
    }
    boolean expectsValue = expectsValue();
    List<String> words = new ArrayList<>();
    for (Miss miss : trace.misses()) {
      if (miss instanceof Word keyword) {
        Message glued = gluedTo(keyword.word(), expectsValue);
        if (glued != null) {
          return glued;
        }
        // In a tree, the 2] of [1 2] is one item too many, and no mistyped bracket.
        boolean mayBeMeant = !expectsValue && (trace.treeStart() < 0 || isPunctuation(word));
        if (mayBeMeant || !isPunctuation(keyword.word())) {
          words.add(keyword.word());
        }
      } else if (miss instanceof Token token
          && scan.args == null
          && token.end() > at + word.length()
          && token.end() < at + LONGEST_WORD) {
        // A token of several words was read, and its last word goes on.
        found = quoted(s.substring(at, token.end()) + wordAt(s, token.end(), scan));
      }
    }
    if (trace.misses().isEmpty()) {
      // All that a partial match wanted was there.
      return Message.of("input.mid-word", found);
    }
    String meant = Nearest.of(word, words);
    if (meant != null) {
      return Message.of("input.mistyped", wanted(), found, Echo.word(meant));
    }
    boolean unrelated = at == trace.start() && words.size() == trace.misses().size();
    return Message.of(unrelated ? "input.unrelated" : "input.unexpected", wanted(), found);
  }

  /** Returns the bracket of a tree that the input ends in, or that another kind would close. */
  private int unclosedBracket() {
    if (trace.treeStart() < 0 || trace.misses().isEmpty()) {
      return -1;
    }
    String pairs = trace.brackets();
    int opener = OpenBrackets.last(s, trace.treeStart(), Math.min(at, s.length()), pairs, scan);
    if (opener < 0) {
      // The spec round the tree may have opened it, as that of a record which holds itself does.
      opener = OpenBrackets.last(s, trace.start(), Math.min(at, s.length()), pairs, scan);
      if (opener >= 0 && at < s.length()) {
        String closer = String.valueOf(pairs.charAt(pairs.indexOf(s.charAt(opener)) + 1));
        opener = trace.misses().contains(new Word("", closer)) ? opener : -1;
      }
    }
    if (opener < 0 || word.isEmpty()) {
      return opener;
    }
    int kind = pairs.indexOf(word.charAt(0));
    return kind % 2 == 1 && pairs.charAt(kind - 1) != s.charAt(opener) ? opener : -1;
  }

  /** Explains text that has the form of a token, and something wrong with it. */
  private @Nullable Message invalidToken() {
    for (Miss miss : trace.misses()) {
      if (miss instanceof Token token && token.cause() != null) {
        // The token at fault may be longer than a word, but another argument is never shown.
        int limit = scan.args == null ? s.length() : scan.args.limit(at);
        int end = Math.min(Math.min(token.end(), limit), at + LONGEST_WORD);
        Message found = end > at + word.length() ? quoted(s.substring(at, end)) : found();
        Message what = forSlot(List.of(token.what()), token.slot());
        return Message.of("input.invalid", what, found, token.cause());
      }
    }
    return null;
  }

  /** Explains a word that is a keyword with more glued to it, where that is no typo. */
  private @Nullable Message gluedTo(String keyword, boolean expectsValue) {
    if (!word.startsWith(keyword) || word.equals(keyword)) {
      return null;
    } else if (isPunctuation(keyword)) {
      // Where a value could stand too, -1 is a bad value rather than '-' and a 1.
      return expectsValue ? null : Message.of("input.space-needed", Echo.word(keyword), found());
    }
    String more = word.substring(keyword.length());
    return isPunctuation(more)
        ? Message.of("input.glued", Echo.word(more), Echo.word(keyword))
        : null;
  }

  private boolean expectsValue() {
    for (Miss miss : trace.misses()) {
      if (miss instanceof Token token
          && (!token.slot().isEmpty() || token.what().code().equals(NODE))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isPunctuation(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Chars.isPlain(text.charAt(i)) || Character.isLetterOrDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private Message found() {
    if (at >= s.length() || word.equals(SuppliedOptions.END_OF_VALUE)) {
      return Message.of("token.nothing");
    } else if (word.isEmpty()
        && scan.args != null
        && !scan.args.startsAt(at)
        && s.charAt(at - 1) != '=') {
      return Message.of("token.argument-end");
    } else if (!word.isEmpty() || scan.args != null) {
      return quoted(word);
    }
    char c = s.charAt(at);
    return Message.of(
        c == '\t' ? "token.tab" : c == '\n' || c == '\r' ? "token.line-break" : "token.space");
  }

  /** Returns the word at a position, or as much of it as a message could use. */
  public static String wordAt(String s, int at, Cursor scan) {
    Quotes quotes = scan.args == null ? Quotes.at(s, at, scan.strict) : null;
    int end = quotes == null ? at : Math.max(at, quotes.scan(s, at, scan));
    while (!scan.endsWord(s, end) && end - at < LONGEST_WORD) {
      end++;
    }
    return s.substring(at, Math.min(end, at + LONGEST_WORD));
  }

  private List<Message> wanted() {
    Map<String, Set<Message>> bySlot = new LinkedHashMap<>();
    for (Miss miss : trace.misses()) {
      bySlot.putIfAbsent(miss.slot(), new LinkedHashSet<>());
      Objects.requireNonNull(bySlot.get(miss.slot()))
          .add(miss instanceof Token token ? token.what() : quoted(((Word) miss).word()));
    }
    Set<Message> parts = new LinkedHashSet<>();
    for (Map.Entry<String, Set<Message>> slot : bySlot.entrySet()) {
      if (slot.getKey().isEmpty()) {
        parts.addAll(slot.getValue());
      } else if (slot.getKey().equals(OPERATOR)) {
        parts.addAll(
            slot.getValue().size() > MOST_OPERATORS
                ? List.of(Message.of("token.operator"))
                : slot.getValue());
      } else if (at >= s.length() && ANY_TEXT.containsAll(slot.getValue())) {
        parts.add(Message.ofText(slot.getKey()));
      } else {
        parts.add(forSlot(shortened(slot.getValue()), slot.getKey()));
      }
    }
    if (parts.remove(END)) {
      parts.add(END);
    }
    return shortened(parts);
  }

  private static Message forSlot(List<Message> forms, String slot) {
    return slot.isEmpty() ? forms.get(0) : Message.of("token.slot", forms, slot);
  }

  public static Message quoted(String text) {
    return text.equals("\t")
        ? Message.of("token.tab")
        : Message.of("token.quoted", Echo.word(text));
  }

  /** Replaces the end of a long list of alternatives by their number. */
  public static List<Message> shortened(Collection<Message> alternatives) {
    List<Message> listed = new ArrayList<>(alternatives);
    if (listed.size() > MOST_LISTED + 1) {
      listed.subList(MOST_LISTED, listed.size()).clear();
      listed.add(Message.of("list.more", alternatives.size() - MOST_LISTED));
    }
    return listed;
  }
}
