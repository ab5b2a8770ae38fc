package dev.metasyntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Words messages from a translation, or else from the English entries. */
final class Catalogue {
  /** The English entries, which are read when the first text is needed. */
  static final Map<Object, Object> ENGLISH = readEnglish();

  /** The code of the note that names a layer. */
  static final String LAYER = "violation.layer";

  private final @Nullable ResourceBundle translation;

  Catalogue(@Nullable ResourceBundle translation) {
    this.translation = translation;
  }

  private static Properties readEnglish() {
    // An obfuscator moves the class and leaves the file; a tool that relocates may move both.
    InputStream found = Catalogue.class.getResourceAsStream("/dev/metasyntax/english.properties");
    Properties entries = new Properties();
    try (InputStream in =
        found != null ? found : Catalogue.class.getResourceAsStream("english.properties")) {
      if (in != null) {
        entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return entries;
  }

  String text(Message message) {
    List<Object> arguments = message.arguments();
    boolean isOwn =
        message.code().equals("violation.own")
            && !arguments.isEmpty()
            && arguments.get(0) instanceof String;
    String text = isOwn ? own(arguments, message.subject) : text(message.code(), arguments);
    if (message.subject != null && !isOwn) {
      text = text("violation.expected", List.of(message.subject, text));
    }
    for (int i = 0; message.notes != null && i < message.notes.length; i++) {
      text = noted(text, message.notes[i]);
    }
    return message.label == null ? text : text("violation.labelled", List.of(text, message.label));
  }

  private String noted(String text, Message note) {
    List<Object> arguments = new ArrayList<>(note.arguments());
    // A variable is also the path, and need not be named twice.
    if (note.code().equals(LAYER)
        && !arguments.isEmpty()
        && (text.contains("<" + arguments.get(0) + ">")
            || text.contains("<" + arguments.get(0) + "["))) {
      return text;
    }
    arguments.add(0, text);
    return text(note.code(), arguments);
  }

  /** Words a rule's own message, which is its own key, given the failed check's arguments too. */
  private String own(List<Object> arguments, @Nullable String path) {
    String key = arguments.get(0).toString();
    boolean isTranslated = translation != null && translation.containsKey(key);
    String template = translation != null && isTranslated ? translation.getString(key) : key;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      int index =
          template.startsWith("{arg", i) && template.startsWith("}", i + 5)
              ? Character.digit(template.charAt(i + 4), 10)
              : -1;
      if (index >= 0 && index + 1 < arguments.size()) {
        out.append(show(arguments.get(index + 1), ""));
        i += "{arg0}".length() - 1;
      } else if (path != null && template.startsWith("{path}", i)) {
        out.append(path);
        i += "{path}".length() - 1;
      } else {
        out.append(template.charAt(i));
      }
    }
    return isTranslated ? out.toString() : text("violation.own", List.of(out.toString()));
  }

  private String text(String code, List<Object> arguments) {
    Object entry =
        translation != null && translation.containsKey(code)
            ? translation.getObject(code)
            : ENGLISH.get(code);
    if (entry instanceof String template) {
      return fill(template, arguments);
    }
    // Without an entry nothing is lost but the wording.
    return arguments.isEmpty() ? code : code + ": " + show(arguments, "");
  }

  /** Goes over the template once, so that braces in an argument stay text. */
  private String fill(String template, List<Object> arguments) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      int close = template.charAt(i) == '{' ? template.indexOf('}', i) : -1;
      int index = close > i + 1 ? template.charAt(i + 1) - '0' : -1;
      String style = index >= 0 && index <= 9 ? template.substring(i + 2, close) : "?";
      if (index < arguments.size()
          && (style.isEmpty() || style.equals(":or") || style.equals(":and"))) {
        out.append(show(arguments.get(index), style));
        i = close;
      } else {
        out.append(template.charAt(i));
      }
    }
    return out.toString();
  }

  private String show(Object argument, String style) {
    if (argument instanceof Message message) {
      return text(message);
    } else if (!(argument instanceof List<?> list)) {
      return argument.toString();
    } else {
      return join(list, style);
    }
  }

  private String join(List<?> list, String style) {
    int last = list.size() - 1;
    if (last > 0 && !style.isEmpty()) {
      String code = style.equals(":or") ? "list.or" : "list.and";
      return word(code, join(list.subList(0, last), ""), show(list.get(last), ""));
    }
    StringJoiner items = new StringJoiner(last > 0 ? word("list.comma", "", "") : "");
    for (Object item : list) {
      items.add(show(item, ""));
    }
    return items.toString();
  }

  private String word(String code, String left, String right) {
    // Lists also stand in for entries that are missing, so they must not depend on one.
    return ENGLISH.containsKey(code) ? text(Message.of(code, left, right)) : left + ", " + right;
  }
}
