package dev.metasyntax.processor.parser.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The decisions of each pass, as the plan prints them. */
class PlanTest {
  @Test
  void gluedKeywordEndsAWord() {
    assertEquals(
        """
        0  token key: any, stops at space or "=" -> 1
        1  keyword "=" -> 2
        2  token value: any, stops at space, then space -> 3
        3  end of the input
        """,
        Plans.text("<key:any>=<value:any>"));
  }

  @Test
  void restTriesEachLaterKeyword() {
    assertEquals(
        """
        0  token what: rest, stops at " in ", else at a later stop, then space -> 1
        1  keyword "in", then space -> 2
        2  token room: any, stops at space, remembers its ends, then space -> 3
        3  end of the input
        """,
        Plans.text("<what:rest> in <room:any>"));
  }

  @Test
  void restEndsForGoodAtADelimiter() {
    assertTrue(
        Plans.text("<a:rest>,<b:rest>").startsWith("0  token a: rest, stops at \",\" -> 1\n"));
  }

  @Test
  void optionsAreReadInTheGapsUntilTheRemainder() {
    assertEquals(
        """
        options, then
        0  keyword "run", then space, options -> 1
        1  token image: any, stops at space, ends the options, then space -> 2
        2  repeat args: text, stops at space, ends the options -> 3
        3  space, options -> 4
        4  end of the input
        the value of an option
        5  token p: port, then space -> 6
        6  end of the value
        """,
        Plans.text("run [-p <port>] <image:any> <args:rest...>"));
  }

  @Test
  void droppedTokenIsNotCaptured() {
    assertTrue(Plans.text("<_:integer> <n:integer>").contains("token integer: integer, dropped"));
  }

  @Test
  void usualSpecNeedsNoStateAndNoLog() {
    Plan plan = Plans.of("mute <user:text> [for <time:duration>] [reason:rest]");

    assertTrue(plan.passesTokens());
    assertFalse(plan.stateful());
    assertEquals(0, plan.logSize());
  }

  @Test
  void repeatThatGivesNoRoundBackIsAPlainLoop() {
    Plan plan = Plans.of("<path:any... by '/'>[?<query:any>]");
    assertTrue(
        PlanText.of(plan).contains("enter a loop that gives no round back"), PlanText.of(plan));
    assertTrue(plan.passesTokens());
  }

  @Test
  void partsInAnyOrderNeedNoLogOfTokens() {
    assertTrue(Plans.of("put <key:any> ([FOR <s:integer>] || [BY <owner:any>])").passesTokens());
  }

  @Test
  void repeatThatMayGiveARoundBackIsACycleThatIsPassedOnceAtAPosition() {
    Plan plan = Plans.of("<pairs:(<k:any>=<v:integer>)...> <last:any>");
    assertTrue(PlanText.of(plan).contains("again from 1, once at a position"), PlanText.of(plan));
    assertTrue(plan.stateful());
    assertFalse(plan.passesTokens());
  }
}
