package dev.metasyntax.scan.help;

import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The words that name a command.
 *
 * @param words for each place, the words that may stand there; none if it starts with a slot
 */
public record CommandName(List<List<String>> words, boolean anyCase) {
  /** Returns the longest name that fits all runs of keywords that a command can start with. */
  public static CommandName of(List<List<String>> runs, boolean anyCase) {
    List<List<String>> words = new ArrayList<>();
    for (int place = 0, ways = 1; ; place++) {
      Set<String> here = new LinkedHashSet<>();
      Set<List<String>> starts = new LinkedHashSet<>();
      for (List<String> run : runs) {
        if (place == run.size()) {
          return new CommandName(words, anyCase);
        }
        here.add(run.get(place));
        starts.add(run.subList(0, place + 1));
      }
      // After (a b | c d), no one list of words may follow.
      ways *= here.size();
      if (ways != starts.size()) {
        return new CommandName(words, anyCase);
      }
      words.add(List.copyOf(here));
    }
  }

  /**
   * Returns one name, or several where one would cut a branch short: {@code set (read only | full)}
   * is {@code set read only} and {@code set full}, not {@code set read|full}.
   */
  public static List<CommandName> all(List<List<String>> runs, boolean anyCase) {
    CommandName common = of(runs, anyCase);
    for (int place = 0; place < common.length(); place++) {
      List<CommandName> names = new ArrayList<>();
      boolean longer = false;
      List<String> choice = common.words().get(place);
      for (String word : choice.size() > 1 ? choice : List.<String>of()) {
        List<List<String>> own = new ArrayList<>();
        for (List<String> run : runs) {
          if (run.get(place).equals(word)) {
            own.add(run);
          }
        }
        for (CommandName name : all(own, anyCase)) {
          longer |= name.length() > common.length();
          names.add(name);
        }
      }
      if (longer) {
        return names;
      }
    }
    return List.of(common);
  }

  /** Returns the keywords that a single spec starts with. */
  public static CommandName of(Page page, boolean anyCase) {
    return of(page.syntax(), anyCase);
  }

  /** Returns the keywords that a single spec starts with, given its tree. */
  public static CommandName of(SyntaxNode command, boolean anyCase) {
    List<List<String>> words = new ArrayList<>();
    for (SyntaxNode piece : command.pieces()) {
      StringBuilder text = new StringBuilder();
      for (SyntaxNode node : piece.all()) {
        boolean fixed =
            node.kind() == Kind.WORD
                || node.kind() == Kind.SEQUENCE
                || (node.is(Entry.Trait.LISTED) && node.choices().size() == 1);
        if (!fixed || node.isOptional() || node.isRepeated()) {
          return new CommandName(words, anyCase);
        }
        text.append(node.kind() == Kind.SLOT ? node.choices().get(0).name() : node.name());
      }
      for (String word : text.toString().split(" ", -1)) {
        if (word.startsWith("-")) {
          return new CommandName(words, anyCase);
        } else if (!word.isEmpty()) {
          words.add(List.of(word));
        }
      }
    }
    return new CommandName(words, anyCase);
  }

  /** Returns how many words the name has. */
  public int length() {
    return words.size();
  }

  /** Returns each way to type so many of the name's words, as a list that may be changed. */
  public List<List<String>> spellings(int count) {
    List<List<String>> spellings = new ArrayList<>();
    if (count == 0) {
      spellings.add(new ArrayList<>());
      return spellings;
    }
    for (String last : words.get(count - 1)) {
      for (List<String> start : spellings(count - 1)) {
        start.add(last);
        spellings.add(start);
      }
    }
    return spellings;
  }

  /** Returns how many of some first words are the name's. */
  public int matches(List<String> typed) {
    int count = 0;
    while (count < typed.size() && count < length() && has(count, typed.get(count))) {
      count++;
    }
    return count;
  }

  /** Returns how many of the name's words occur in order among some words. */
  public int occursIn(List<String> typed) {
    int count = 0;
    for (String word : typed) {
      count += count < length() && has(count, word) ? 1 : 0;
    }
    return count;
  }

  /**
   * Returns whether a program means this command by some words: by its name or that of its group,
   * with or without a prefix such as {@code !}.
   */
  public boolean isMeantBy(List<String> given) {
    for (int place = 0; place < given.size(); place++) {
      if (place == length()
          || !(has(place, given.get(place)) || hasBare(place, given.get(place)))) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int place, String word) {
    for (String own : words.get(place)) {
      if (anyCase ? own.equalsIgnoreCase(word) : own.equals(word)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasBare(int place, String word) {
    for (String own : words.get(place)) {
      int prefix = own.length() - word.length();
      if (place == 0
          && own.regionMatches(anyCase, prefix, word, 0, word.length())
          && Labels.bare(own.substring(0, prefix)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the words between two places, as in {@code remote rm|remove}. */
  String text(int from, int to) {
    List<String> places = new ArrayList<>();
    for (List<String> choice : words.subList(from, to)) {
      places.add(String.join(to - from == 1 ? ", " : "|", choice));
    }
    return String.join(" ", places);
  }
}
