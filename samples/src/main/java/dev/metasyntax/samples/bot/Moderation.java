package dev.metasyntax.samples.bot;

import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.Uses;
import java.time.Duration;
import java.util.Optional;

/** Keeps order in a chat. */
@Commands(context = Sender.class)
sealed interface Moderation extends Action permits Moderation.Mute, Roles {
  /** How a warning is given. */
  enum Tone {
    /** In private. */
    QUIET,
    /** For all to see. */
    LOUD
  }

  /**
   * Silences a member.
   *
   * @param who The member.
   * @param time How long.
   * @param tone How to tell them.
   * @param reason Why.
   */
  @Uses(Sender.class)
  @Metasyntax("$mute <who:member> [for <time=10m>] [--tone <tone=quiet>] [reason:rest]")
  @TypedAs("who:someoneElse 'you cannot mute yourself'")
  record Mute(String who, Duration time, Tone tone, Optional<String> reason) implements Moderation {
    @Override
    public String run(Sender sender) {
      String news = who + " is muted for " + time.toMinutes() + " minutes";
      return (tone == Tone.LOUD ? "@all " : "") + news + reason.map(why -> ": " + why).orElse("");
    }
  }
}
