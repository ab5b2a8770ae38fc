package dev.metasyntax.processor.parser;

import dev.metasyntax.processor.parser.ReferenceState.Want;
import dev.metasyntax.processor.parser.ReferenceTokens.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of matching, as plainly as they can be put: regexes for tokens, and backtracking
 * through every way that a spec allows, with no memory and no regard for the stack.
 */
final class ReferenceMatcher {
  private static final Element GAP = new Element.Gap();

  private final ReferenceTokens tokens;
  private final String line;
  private final ReferenceGaps gaps;

  private Predicate<ReferenceState> accepts;
  private ReferenceState result;

  private ReferenceMatcher(List<Element> spec, String line) {
    this.tokens = new ReferenceTokens(line);
    this.line = line;
    this.gaps = new ReferenceGaps(spec, tokens);
    List<Element> worded =
        spec.stream().filter(element -> Todo.hasWords(List.of(element))).toList();
    this.accepts =
        s ->
            Element.all(worded, Element.Option.class)
                .allMatch(option -> ReferenceGaps.fits(option, s));
  }

  /** Returns the values under each path, or nothing if the line does not match. */
  static Optional<Map<String, List<Object>>> match(List<Element> spec, String line) {
    ReferenceMatcher matcher = new ReferenceMatcher(spec, line);
    Todo todo = Todo.of(spec, new Todo(GAP, null));
    // Options outside any branch with words do not steer: they must fit the first match.
    matcher.gaps.skipsEnd = !matcher.start(todo);
    if (!matcher.start(todo)) {
      return Optional.empty();
    }
    List<Map.Entry<String, Object>> first = matcher.result.found();
    matcher.accepts =
        s ->
            s.found().equals(first)
                && matcher.gaps.options.stream()
                    .allMatch(
                        option ->
                            ReferenceGaps.fits(option, s)
                                && (option.repeats() || s.values("--" + option.name()).size() < 2));
    if (!matcher.start(todo)) {
      return Optional.empty();
    }
    Map<String, List<Object>> values = new TreeMap<>();
    matcher
        .result
        .found()
        .forEach(entry -> values.put(entry.getKey(), matcher.result.values(entry.getKey())));
    return Optional.of(values);
  }

  private boolean start(Todo todo) {
    return gaps.options(
        todo, ReferenceState.START.afterGap(tokens.end(" *", 0)), s -> match(todo, s));
  }

  private boolean match(Todo todo, ReferenceState s) {
    if (todo == null) {
      result = s;
      return s.want() == Want.ANYTHING && s.at() == line.length() && accepts.test(s);
    }
    Element head = todo.head();
    Todo tail = todo.tail();
    if (head instanceof Element.Word word) {
      ReferenceState next = s.afterToken(s.at() + word.text().length());
      return s.takes(word.text())
          && line.startsWith(word.text(), s.at())
          && readings(
              tail, after -> match(after, word.text().equals("--") ? next.endingOptions() : next));
    } else if (head instanceof Element.Slot slot) {
      return optional(slot, tail, s, opened -> slot(slot, tail, opened));
    } else if (head instanceof Element.Group group) {
      return group(group, tail, s);
    } else if (head instanceof Element.Named named) {
      return enter(named, tail, s, this::match);
    } else if (head instanceof Element.Repeat repeat) {
      int[] bounds = Todo.bounds(repeat.many());
      return optional(
          repeat,
          tail,
          s,
          opened ->
              match(
                  round(new Todo.AfterRound(repeat, bounds[0], bounds[1]), tail),
                  opened.opening()));
    } else if (head instanceof Todo.AfterRound round) {
      return afterRound(round, tail, s);
    } else if (head instanceof Element.AnyOrder order) {
      return (s.want() != Want.PUNCTUATION && part(new Todo.AfterPart(order, Set.of()), tail, s))
          || (Todo.isOptional(order) && match(tail, s));
    } else if (head instanceof Todo.AfterPart part) {
      return gaps.gap(todo, s, next -> part(part, tail, next))
          || (part.isComplete() && match(tail, s));
    } else if (head instanceof Element.Option option) {
      return match(tail, s.allowing(option));
    } else if (head instanceof Todo.Close close) {
      return match(tail, s.in(close.path()));
    } else if (head instanceof Todo.Tight way) {
      return (way.orSpaced() && match(tail, s)) || tight(tail, s);
    }
    return (head instanceof Element.Space && match(tail, s))
        || gaps.gap(tail, s, next -> match(tail, next));
  }

