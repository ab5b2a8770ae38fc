package app;

import dev.metasyntax.*;
import java.util.Map;
import model.*;

/** Moves from 1 to 2, in one of three ways. */
public class Main {
  @Metasyntax("go <move:(<from> <to>)>")
  record Go(Move move) {}

  @TypedAs("move.from:gt(0)")
  record Plan(Move move) {}

  @Commands
  interface Game extends Board {}

  static class Play extends Printer implements Game {}

  public static void main(String[] args) {
    switch (args[0]) {
      case "parser" -> print(new Main_GoParser().parse("go 1 2").move());
      case "validator" -> print(new Main_PlanValidator().from(Map.of("move", Map.of("from", 1, "to", 2))).move());
      default -> new Main_GameParser().parse("move 1 2").dispatch(new Play());
    }
  }

  private static void print(Move move) {
    System.out.println(move.from() + " " + move.to());
  }
}
