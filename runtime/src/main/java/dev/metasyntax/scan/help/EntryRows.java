package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Sheet.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Words the row of a slot or an option. */
final class EntryRows {
  /** More words than this are of no use in a row. */
  private static final int MOST_WORDS = 32;

  private EntryRows() {}

  /**
   * Returns a row: the doc, then in parentheses what the label does not tell.
   *
   * @param variable the one that sets it, or nothing
   * @param indented whether a long name lines up with those that follow a short one
   */
  static Row of(Entry entry, String variable, boolean indented, Style style) {
    List<String> words = new ArrayList<>();
    List<Row> meanings = new ArrayList<>();
    boolean explained = false;
    for (Map.Entry<String, String> word : entry.words().entrySet()) {
      if (!word.getValue().equals(Entry.HIDDEN)) {
        words.add(word.getKey());
        meanings.add(new Row(word.getKey(), word.getValue()));
        explained |= !word.getValue().isEmpty();
      }
    }
    if (words.size() > MOST_WORDS) {
      words.subList(MOST_WORDS, words.size()).clear();
      words.add("...");
      explained = false;
    }
    List<Message> notes = new ArrayList<>();
    List<Object> takes = new ArrayList<>(entry.types());
    if (!explained && !entry.is(Trait.LISTED)) {
      for (String word : words) {
        // Beside the name of a type, a bare word would read as prose.
        takes.add(entry.types().isEmpty() ? word : Message.of("token.quoted", word));
      }
    }
    // Beside a doc, a default is example enough of the type.
    boolean shownByDefault =
        words.isEmpty() && !entry.doc().isEmpty() && !entry.defaults().isEmpty();
    if (!takes.isEmpty() && !shownByDefault) {
      notes.add(Message.of("list.any", takes));
    }
    if (!entry.defaults().isEmpty()) {
      String code = entry.is(Trait.ATTACHED) ? "help.if-bare" : "help.default";
      notes.add(Message.of(code, entry.defaults()));
    }
    if (entry.is(Trait.REQUIRED)) {
      notes.add(Message.of("help.required"));
    }
    if (entry.is(Trait.REPEATS)) {
      notes.add(Message.of("help.repeats"));
    }
    if (!variable.isEmpty()) {
      notes.add(Message.of("help.variable", variable));
    }
    List<Row> below = new ArrayList<>(explained ? meanings : List.of());
    for (Map.Entry<String, String> form : entry.forms()) {
      below.add(new Row(form.getKey(), form.getValue()));
    }
    String label = entry.label();
    return new Row(
        (indented && label.startsWith("--") ? "    " : "") + label,
        entry.doc(),
        phrases(notes, !entry.doc().isEmpty(), style),
        below);
  }

  private static List<String> phrases(List<Message> notes, boolean enclosed, Style style) {
    List<String> phrases = new ArrayList<>();
    for (int i = 0; i < notes.size(); i++) {
      String end = i < notes.size() - 1 ? ";" : enclosed ? ")" : "";
      phrases.add((i == 0 && enclosed ? "(" : "") + style.text(notes.get(i)) + end);
    }
    return phrases;
  }
}
