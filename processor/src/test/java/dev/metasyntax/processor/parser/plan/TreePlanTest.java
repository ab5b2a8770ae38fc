package dev.metasyntax.processor.parser.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TreePlanTest {
  @Test
  void anOperatorCallsItsOperandsAndAWordStopsAtItsSign() {
    assertEquals(
        """
        Name
        0  token name: any, stops at space or "+", then any space -> 1
        1  end of the node
        Sum, an operator of level 1
        2  call a: the left operand, then any space -> 3
        3  keyword "+", then any space -> 4
        4  call b: Spec from level 2 -> 5
        5  end of the node
        """,
        Plans.textOfTree(
            """
            @Grammar sealed interface Spec {
              @Metasyntax("<name:any>") record Name(String name) implements Spec {}
              @Metasyntax(value = "<a> + <b>", precedence = 5) record Sum(Spec a, Spec b) implements Spec {}
            }
            """));
  }
}