  /** Tries each branch of a named group, with its values under a path of their own. */
  private static boolean enter(
      Element.Named named, Todo tail, ReferenceState s, BiPredicate<Todo, ReferenceState> way) {
    String inside = s.path() + named.name() + "#" + s.values(s.path() + named.name()).size() + "/";
    Todo after = new Todo(new Todo.Close(s.path()), tail);
    return IntStream.range(0, named.branches().size())
        .anyMatch(
            i ->
                way.test(
                    Todo.of(named.branches().get(i), after), s.with(named.name(), i).in(inside)));
  }

  /** Tries a token as the spec has it, and then with punctuation drawn up to it. */
  private static boolean readings(Todo tail, Predicate<Todo> reading) {
    return reading.test(tail)
        || (!Todo.tights(tail).isEmpty() && reading.test(new Todo(new Todo.Tight(false), tail)));
  }

  /** No space is asked for on the way to the punctuation, of which there is none behind a space. */
  private boolean tight(Todo tail, ReferenceState s) {
    return Todo.firsts(new Todo(new Todo.Tight(false), tail), false).stream()
            .anyMatch(first -> line.startsWith(first.text(), s.at()))
        && tightWays(tail, s.wanting(Want.PUNCTUATION), false, false);
  }

  private boolean tightWays(Todo todo, ReferenceState s, boolean spaceGone, boolean afterAbsent) {
    if (todo == null) {
      return false;
    }
    if (afterAbsent && match(todo, s)) {
      return true;
    }
    Element head = todo.head();
    if (head instanceof Element.Gap || head instanceof Element.Space) {
      return tightWays(todo.tail(), s, spaceGone || head instanceof Element.Gap, false);
    } else if (head instanceof Todo.Close close) {
      return tightWays(todo.tail(), s.in(close.path()), spaceGone, false);
    } else if (head instanceof Todo.AfterRound round) {
      return round.least() <= 0 && tightWays(todo.tail(), s, spaceGone, false);
    } else if (head instanceof Todo.AfterPart part) {
      return part.isComplete() && tightWays(todo.tail(), s, spaceGone, false);
    } else if (head instanceof Element.Named named) {
      return enter(named, todo.tail(), s, (inner, in) -> tightWays(inner, in, spaceGone, false));
    } else if (head instanceof Element.Group group) {
      return inOrder(group)
              .anyMatch(branch -> tightWays(Todo.of(branch, todo.tail()), s, spaceGone, false))
          || (group.optional() && tightWays(todo.tail(), s, spaceGone, spaceGone));
    }
    return Todo.isOptional(head)
        && tightWays(
            todo.tail(),
            head instanceof Element.Option option ? s.allowing(option) : s,
            spaceGone,
            spaceGone);
  }

  /** An optional repeat or {@code rest} leaves its first word to a later keyword, if it can. */
  private boolean optional(
      Element element, Todo tail, ReferenceState s, Predicate<ReferenceState> present) {
    return !Todo.isOptional(element)
        ? present.test(s)
        : yields(element, tail, s) || present.test(s.opening()) || skips(element, tail, s);
  }

  private boolean skips(Element element, Todo tail, ReferenceState s) {
    return (!(element instanceof Element.Slot slot) || s.count(slot)[0] == 0 || slot.optional())
        && match(tail, s);
  }

