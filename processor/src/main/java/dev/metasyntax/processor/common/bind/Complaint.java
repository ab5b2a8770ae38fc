package dev.metasyntax.processor.common.bind;

import dev.metasyntax.processor.diagnostic.Diagnosis;
import javax.tools.Diagnostic;

/** An error or a warning for the user. */
public record Complaint(Diagnostic.Kind kind, Site site, Diagnosis message) {}
