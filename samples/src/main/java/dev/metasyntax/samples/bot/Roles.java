package dev.metasyntax.samples.bot;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.Uses;
import java.util.List;

/** Manages roles. */
@Metasyntax("$role <task>")
record Roles(Task task) implements Moderation {
  /** The commands of the group. */
  sealed interface Task extends Action {}

  /**
   * Gives roles to a member.
   *
   * @param who The member.
   * @param roles The new roles.
   */
  @Uses(Sender.class)
  @Metasyntax(value = "grant <who:member> <roles...>", context = Sender.class)
  record Grant(String who, List<String> roles) implements Task {
    @Override
    public String run(Sender sender) {
      sender.rolesOf(who).addAll(roles);
      return new Show(who).run(sender);
    }
  }

  /**
   * Lists a member's roles.
   *
   * @param who The member.
   */
  @Uses(Sender.class)
  @Metasyntax(value = "list [who:member=me]", context = Sender.class)
  record Show(String who) implements Task {
    @Override
    public String run(Sender sender) {
      return who + " has the roles " + sender.rolesOf(who);
    }
  }

  @Override
  public String run(Sender sender) {
    return task.run(sender);
  }
}
