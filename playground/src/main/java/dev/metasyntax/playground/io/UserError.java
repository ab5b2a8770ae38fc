package dev.metasyntax.playground.io;

/** Something that the user must mend, such as a missing file. It ends a command with status 2. */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an error whose message names the cause and, if there is one, the cure. */
  public UserError(String message) {
    super(message, null, false, false);
  }
}
