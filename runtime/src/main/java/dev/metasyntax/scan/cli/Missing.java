package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.help.SyntaxNode;
import dev.metasyntax.scan.help.TypedWords;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names every argument that a command still needs, where a parser names only the first. */
final class Missing {
  private final Trial trial;
  private final Fallbacks fallbacks;

  /** The slots and keywords of which one could have come where the arguments ran out. */
  private final List<String> next;

  private final List<Object> missing = new ArrayList<>();

  /** The parts that {@link #missing} names. */
  private final List<SyntaxNode> named = new ArrayList<>();

  private Missing(Trial trial, Fallbacks fallbacks, List<String> next) {
    this.trial = trial;
    this.fallbacks = fallbacks;
    this.next = next;
  }

  /** Returns whether an error says that something was left out. */
  static boolean isCause(ParseError error) {
    return error.code().startsWith("option.missing") || ranOut(error);
  }

  static boolean ranOut(ParseError error) {
    return (error.code().equals("input.unexpected") || error.code().equals("input.unrelated"))
        && error.arguments().contains(Message.of("token.nothing"));
  }

  /** Returns the slots and keywords of which one could have come where the arguments ran out. */
  static List<String> next(ParseError error) {
    Set<String> next = new LinkedHashSet<>();
    for (String expected : error.expected()) {
      if (expected.startsWith("<") || expected.startsWith("'") || expected.startsWith("-")) {
        next.add(Rewording.label(expected));
      }
    }
    return new ArrayList<>(next);
  }

  /** Returns the message for a try that failed because something was left out. */
  static Message of(Trial trial, Fallbacks fallbacks, List<String> args) {
    ParseError error = trial.error();
    return new Missing(trial, fallbacks, ranOut(error) ? next(error) : List.of()).of(error, args);
  }

  private Message of(ParseError error, List<String> args) {
    Page page = trial.page();
    List<SyntaxNode> pieces = page.syntax().visible().pieces();
    int reached = reached(pieces);
    Object cause = error.arguments().get(0);
    String asked = ranOut(error) ? "" : (cause instanceof List<?> l ? l.get(0) : cause).toString();
    // Options stand anywhere, so after one that is cut short, only the count of words tells.
    boolean inOption = isInOption(page.syntax());
    int words = inOption ? new TypedWords(page, args).words().size() : 0;
    for (int i = 0; i < pieces.size(); i++) {
      SyntaxNode piece = pieces.get(i);
      boolean hasOptions = !options(piece).isEmpty();
      words -= hasOptions || piece.isOptional() ? 0 : 1;
      if (i == reached && (!hasOptions || piece.isOptional() || isPastStart(piece))) {
        List<String> own = expectedIn(piece);
        boolean whole = piece.kind() == Kind.SLOT && !piece.is(Trait.IN_PLACE) && own.size() > 1;
        missing.add(whole && !piece.isOptional() ? piece.usage() : anyOf(own));
      } else if (i != reached && isBegun(piece)) {
        addCompanions(piece);
      } else if (!piece.isOptional() && (hasOptions || (inOption ? words < 0 : i > reached))) {
        add(demanded(piece, asked));
      }
    }
    for (Entry entry : page.entries()) {
      if (entry.is(Trait.SHARED) && entry.is(Trait.REQUIRED) && !isGiven(entry)) {
        missing.add((entry.name() + " " + entry.value()).strip());
        named.add(SyntaxNode.option(entry.name()));
      }
    }
    if (ranOut(error) && reached == pieces.size()) {
      missing.add(0, next.isEmpty() ? cause : anyOf(next));
    } else if (!ranOut(error) && !isNamed(asked)) {
      // It is needed only in one branch of a choice.
      missing.add(0, Message.of("list.any", cause));
    }
    return Message.of("cli.missing", missing);
  }

  /** Returns the last piece that the arguments got to; a required one before an optional one. */
  private int reached(List<SyntaxNode> pieces) {
    int reached = pieces.size();
    for (int i = 0; i < pieces.size(); i++) {
      boolean yields =
          pieces.get(i).isOptional() && reached < i && !pieces.get(reached).isOptional();
      reached = yields || expectedIn(pieces.get(i)).isEmpty() ? reached : i;
    }
    return reached;
  }

  /** Returns those of {@link #next} that a part holds. */
  private List<String> expectedIn(SyntaxNode part) {
    Set<String> labels = new HashSet<>();
    for (SyntaxNode node : part.all()) {
      for (String name : node.names()) {
        labels.add(node.kind() == Kind.SLOT ? "<" + name + ">" : Echo.quote(name));
        labels.add(name);
      }
      for (Syntax choice : node.choices()) {
        labels.add(Echo.quote(choice.name()));
      }
    }
    List<String> expected = new ArrayList<>(next);
    expected.retainAll(labels);
    return expected;
  }

