package dev.metasyntax;

import java.util.List;

/** What may replace the last word of a command line. */
public final class Completions {
  private final List<Suggestion> suggestions;

  /** Negative if no file fits. */
  private final int fileStart;

  private Completions(List<Suggestion> suggestions, int fileStart) {
    this.suggestions = List.copyOf(suggestions);
    this.fileStart = fileStart;
  }

  /** Returns completions with the given {@link #suggestions} and {@link #files}. */
  public static Completions of(List<Suggestion> suggestions, boolean files) {
    return new Completions(suggestions, files ? 0 : -1);
  }

  /** Returns completions where files fit, with the given {@link #fileStart}. */
  public static Completions withFiles(List<Suggestion> suggestions, int fileStart) {
    if (fileStart < 0) {
      throw new IllegalArgumentException("negative start " + fileStart);
    }
    return new Completions(suggestions, fileStart);
  }

  /** Returns the words that the spec knows. */
  public List<Suggestion> suggestions() {
    return suggestions;
  }

  /** Returns whether a {@code path} or {@code subpath} may stand here, so file names fit too. */
  public boolean files() {
    return fileStart >= 0;
  }

  /** Returns how many chars of the last word stand before a file's name, as in {@code -oout}. */
  public int fileStart() {
    return Math.max(0, fileStart);
  }
}
