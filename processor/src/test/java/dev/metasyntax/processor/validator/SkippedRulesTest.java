package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the compiler says of rules that will not be checked, or cannot be meant. */
class SkippedRulesTest {
  private static List<String> ids(String source) {
    return Build.of(source).compilation().diagnostics().stream()
        .map(
            said ->
                said.getKind()
                    + " "
                    + said.getMessage(Locale.ROOT).replaceFirst("(?s)^\\[(.*?)\\].*", "$1"))
        .toList();
  }

  @Test
  void droppedRulesAreAWarningUnlessInheritIsWritten() {
    assertEquals(
        List.of("WARNING supertype-rules-dropped", "WARNING supertype-rules-dropped"),
        ids(
            """
            @TypedAs("id:gt(0)") interface Base { long id(); }
            @TypedAs("id:lt(9)") record Silent(long id) implements Base {}
            @Metasyntax("<id>") record Parsed(long id) implements Base {}
            @TypedAs(inherit = false) record Meant(long id) implements Base {}
            @TypedAs("id:gt(0)") sealed interface Closed { long id(); }
            @TypedAs("id:lt(9)") record Inside(long id) implements Closed {}
            """));
  }

  @Test
  void aSubtypeBehindAnOpenTypeIsAWarning() {
    assertEquals(
        List.of("WARNING subtype-rules-unchecked"),
        ids(
            """
            interface Animal {}
            interface Plant {}
            @TypedAs("legs:equal(4)") record Dog(int legs) implements Animal {}
            record Rose() implements Plant {}
            record Pen(List<Animal> animals) {}
            @TypedAs("name:required") record Farm(String name, Pen pen, Plant plant, Dog dog, Object any) {}
            """));
  }

  @Test
  void aHolderThatHidesItsValueIsAWarning() {
    String stops = "WARNING rule-stops-at-holder";
    assertEquals(
        List.of(stops, stops, stops, stops, "WARNING nested-rules-in-holder"),
        ids(
            """
            final class JsonNullable<T> {
              T get() { return null; }
              boolean isPresent() { return false; }
            }
            @TypedAs("zip:gt(0)") record Home(int zip) {}
            @TypedAs("a:required; a:!blank; a:size(1, 3); a:!nil; b.get?:email; f:function&defined")
            record Patch(JsonNullable<String> a, JsonNullable<String> b, JsonNullable<Home> home,
                java.util.function.Supplier<String> f) {}
            """));
  }

  @Test
  void misusedChecksAreErrors() {
    assertEquals(
        Stream.of(
                "check-argument-type",
                "check-cannot-hold",
                "check-must-hold",
                "check-must-hold",
                "check-must-hold",
                "not-a-property",
                "not-a-property",
                "unique-without-elements",
                "check-argument-type",
                "check-argument-type",
                "slot-has-name",
                "slot-without-member",
                "bad-key-default")
            .map(id -> "ERROR " + id)
            .toList(),
        ids(
            """
            record Job(String name) {}
            @TypedAs(\"""
                s:size(3, 1); n:size(1); s:!secret; n:<byteSize>|nil; jobs:unique(name)|nil;
                jobs:unique(nmae); this:atMostOne(s, s); s:unique(name); this:atLeastOne(s);
                s:requiredIf(n, 'x'); n:<n:byteSize>; any.n:<byteSize>; m:<byteSize>&le(5)='1kB'\""")
            record Bad(String s, long n, long m, List<Job> jobs, Object any) {}
            """));
  }
}
