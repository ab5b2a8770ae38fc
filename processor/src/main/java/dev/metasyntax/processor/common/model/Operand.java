package dev.metasyntax.processor.common.model;

/** What a {@link Call} is passed. */
public sealed interface Operand
    permits Call, DateLayout, Operand.Input, Operand.Fixed, Operand.Named, Operand.Shared {
  /** What the place of the call supplies. */
  enum Input implements Operand {
    /** The whole input. */
    TEXT,
    /** Where the token starts. */
    START,
    /** Where the token ends. */
    END,
    /** How far a token that holds spaces may reach. */
    LIMIT,
    /** The state of the match. */
    SCAN,
    /** Where a token with no form of its own ends. */
    STOP,
    /** The keywords to which a token gives back. */
    DELIMITERS,
    /** The number under which it remembers how far it has searched for them. */
    MEMO,
    /** The text of the token, less its quotes. */
    CONTENT,
    /** What {@link Codec.Packing#read} returned. */
    TOKEN,
    /** The value to be written. */
    VALUE
  }

  /** A string, a char, a boolean or a number that is known at compile time. */
  record Fixed(Object value) implements Operand {}

  /** A public constant of the runtime. */
  record Named(Class<?> owner, String name) implements Operand {}

  /** An object that is made once and kept in a constant. */
  record Shared(String name, Class<?> type, Operand maker) implements Operand {}
}
