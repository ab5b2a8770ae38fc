package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Faults;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Checks and converts the unquoted text of a path, without touching the file system. */
public final class FilePaths {
  private FilePaths() {}

  /** Returns 0 if the text is a path on this platform, or else a fault. */
  public static int checkPath(String text) {
    return check(text, false);
  }

  /** Returns 0 if the text is a path that stays inside any folder it is resolved against. */
  public static int checkSubpath(String text) {
    return check(text, true);
  }

  /** Converts text that {@link #checkPath} accepted. */
  public static Path toPath(String text) {
    return Path.of(text);
  }

  /** Converts and normalises text that {@link #checkSubpath} accepted. */
  public static Path toSubpath(String text) {
    return Path.of(text).normalize();
  }

  /** Converts text that {@link #checkPath} accepted. */
  public static File toFile(String text) {
    return new File(text);
  }

  /** Converts and normalises text that {@link #checkSubpath} accepted. */
  public static File toSubfile(String text) {
    return toSubpath(text).toFile();
  }

  /** Writes a file's path as {@link #write} does. */
  public static String writeFile(File value) {
    return value.getPath().isEmpty() ? "." : value.getPath();
  }

  /** Writes a path without quotes; the empty path is a dot. */
  public static String write(Path value) {
    String text = value.toString();
    return text.isEmpty() ? "." : text;
  }

  private static int check(String text, boolean confined) {
    if (text.isEmpty()) {
      return Faults.EMPTY_PATH;
    }
    Path path;
    try {
      path = Path.of(text);
    } catch (InvalidPathException e) {
      return Faults.BAD_PATH;
    }
    if (!confined) {
      return 0;
    }
    // On Windows, C:x and \x have a root though they are not absolute.
    if (path.getRoot() != null) {
      return Faults.ABSOLUTE_PATH;
    }
    return path.normalize().startsWith("..") ? Faults.ESCAPING_PATH : 0;
  }
}
