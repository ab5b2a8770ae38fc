package dev.metasyntax.samples.bot;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Rolls a die. It stands for a plug-in, of which the bot's own commands know nothing.
 *
 * @param sides How many it has.
 */
@Metasyntax("$roll [sides=6]")
@TypedAs("sides:within(1, 1000)")
record Roll(int sides) implements Action {
  @Override
  public String run(Sender sender) {
    return sender.name() + " rolls " + (1 + ThreadLocalRandom.current().nextInt(sides));
  }
}
