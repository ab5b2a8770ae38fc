package dev.metasyntax;

import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.NumberedText;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** Where and why input was refused, in words fit for the person who typed it. */
public final class ParseError implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SHOWN_BEFORE = 60;
  private static final int SHOWN_AFTER = 40;

  /** The escaped input ahead of the offset. Only an excerpt is kept, so an error stays small. */
  private final String before;

  /** The escaped input from the offset on. */
  private final String after;

  /** See {@link #offset()}. */
  private final int offset;

  /** The wording of {@link #expected()} in an error that 1.0.0 stored; otherwise null. */
  private final String @Nullable [] expected;

  /** The wording of {@link #message()} in an error that 1.0.0 stored; otherwise null. */
  private final @Nullable String message;

  /** Has what was expected as its arguments, so that it is worded only when asked for. */
  private final @Nullable Message wanted;

  /** See {@link #reason()}. */
  private final @Nullable Message reason;

  private ParseError(CharSequence input, int offset, List<?> expected, Message reason) {
    int at = Math.min(offset, input.length());
    if (input instanceof NumberedText text && text.lineNumber(at) > 0) {
      int start = text.lineStart(at);
      // A tab that indents would show as an escape.
      String line = text.text().substring(start, text.lineEnd(at)).replace('\t', ' ');
      this.before = text.lineNumber(at) + " | " + Echo.tail(line, at - start, SHOWN_BEFORE);
      this.after = Echo.head(line, at - start, line.length(), SHOWN_AFTER);
    } else {
      this.before = Echo.tail(input, at, SHOWN_BEFORE);
      this.after = Echo.head(input, at, input.length(), SHOWN_AFTER);
    }
    this.offset = offset;
    this.expected = null;
    this.message = null;
    this.wanted = Message.of("text", expected.toArray());
    this.reason = reason;
  }

  /**
   * Returns an error at an offset of the input, for parsers and readers of your own. Its code is
   * {@code text}.
   */
  public static ParseError of(
      CharSequence input, int offset, List<String> expected, String message) {
    return of(input, offset, expected, Message.ofText(message));
  }

  /**
   * Returns an error that has a code and can be translated.
   *
   * @param expected strings, or messages
   */
  public static ParseError of(CharSequence input, int offset, List<?> expected, Message reason) {
    if (offset < 0) {
      throw new IllegalArgumentException("negative offset " + offset);
    }
    return new ParseError(input, offset, expected, Objects.requireNonNull(reason, "reason"));
  }

  /** Returns the farthest point reached, in chars: the start of the word at fault. */
  public int offset() {
    return offset;
  }

  /** Returns what could have stood at the offset, such as {@code 'ban'} or {@code <amount>}. */
  public List<String> expected() {
    if (wanted == null) {
      return List.of(Objects.requireNonNull(expected));
    }
    List<String> texts = new ArrayList<>();
    for (Object item : wanted.arguments()) {
      texts.add(item.toString());
    }
    return List.copyOf(texts);
  }

  /** Returns why the input was refused, as a code with arguments. */
  public Message reason() {
    return reason != null ? reason : Message.ofText(Objects.requireNonNull(message));
  }

  /** Returns the stable code of the {@link #reason}, such as {@code command.unknown}. */
  public String code() {
    return reason().code();
  }

  /** Returns the arguments of the {@link #reason}. */
  public List<Object> arguments() {
    return reason().arguments();
  }

  /**
   * Returns the command, option or keyword that was probably meant. There is one if the code ends
   * in {@code .mistyped}.
   */
  public Optional<String> correction() {
    List<Object> arguments = arguments();
    return code().endsWith(".mistyped") && !arguments.isEmpty()
        ? Optional.of(arguments.get(arguments.size() - 1).toString())
        : Optional.empty();
  }

  /** Returns one line that names the slot, what was expected and the cause. */
  public String message() {
    return reason().text();
  }

  /** Returns the {@link #message()} in a translation. */
  public String message(ResourceBundle translation) {
    return reason().text(translation);
  }

  /**
   * Returns three lines: the input round the offset, a caret under it, and the message. Of a tree
   * on several lines, it shows the line at fault, with its number.
   */
  public String render() {
    return excerpt() + message();
  }

  /** Returns what {@link #render()} does, with the message in a translation. */
  public String render(ResourceBundle translation) {
    return excerpt() + message(translation);
  }

  private String excerpt() {
    return before + after + "\n" + " ".repeat(Echo.columns(before)) + "^\n";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParseError that
        && offset == that.offset
        && expected().equals(that.expected())
        && render().equals(that.render());
  }

  @Override
  public int hashCode() {
    return 31 * offset + message().hashCode();
  }

  @Override
  public String toString() {
    return message() + " (at offset " + offset + ")";
  }
}
