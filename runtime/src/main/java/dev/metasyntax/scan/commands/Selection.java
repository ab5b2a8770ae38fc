package dev.metasyntax.scan.commands;

import dev.metasyntax.Syntax;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.value.Echo;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which commands a view has, and notices a name that fits none. */
public final class Selection {
  private final List<String> names;
  private final boolean keepsNamed;
  private final Set<String> unused;

  private final @Nullable Predicate<? super Syntax> test;

  /** Keeps the commands that pass a test. */
  public Selection(Predicate<? super Syntax> test) {
    this.test = Objects.requireNonNull(test, "test");
    this.names = List.of();
    this.keepsNamed = true;
    this.unused = Set.of();
  }

  /** Keeps the commands with some names, or all others. */
  public Selection(String[] names, boolean keepsNamed) {
    this.test = null;
    this.names = List.of(names);
    this.keepsNamed = keepsNamed;
    this.unused = new LinkedHashSet<>(this.names);
  }

  /** Returns whether commands are chosen by their pages, for which their classes must be loaded. */
  public boolean needsPages() {
    return test != null;
  }

  /** Returns whether a command stays, if {@link #needsPages}. */
  public boolean keeps(List<CommandName> aliases, Page page) {
    return Objects.requireNonNull(test).test(page.named(aliases));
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
