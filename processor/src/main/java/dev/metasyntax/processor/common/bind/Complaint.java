package dev.metasyntax.processor.common.bind;

import javax.tools.Diagnostic;

/** An error or a warning for the user. */
public record Complaint(Diagnostic.Kind kind, Site site, String message) {}
