package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a bound spec into a {@link Plan}: it lowers the parts, and runs each pass over them. */
public final class Planner {
  private static final List<BuiltInType> ADDRESSES =
      List.of(
          BuiltInType.EMAIL, BuiltInType.HOSTNAME, BuiltInType.DOMAIN, BuiltInType.SOCKET_ADDRESS);

  private final List<Part> parts;
  private final Settings settings;
  private final Set<Plan.Trait> traits = EnumSet.noneOf(Plan.Trait.class);
  private final Delimiters delimiters;
  private final Remembering remembering = new Remembering();

  private Planner(List<Part> parts, Settings settings, DashedWords dashes) {
    this.parts = parts;
    this.settings = settings;
    List<String> keywords = Part.words(parts);
    note(Plan.Trait.DASHES_KEYWORD, keywords.contains("--"));
    note(Plan.Trait.TAB_KEYWORD, keywords.stream().anyMatch(word -> word.contains("\t")));
    note(
        Plan.Trait.READS_OPTIONS,
        dashes == DashedWords.OPTIONS || settings.getopt() || !Part.options(parts).isEmpty());
    note(
        Plan.Trait.OPTIONS_STEER,
        parts.stream()
            .map(List::of)
            .anyMatch(part -> Part.hasWords(part) && !Part.options(part).isEmpty()));
    this.delimiters =
        new Delimiters(
            new SlotPlaces(parts),
            settings.partial(),
            traits.containsAll(Set.of(Plan.Trait.DASHES_KEYWORD, Plan.Trait.READS_OPTIONS)));
  }

  /** Returns the plan of a spec that stands alone. */
  public static Plan plan(FlatGrammar grammar, Settings settings) {
    return plan(grammar, settings, DashedWords.TEXT);
  }

  /** Returns the plan of a command, to which the options of the others matter. */
  public static Plan plan(FlatGrammar grammar, Settings settings, DashedWords dashes) {
    return new Planner(grammar.allParts(), settings, dashes).plan();
  }

  /** Returns the plan of a tree, which has the programs of its subtypes as its values. */
  static Plan planNodes(Tree tree, Map<Integer, MatchProgram> programs, Settings settings) {
    Planner planner = new Planner(tree.parts(), settings, DashedWords.TEXT);
    Delimiters delimiters = new Delimiters(new SlotPlaces(tree.parts()), false, false);
    programs.values().forEach(program -> planner.decide(program, delimiters));
    return new Plan(
        Lowering.ofNode(List.of(), settings),
        programs,
        Map.of(),
        Spacing.PLAIN,
        "",
        null,
        false,
        true,
        0,
        Set.of());
  }

  private void note(Plan.Trait trait, boolean holds) {
    if (holds) {
      traits.add(trait);
    }
  }

  private Plan plan() {
    boolean readsOptions = traits.contains(Plan.Trait.READS_OPTIONS);
    Map<Integer, MatchProgram> values = new LinkedHashMap<>();
    for (Part.Option option : Part.options(parts)) {
      if (!option.value().isEmpty()) {
        MatchProgram value = Lowering.ofValue(option, settings);
        decide(value, delimiters);
        values.put(option.tag(), value);
      }
    }
    MatchProgram words = Lowering.of(parts, settings);
    decideTokens(words, delimiters);
    Closers.run(words, null);
    Map<Instruction.Rounds, StraightLoop> loops =
        readsOptions || traits.contains(Plan.Trait.TAB_KEYWORD)
            ? Map.of()
            : StraightLoops.find(words, parts);
    boolean passes = settings.probe() == null && Capturing.passes(words, parts, loops);
    if (passes) {
      StraightLoops.adopt(loops);
    }
    Spacing start = decideWays(words, readsOptions);
    note(Plan.Trait.READS_NARROW, !readsOptions && NarrowText.suffices(words, parts, settings));

    // With tabs, each element of an array would otherwise search anew for the end of its cell.
    boolean stateful =
        readsOptions
            || words.hasCycle()
            || !Tree.calledBy(parts).isEmpty()
            || (traits.contains(Plan.Trait.TAB_KEYWORD) && !passes)
            || words.memos().stream().anyMatch(memo -> !memo.lazy())
            || words.all(Instruction.Loop.class).stream().anyMatch(loop -> !loop.array);
    return new Plan(
        words,
        values,
        OptionScopes.of(parts),
        start,
        settings.partial() ? joiners(words) : "",
        readsOptions && settings.partial() ? remembering.newMemo() : null,
        passes,
        stateful,
        !passes ? Capturing.logSize(parts) : stateful ? Capturing.talliesSize(parts) : 0,
        traits);
  }

  /** Runs the passes, each of which may use what the earlier ones have decided. */
  private void decide(MatchProgram program, Delimiters stops) {
    decideTokens(program, stops);
    decideWays(program, false);
  }

  private void decideTokens(MatchProgram program, Delimiters stops) {
    stops.run(program);
    GivingBack.run(program, remembering);
  }

  /** Returns how the start of the input is read. */
  private Spacing decideWays(MatchProgram program, boolean readsOptions) {
    remembering.run(program);
    Capturing.run(program);
    Whitespace whitespace =
        new Whitespace(program, readsOptions, traits.contains(Plan.Trait.DASHES_KEYWORD));
    whitespace.run();
    Predicting.run(program);
    boolean steered = traits.contains(Plan.Trait.OPTIONS_STEER) && !program.memos().isEmpty();
    List<Integer> withOptions =
        Part.nests(parts).stream()
            .flatMap(nest -> nest.cases().stream())
            .filter(Part.Case::hasOptions)
            .map(Part.Case::tag)
            .toList();
    for (Instruction.Mark mark : program.all(Instruction.Mark.class)) {
      mark.tallied = (mark.branch && steered) || withOptions.contains(mark.tag);
    }
    return whitespace.atStart();
  }

  /** The end of a refused address can look like a whole one, so no match starts inside one. */
  private static String joiners(MatchProgram words) {
    return Follower.first(words.start()).stream()
        .map(
            first ->
                first.mayBe(BuiltInType.URL)
                    ? ".-+/"
                    : ADDRESSES.stream().anyMatch(first::mayBe) ? ".-+" : "")
        .min(Comparator.comparing(String::length))
        .orElse("");
  }
}
