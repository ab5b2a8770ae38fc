package dev.metasyntax.samples.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What stands at a path itself, without following a link. */
enum Kind {
  FILE("file"),
  FOLDER("folder"),
  LINK("symbolic link"),
  SPECIAL("special file"),
  MISSING("missing node");

  private final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  static Kind of(Path path) throws IOException {
    BasicFileAttributes node;
    try {
      node = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return MISSING;
    }
    if (node.isSymbolicLink()) {
      return LINK;
    } else if (node.isOther()) {
      // Tested before folders, because a Windows junction is both.
      return SPECIAL;
    }
    return node.isDirectory() ? FOLDER : FILE;
  }

  @Override
  public String toString() {
    return noun;
  }

  /** Returns the kind that a command names. */
  static Kind named(String word) {
    return word.equals("file") ? FILE : FOLDER;
  }
}
