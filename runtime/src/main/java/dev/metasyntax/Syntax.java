package dev.metasyntax;

import java.util.List;

/**
 * What a parser reads, as an immutable tree. Usage and help are written from it, and a program can
 * build its own from it, such as the slash commands of a chat service. What is {@code @hidden} is
 * left out. Later releases may add kinds, and default methods.
 *
 * <p>The spec {@code ban <user> [for <time>]} gives:
 *
 * <pre>
 * COMMAND ban
 *   WORD ban
 *   SLOT user
 *   SEQUENCE, optional
 *     WORD for
 *     SLOT time
 * </pre>
 *
 * @see Parser#syntax
 */
public interface Syntax {
  /** What a node stands for, and what its children are. */
  enum Kind {
    /** Commands that start with the same word, or all of a parser's: commands and groups. */
    GROUP,
    /** One spec: all its parts in order, and last the options that every command has. */
    COMMAND,
    /** A fixed word. */
    WORD,
    /** A value. If it has parts of its own, each child is one way to write it. */
    SLOT,
    /** An option: the parts of its value, which a flag lacks. */
    OPTION,
    /** Parts that follow each other. */
    SEQUENCE,
    /** Parts of which one is given. */
    CHOICE,
    /** Parts that may be given in any order. */
    ANY_ORDER
  }

  /** Returns what this node stands for. */
  Kind kind();

  /**
   * Returns the text of a word, the name of a slot as help shows it, the long spelling of an
   * option, or the word that names a command within its group. It is empty if there is none.
   */
  String name();

  /** Returns every spelling of {@link #name}, such as {@code -p} and {@code --port}. */
  List<String> names();

  /** Returns the Javadoc as plain text, with a line for each paragraph. */
  String description();

  /** Returns the first sentence of the description. */
  String summary();

  /** Returns the nodes below this one, as {@link Kind} describes them. */
  List<Syntax> children();

  /**
   * Returns the slots and options of a command or a part, without the structure round them. Each is
   * optional or repeated here if a part that holds it is, and optional within a choice.
   */
  List<Syntax> parameters();

  /** Returns whether this part may be left out. */
  boolean isOptional();

  /** Returns whether this part may be given many times. */
  boolean isRepeated();

  /**
   * Returns the types that a slot takes beside its choices, by their names in a spec, such as
   * {@code integer}. An option whose value has one slot answers for it, here and for {@link
   * #choices} and {@link #defaults}.
   */
  List<String> types();

  /** Returns the fixed words that a slot takes, such as the constants of an enum. */
  List<Syntax> choices();

  /** Returns the words that a slot stands for when it is left out. */
  List<String> defaults();

  /** Returns this node as usage shows it; for a group, with a line for each command. */
  String usage();
}
