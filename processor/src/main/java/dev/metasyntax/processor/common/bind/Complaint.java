package dev.metasyntax.processor.common.bind;

import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning for the user.
 *
 * @param problem what the message shows, if it points at a place in a spec
 */
public record Complaint(
    Diagnostic.Kind kind, Site site, Diagnosis message, @Nullable Problem problem) {
  /** Creates a complaint about a whole declaration or value. */
  public Complaint(Diagnostic.Kind kind, Site site, Diagnosis message) {
    this(kind, site, message, null);
  }
}
