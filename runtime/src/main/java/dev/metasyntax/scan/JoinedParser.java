package dev.metasyntax.scan;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What {@link Parser#anyOf} returns: an index whose members were chosen at run time. */
public final class JoinedParser extends IndexParser {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Every generated parser is serializable.
  private final Parser<?>[] members;

  private JoinedParser(Parser<?>[] members) {
    this.members = members;
  }

  /** Joins parsers, of which no two may have the same command. */
  @SuppressWarnings("unchecked") // Each member yields a T.
  public static <T> Parser<T> of(List<? extends Parser<? extends T>> parsers) {
    List<Parser<?>> members = new ArrayList<>();
    Map<String, List<Owned>> taken = new HashMap<>();
    for (int place = 0; place < parsers.size(); place++) {
      for (Parser<?> member : Parts.members(Objects.requireNonNull(parsers.get(place), "parser"))) {
        members.add(member);
        for (CommandName name : Parts.names(member)) {
          for (List<String> words : name.spellings(name.length())) {
            // A command that opens with a slot is known by no less than its whole usage.
            String text = words.isEmpty() ? Parts.unnamed(member) : String.join(" ", words);
            claim(taken, new Owned(text, name.anyCase(), place));
          }
        }
      }
    }
    return (Parser<T>) new JoinedParser(members.toArray(new Parser<?>[0]));
  }

  /** A command, and the place of its parser among those that are joined. */
  private record Owned(String command, boolean anyCase, int place) {}

  private static void claim(Map<String, List<Owned>> taken, Owned own) {
    String key = own.command.toLowerCase(Locale.ROOT);
    List<Owned> alike = taken.getOrDefault(key, new ArrayList<>());
    for (Owned other : alike) {
      if (other.place != own.place
          && (own.anyCase || other.anyCase || own.command.equals(other.command))) {
        throw new IllegalArgumentException(
            "parsers "
                + (other.place + 1)
                + " and "
                + (own.place + 1)
                + " both have the command "
                + Echo.quote(own.command)
                + "; leave one out with without(...)");
      }
    }
    alike.add(own);
    taken.put(key, alike);
  }

  @Override
  protected Parser<?>[] members() {
    return members;
  }

  @Override
  protected String nameOf(int member) {
    return "parser " + (member + 1);
  }

  @Override
  protected Class<?> typeOf(int member) {
    return Object.class;
  }
}
