package dev.metasyntax;

import java.util.List;
import java.util.Optional;

/**
 * Gives the values to suggest for a slot, such as the branches of a repository.
 *
 * @see Parser#suggesting
 */
@FunctionalInterface
public interface Suggester {
  /**
   * Returns the values. The parser drops those that do not start with what was typed, and quotes
   * those that need it. If this method throws, there are none.
   *
   * @return a {@link Suggestion} for a value with a description; of anything else, its text is used
   */
  Iterable<?> values(Request request) throws Exception;

  /** What has been typed. Only the library implements this; later releases may add methods. */
  interface Request {
    /** Returns the start of the value, without quotes. It is any text that a user can type. */
    String prefix();

    /** Returns the words before the value. */
    List<String> words();

    /** Returns the value that those words give an option, such as {@code "--repo"}. */
    Optional<String> option(String name);
  }
}
