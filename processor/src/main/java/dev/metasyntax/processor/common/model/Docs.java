package dev.metasyntax.processor.common.model;

/**
 * The plain form in which the model holds a doc comment. Each line is a paragraph or an item of a
 * list; one that starts with a space is preformatted.
 */
public final class Docs {
  /** The whole text of an element that help and suggestions leave out. */
  public static final String HIDDEN = "@hidden";

  private Docs() {}

  /** Returns whether a comment had the tag {@code @hidden}. */
  public static boolean isHidden(String doc) {
    return doc.equals(HIDDEN);
  }
}
