package dev.metasyntax.processor.unit;

import dev.metasyntax.processor.common.bind.Complaint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the playground look into a compilation, and into its parsers. A build has none. */
public interface Inspector {
  /**
   * Hears of each annotated type.
   *
   * @param unit null if it has an error, or only holds definitions
   */
  void bound(@Nullable Unit unit, List<Complaint> complaints);

  /**
   * Returns a class with a static {@code Object see(Object value, Scan scan)}. Each parser then
   * logs all its tokens, and passes the outcome of a match through that method.
   */
  Class<?> probe();
}
