package model;

import dev.metasyntax.*;

@Commands
public interface Board {
  @Metasyntax("move <from> <to>")
  void move(int from, int to);
}
