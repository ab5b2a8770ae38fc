package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.Delimiters;
import dev.metasyntax.processor.parser.plan.Follower;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Lowering;
import dev.metasyntax.processor.parser.plan.Stops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds commands that can never match, because every line that they take goes to an earlier one. It
 * may miss a case, but what it reports is certain.
 */
final class Shadowing {
  private static final int MOST_PATHS = 256;

  /**
   * One token of a path: a keyword, or a slot's reader.
   *
   * @param stops the keywords that cut the token short, even on a path that does not lead to them
   */
  private record Atom(
      @Nullable String word,
      @Nullable Reader reader,
      boolean spaced,
      boolean repeats,
      List<Stops.Keyword> stops) {
    Atom(@Nullable String word, @Nullable Reader reader, boolean spaced) {
      this(word, reader, spaced, false, List.of());
    }
  }

  private record Earlier(
      String method, String options, boolean needsOptions, List<List<Atom>> paths) {}

  private final Settings settings;
  private final boolean ignoreCase;
  private final List<Earlier> earlier = new ArrayList<>();
  private final Map<List<Part>, String> twins = new HashMap<>();

  Shadowing(Settings settings) {
    this.settings = settings;
    this.ignoreCase = settings.ignoreCase();
  }

  /** Adds a command, and returns the earlier ones that take all its lines; none if it can match. */
  Set<String> add(String method, FlatGrammar grammar) {
    List<List<Atom>> paths = new ArrayList<>();
    Instruction start = Lowering.of(grammar.allParts(), settings).start();
    boolean complete = walk(start, new ArrayList<>(), paths, true);
    // What 1.0.0 let compile still does, so a way that it lacked shadows nothing.
    List<List<Atom>> released = new ArrayList<>();
    walk(start, new ArrayList<>(), released, false);
    // A command whose paths cannot all be compared is still shadowed by its own twin.
    String first =
        complete && released.size() == paths.size()
            ? null
            : twins.putIfAbsent(grammar.parts(), method);
    String options = signature(grammar.parts(), false);
    boolean needsOptions = !options.isEmpty() && !options.matches("(\\[-[^\\[\\]()]*\\])*");
    Set<String> takers = new LinkedHashSet<>();
    for (List<Atom> path : paths) {
      // Without slots, a line holds nothing that an earlier command could refuse as an option.
      boolean plain =
          options.isEmpty() && path.stream().allMatch(a -> a.word() != null || isNumber(a));
      Earlier taker = takerOf(path, options, plain);
      if (taker == null) {
        complete = false;
        break;
      }
      takers.add(taker.method());
    }

    earlier.add(new Earlier(method, options, needsOptions, released));
    return complete ? takers : first == null ? Set.of() : Set.of(first);
  }

  private @Nullable Earlier takerOf(List<Atom> path, String options, boolean plain) {
    for (Earlier one : earlier) {
      if (one.options().equals(options) || (plain && !one.needsOptions())) {
        for (List<Atom> own : one.paths()) {
          if (covers(own, path)) {
            return one;
          }
        }
      }
    }
    return null;
  }

