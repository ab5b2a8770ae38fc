package dev.metasyntax.processor.common.model;

import dev.metasyntax.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one token is recognised and turned into a value. */
public sealed interface Reader {
  /** Returns whether this is a built-in type with a trait. */
  default boolean has(BuiltInType.Trait trait) {
    return false;
  }

  /** Returns the shape of a class, or of text with arguments. */
  default @Nullable TextShape shape() {
    return null;
  }

  /**
   * A built-in type as one Java type.
   *
   * @param description what a message says was expected
   */
  record BuiltIn(BuiltInType type, Codec codec, Message description) implements Reader {
    @Override
    public boolean has(BuiltInType.Trait trait) {
      return type.has(trait);
    }

    /** Returns whether arguments, as in {@code digits(4)}, have changed what it takes. */
    public boolean hasArguments() {
      return !type.scansPlainly(codec);
    }

    @Override
    public @Nullable TextShape shape() {
      return codec.shape();
    }

    /** Returns the reader for a spec that ignores case. */
    public BuiltIn inAnyCase() {
      return new BuiltIn(type, TextArguments.inAnyCase(codec), description);
    }

    /** Returns the reader for a place where the spec has a comma after the token. */
    public BuiltIn beforeComma() {
      return new BuiltIn(type, codec.beforeComma(), description);
    }

    /** Returns a reader that takes the same tokens, and yields the text as typed. */
    public BuiltIn asTyped() {
      return new BuiltIn(type, codec.asTyped(), description);
    }
  }

  /**
   * A user's pattern.
   *
   * @param converter what checks the text and, unless {@code asTyped}, yields the value
   */
  record Custom(
      String name,
      String pattern,
      @Nullable StaticMethod converter,
      @Nullable StaticMethod formatter,
      boolean asTyped)
      implements Reader {}

  /**
   * One of some fixed words.
   *
   * @param constants for each word, its enum constant, if that is what it yields
   * @param loose whether the words match like enum constants: in any case, and - for _
   * @param docs for each word, the Javadoc of its constant, if any of them has one
   */
  record Literals(
      List<String> words, Yield yields, List<String> constants, boolean loose, List<String> docs)
      implements Reader {
    /** Creates words that have no docs. */
    public Literals(List<String> words, Yield yields, List<String> constants, boolean loose) {
      this(words, yields, constants, loose, List.of());
    }

    /** Returns words that match as the spec's keywords do. */
    public static Literals of(List<String> words, Yield yields) {
      return new Literals(words, yields, List.of(), false);
    }
  }

  /** A value of a type that holds itself, which a matcher of its own reads. */
  non-sealed interface Recursive extends Reader {
    /** Returns the simple name of the type. */
    String name();
  }

  /** The text of {@code $}. */
  record Placeholder(Yield yields) implements Reader {}

  /** What a fixed word stands for. */
  enum Yield {
    /** Its spelling in the spec. */
    SPELLING,
    /** The text as typed. */
    TYPED,
    /** An enum constant. */
    CONSTANT,
    /** True or false, as the word says. */
    BOOLEAN,
    /** True, for being there. */
    PRESENCE,
    /** No value. */
    ABSENCE
  }
}