  private boolean yields(Element element, Todo tail, ReferenceState s) {
    if (element instanceof Element.Group group
        && !group.optional()
        && group.branches().size() == 1
        && group.branches().get(0).size() == 1) {
      return yields(group.branches().get(0).get(0), tail, s);
    }
    boolean repeats =
        element instanceof Element.Repeat
            || (element instanceof Element.Slot slot && slot.many().matches("\\.\\.\\.|\\{\\d.*"));
    boolean rest = element instanceof Element.Slot slot && slot.forms().contains("rest");
    return s.want() == Want.ANYTHING
        && (repeats || rest)
        && match(
            tail, s.wanting(rest ? Want.KEYWORD : s.afterGap() ? Want.STOP : Want.SPACED_STOP));
  }

  /** A branch with words comes before one of options alone. */
  private static Stream<List<Element>> inOrder(Element.Group group) {
    return group.branches().stream().sorted(Comparator.comparing(branch -> !Todo.hasWords(branch)));
  }

  private boolean group(Element.Group group, Todo tail, ReferenceState s) {
    // An optional group prints as [( )], whose inner choice is a group of its own.
    boolean yields =
        group.optional() && yields(new Element.Group(false, group.branches()), tail, s);
    List<List<Element>> worded = group.branches().stream().filter(Todo::hasWords).toList();
    yields =
        yields
            || (worded.size() == 1
                && group.branches().size() > 1
                && worded.get(0).size() == 1
                && yields(worded.get(0).get(0), tail, s));
    return yields
        || inOrder(group)
            .anyMatch(
                branch ->
                    Todo.hasWords(branch)
                        ? match(Todo.of(branch, tail), Todo.isOptional(group) ? s.opening() : s)
                        : match(
                            Todo.of(
                                branch.stream()
                                    .filter(
                                        e ->
                                            !(e instanceof Element.Gap
                                                || e instanceof Element.Space))
                                    .toList(),
                                tail),
                            s))
        || (group.optional() && match(tail, s));
  }

  private static Todo round(Todo.AfterRound before, Todo tail) {
    return new Todo(
        before.repeat().body(),
        new Todo(
            new Todo.AfterRound(before.repeat(), before.least() - 1, before.most() - 1), tail));
  }

  private boolean afterRound(Todo.AfterRound round, Todo tail, ReferenceState s) {
    boolean enough = round.least() <= 0;
    Todo another = round(round, tail);
    if (enough
        && round.least() != round.most()
        && s.want() == Want.ANYTHING
        && match(tail, s.wanting(Want.STOP))) {
      return true;
    }
    if (round.most() > 0
        && gaps.gap(new Todo(round, tail), s.opening(), next -> match(another, next))) {
      return true;
    }
    boolean mayGlue =
        !s.afterGap()
            && (s.want() == Want.ANYTHING
                || s.want() == Want.PUNCTUATION
                || s.want() == Want.KEYWORD
                || s.opening().want() == Want.OPENED);
    return (round.most() > 0 && mayGlue && match(another, s.wanting(Want.PUNCTUATION)))
        || (enough && match(tail, s));
  }

  private boolean part(Todo.AfterPart before, Todo tail, ReferenceState s) {
    return before.order().clauses().stream()
        .filter(clause -> clause.repeats() || !before.given().contains(clause))
        .anyMatch(
            clause -> {
              Set<Element.Clause> given =
                  Stream.concat(before.given().stream(), Stream.of(clause))
                      .collect(Collectors.toSet());
              return match(
                  Todo.of(clause.body(), new Todo(new Todo.AfterPart(before.order(), given), tail)),
                  s.opening());
            });
  }

