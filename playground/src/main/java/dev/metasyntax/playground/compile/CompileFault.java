package dev.metasyntax.playground.compile;

import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.common.syntax.Problem;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * An error or a warning of the compiler.
 *
 * @param printed all of it, for a terminal, with a caret under the spec
 * @param message the message alone
 * @param start where it lies in the spec; -1 if it has no place there
 */
public record CompileFault(boolean isError, String printed, String message, int start, int end) {
  static CompileFault of(Complaint complaint) {
    boolean isError = complaint.kind() == Diagnostic.Kind.ERROR;
    String printed = label(isError) + Shown.lines(complaint.message().toString());
    Problem problem = complaint.problem();
    return problem == null
        ? new CompileFault(isError, printed, complaint.message().toString(), -1, -1)
        : new CompileFault(
            isError,
            printed,
            problem.message().toString(),
            problem.span().start(),
            problem.span().end());
  }

  static CompileFault of(Diagnostic<? extends JavaFileObject> diagnostic, boolean withPlace) {
    boolean isError = diagnostic.getKind() == Diagnostic.Kind.ERROR;
    String message = diagnostic.getMessage(Locale.ROOT);
    String place =
        withPlace && diagnostic.getSource() != null
            ? diagnostic.getSource().getName() + ":" + diagnostic.getLineNumber() + ": "
            : "";
    return new CompileFault(
        isError, Shown.lines(place + label(isError) + message), message, -1, -1);
  }

  static CompileFault error(String message) {
    return new CompileFault(true, label(true) + message, message, -1, -1);
  }

  private static String label(boolean isError) {
    return isError ? "error: " : "warning: ";
  }
}
