package dev.metasyntax.samples.store;

import dev.metasyntax.Parser;
import dev.metasyntax.Suggester;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Suggests the nodes of the store, where a path would get the files of the working folder. */
final class Nodes implements Suggester {
  private final Path folder;

  private Nodes(Path folder) {
    this.folder = folder;
  }

  /** Returns the store's parser, with the nodes of a folder unless --base names another. */
  static Parser<Store> parser(Path folder) {
    Parser<Store> parser = new StoreParser();
    for (String slot : List.of("node", "nodes", "file", "folder", "target")) {
      parser = parser.suggesting(slot, new Nodes(folder));
    }
    return parser;
  }

  @Override
  public List<String> values(Request request) throws IOException {
    Base base = Base.open(request.option("--base").map(Path::of).orElse(folder));
    String parent = request.prefix().substring(0, request.prefix().lastIndexOf('/') + 1);
    List<String> names = new ArrayList<>();
    for (Path child : Tree.children(base.existing(Path.of(parent), Kind.FOLDER))) {
      String name = parent + child.getFileName() + (Kind.of(child) == Kind.FOLDER ? "/" : "");
      // A leading dash would make an option of it.
      names.add(name.startsWith("-") ? "./" + name : name);
    }
    return names;
  }
}
