package dev.metasyntax.samples.bench;

import static dev.metasyntax.samples.bench.GrowthCase.refused;
import static dev.metasyntax.samples.bench.GrowthCase.taken;

import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import java.util.List;

/** The grammars of the growth benchmark, and their inputs. */
final class GrownTrees {
  /** Brackets that may nest as deep as the longest input does. */
  @Grammar(maxDepth = 25_000)
  sealed interface Deep {
    @Metasyntax("x")
    record Leaf() implements Deep {}

    @Metasyntax("'('<inner>')'")
    record Round(Deep inner) implements Deep {}
  }

  /** Each level is read by three subtypes, which would triple the time if nothing were kept. */
  @Grammar(maxDepth = 25_000)
  sealed interface Alike {
    @Metasyntax("x")
    record Leaf() implements Alike {}

    @Metasyntax("'('<inner>')'")
    record Group(Alike inner) implements Alike {}

    @Metasyntax("'('<first>,<second>')'")
    record Pair(Alike first, Alike second) implements Alike {}

    @Metasyntax("'('<inner>')'!")
    record Marked(Alike inner) implements Alike {}
  }

  /** Each tree ends before the next option, which must be searched for only once. */
  @Metasyntax("<all... by ';'> [-v]")
  record Many(List<Calc> all, boolean v) {}

  private GrownTrees() {}

  static List<GrowthCase> cases() {
    return List.of(
        taken("treeChain", new CalcParser(), n -> "1" + " + 2 * x".repeat(n / 2)),
        refused("treeChainRefused", new CalcParser(), n -> "1" + " + 2 * x".repeat(n / 2) + " +"),
        taken(
            "treesBeforeOption", new GrownTrees_ManyParser(), n -> "1 + x;".repeat(n / 2) + "2 -v"),
        taken("treeNested", new GrownTrees_DeepParser(), n -> nested(n, ")")),
        refused("treeTooDeep", new CalcParser(), n -> nested(n, ")")),
        taken("treeArray", new JsonParser(), n -> "[" + "1.5, \"a\", ".repeat(n / 2) + "null]"),
        refused("treeArrayRefused", new JsonParser(), n -> "[" + "1.5, \"a\", ".repeat(n / 2)),
        taken("treeAlike", new GrownTrees_AlikeParser(), n -> nested(n, ")!")),
        refused("treeAlikeRefused", new GrownTrees_AlikeParser(), n -> nested(n, "")));
  }

  private static String nested(int depth, String closer) {
    return "(".repeat(depth) + "x" + closer.repeat(depth);
  }
}
