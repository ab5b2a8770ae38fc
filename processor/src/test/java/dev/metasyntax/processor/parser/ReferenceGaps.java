package dev.metasyntax.processor.parser;

import dev.metasyntax.processor.parser.ReferenceState.Want;
import dev.metasyntax.processor.parser.ReferenceTokens.Token;
import java.util.List;
import java.util.function.Predicate;

/** What the reference matcher reads between two words: whitespace, and any options. */
final class ReferenceGaps {
  final List<Element.Option> options;

  /** Only a second try skips a {@code --} that the spec spells elsewhere. */
  boolean skipsEnd;

  private final ReferenceTokens tokens;
  private final String line;
  private final boolean spellsEnd;

  ReferenceGaps(List<Element> spec, ReferenceTokens tokens) {
    this.tokens = tokens;
    this.line = tokens.line;
    this.options = Element.all(spec, Element.Option.class).toList();
    this.spellsEnd =
        !options.isEmpty()
            && Element.all(spec, Element.Word.class).anyMatch(word -> word.text().equals("--"));
  }

  boolean gap(Todo next, ReferenceState s, Predicate<ReferenceState> then) {
    if (s.want() == Want.PUNCTUATION) {
      return false;
    }
    return s.afterGap()
        ? then.test(s.afterGap(s.at()))
        : tokens.end(" |$", s.at()) >= 0
            && options(next, s.afterGap(tokens.end(" *", s.at())), then);
  }

  /** Reads the options at the start of a word. */
  boolean options(Todo next, ReferenceState s, Predicate<ReferenceState> then) {
    if (options.isEmpty() || s.optionsEnded() || !isOption(s.at())) {
      return then.test(s);
    }
    if (tokens.end("--(?![^ \t])", s.at()) >= 0) {
      boolean isKeyword =
          Todo.firsts(next, false).stream().anyMatch(first -> "--".equals(first.text()));
      boolean endsLine =
          tokens.end("-- *$", s.at()) >= 0
              && Todo.firsts(next, false).stream()
                  .anyMatch(first -> Todo.First.END.equals(first.text()));
      return ((isKeyword && !endsLine) || (spellsEnd && !skipsEnd))
          ? then.test(s)
          : gap(next, s.afterToken(s.at() + 2).wanting(s.want()).endingOptions(), then);
    }
    for (Element.Option option : options) {
      int end = tokens.end("--" + option.name() + "(?![^ \t=])", s.at());
      ReferenceState given = s.in("").with("--" + option.name(), true);
      if (end >= 0 && option.value().isEmpty()) {
        return gap(next, given.in(s.path()).afterToken(end).wanting(s.want()), then);
      } else if (end >= 0) {
        Element.Slot slot = (Element.Slot) option.value().get(0);
        int value = tokens.end("=| +", end);
        for (String form :
            value < 0 || (line.charAt(end) == ' ' && isOption(value))
                ? List.<String>of()
                : slot.forms()) {
          boolean empty =
              tokens.end("(?<==)(?![^ \t])", value) >= 0
                  && List.of("any", "text", "string").contains(form);
          Token token = empty ? new Token("", value) : tokens.token(form, value, "(?!)");
          if (token != null && tokens.end(" |$", token.end()) >= 0) {
            return gap(
                next,
                given
                    .with(slot.name(), token.value())
                    .in(s.path())
                    .afterToken(token.end())
                    .wanting(s.want()),
                then);
          }
        }
      }
    }
    return false;
  }

  boolean isOption(int at) {
    return tokens.end("--(?![^ \t])|-{1,3}[a-z]|--\\d", at) >= 0;
  }

  static boolean fits(Element.Option option, ReferenceState s) {
    int times = s.values("--" + option.name()).size();
    return s.allowed().contains(option) ? times > 0 || option.optional() : times == 0;
  }

  /** The first {@code --} is no value. */
  boolean isValue(String form, ReferenceState s) {
    return !spellsEnd
        || s.optionsEnded()
        || !Todo.words(form).isEmpty()
        || tokens.end("(?<![^ \t])--(?![^ \t])", s.at()) < 0;
  }
}
