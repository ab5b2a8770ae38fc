package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.model.TextShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The alternatives of a slot, or of the elements of an array. Most have just one.
 *
 * @param type the Java type of a value that is present
 */
public record Union(List<Alternative> alternatives, TypeName type) {
  /** One alternative. */
  public sealed interface Alternative {
    /** Returns the Java type that it yields. */
    TypeName type();

    /** Returns the record that wraps its value, if the union is a sealed interface. */
    @Nullable ClassName wrapper();
  }

  /**
   * One token, which the matcher logs under a tag.
   *
   * @param converter what makes its value of the reader's, and may refuse it
   */
  public record Token(
      int tag,
      Reader reader,
      TypeName type,
      @Nullable ClassName wrapper,
      @Nullable Converter converter)
      implements Alternative {
    /** Creates a token whose reader yields its value. */
    public Token(int tag, Reader reader, TypeName type, @Nullable ClassName wrapper) {
      this(tag, reader, type, wrapper, null);
    }

    /** Returns this token as its reader yields it. */
    public Token unconverted() {
      return converter == null ? this : new Token(tag, reader, converter.from(), null);
    }

    /** Returns this token for a place where the spec has a comma after it. */
    public Token beforeComma() {
      return reader instanceof Reader.BuiltIn builtIn
          ? new Token(tag, builtIn.beforeComma(), type, wrapper, converter)
          : this;
    }

    /**
     * Returns the reader by which to judge whether this takes all that another token does. A
     * converter or a number's own spelling makes it a type of its own, of which nothing is known.
     */
    public Reader comparable() {
      boolean spelled =
          reader instanceof Reader.BuiltIn own
              && (own.has(BuiltInType.Trait.NUMERIC)
                  || own.has(BuiltInType.Trait.FORMLESS)
                  || own.has(BuiltInType.Trait.QUOTED_TEXT))
              && own.hasArguments();
      return converter == null && !spelled
          ? reader
          : new Reader.Custom(kind(), reader + " " + converter, null, null, false);
    }

    /** Returns whether this is a word such as {@code null}, which means that there is no value. */
    public boolean isAbsence() {
      return reader instanceof Reader.Literals words && words.yields() == Reader.Yield.ABSENCE;
    }

    /** Returns whether this takes many words as one text, up to a keyword that follows. */
    public boolean spansWords() {
      return is(BuiltInType.REST);
    }

    /** Returns whether this is a {@code chars} of a fixed width, which spaces may pad. */
    public boolean isColumn() {
      return is(BuiltInType.CHARS) && reader.shape() == null;
    }

    /** Returns whether this is a run of characters of one class. */
    public boolean isClass() {
      TextShape shape = reader.shape();
      return shape != null && shape.members() != null;
    }

    /** Returns whether this can have no characters at all. */
    public boolean mayBeEmpty() {
      TextShape shape = reader.shape();
      return shape != null && shape.mayBeEmpty();
    }

    /** Returns whether its last character can be whitespace. */
    public boolean mayEndInSpace() {
      TextShape shape = reader.shape();
      IntPredicate members = shape == null ? null : shape.holds();
      if (members != null) {
        return " \t\n\r\u00a0\u3000".chars().anyMatch(members);
      }
      return reader instanceof Reader.Literals literals
          ? literals.words().stream().anyMatch(Openers::endsInSpace)
          : reader instanceof Reader.Custom || isColumn() || (shape != null && shape.escapable());
    }

    /** Returns a word for what this is, such as the name of its type. */
    public String kind() {
      if (converter != null) {
        return Spelling.camel(converter.name());
      } else if (reader instanceof Reader.BuiltIn builtIn) {
        return builtIn.type().specName();
      } else if (reader instanceof Reader.Recursive node) {
        return Spelling.decapitalize(node.name());
      }
      return reader instanceof Reader.Custom custom
          ? Spelling.camel(custom.name())
          : isAbsence() ? "absent" : "word";
    }

    /** Returns whether this is a built-in type. */
    public boolean is(BuiltInType builtIn) {
      return reader instanceof Reader.BuiltIn own && own.type() == builtIn;
    }
  }

  /** Tokens separated by commas. */
  public record Array(Union element, TypeName type, @Nullable ClassName wrapper)
      implements Alternative {}

  /** Returns every token, those of arrays included, in tag order. */
  public List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    for (Alternative alternative : alternatives) {
      if (alternative instanceof Array array) {
        tokens.addAll(array.element().tokens());
      } else {
        tokens.add((Token) alternative);
      }
    }
    return tokens;
  }

  /** Returns the first tag. */
  public int fromTag() {
    return tokens().get(0).tag();
  }

  /** Returns the tag after the last. */
  public int toTag() {
    return fromTag() + tokens().size();
  }

  /** Returns whether a word such as {@code null} is one of the alternatives. */
  public boolean mayBeAbsent() {
    return alternatives.stream().anyMatch(a -> a instanceof Token token && token.isAbsence());
  }

  /** Returns the type of this union as the element of a list. */
  public TypeName elementType() {
    return mayBeAbsent()
        ? ParameterizedTypeName.get(ClassName.get(Optional.class), type.box())
        : type.box();
  }

  /** Returns the array, if that is the only alternative. */
  public @Nullable Array soleArray() {
    return alternatives.size() == 1 && alternatives.get(0) instanceof Array array ? array : null;
  }
}
