package model;

@dev.metasyntax.Metasyntax("undo <last:(<from> <to>)>")
record Undo(Move last) {}
