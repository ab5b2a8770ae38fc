package dev.metasyntax.scan.cli;

import java.util.Objects;

/**
 * How words travel between a completion script and the program. Bash, zsh and fish quote and
 * unquote for themselves, so for them this class changes nothing.
 */
class Quoting {
  static final String NUSHELL = Program.COMPLETE + "-nu";
  static final String POWERSHELL = Program.COMPLETE + "-powershell";

  /** Returns the quoting of the script that calls the program with some first argument. */
  static Quoting of(String call) {
    return call.equals(NUSHELL)
        ? new Nushell()
        : call.equals(POWERSHELL) ? new PowerShell() : new Quoting();
  }

  /** Returns whether the script can add the names of files. */
  boolean listsFiles() {
    return true;
  }

  /** Returns the text of a word as the script passes it. */
  String unquote(String word) {
    return word;
  }

  /** Returns a suggestion as the script needs it. */
  String quote(String text) {
    return text;
  }

  /** Returns the whole reply as the script needs it. */
  String encode(String reply) {
    return reply;
  }

  /** Does what a shell does to a bare word, and not to a quoted one. */
  static String expandHome(String path) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return path.startsWith("~/") ? home + path.substring(1) : path;
  }
}
