package dev.metasyntax.processor.diagnostic;

/** A message of the catalogue with its blanks filled in. */
public record Diagnosis(String id, String text) {
  /** Returns this message with more text at its end. */
  public Diagnosis followedBy(String more) {
    return new Diagnosis(id, text + more);
  }

  /** Returns what the compiler shows, as in {@code [unknown-type] unknown type 'numbr'}. */
  @Override
  public String toString() {
    return "[" + id + "] " + text;
  }
}