  private boolean slot(Element.Slot slot, Todo tail, ReferenceState s) {
    if (!slot.many().isEmpty()) {
      int[] bounds = s.count(slot);
      return slot.forms().stream().allMatch(form -> takes(form, s))
          && readings(slot, tail, after -> many(slot, after, s, bounds[0], bounds[1]));
    }
    if (s.want() == Want.STOP && Todo.firsts(tail, false).stream().allMatch(Todo.First::spaced)) {
      // A required word may stand between a repeat and the optional that it stops for.
      return slot.forms().stream()
          .filter(
              form -> Todo.words(form).isEmpty() && !form.equals("rest") && gaps.isValue(form, s))
          .map(form -> tokens.token(form, s.at(), "(?!)"))
          .anyMatch(
              token ->
                  token != null
                      && match(
                          tail,
                          s.with(slot.name(), token.value())
                              .afterToken(token.end())
                              .wanting(Want.STOP)));
    }
    return readings(
        slot,
        tail,
        after ->
            slot.forms().stream()
                .filter(form -> takes(form, s))
                .anyMatch(
                    form -> {
                      List<Token> found =
                          !gaps.isValue(form, s)
                              ? List.of()
                              : form.equals("rest")
                                  ? tokens.rests(s.at(), after)
                                  : Stream.ofNullable(
                                          tokens.token(form, s.at(), ReferenceTokens.stops(after)))
                                      .toList();
                      return found.stream()
                          .anyMatch(
                              token ->
                                  match(
                                      after,
                                      (form.equals("rest") ? s.endingOptions() : s)
                                          .with(slot.name(), token.value())
                                          .afterToken(token.end())));
                    }));
  }

  private static boolean readings(Element.Slot slot, Todo tail, Predicate<Todo> reading) {
    return Todo.isDelimited(slot, tail)
        ? reading.test(new Todo(new Todo.Tight(true), tail))
        : readings(tail, reading);
  }

  private static boolean takes(String form, ReferenceState s) {
    return s.takes(Todo.words(form).stream().findFirst().orElse(null));
  }

  /** Takes one more item, which is the first alternative that is a whole token. */
  private boolean many(Element.Slot slot, Todo tail, ReferenceState s, int least, int most) {
    boolean array = slot.many().equals("()");
    String stops = ReferenceTokens.stops(tail) + (array ? "|(?<!\\\\)," : "");
    boolean glued =
        Todo.firsts(tail, false).stream()
            .anyMatch(first -> !first.spaced() && first.text() == null);
    Token token =
        slot.forms().stream()
            .filter(form -> most > 0 && gaps.isValue(form, s))
            .map(form -> tokens.token(form, s.at(), stops))
            .filter(
                found ->
                    found != null && (glued || tokens.end("[ \t]|$|" + stops, found.end()) >= 0))
            .findFirst()
            .orElse(null);
    if (token == null) {
      return false;
    }
    boolean bare = array && token.value().equals(line.substring(s.at(), token.end()));
    ReferenceState next =
        s.with(slot.name(), bare ? token.value().toString().replace("\\,", ",") : token.value())
            .afterToken(token.end());
    if (array) {
      int comma = tokens.end(" *, *", token.end());
      boolean option =
          comma >= 0
              && !gaps.options.isEmpty()
              && !s.optionsEnded()
              && line.charAt(comma - 1) == ' '
              && gaps.isOption(comma);
      // An array gives nothing back.
      return (comma >= 0 && !option && hasElement(slot, next.afterToken(comma), stops, glued))
          ? many(slot, tail, next.afterToken(comma), least, most)
          : match(tail, next);
    }
    return (least <= 1 && least != most && match(tail, next.wanting(Want.SPACED_STOP)))
        || gaps.gap(tail, next, word -> many(slot, tail, word, least - 1, most - 1))
        || (least <= 1 && match(tail, next));
  }

  private boolean hasElement(Element.Slot slot, ReferenceState s, String stops, boolean glued) {
    Token token =
        gaps.isValue(slot.forms().get(0), s)
            ? tokens.token(slot.forms().get(0), s.at(), stops)
            : null;
    return token != null && (glued || tokens.end("[ \t]|$|" + stops, token.end()) >= 0);
  }
}
