package dev.metasyntax.scan.help;

import dev.metasyntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a parser says about itself.
 *
 * @param isSet whether it has commands; if not, there is one, without a name
 */
public record Manual(String description, List<Command> commands, boolean isSet) {
  /** A page, and the words that lead to it. */
  public record Command(CommandName name, Page page) {}

  /**
   * What some arguments are about: a command, a group of them, or all.
   *
   * @param words the words that named it, as the manual has them
   * @param commands those that start with the words
   */
  public record Topic(List<String> words, List<Command> commands) {}

  /** Returns the tree of all commands that are not hidden. */
  public Syntax syntax() {
    return Outline.of(this);
  }

  /**
   * Returns the commands that the most of some arguments name. Hidden ones need all their words.
   */
  public Topic topic(List<String> args) {
    List<String> named = List.of();
    List<Command> found = new ArrayList<>();
    for (Command command : commands) {
      List<String> words = new TypedWords(command.page(), args).words();
      CommandName name = command.name();
      int count = name.matches(words);
      if (count == 0 && !words.isEmpty() && name.isMeantBy(words.subList(0, 1))) {
        words.set(0, name.words().get(0).get(0));
        count = name.matches(words);
      }
      if (command.page().isHidden() && isSet && (count == 0 || count < name.length())) {
        continue;
      }
      if (count > named.size()) {
        named = words.subList(0, count);
        found.clear();
      }
      if (count == named.size()) {
        found.add(command);
      }
    }
    return new Topic(named, found);
  }
}
