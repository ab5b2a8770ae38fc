package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Siblings, constants, dates, the user's own checks, and how messages word them. */
class RuleArgumentsTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("end:gt(start); slots[].to:gt(from); pick:lt(slots.length)")
          record Plan(LocalDate start, LocalDate end, List<Slot> slots, int pick) {}
          record Slot(int from, long to) {}
          @TypedAs("n:le(MAX)&oneOf(SIZES); word:matches(WORD)&hosted(TABLE); day:!equal(SUNDAY); pause:lt(Duration.ZERO)|lt(LIMIT)")
          record Constants(int n, String word, DayOfWeek day, Duration pause) {
            private static final int MAX = 9;
            static final List<Integer> SIZES = List.of(1, 10);
            static final Pattern WORD = Pattern.compile("[a-z]+");
            static final Map<String, Object> TABLE = Map.of("ok", List.of(), "flat", 1);
            static final Duration LIMIT = Duration.ofHours(1);
          }
          @TypedAs("at:within('2024-01-15','2024-01-15T12:00:00+02:00'); took:le('1h30m')")
          record Timed(OffsetDateTime at, Duration took) {}
          interface Shared {
            @CustomCheck static boolean prime(long n) { return BigInteger.valueOf(n).isProbablePrime(9); }
            @CustomCheck static boolean prefixed(CharSequence s, String p) { return s.toString().startsWith(p); }
            @CustomCheck static boolean ordered(Slot slot) { return slot.from() < slot.to(); }
          }
          @Uses(Shared.class) @TypedAs("n:prime; code:prefixed('x')&prefixed(area); slot:ordered")
          record Custom(Integer n, String code, String area, Slot slot) {}
          @Uses(Shared.class) @TypedAs("slot:ordered")
          class Holder { Slot slot; }
          @TypedAs("a:!(!string|empty); b:!(number&gt(3)); c:!within(1,2); d:!undefined; e:string|number&!nil")
          interface Worded {}
          @TypedAs("price:gt(0.1)") record Price(BigDecimal price) {}
          """);

  @Test
  void siblings() {
    Ruled plan = Ruled.of(BUILD, "Plan");
    LocalDate day = LocalDate.EPOCH;
    List<String> all =
        List.of(
            "<end> to be greater than <start>",
            "<slots[0].to> to be greater than <from>",
            "<pick> to be lower than <slots.length>");
    assertEquals(
        List.of(), plan.onNew(day, day.plusDays(1), list(construct(BUILD, "Slot", 1, 2L)), 0));
    assertEquals(all, plan.onNew(day, day, list(construct(BUILD, "Slot", 2, 2L)), 1));
    assertEquals(all, plan.onMap("end", day, "slots", list(map("to", 2)), "pick", 1));
  }

  @Test
  void constants() {
    Ruled constants = Ruled.of(BUILD, "Constants");
    assertEquals(
        List.of(),
        constants.onMap("n", 1.0, "word", "ok", "day", "monday", "pause", Duration.ZERO));
    assertEquals(
        List.of(
            "<n> to be at most <9>",
            "<word> to match <WORD>",
            "<day> not to be equal to <SUNDAY>",
            "<pause> to be lower than <ZERO> or to be lower than <LIMIT>"),
        constants.onNew(10, "Ok", java.time.DayOfWeek.SUNDAY, Duration.ofHours(1)));
    assertEquals(
        List.of("<n> to be one of <SIZES>", "<word> to name an object in <TABLE>"),
        constants.onNew(2, "flat", null, Duration.ZERO));
  }

  @Test
  void datesAndDurations() {
    Ruled timed = Ruled.of(BUILD, "Timed");
    OffsetDateTime last = OffsetDateTime.parse("2024-01-15T10:00:00Z");
    assertEquals(List.of(), timed.onNew(last, Duration.ofMinutes(90)));
    List<String> both =
        List.of(
            "<at> to be between <2024-01-15> and <2024-01-15T12:00:00+02:00>",
            "<took> to be at most <1h30m>");
    assertEquals(both, timed.onNew(last.plusNanos(1), Duration.ofMinutes(91)));
    assertEquals(
        List.of("<at> to be a date, but it is text", both.get(1)),
        timed.onMap("at", "2024-01-15", "took", 1));
  }

  @Test
  void aUsersCheckIsCalledOnlyWithValuesThatFit() {
    Ruled custom = Ruled.of(BUILD, "Custom");
    List<String> all =
        List.of(
            "<n> to pass <prime>", "<code> to pass <prefixed(area)>", "<slot> to pass <ordered>");
    assertEquals(List.of(), custom.onNew(7, "xy", "xy", construct(BUILD, "Slot", 1, 2L)));
    assertEquals(all, custom.onNew(8, "xy", "z", construct(BUILD, "Slot", 2, 2L)));
    assertEquals(
        List.of(all.get(0) + ", but it is missing", all.get(1), all.get(2) + ", but it is missing"),
        custom.onNew(null, "xy", null, null));
    assertEquals(
        all, custom.onMap("n", 7.5, "code", "xy", "area", 1, "slot", map("from", "1", "to", 2)));
  }

  @Test
  void aUsersCheckGetsARecordBuiltFromAMap() {
    assertEquals(
        "Custom[n=7, code=xy, area=x, slot=Slot[from=1, to=2]]",
        Ruled.of(BUILD, "Custom")
            .from("n", 7.0, "code", "xy", "area", "x", "slot", map("from", 1, "to", 2))
            .toString());
    assertEquals(List.of(), Ruled.of(BUILD, "Holder").onMap("slot", map("from", 1, "to", 2)));
  }

  @Test
  void negatedGroupsAreWordedByWhatTheyDemand() {
    assertEquals(
        List.of(
            "<a> to be a string and not to be empty",
            "<b> not to be a number or not to be greater than <3>",
            "<c> not to be between <1> and <2>",
            "<d> to be defined",
            "<e> to be a string or to be a number, but it is missing"),
        Ruled.of(BUILD, "Worded").onMap("a", "", "b", 4, "c", 1));
  }

  @Test
  void aLiteralIsTheDecimalThatItSpells() {
    Ruled price = Ruled.of(BUILD, "Price");
    BigDecimal justAbove = new BigDecimal("0.100000000000000001");
    assertEquals(List.of(), price.onNew(justAbove));
    assertEquals(List.of(), price.onMap("price", justAbove));
    assertEquals(List.of("<price> to be greater than <0.1>"), price.onNew(new BigDecimal("0.10")));
  }
}
