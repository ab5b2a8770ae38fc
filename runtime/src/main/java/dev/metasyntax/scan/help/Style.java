package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * How help is shown.
 *
 * @param width the columns of a line
 * @param prefix the start of the variables that set options, if any do
 */
public record Style(
    int width, boolean coloured, @Nullable ResourceBundle translation, @Nullable String prefix) {
  /** For help that goes to no terminal. */
  public static final Style PLAIN = new Style(80, false, null, null);

  /** Returns the wording of a message. */
  public String text(Message message) {
    return translation == null ? message.text() : message.text(translation);
  }

  /** Returns text with a terminal's attribute, such as 1 for bold. */
  public String paint(int attribute, String text) {
    return coloured ? "\033[" + attribute + "m" + text + "\033[0m" : text;
  }
}
