package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** The pass that decides how each gap is read, and with which token options end. */
final class Whitespace {
  private final MatchProgram program;
  private final boolean readsOptions;
  private final boolean dashesAreKeyword;
  private final Set<Instruction> beforeRemainder = new HashSet<>();
  private final Set<Part.Slot> lastSlots = new HashSet<>();

  /** If {@code --} is a keyword of the spec, the reader of options leaves it alone. */
  Whitespace(MatchProgram program, boolean readsOptions, boolean dashesAreKeyword) {
    this.program = program;
    this.readsOptions = readsOptions;
    this.dashesAreKeyword = dashesAreKeyword;
  }

  void run() {
    findLastSlots();
    for (Instruction.Link link : program.all(Instruction.Link.class)) {
      link.optionsEnd = optionsEnd(link);
      if (link instanceof Instruction.Loop loop) {
        link.spacing =
            new Spacing(
                leadsToColumn(loop),
                link.optionsEnd.always() ? Spacing.OptionsHere.NONE : options(link.next));
      } else if (link instanceof Instruction.Gap
          || link instanceof Instruction.Comma
          || (link instanceof Instruction.Take take && take.readsGap())) {
        link.spacing =
            new Spacing(
                leadsToColumn(link.next),
                link.optionsEnd.always() ? Spacing.OptionsHere.NONE : options(link.next));
      }
    }
  }

  /** Returns how the start of the input is read. */
  Spacing atStart() {
    return new Spacing(
        program.ending() == Instruction.Ending.INPUT
            && Follower.first(program.start()).stream()
                .anyMatch(first -> first.mayBe(Whitespace::ownsLeadingSpaces)),
        options(program.start()));
  }

  /** The first cell of a row must keep its spaces, as the others do. */
  private static boolean ownsLeadingSpaces(Union.Token token) {
    TextShape shape = token.reader().shape();
    IntPredicate members = shape == null ? null : shape.holds();
    return token.isColumn() || (members != null && members.test(' '));
  }

  /**
   * In {@code run [-v] <image> <args:rest...>}, options end with {@code image}: that is the first
   * slot on the way to the {@code rest...}, unless a keyword {@code --} stands between.
   */
  private void findLastSlots() {
    List<Instruction> instructions = program.instructions();
    Set<Instruction> leading = new HashSet<>();
    program.all(Instruction.Loop.class).stream()
        .filter(loop -> loop.slot.is(Part.Slot.Trait.REMAINDER))
        .forEach(leading::add);
    for (boolean grown = !leading.isEmpty(); grown; ) {
      grown = false;
      for (int i = instructions.size() - 1; i >= 0; i--) {
        Instruction one = instructions.get(i);
        grown |=
            !isDashes(one)
                && one.successors().stream().anyMatch(leading::contains)
                && leading.add(one);
      }
    }
    for (Instruction one : leading) {
      if (one instanceof Instruction.Loop loop) {
        beforeRemainder.add(loop);
        lastSlots.add(loop.slot);
      } else if (one instanceof Instruction.Token read
          // Literals that a slot still follows name the command, as keywords do.
          && (!(read.token.reader() instanceof Reader.Literals)
              || Follower.of(read).stream().anyMatch(Follower::isRemainder))) {
        beforeRemainder.add(read);
        lastSlots.add(read.slot);
      }
    }
  }

  private OptionsEnd optionsEnd(Instruction.Link link) {
    if (beforeRemainder.contains(link)
        || (link instanceof Instruction.Token read && lastSlots.contains(read.slot))) {
      return OptionsEnd.BEFORE_REMAINDER;
    } else if (!readsOptions) {
      return OptionsEnd.NEVER;
    } else if (isDashes(link)
        || (link instanceof Instruction.Token read && read.token.spansWords())) {
      return OptionsEnd.AFTER_TOKEN;
    }
    return mayBeDashes(link) ? OptionsEnd.IF_DASHES : OptionsEnd.NEVER;
  }

  private Spacing.OptionsHere options(Instruction next) {
    if (!readsOptions || !dashesAreKeyword) {
      return readsOptions ? Spacing.OptionsHere.READ : Spacing.OptionsHere.NONE;
    }
    List<Follower> followers = Follower.first(next);
    if (followers.stream().noneMatch(follower -> mayBeDashes(follower.instruction()))) {
      return Spacing.OptionsHere.SKIP_DASHES;
    }
    return followers.stream().anyMatch(Follower::isEnd)
        ? Spacing.OptionsHere.SKIP_LAST_DASHES
        : Spacing.OptionsHere.READ;
  }

  private static boolean leadsToColumn(Instruction next) {
    return Follower.first(next).stream()
        .anyMatch(follower -> follower.mayBe(Union.Token::isColumn));
  }

  private static boolean isDashes(Instruction instruction) {
    return Follower.words(instruction).equals(List.of("--"));
  }

  private static boolean mayBeDashes(Instruction instruction) {
    return Follower.words(instruction).stream().anyMatch("--"::equals);
  }
}
