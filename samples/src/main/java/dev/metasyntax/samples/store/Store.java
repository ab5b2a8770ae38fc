package dev.metasyntax.samples.store;

import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Keeps files under one base folder. A node is a file, a folder or a link, named from the base;
 * links are never followed.
 *
 * @param base The base folder; without it, ./file-store.
 */
@SuppressWarnings("InvalidParam") // It describes a shared option.
@Commands(options = "[-b/--base <path>]")
interface Store {
  /** Creates the base folder, unless it exists. */
  @Metasyntax("init")
  void init() throws IOException;

  /**
   * Prints a node's full path. It need not exist.
   *
   * @param node Without it, the base.
   */
  @Metasyntax("path [node:subpath]")
  void path(Optional<Path> node) throws IOException;

  /** Prints a node's kind, size and last change. */
  @Metasyntax("describe <node:subpath>")
  void describe(Path node) throws IOException;

  /**
   * Prints yes, or no with exit status 1.
   *
   * @param file It must be a file.
   * @param folder It must be a folder.
   */
  @Metasyntax("exists [--file | --folder] <node:subpath>")
  void exists(boolean file, boolean folder, Path node) throws IOException;

  /**
   * Lists a folder.
   *
   * @param recursive The folders in it too.
   * @param folder Without it, the base.
   */
  @Metasyntax("list [-r/--recursive] [folder:subpath]")
  void list(boolean recursive, Optional<Path> folder) throws IOException;

  /**
   * Lists the nodes that match a glob.
   *
   * @param glob Such as '*.txt', which matches names at any depth, or 'notes/**', which has a slash
   *     and so matches paths.
   * @param folder Where to look; without it, the base.
   */
  @Metasyntax("find <glob> [in <folder:subpath>]")
  void find(String glob, Optional<Path> folder) throws IOException;

  /** Prints a text file. It must be UTF-8, and control characters are escaped. */
  @Metasyntax("read <file:subpath>")
  void read(Path file) throws IOException;

  /**
   * Copies a file's bytes to standard output.
   *
   * @param offset How many bytes to skip.
   * @param length How many bytes to copy at most.
   */
  @Metasyntax("stream [--offset <integer=0>] [--length <integer>] <file:subpath>")
  @TypedAs("offset:ge(0); length:undefined|ge(0)")
  void stream(long offset, OptionalLong length, Path file) throws IOException;

  /**
   * Creates or replaces a file. A failure leaves the old content.
   *
   * @param words One line of text; without it, the text is read from standard input.
   */
  @Metasyntax("write <file:subpath> [words:text...]")
  void write(Path file, List<String> words) throws IOException;

  /**
   * Adds to a file, or creates it. A failure leaves the old content.
   *
   * @param words One line of text; without it, the text is read from standard input.
   */
  @Metasyntax("append <file:subpath> [words:text...]")
  void append(Path file, List<String> words) throws IOException;

  /**
   * Replaces some text throughout a file. A failure leaves the old content.
   *
   * @param old The exact text to look for.
   * @param replacement What to put in its place.
   */
  @Metasyntax("update <file:subpath> <old> <replacement>")
  @TypedAs("old:!empty")
  void update(Path file, String old, String replacement) throws IOException;

  /** Creates new, empty files or folders. */
  @Metasyntax("create <kind:'file'|'folder'> <nodes:subpath...>")
  void create(String kind, List<Path> nodes) throws IOException;

  /** Creates missing nodes and their parents. */
  @Metasyntax("ensure <kind:'file'|'folder'> <nodes:subpath...>")
  void ensure(String kind, List<Path> nodes) throws IOException;

  /**
   * Deletes files, links and empty folders.
   *
   * @param recursive Also folders with all that is in them.
   * @param force Pass over nodes that do not exist.
   */
  @Metasyntax("delete [-r/--recursive] [-f/--force] <nodes:subpath...>")
  void delete(boolean recursive, boolean force, List<Path> nodes) throws IOException;

  /**
   * Renames or moves a node, never over another.
   *
   * @param target The whole new path.
   */
  @Metasyntax("rename <node:subpath> <target:subpath>")
  void rename(Path node, Path target) throws IOException;

  /**
   * Lists the commands, or explains one.
   *
   * @param command The one to explain.
   */
  @Metasyntax("help [command]")
  void help(Optional<String> command) throws IOException;

  /** Opens a console, as no arguments at all do. It runs piped commands too. */
  @Metasyntax("console")
  void console();

  /** Leaves the console, as Ctrl-D does. */
  @Metasyntax("(exit|quit)")
  void exit();
}
