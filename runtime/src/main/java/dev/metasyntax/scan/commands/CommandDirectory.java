package dev.metasyntax.scan.commands;

import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names and pages of a set of commands, which only help, suggestions and errors need. */
public final class CommandDirectory {
  public final List<Manual.Command> commands = new ArrayList<>();
  public final List<Page> pages;
  public final List<CommandName> names = new ArrayList<>();

  /** The words that start a command that is not hidden; none if one starts with a slot. */
  public final List<String> firstWords;

  private final Router routes;
  private final BitSet hidden = new BitSet();

  public CommandDirectory(Router routes, List<Page> pages, boolean anyCase) {
    this.routes = routes;
    this.pages = pages;
    Set<String> words = new LinkedHashSet<>();
    for (int index : routes.all()) {
      List<List<String>> runs = routes.runs(index);
      Page page = pages.get(index);
      names.add(CommandName.of(runs, anyCase));
      for (CommandName name : CommandName.all(runs, anyCase)) {
        commands.add(new Manual.Command(name, page));
      }
      hidden.set(index, page.isHidden());
      for (List<String> run : page.isHidden() ? List.<List<String>>of() : runs) {
        words.add(run.isEmpty() ? "" : run.get(0));
      }
    }
    this.firstWords = words.contains("") ? List.of() : List.copyOf(words);
  }

  public CommandName name(int index) {
    return names.get(index);
  }

  /** Returns whether there is no command to tell of. */
  public boolean isEmpty() {
    return hidden.cardinality() == names.size();
  }

  /** Returns whether a command may be mentioned: a hidden one, only once its name is typed. */
  public boolean isShown(int index, List<String> typed) {
    CommandName name = name(index);
    return !hidden.get(index) || (name.length() > 0 && name.occursIn(typed) == name.length());
  }

  /** Returns the commands that an error may be about: not a hidden one, unless it is named. */
  public int[] toExplain(String line) {
    if (hidden.isEmpty()) {
      return routes.all();
    }
    List<String> words = routes.words(line);
    int[] shown = new int[names.size()];
    int count = 0;
    for (int index : routes.all()) {
      if (name(index).length() == 0 || isShown(index, words)) {
        shown[count++] = index;
      }
    }
    return Arrays.copyOf(shown, count);
  }

  /** Returns the commands that some words name in full, or the only one that they start to name. */
  public BitSet namedBy(List<String> typed) {
    BitSet named = new BitSet();
    BitSet farthest = new BitSet();
    int most = 1;
    for (int index : routes.all()) {
      int count = name(index).occursIn(typed);
      named.set(index, count == name(index).length());
      if (count > most) {
        most = count;
        farthest.clear();
      }
      farthest.set(index, count == most);
    }
    if (farthest.cardinality() == 1) {
      named.or(farthest);
    }
    return named;
  }

  /** Returns the commands with the longest names that some words hold in full. */
  public int[] mostNamed(List<String> typed) {
    int[] named = new int[names.size()];
    int count = 0;
    int most = 1;
    for (int index : routes.all()) {
      int length = name(index).length();
      if (length >= most && name(index).occursIn(typed) == length) {
        count = length > most ? 0 : count;
        most = length;
        named[count++] = index;
      }
    }
    return Arrays.copyOf(named, count);
  }
}
