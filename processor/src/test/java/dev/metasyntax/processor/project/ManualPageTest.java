package dev.metasyntax.processor.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.processor.project.ManualPage.Example;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A block that this reader overlooked would go unchecked without anyone noticing. */
class ManualPageTest {
  private static final String PROGRAM =
      "```java\nrecord A() {}\nclass B {\n  public static void main(String[] a) {}\n}\n```\n";

  @Test
  void onlyATextBlockRightAfterAProgramIsItsOutput() {
    List<Example> examples =
        ManualPage.of(PROGRAM + "\n```text\none\n```\n" + PROGRAM + "Prose.\n```text\ntwo\n```\n")
            .examples();

    assertEquals("B", examples.get(0).mainClass());
    assertEquals("one\n", examples.get(0).shown());
    assertEquals(11, examples.get(1).line());
    assertNull(examples.get(1).shown());
  }

  @Test
  void aDiagnosticLosesItsPlace() {
    String page =
        "```java\nclass A {}\n```\n```text\nA.java:5: error: bad\n    x y\n      ^\n```\n";

    assertEquals("error: bad\nx y\n  ^\n", ManualPage.of(page).examples().get(0).diagnostics());
  }

  @Test
  void aCommentLeavesASectionOrThePageToAnotherTest() {
    String comment = "<!-- tested by a/Test.java -->\n";
    String section = "\n## Heading\n";

    assertEquals(0, ManualPage.of(comment + PROGRAM + section + PROGRAM).examples().size());
    assertEquals(
        1, ManualPage.of(section + comment + PROGRAM + section + PROGRAM).examples().size());
  }

  @Test
  void anUnclosedBlockFails() {
    assertThrows(AssertionError.class, () -> ManualPage.of("```java\nclass A {}\n"));
  }
}
