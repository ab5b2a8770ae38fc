package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Part;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A repeat that never gives back a round, and so needs neither the backlog nor the log: a plain
 * loop reads it, and adds each round's value to a collection. {@link StraightLoops} finds them.
 *
 * @param value what the rounds yield: a slot, a nested record or the entries of a map
 * @param round the instructions of one round, among which there is no choice
 * @param separator those between two rounds; none if a round ends with its own gap
 * @param choice what the loop stands for: the choice between another round and the ways out
 * @param again where the separator leads
 */
public record StraightLoop(
    Part.Value value,
    List<Instruction.Link> round,
    List<Instruction.Link> separator,
    Instruction.Choice choice,
    Instruction.Again again) {
  /** Returns the loop that an instruction enters, if it enters one. */
  public static @Nullable StraightLoop enteredBy(Instruction instruction) {
    return instruction instanceof Instruction.Rounds rounds ? rounds.straight : null;
  }

  /** Returns the ways on after the last round, in their order. */
  public List<Instruction> exits() {
    return choice.successors().subList(1, choice.ways.size());
  }

  /** Returns the instructions that the loop runs itself. */
  public List<Instruction> inside() {
    return Stream.of(round, separator, List.of(choice, again))
        .<Instruction>flatMap(List::stream)
        .toList();
  }

  /** Returns the parts whose tokens make the value of one round. */
  public List<Part> parts() {
    return value instanceof Part.Nest nest ? nest.cases().get(0).parts() : List.of(value);
  }
}
