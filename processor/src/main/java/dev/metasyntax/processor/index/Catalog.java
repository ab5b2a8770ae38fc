package dev.metasyntax.processor.index;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index, ready to be written.
 *
 * @param doc the Javadoc of the annotated package or type, as plain text
 * @param entries the members, in the order of their qualified names
 */
public record Catalog(ClassName name, boolean isPublic, String doc, List<Entry> entries) {
  /** An annotated type, and what was generated for it. */
  public record Entry(ClassName source, @Nullable Parsing parsing, @Nullable ClassName validator) {}

  /**
   * The parser of a member.
   *
   * @param value the class of what it yields
   * @param needsPlaceholder whether it holds a {@code $} for which its annotation gives no text
   */
  public record Parsing(ClassName parser, TypeName value, boolean needsPlaceholder) {}
}
