package dev.metasyntax.scan;

import dev.metasyntax.Message;
import org.jspecify.annotations.Nullable;

/**
 * Hears what a match expected and did not find. A failed match is run again with an {@link
 * ErrorTrace} to explain it, and a half-typed line with a {@link SuggestionTrace} to learn what may
 * come next.
 */
abstract sealed class Trace permits ErrorTrace, SuggestionTrace {
  /** Notes that a spec is about to be tried from a position. */
  abstract void begin(SpecParser<?> spec, int at);

  /** Notes an expected keyword; it is a prefix if more is glued to it. */
  abstract void word(int at, String word, boolean prefix);

  /** Notes that one of some words was expected for a slot. */
  abstract void choice(int at, String slot, Choices choices);

  /** Notes an expected slot, with what its reader returned: a {@link Fault} or a position. */
  abstract void slot(int at, int fault, String slot, Message what);

  /** Returns whether a word that ends at a position is the one being typed. */
  boolean isTyping(int end) {
    return false;
  }

  /** Notes that the word being typed could be an option. */
  void option(int at, String name, boolean shared) {}

  /** Notes that the name of a file may start at a position, for the slot that is being read. */
  void path(int at) {}

  /** Returns whether messages must not mention a word of the spec that is being tried. */
  boolean hides(String word) {
    return false;
  }

  /** Notes where a token ends that its converter refused. */
  void refusedUpTo(int end) {}

  /** Notes the reason that a converter gave. */
  void refusedFor(@Nullable String reason) {}

  /** Notes a fault that has a message of its own, which beats what was expected there. */
  void problem(int at, Message message) {}

  /** Notes a fault of input whose words all matched, which beats any failure to match. */
  void verdict(int at, Message message) {}

  /** Notes a fault that ends the parse. */
  void overrule(int at, Message message) {}
}