  /** Describes the options and the groups round them; empty if there are none. */
  private static String signature(List<Part> parts, boolean wordsToo) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Part.Option option) {
        text.append(String.join("/", option.shownNames()))
            .append(
                option.repeats() ? "*" : option.bare() != null ? "?" : option.glued() ? "+" : "");
        text.append('{')
            .append(signature(option.value(), true).replaceAll("[\\[\\]()]", "_"))
            .append('}');
      } else if (part instanceof Part.Group group
          && (wordsToo || !Part.options(List.of(group)).isEmpty())) {
        text.append(group.optional() ? '[' : '(');
        group
            .branches()
            .forEach(branch -> text.append(signature(branch.parts(), true)).append('|'));
        text.append(group.optional() ? ']' : ')');
      } else if (part instanceof Part.Nest nest && nest.hasOptions()) {
        nest.cases().forEach(one -> text.append(signature(one.parts(), nest.cases().size() > 1)));
      } else if (wordsToo && part instanceof Part.Slot slot) {
        text.append(
            List.of(
                slot.optional(),
                slot.count() == null ? "" : slot.count().written(),
                slot.union().soleArray() == null));
        slot.union().tokens().forEach(token -> text.append(token.comparable()));
      } else if (wordsToo) {
        text.append(part);
      }
    }
    return text.toString();
  }

  /** Lists the paths from a step; returns false if some had to be left out. */
  private boolean walk(
      Instruction step, List<Atom> path, List<List<Atom>> paths, boolean lenientToo) {
    if (paths.size() >= MOST_PATHS || path.size() > MOST_PATHS) {
      return false;
    }
    if ((step instanceof Instruction.Gap gap && gap.loose)
        || (step instanceof Instruction.Take take && take.loose)) {
      return false;
    }
    if (step instanceof Instruction.End) {
      paths.add(List.copyOf(path));
      return true;
    }
    if (step instanceof Instruction.Gap gap && !path.isEmpty()) {
      List<Atom> spaced = new ArrayList<>(path);
      Atom last = spaced.remove(spaced.size() - 1);
      spaced.add(new Atom(last.word(), last.reader(), true, last.repeats(), last.stops()));
      return walk(gap.next, spaced, paths, lenientToo);
    }
    if (step instanceof Instruction.Choice choice) {
      return choice.ways.stream()
          .filter(way -> lenientToo || !way.lenient())
          .allMatch(way -> walk(way.first(), path, paths, lenientToo));
    }
    if (step instanceof Instruction.Gap || step instanceof Instruction.Mark) {
      return walk(((Instruction.Link) step).next, path, paths, lenientToo);
    }
    // A nested spec may treat case otherwise than the commands do.
    List<Atom> atoms =
        step instanceof Instruction.Take && Follower.anyCase(step) != ignoreCase
            ? List.of()
            : atoms(step);
    return !atoms.isEmpty()
        && atoms.stream()
            .allMatch(
                atom ->
                    walk(
                        ((Instruction.Link) step).next,
                        Stream.concat(path.stream(), Stream.of(atom)).toList(),
                        paths,
                        lenientToo));
  }

  private static List<Atom> atoms(Instruction step) {
    if (step instanceof Instruction.Keyword word) {
      return List.of(
          word.text == null
              ? new Atom(null, new Reader.Placeholder(Reader.Yield.SPELLING), word.spaced)
              : new Atom(word.text, null, word.spaced));
    }
    if (step instanceof Instruction.Token read) {
      if (read.token.reader() instanceof Reader.Literals literals && !literals.loose()) {
        List<String> words = read.only == null ? literals.words() : List.of(read.only);
        return words.stream().map(word -> new Atom(word, null, read.spaced)).toList();
      }
      List<Stops.Keyword> stops = Delimiters.keywords(Follower.of(read), read.token.spansWords());
      return List.of(new Atom(null, read.token.comparable(), read.spaced, false, stops));
    }
    if (step instanceof Instruction.Loop loop
        && !loop.array
        && loop.element.tokens().size() == 1
        && !loop.slot.is(Part.Slot.Trait.REMAINDER)) {
      Reader reader = loop.element.tokens().get(0).comparable();
      return List.of(
          new Atom(null, reader, false, true, Delimiters.keywords(Follower.of(loop), false)));
    }
    return List.of();
  }

  private boolean covers(List<Atom> own, List<Atom> other) {
    for (int i = 0; i < own.size() && i < other.size(); i++) {
      Atom atom = own.get(i);
      if (has(atom, BuiltInType.Trait.FORMLESS)
          && !other.get(i).stops().containsAll(atom.stops())) {
        return false;
      }
      if (i == own.size() - 1 && is(atom, BuiltInType.REST) && atom.stops().isEmpty()) {
        return true;
      }
      if (i == own.size() - 1 && atom.repeats()) {
        return other.subList(i, other.size()).stream().allMatch(word -> covers(atom, word));
      }
      if (!covers(atom, other.get(i)) || (other.get(i).repeats() && !atom.repeats())) {
        return false;
      }
    }
    return own.size() == other.size();
  }

  private boolean covers(Atom own, Atom other) {
    if (own.spaced() != other.spaced()) {
      return false;
    }
    String word = other.word();
    if (own.word() != null) {
      return ignoreCase ? own.word().equalsIgnoreCase(word) : own.word().equals(word);
    }
    if (Objects.equals(own.reader(), other.reader())) {
      return true;
    }
    boolean plainWord =
        isNumber(other) || (word != null && word.matches("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}_-]*"));
    return own.spaced()
        && ((is(own, BuiltInType.ANY) && plainWord)
            || (is(own, BuiltInType.TEXT) && (plainWord || is(other, BuiltInType.STRING)))
            || (isNumber(own) && is(other, BuiltInType.INTEGER) && width(own) >= width(other)));
  }

  private static boolean is(Atom atom, BuiltInType type) {
    return atom.reader() instanceof Reader.BuiltIn builtIn && builtIn.type() == type;
  }

  private static boolean has(Atom atom, BuiltInType.Trait trait) {
    return atom.reader() != null && atom.reader().has(trait);
  }

  private static boolean isNumber(Atom atom) {
    return has(atom, BuiltInType.Trait.NUMERIC);
  }

  private static int width(Atom atom) {
    return atom.reader() instanceof Reader.BuiltIn builtIn ? builtIn.codec().width() : 0;
  }
}
