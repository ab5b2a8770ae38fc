package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.model.Clause;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Complains about repeats, counts and parts of a {@code ||} that could not be matched as meant. */
final class GroupChecks {
  private final SpecSite spec;

  GroupChecks(SpecSite spec) {
    this.spec = spec;
  }

  /** Returns the repeat, unless its rounds can be empty or have options. */
  @Nullable Part repeat(Span span, Part.Repeat repeat) {
    for (Part.Nest nest : Part.nests(repeat.body())) {
      if (nest.hasOptions()) {
        spec.error(span, CommandFault.NESTED_OPTIONS_MISPLACED.message(nest.label(), "a repeat"));
        return null;
      }
    }
    Count count = repeat.count();
    // An array has always refused rounds of nothing, though its commas would part them.
    if (count.commas()
        ? Openers.of(repeat.body()).nullable()
        : (count.separatorWords().isEmpty() && mayBeEmpty(repeat.body()))) {
      spec.error(span, SyntaxFault.REPEAT_OF_NOTHING.message());
      return null;
    }
    return repeat;
  }

  /** Checks a repeated group that has no name, and so gives its list to its slot. */
  boolean hasOneSlot(Node.Group group, int slots) {
    if (slots == 1) {
      return true;
    }
    String written = group.span().in(spec.text());
    String inside = written.substring(1, written.length() - 1).strip();
    Matcher guess = Pattern.compile("(?s)([\\p{L}\\p{Nd}_-]+):\\s*(.+)").matcher(inside);
    String name = guess.matches() ? guess.group(1) : "items";
    String body = guess.matches() ? guess.group(2).replaceFirst("(?s)^\\((.*)\\)$", "$1") : inside;
    String named = "<" + name + ":(" + body + ")...>";
    spec.error(
        group.span(),
        SyntaxFault.REPEAT_NEEDS_NAME.message(
            slots == 0
                ? "a repeat without a slot would yield nothing"
                : "a repeat with several slots needs a name, for the record of each round",
            written.startsWith("[") ? "[" + named + "]" : named));
    return false;
  }

  /** Returns the slot that a count names, or null after a complaint. */
  Part.@Nullable Slot counter(Node.Count count, Part.@Nullable Slot previous) {
    String name = Objects.requireNonNull(count.slot());
    if (previous == null
        || !(previous.component().name().equals(name)
            || previous.component().name().equals(Spelling.camel(name)))) {
      spec.error(count.span(), SyntaxFault.COUNT_SLOT_MISSING.message(name));
      return null;
    }
    List<Union.Token> tokens = previous.union().tokens();
    if (previous.optional()
        || previous.repeats()
        || previous.union().soleArray() != null
        || previous.is(Part.Slot.Trait.DROPPED)
        || tokens.size() != 1
        || !isWhole(tokens.get(0))) {
      spec.error(count.span(), SyntaxFault.COUNT_SLOT_UNFIT.message(name));
      return null;
    }
    return previous;
  }

  private static boolean isWhole(Union.Token token) {
    return token.comparable() instanceof Reader.BuiltIn
        && (token.is(BuiltInType.INTEGER) || token.is(BuiltInType.DIGITS));
  }

  /** Checks that the first word tells each part of a {@code ||} from the others. */
  boolean clauses(Node.AnyOrder node, List<Clause> clauses) {
    long known = spec.context().errors();
    List<Part.Keyword> taken = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      List<Node> written = node.parts().get(i);
      Span span = written.get(0).span().to(written.get(written.size() - 1).span());
      Openers openers = clauses.get(i).openers();
      Part.Keyword twice =
          openers.words().stream()
              .filter(word -> taken.stream().anyMatch(other -> isAlike(word, other)))
              .findFirst()
              .orElse(null);
      if (openers.typed()) {
        spec.error(span, SyntaxFault.ANY_ORDER_NEEDS_KEYWORD.message());
      } else if (openers.nullable()) {
        spec.error(span, SyntaxFault.ANY_ORDER_EMPTY_PART.message());
      } else if (twice != null) {
        String word = twice.text().isEmpty() ? "$" : twice.text();
        spec.error(span, SyntaxFault.ANY_ORDER_SAME_KEYWORD.message(Echo.quote(word), word));
      }
      taken.addAll(openers.words());
    }
    return known == spec.context().errors();
  }

  private static boolean isAlike(Part.Keyword one, Part.Keyword other) {
    return (one.anyCase() || other.anyCase())
        ? one.text().equalsIgnoreCase(other.text())
        : one.text().equals(other.text());
  }

  /** Returns whether some parts can match no character, if only through a token of none. */
  private static boolean mayBeEmpty(List<Part> parts) {
    return parts.stream()
        .allMatch(
            part ->
                Openers.of(List.of(part)).nullable()
                    || (part instanceof Part.Slot slot
                        ? slot.union().tokens().stream().anyMatch(Union.Token::mayBeEmpty)
                        : part.sequences().stream().anyMatch(GroupChecks::mayBeEmpty)));
  }
}
