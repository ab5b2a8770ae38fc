package dev.metasyntax.scan;

import dev.metasyntax.scan.format.Draft;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.options.OptionWords;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the words of one candidate line for {@link Parser#format}. Wherever there are several
 * ways to write something it calls {@link #pick}, so that {@link LineSearch} can try the others.
 */
public final class LineWriter {

  private final Draft draft;
  private final StringBuilder line;
  private boolean gap;
  private boolean afterOption;
  private boolean readsOptions;
  private boolean inArray;
  private boolean getopt;
  private @Nullable Boolean listsLast;

  /** Within a tree, the words of its operators, which text must be quoted to be. */
  private @Nullable Choices reserved;

  /** Whether the words from here on go to a {@code rest...}, so that dashes need no quotes. */
  private boolean passesOn;

  LineWriter(Draft draft) {
    this.draft = draft;
    this.line = draft.line;
  }

  /** Returns which of two or more ways to take for this line; the plainest is zero. */
  public int pick(int ways) {
    return draft.pick(ways);
  }

  /** Returns whether to write what could be left out, such as a default. */
  public boolean spellsOut() {
    return pick(2) == 1;
  }

  /**
   * Returns whether the options with a list of words come after the command's word, in this line.
   */
  public boolean listsLast() {
    if (listsLast == null) {
      listsLast = pick(3) == 2;
    }
    return listsLast;
  }

  /** Returns one of the branches that need no value, the plainest first. */
  public int branch(int... branches) {
    return branches[pick(branches.length)];
  }

  /** Puts a space before the next word, if there is one. */
  public void gap() {
    gap = line.length() > 0;
    inArray = false;
  }

  /** Starts an element of an array. */
  public void element(int index) {
    if (index > 0) {
      // After a backslash, the comma would be part of the element.
      boolean escaped = line.length() > 0 && line.charAt(line.length() - 1) == '\\';
      int way = pick(3);
      line.append(escaped || way == 1 ? " ," : ",").append(way == 2 ? " " : "");
    }
    inArray = true;
  }

  /** Starts an element of a repeat. */
  public void repeat(int index) {
    if (index > 0) {
      gap();
    }
  }

  /**
   * Starts a round of a repeat with {@code by}, whose separator is written as the spec spells it.
   */
  public void separator(int index, String separator) {
    if (index > 0) {
      gap = false;
      keyword(separator);
    }
  }

  /** Returns an entry for each value of each key. */
  public static <K, V> List<Map.Entry<K, V>> entriesOf(Map<K, ? extends List<? extends V>> map) {
    List<Map.Entry<K, V>> entries = new ArrayList<>();
    for (Map.Entry<K, ? extends List<? extends V>> entry : map.entrySet()) {
      for (V value : entry.getValue()) {
        entries.add(Map.entry(entry.getKey(), value));
      }
    }
    return entries;
  }

  /** Starts a round that opens with punctuation, and so needs no space before it. */
  public void gluedRound(int index) {
    if (index > 0 && spellsOut()) {
      gap();
    }
  }

  /** Returns how much is written, as the start of some parts that come in any order. */
  public int length() {
    return line.length();
  }

  /**
   * Ends one of those parts. If none has been written, what stood before them decides on a space.
   */
  public void endPart(int start, boolean more) {
    if (line.length() > start) {
      gap = more;
      inArray = false;
    }
  }

  /** Writes whitespace that may be left out, or leaves it out; the other is tried later. */
  public void space(boolean usual) {
    if (spellsOut() != usual) {
      gap();
    }
  }

  /** Refuses to write a slot whose text the value does not hold. */
  @SuppressWarnings("DoNotCallSuggester") // Generated code calls it where a value would be written.
  public void refuseDropped() {
    throw new IllegalArgumentException("cannot format the value: it does not hold the text of <_>");
  }

  /**
   * Says that the next word is an option's value whatever it starts with, and {@code =} is text.
   */
  public void getopt() {
    getopt = true;
  }

  /** Glues a sign and then the value to the option that was just written. */
  public void attach(String sign) {
    line.append(sign);
    gap = false;
    afterOption = true;
  }

  /** Says that the words from here on are not read as options. */
  public void endOptions() {
    readsOptions = false;
    passesOn = true;
  }

  /** Refuses a value of a type that no alternative of its slot yields. */
  public void refuse(String slot, @Nullable Object value) {
    String type = value == null ? "null" : value.getClass().getName();
    throw new IllegalArgumentException("cannot format the value: " + slot + " takes no " + type);
  }

  /**
   * Returns the text of a record: its own {@code toString()}, or else that of its one component.
   */
  public static String textOf(Record value, @Nullable Object component) {
    String text = value.toString();
    return text.startsWith(value.getClass().getSimpleName() + "[")
        ? String.valueOf(component)
        : text;
  }

  /** Returns the elements of a component as a list. */
  public static <E> List<E> listOf(Iterable<E> elements) {
    if (elements instanceof List<E> list) {
      return list;
    }
    List<E> list = new ArrayList<>();
    for (E element : elements) {
      list.add(element);
    }
    return list;
  }

  /** Gives a value the type arguments that {@code instanceof} cannot check. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // See the catch in format.
  public static <V> V narrow(Object value) {
    return (V) value;
  }

  /** Says which words are operators from here on, and returns where the next word will start. */
  int startTree(@Nullable Choices operators) {
    reserved = operators;
    return startWord();
  }

  int startWord() {
    return line.length() + (gap ? 1 : 0);
  }

  String since(int start) {
    return line.substring(Math.min(start, line.length()));
  }

  void enclose(int start, String opener, String closer) {
    line.insert(Math.min(start, line.length()), opener).append(closer);
  }

  /** Notes the start or the end of a node, so that two trees can be compared without recursion. */
  void node(Class<?> kind) {
    draft.note("node", kind);
    draft.nodes++;
  }

  /** Ends a node, without the space that an absent last optional has left. */
  void endNode() {
    node(Void.class);
    gap = false;
  }

  /** Writes a keyword. */
  public void keyword(String word) {
    append(word, false);
    inArray = false;
    readsOptions &= !word.equals("--");
  }

  /** Writes a closing sign after an optional, which takes its space with it if it is left out. */
  public void closer(String sign) {
    gap = gap && spellsOut();
    keyword(sign);
  }

  /** Writes the name of an option; its value, if it has one, is written next. */
  public void option(String name, boolean hasValue) {
    gap();
    append(name, false);
    gap();
    afterOption = hasValue;
  }

  /** Says that all options are written, so that a word that looks like one needs a {@code --}. */
  public void operands() {
    readsOptions = true;
    gap();
    if (pick(3) == 2) {
      keyword("--");
      gap();
    }
  }

  /** Writes a token; a plus sign can keep a number apart from what stands before it. */
  public void token(String slot, Object value, String text) {
    draft.note(slot, value);
    append(
        value instanceof Number && !text.startsWith("-") && pick(3) == 2 ? "+" + text : text, true);
  }

  /** Writes an {@code any}. */
  public void any(String slot, String value) {
    token(slot, value, inArray ? value.replace(",", "\\,") : value);
  }

  /** Writes the value of a union whose {@code any} comes first, and so would keep the quotes. */
  public void anyOrText(String slot, String value) {
    if (!value.isEmpty() && Scan.TOLERANT.wordEnd(value, 0) == value.length() && pick(3) < 2) {
      any(slot, value);
    } else {
      text(slot, value, value);
    }
  }

  /** Writes a {@code string}. */
  public void string(String slot, String value) {
    token(slot, value, quote(value, pick(3) == 2));
  }

  /** Returns whether some text is one word that nothing would cut short or take for an option. */
  boolean isBare(String text, String delimiters) {
    for (int i = 0; i < text.length(); i++) {
      if (Scan.TOLERANT.isSpace(text.charAt(i)) || delimiters.indexOf(text.charAt(i)) >= 0) {
        return false;
      }
    }
    return (passesOn || !looksLikeOption(text))
        && (reserved == null || reserved.scan(text, 0) != text.length());
  }

  /** Writes a {@code text}, in quotes if it needs them. */
  public void text(String slot, Object value, String text) {
    text(slot, value, text, "");
  }

  /** Writes a {@code text} that some separators would end. */
  public void text(String slot, Object value, String text, String delimiters) {
    boolean plain =
        !text.isEmpty()
            && Quotes.at(text, 0, false) == null
            && isBare(text, inArray ? "," + delimiters : delimiters);
    int way = pick(4);
    if (way == 3 || (way == 0 && plain)) {
      token(slot, value, inArray ? text.replace(",", "\\,") : text);
    } else {
      token(slot, value, quote(text, way == 2));
    }
  }

  private static String quote(String text, boolean single) {
    return single ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'" : Quotes.quote(text);
  }

  /** Writes a double or float; {@code 2.0} keeps its point where {@code 2} is another type. */
  public void number(String slot, Number value) {
    number(slot, value, value.toString());
  }

  /** The same, given the text with a spec's own decimal mark and groups. */
  public void number(String slot, Number value, String written) {
    int way = pick(4);
    boolean whole = written.endsWith(".0") || written.endsWith(",0");
    String text = way == 0 && whole ? written.substring(0, written.length() - 2) : written;
    token(slot, value, way == 2 ? text + "e0" : way == 3 ? text.replace("0.", ".") : text);
  }

  /** Writes a duration; in ISO form the next word cannot pass for one more part. */
  public void duration(String slot, Duration value) {
    int way = pick(3);
    String text = way == 1 ? value.toString() : Durations.write(value);
    token(slot, value, way == 2 ? text.replaceFirst("(?=[a-z])", " ") : text);
  }

  private static boolean looksLikeOption(String text) {
    return OptionWords.isOption(text, 0, Scan.TOLERANT);
  }

  private void append(String text, boolean isValue) {
    boolean misleading = isValue && (gap || line.length() == 0) && looksLikeOption(text);
    // A class that holds the space has read the gap as its last char.
    if (gap && !(line.charAt(line.length() - 1) == ' ' && pick(3) == 2)) {
      line.append(afterOption && (text.isEmpty() || (misleading && !getopt)) ? '=' : ' ');
    }
    // A rest has ended the options already, and would take the dashes for text.
    if (misleading && readsOptions && !afterOption && pick(3) != 2) {
      line.append("-- ");
      readsOptions = false;
    }
    if (line.length() == 0 && text.startsWith("\uFEFF") && spellsOut()) {
      line.append(' ');
    }
    line.append(text);
    gap = false;
    afterOption = false;
  }
}
