package dev.metasyntax.jakarta;

import dev.metasyntax.Message;

/**
 * A violation with its reason.
 *
 * @param path as a validator writes it, such as {@code lines[0].labels.colour}
 */
record BrokenRule(String path, Message reason) {
  /** A message can hold a map's key, and unless it is escaped, {@code ${1+1}} is evaluated. */
  String template() {
    return reason.text().replaceAll("[\\\\{}$]", "\\\\$0");
  }
}
