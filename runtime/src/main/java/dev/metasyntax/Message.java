package dev.metasyntax;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a person, as a stable code and its arguments. Programs decide by the code; the
 * wording comes from the English catalogue or from a translation, and may change between releases.
 *
 * <p>A translation is a {@link ResourceBundle} whose keys are codes. In its values {@code {0}}
 * stands for the first argument, and {@code {0:or}} or {@code {0:and}} for a list written as "a, b
 * or c". Everything else is plain text, apostrophes included.
 */
public final class Message implements Serializable {
  private static final long serialVersionUID = 1L;

  /** See {@link #code()}. */
  private final String code;

  /** Strings, numbers, messages, and arrays of these, which every serializer can rebuild. */
  private final Serializable[] arguments;

  /** What a rule's expectation is about, or null. */
  final @Nullable String subject;

  /** The error code that was given to {@link Check}, or null. */
  final @Nullable String label;

  /** See {@link #noting}; null if there are none. */
  final Message @Nullable [] notes;

  private Message(String code, Serializable[] arguments) {
    this(code, arguments, null, null, null);
  }

  private Message(
      String code,
      Serializable[] arguments,
      @Nullable String subject,
      @Nullable String label,
      Message @Nullable [] notes) {
    this.code = code;
    this.arguments = arguments;
    this.subject = subject;
    this.label = label;
    this.notes = notes;
  }

  /**
   * Returns a message.
   *
   * @param arguments numbers, other messages and collections are kept; of anything else, its text
   */
  public static Message of(String code, Object... arguments) {
    return new Message(Objects.requireNonNull(code, "code"), stored(arguments));
  }

  /** Returns a message with the code {@code text}, which reads the same in every language. */
  public static Message ofText(String text) {
    return of("text", text);
  }

  private static Serializable[] stored(Object[] arguments) {
    Serializable[] stored = new Serializable[arguments.length];
    for (int i = 0; i < stored.length; i++) {
      Object argument = arguments[i];
      if (argument instanceof Collection<?> list) {
        stored[i] = stored(list.toArray());
      } else if (argument instanceof Message || argument instanceof Number) {
        stored[i] = (Serializable) argument;
      } else {
        stored[i] = String.valueOf(argument);
      }
    }
    return stored;
  }

  /** Returns the code, such as {@code command.unknown}. */
  public String code() {
    return code;
  }

  /** Returns the arguments: each is a {@code String}, a {@code Number}, a message or a list. */
  public List<Object> arguments() {
    return listOf(arguments);
  }

  private static List<Object> listOf(Object[] stored) {
    Object[] items = new Object[stored.length];
    for (int i = 0; i < items.length; i++) {
      items[i] = stored[i] instanceof Object[] list ? listOf(list) : stored[i];
    }
    return List.of(items);
  }

  /**
   * Returns an expectation such as {@code rule.gt} as a sentence about a path, with the same code
   * and arguments: "to be greater than" becomes "Expected &lt;age&gt; to be greater than".
   */
  public Message about(String path) {
    return new Message(code, arguments, Objects.requireNonNull(path, "path"), label, notes);
  }

  /**
   * Returns a message with the same code and arguments, whose text says more, such as ", but it is
   * missing". The entry of the note has the text so far as {@code {0}}, and then its own arguments.
   */
  public Message noting(Message note) {
    Message[] all = notes == null ? new Message[1] : Arrays.copyOf(notes, notes.length + 1);
    all[all.length - 1] = Objects.requireNonNull(note, "note");
    return new Message(code, arguments, subject, label, all);
  }

  /** Returns the layer or the variable that a note names. */
  Optional<String> layer() {
    for (int i = 0; notes != null && i < notes.length; i++) {
      if (notes[i].code.equals(Catalogue.LAYER) && notes[i].arguments.length > 1) {
        return Optional.of(notes[i].arguments[1].toString());
      }
    }
    return Optional.empty();
  }

  Message labelled(String errorCode) {
    return new Message(code, arguments, subject, errorCode, notes);
  }

  /** Returns the English text. */
  public String text() {
    return new Catalogue(null).text(this);
  }

  /** Returns the text in a translation. Any part that it has no entry for is in English. */
  public String text(ResourceBundle translation) {
    return new Catalogue(Objects.requireNonNull(translation, "translation")).text(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Message that
        && code.equals(that.code)
        && Objects.equals(subject, that.subject)
        && Objects.equals(label, that.label)
        && Arrays.equals(notes, that.notes)
        && Arrays.deepEquals(arguments, that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * code.hashCode() + Arrays.deepHashCode(arguments);
  }

  /** Returns the English text. */
  @Override
  public String toString() {
    return text();
  }
}
