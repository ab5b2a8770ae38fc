package dev.metasyntax.processor.diagnostic;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A compile error or warning. The constant {@code UNKNOWN_TYPE} has the id {@code unknown-type}.
 * Users search for ids and suppress warnings by them, so a released constant keeps its name; its
 * wording may change.
 */
public interface CatalogueEntry {
  /** A blank in a template, such as <code>${name}</code>. */
  Pattern BLANK = Pattern.compile("\\$\\{(\\w+)}");

  /** Returns the name of the constant. */
  String name();

  /** Returns the message, with its blanks. */
  String template();

  /** Returns the id that the message shows. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the names of the blanks, in the order in which each first occurs. */
  default List<String> blanks() {
    return BLANK.matcher(template()).results().map(blank -> blank.group(1)).distinct().toList();
  }

  /** Returns the message, given a value for each of the {@link #blanks}. */
  default Diagnosis message(@Nullable Object... values) {
    List<String> blanks = blanks();
    if (values.length != blanks.size()) {
      throw new IllegalArgumentException(name() + " needs values for " + blanks);
    }
    String text =
        BLANK
            .matcher(template())
            .replaceAll(
                blank ->
                    Matcher.quoteReplacement(
                        String.valueOf(values[blanks.indexOf(blank.group(1))])));
    return new Diagnosis(id(), text);
  }
}