  private boolean isInOption(SyntaxNode command) {
    for (SyntaxNode option : next.isEmpty() ? List.<SyntaxNode>of() : options(command)) {
      for (SyntaxNode value : option.parts()) {
        if (next.get(0).startsWith("<") && expectedIn(value).contains(next.get(0))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the pieces of each branch of a group; any other part has no branches. */
  private static List<List<SyntaxNode>> branches(SyntaxNode group) {
    List<List<SyntaxNode>> branches = new ArrayList<>();
    if (group.kind() == Kind.SEQUENCE) {
      branches.add(group.pieces());
    } else if (group.kind() != Kind.OPTION) {
      for (SyntaxNode branch : group.parts()) {
        branches.add(SyntaxNode.sequence(branch).pieces());
      }
    }
    return branches;
  }

  /** Returns whether the arguments ran out after the first piece of one of a group's branches. */
  private boolean isPastStart(SyntaxNode group) {
    for (List<SyntaxNode> branch : branches(group)) {
      if (branch.isEmpty() || !expectedIn(branch.get(0)).isEmpty()) {
        return false;
      }
    }
    return group.kind() != Kind.OPTION;
  }

  /**
   * Returns the option that is asked for, if a word such as {@code add} needs it; else the group.
   */
  private static SyntaxNode demanded(SyntaxNode group, String asked) {
    for (List<SyntaxNode> branch : branches(group)) {
      if (!branch.isEmpty() && !branch.get(0).isOptional() && options(branch.get(0)).isEmpty()) {
        for (SyntaxNode piece : branch) {
          for (SyntaxNode option : options(piece)) {
            if (option.names().contains(asked)) {
              return option;
            }
          }
        }
      }
    }
    return group;
  }

  /** Adds what a begun group such as {@code [--user <user> --pass <pass>]} still needs. */
  private void addCompanions(SyntaxNode group) {
    for (List<SyntaxNode> branch : branches(group)) {
      boolean begun = false;
      for (SyntaxNode piece : branch) {
        begun |= isBegun(piece);
      }
      for (SyntaxNode piece : branch) {
        if (begun && !piece.isOptional() && !options(piece).isEmpty() && !isBegun(piece)) {
          add(piece);
        }
      }
    }
  }

  private static List<SyntaxNode> options(SyntaxNode part) {
    List<SyntaxNode> options = new ArrayList<>();
    for (SyntaxNode node : part.all()) {
      if (node.kind() == Kind.OPTION) {
        options.add(node);
      }
    }
    return options;
  }

  private boolean isBegun(SyntaxNode part) {
    for (SyntaxNode option : options(part)) {
      Entry entry = trial.page().option(option.name());
      if (entry != null && isGiven(entry)) {
        return true;
      }
    }
    return false;
  }

  private boolean isGiven(Entry option) {
    return trial.has(option) || fallbacks.has(option);
  }

  private void add(SyntaxNode part) {
    named.addAll(part.all());
    Entry option = part.kind() == Kind.OPTION ? trial.page().option(part.name()) : null;
    boolean words = true;
    for (SyntaxNode node : part.all()) {
      words &= node.kind() == Kind.WORD || node.kind() == Kind.SEQUENCE;
    }
    missing.add(
        option != null
            ? (option.name() + " " + option.value()).strip()
            : words ? "'" + part.usage() + "'" : needed(part).usage());
  }

  /** Returns a group without what may be left out of it. */
  private static SyntaxNode needed(SyntaxNode part) {
    if ((part.kind() != Kind.SEQUENCE && part.kind() != Kind.CHOICE)
        || part.isRepeated()
        || options(part).isEmpty()) {
      return part;
    }
    List<SyntaxNode> kept = new ArrayList<>();
    for (SyntaxNode inner : part.parts()) {
      if (part.kind() == Kind.CHOICE || !inner.isOptional()) {
        kept.add(needed(inner));
      }
    }
    return kept.isEmpty() ? part : SyntaxNode.of(part.kind(), List.of(), "", kept);
  }

  /** Returns whether the message has the option, or the branch of a choice, that is asked for. */
  private boolean isNamed(String asked) {
    for (SyntaxNode node : named) {
      if (node.names().contains(asked)
          || (node.kind() == Kind.SLOT
              ? asked.equals(node.usage())
              : asked.contains(node.usage()))) {
        return true;
      }
    }
    return false;
  }

  private static Object anyOf(List<String> alternatives) {
    return alternatives.size() == 1
        ? alternatives.get(0)
        : "(" + String.join(" | ", alternatives).replace("'", "") + ")";
  }
}
