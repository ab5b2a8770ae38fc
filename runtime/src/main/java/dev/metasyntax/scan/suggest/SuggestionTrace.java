package dev.metasyntax.scan.suggest;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.matching.TracedSpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the words and slots that could continue half-typed text. */
public final class SuggestionTrace implements Trace {
  /** Stands after half-typed text, so that no keyword can take the last word as complete. */
  static final char CARET = '\uFFFF';

  /**
   * A word that could stand at a position.
   *
   * @param prefix whether more is glued to it
   */
  record Offer(int at, String word, boolean prefix, Page page) {}

  /**
   * A slot that could start at a position.
   *
   * @param type the code of the message that says what it takes
   * @param files whether that may be the name of a file
   */
  record Opening(
      int at, String label, String type, boolean files, CommandName command, TracedSpec spec) {}

  private final String typed;
  private final List<Offer> offers = new ArrayList<>();
  private final Set<Opening> openings = new LinkedHashSet<>();
  private CommandName command = new CommandName(List.of(), false);
  private boolean named = true;
  private @Nullable TracedSpec source;
  private int pathStart = -1;

  /** In a tree a bracket may follow a bracket for ever, so nothing is glued to an offer. */
  private boolean inTree;

  SuggestionTrace(String typed) {
    this.typed = typed;
  }

  List<Offer> offers() {
    return offers;
  }

  Set<Opening> openings() {
    return openings;
  }

  /** Notes the command that is tried next, and whether the typed words have named it. */
  public void enter(CommandName command, boolean named) {
    this.command = command;
    this.named = named;
    pathStart = -1;
  }

  @Override
  public void begin(TracedSpec spec, int at) {
    source = spec;
    inTree = false;
  }

  @Override
  public void tree(int at, String brackets) {
    inTree = true;
  }

  @Override
  public boolean isTyping(int end) {
    return end > typed.length();
  }

  @Override
  public void word(int at, String word, boolean prefix) {
    offer(at, word, prefix && !inTree, source().anyCase());
  }

  @Override
  public void option(int at, String name, boolean shared) {
    if (named || shared || isOfTypedGroup(name)) {
      word(at, name, false);
    }
  }

  /** Returns whether an option is that of a group whose words are all there. */
  private boolean isOfTypedGroup(String option) {
    return source().page().wordsBefore(option) <= command.occursIn(List.of(typed.split(" ", -1)));
  }

  @Override
  public void choice(int at, String slot, String[] words, boolean anyCase) {
    for (String word : words) {
      offer(at, word, false, anyCase);
    }
  }

  @Override
  public void slot(int at, int fault, String slot, Message what) {
    if (at <= typed.length() && !slot.isEmpty()) {
      openings.add(new Opening(at, slot, what.code(), at == pathStart, command, source()));
    }
    pathStart = -1;
  }

  @Override
  public void path(int at) {
    pathStart = at;
  }

  private TracedSpec source() {
    return Objects.requireNonNull(source);
  }

  private void offer(int at, String word, boolean prefix, boolean anyCase) {
    if (at > typed.length() || typed.length() - at > word.length()) {
      return;
    }
    String start = typed.substring(at);
    boolean fits =
        word.regionMatches(anyCase, 0, start, 0, start.length())
            || (anyCase && word.regionMatches(true, 0, start.replace('_', '-'), 0, start.length()));
    if (fits && !source().page().hides(word)) {
      offers.add(new Offer(at, word, prefix, source().page()));
    }
  }
}
