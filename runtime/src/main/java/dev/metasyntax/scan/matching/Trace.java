package dev.metasyntax.scan.matching;

import dev.metasyntax.Message;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a match expected and did not find. A failed match is run again with an {@code
 * ErrorTrace} to explain it, and a half-typed line with a {@code SuggestionTrace} to learn what may
 * come next.
 */
public interface Trace {
  /** Notes that a spec is about to be tried from a position. */
  void begin(TracedSpec spec, int at);

  /** Notes an expected keyword; it is a prefix if more is glued to it. */
  void word(int at, String word, boolean prefix);

  /** Notes that one of some words was expected for a slot. */
  void choice(int at, String slot, String[] words, boolean anyCase);

  /** Notes an expected slot, with what its reader returned: a {@link Faults} or a position. */
  void slot(int at, int fault, String slot, Message what);

  /** Returns whether a word that ends at a position is the one being typed. */
  default boolean isTyping(int end) {
    return false;
  }

  /** Notes that the word being typed could be an option. */
  default void option(int at, String name, boolean shared) {}

  /** Notes that the name of a file may start at a position, for the slot that is being read. */
  default void path(int at) {}

  /** Returns whether messages must not mention a word of the spec that is being tried. */
  default boolean hides(String word) {
    return false;
  }

  /** Notes that a tree starts at a position, and which brackets group in it. */
  default void tree(int at, String brackets) {}

  /** Notes where a token ends that its converter refused. */
  default void refusedUpTo(int end) {}

  /** Notes the reason that a converter gave. */
  default void refusedFor(@Nullable String reason) {}

  /** Notes a fault that has a message of its own, which beats what was expected there. */
  default void problem(int at, Message message) {}

  /** Notes a fault of input whose words all matched, which beats any failure to match. */
  default void verdict(int at, Message message) {}

  /** Notes a fault that ends the parse. */
  default void overrule(int at, Message message) {}
}
