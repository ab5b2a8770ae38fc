package dev.metasyntax.scan.help;

import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.help.Manual.Command;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the trees of a parser's commands into one, with a group for each word that they share. */
final class Outline {
  private Outline() {}

  static Syntax of(Manual manual) {
    List<Command> shown = new ArrayList<>();
    for (Command command : manual.commands()) {
      Command named = new Command(withoutSlots(command), command.page());
      if (!manual.isSet()) {
        return leaf(named, 0);
      } else if (!command.page().isHidden() && !shown.contains(named)) {
        shown.add(named);
      }
    }
    return SyntaxNode.of(Kind.GROUP, List.of(), manual.description(), below(shown, 0));
  }

  /** The literals of {@code set <mode:'on'|'off'>} are the choices of a slot, and no commands. */
  static CommandName withoutSlots(Command command) {
    CommandName name = command.name();
    int words = 0;
    for (SyntaxNode piece : command.page().words()) {
      if (!SyntaxNode.sequence(piece).parameters().isEmpty()) {
        int length = Math.min(name.length(), Math.max(1, words));
        return new CommandName(name.words().subList(0, length), name.anyCase());
      }
      words += piece.kind() == Kind.WORD ? piece.name().split(" ", -1).length : 1;
    }
    return name;
  }

  private static List<SyntaxNode> below(List<Command> commands, int depth) {
    // A command is a key of its own, and so keeps its place among the groups.
    Map<Object, List<Command>> children = new LinkedHashMap<>();
    for (Command command : commands) {
      Object key = command.name().length() > depth + 1 ? names(command, depth) : new Object();
      children.putIfAbsent(key, new ArrayList<>());
      children.getOrDefault(key, List.of()).add(command);
    }
    List<SyntaxNode> nodes = new ArrayList<>();
    for (List<Command> group : children.values()) {
      Command first = group.get(0);
      nodes.add(
          first.name().length() <= depth + 1
              ? leaf(first, depth)
              : SyntaxNode.of(
                  Kind.GROUP,
                  names(first, depth),
                  first.page().aboutGroup(depth + 1),
                  below(group, depth + 1)));
    }
    return nodes;
  }

  private static SyntaxNode leaf(Command command, int depth) {
    SyntaxNode tree = command.page().syntax().visible();
    return tree.with(names(command, depth), tree.parts());
  }

  private static List<String> names(Command command, int depth) {
    return depth < command.name().length() ? command.name().words().get(depth) : List.of();
  }
}
