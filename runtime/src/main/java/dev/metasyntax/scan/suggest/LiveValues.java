package dev.metasyntax.scan.suggest;

import dev.metasyntax.Suggester;
import dev.metasyntax.Suggestion;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.help.TypedWords;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Asks the running program for the values of a slot.
 *
 * @param path the slot's name, after the words of its command if it is about one
 */
public record LiveValues(String path, Suggester suggester) {
  private static final int MOST_OFFERED = 1000;

  /** An endless source must not hang a shell. */
  private static final int MOST_READ = 1_000_000;

  /** What a suggester is told. */
  record Typed(String prefix, List<String> words, Page page) implements Suggester.Request {
    @Override
    public Optional<String> option(String name) {
      return Optional.ofNullable(new TypedWords(page, words).valueOf(name));
    }
  }

  /** Returns how many words name a slot of a command; zero if this is another. */
  int fit(CommandName command, String label) {
    List<String> words = List.of(path.strip().split(" +", -1));
    int last = words.size() - 1;
    return Labels.bare(words.get(last)).equals(Labels.bare(label))
            && command.isMeantBy(words.subList(0, last))
        ? words.size()
        : 0;
  }

  /** Returns the values that start with what was typed, and that a terminal can show. */
  List<Suggestion> values(Typed typed, boolean anyCase) {
    List<Suggestion> found = new ArrayList<>();
    String prefix = typed.prefix();
    try {
      Iterator<?> values = suggester.values(typed).iterator();
      for (int i = 0; i < MOST_READ && found.size() < MOST_OFFERED && values.hasNext(); i++) {
        Object value = values.next();
        Suggestion own = value instanceof Suggestion given ? given : null;
        String text = own != null ? own.text() : Objects.toString(value, "");
        if (text.regionMatches(anyCase, 0, prefix, 0, prefix.length()) && isShowable(text)) {
          found.add(
              new Suggestion(text, own == null ? "" : Objects.toString(own.description(), "")));
        }
      }
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return List.of();
    }
    return found;
  }

  private static boolean isShowable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
