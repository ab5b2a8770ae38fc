package dev.metasyntax.processor.fuzz;

import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.StringJoiner;

/** Draws sealed interfaces that hold themselves, sound or not, each on one line. */
final class RandomGrammars {
  /**
   * A piece of a spec, and the type of the member that it needs. {@code #} is that member's name.
   */
  private record Piece(String spec, String type) {}

  private static final List<Piece> PIECES =
      List.of(
          new Piece("<#>", "SELF"),
          new Piece("<#>", "SELF"),
          new Piece("<#>", "SELF"),
          new Piece("[else <#>]", "Optional<SELF>"),
          new Piece("'['[#... by ',']']'", "List<SELF>"),
          new Piece("'{'<#...>'}'", "Set<SELF>"),
          new Piece("'{'<#:(<k:word>=<v>)... by ';'>'}'", "Map<String, SELF>"),
          new Piece("(up <#> || down)", "SELF"),
          new Piece("<#:digits>", "int"),
          new Piece("<#:'<'|'<='|'is'>", "String"),
          new Piece("<#:any(until='last')>/", "String"),
          new Piece("<#:text{1,2}>", "List<String>"),
          new Piece("<#:color>", "Integer"),
          new Piece("<#:rest>;", "String"),
          new Piece("<#>", "Spot"),
          new Piece("<#>", "Figure"),
          new Piece("<#>", "Shop.Level"),
          new Piece("<#>", "java.time.ZoneId"),
          new Piece("+", ""),
          new Piece("+", ""),
          new Piece("not", ""),
          new Piece("$", ""));

  private static final List<String> ATTRIBUTES =
      List.of("", "brackets = \"()\"", "looseSpaces = false", "ignoreCase = true, maxDepth = 1");

  /** Among them are those that a generated reader uses itself. */
  private static final List<String> NAMES =
      List.of("left", "reached", "node", "value", "level", "open", "context", "out", "at");

  private RandomGrammars() {}

  static String type(Dice dice, String name) {
    boolean isGrammar = !dice.oneIn(5);
    StringBuilder source =
        new StringBuilder(isGrammar ? "@Grammar(" + dice.pick(ATTRIBUTES) + ")" : "");
    source.append(" sealed interface ").append(name).append(" { ");
    source.append("@Metasyntax(\"x\") record Leaf() implements ").append(name).append(" {} ");
    for (int i = dice.below(3); i >= 0; i--) {
      source.append(subtype(dice, name, "S" + i, isGrammar));
    }
    return source.append('}').toString();
  }

  private static String subtype(Dice dice, String family, String name, boolean isGrammar) {
    StringBuilder spec = new StringBuilder();
    StringJoiner members = new StringJoiner(", ");
    int first = dice.below(NAMES.size());
    int count = 1 + dice.below(3);
    boolean operator = false;
    for (int i = 0; i < count; i++) {
      Piece piece = dice.pick(PIECES);
      String member = NAMES.get((first + i) % NAMES.size());
      spec.append(i == 0 || dice.oneIn(4) ? "" : " ").append(piece.spec().replace("#", member));
      if (!piece.type().isEmpty()) {
        members.add(piece.type().replace("SELF", family) + " " + member);
      }
      operator |= piece.equals(PIECES.get(0)) && (i == 0 || i == count - 1);
    }
    String binding =
        (operator && isGrammar) != dice.oneIn(20)
            ? ", precedence = %d, associativity = Associativity.%s"
                .formatted(dice.below(4), dice.pick(List.of("LEFT", "RIGHT", "NONE")))
            : "";
    return "@Uses(Shop.class) @Metasyntax(value = %s%s) record %s(%s) implements %s {} "
        .formatted(Build.literal(spec.toString()), binding, name, members, family);
  }
}
