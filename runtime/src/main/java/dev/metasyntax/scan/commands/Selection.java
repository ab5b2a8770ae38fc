package dev.metasyntax.scan.commands;

import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.value.Echo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Decides which commands a view has, and notices a name that fits none. */
public final class Selection {
  private final List<String> names;
  private final boolean keepsNamed;
  private final Set<String> unused;

  public Selection(String[] names, boolean keepsNamed) {
    this.names = List.of(names);
    this.keepsNamed = keepsNamed;
    this.unused = new LinkedHashSet<>(this.names);
  }

  /** Returns whether a command stays; its owner is the type that declares it in an index. */
  public boolean keeps(List<CommandName> aliases, String owner) {
    boolean meant = false;
    for (String name : names) {
      for (CommandName alias : aliases) {
        if (!name.isBlank()
            && (name.equals(owner) || alias.isMeantBy(List.of(name.strip().split(" +", -1))))) {
          meant = true;
          unused.remove(name);
        }
      }
    }
    return meant == keepsNamed;
  }

  /** A misspelt name would leave a command open that was meant to be shut. */
  public void requireAllUsed() {
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "the parser has no command " + Echo.quote(unused.iterator().next()));
    }
  }
}
