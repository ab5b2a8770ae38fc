package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Data that a validator could take for something else, and so pass or refuse wrongly. */
class NothingSlipsThroughTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("text:!matches('(a|b)*<script')") record Comment(String text) {}
          @TypedAs("host:string='localhost'; port:within(1,65535)=80") record Server(String host, int port) {}
          record Plain(Server server, Optional<Server> spare) {}
          @TypedAs("") record Site(Plain plain, Map<String, List<Plain>> more) {}
          @TypedAs("") record Pool(List<Server> list, Map<String, Server> named) {}
          @TypedAs("server.port:lt(100)") record Low(Server server) {}
          record Db(int port, Optional<String> user) {}
          @TypedAs("db.port:undefined|le(100); db.user:undefined|email") record App(Db db) {}
          @TypedAs("day:!equal('monday')") record Shift(DayOfWeek day) {}
          @TypedAs("name:!blank") record Named(String name) {}
          @TypedAs("pin:positive|equal('auto')") record Pin(String pin) {
            @CustomCheck static boolean positive(String text) { return Integer.parseInt(text) > 0; }
          }
          @Uses(Pin.class) @TypedAs("pin:!positive") record NoPin(String pin) {}
          record Box<T>(T value, List<Optional<T>> more) {}
          @TypedAs("") record Boxed(Box<Server> box) {}
          record Owner(String user) {}
          @TypedAs("owner.user:nil|email; owner.user:undefined|email") record Owned(Owner owner) {}
          class Outer<T> { class Inner {} }
          @TypedAs("n:gt(0)") record Odd(int n, Outer<String>.Inner inner) {}
          @TypedAs("total:le(100); a:gt(0)&lt(total)") record Sum(int a, int b) { int total() { return a + b; } }
          @TypedAs("at:ge('2025-01-01')") record Stamp(Instant at) {}
          @TypedAs("URL:url; id:gt(0); xCoord:gt(0); eTag:string") class Bean {
            String getURL() { return "x"; }
            String getETag() { return ""; }
            int getID() { return 1; }
            int getxCoord() { return 0; }
          }
          @TypedAs("ownValidator.x:number") interface Own {}
          """);

  private static Ruled rules(String name) {
    return Ruled.of(BUILD, name);
  }

  @Test
  void textThatOverflowsAPatternBreaksEvenANegatedRule() {
    assertEquals(
        List.of("<text> to be short enough for its pattern"),
        rules("Comment").onNew("a".repeat(1_000_000) + "<script"));
  }

  @Test
  void rulesHoldBehindRecordsThatHaveNone() {
    String fault = ".port> to be between <1> and <65535>";
    assertEquals(
        List.of("<plain.server" + fault),
        rules("Site").refuses("plain", map("server", map("port", 0)), "more", map()));
    Object good = construct(BUILD, "Server", "a", 1);
    Object plain = construct(BUILD, "Plain", good, Optional.of(construct(BUILD, "Server", "a", 0)));
    List<String> both = List.of("<plain.spare" + fault, "<more.k[0].spare" + fault);
    assertEquals(both, rules("Site").onNew(plain, Map.of("k", List.of(plain))));
    assertEquals(both, rules("Site").onMap("plain", plain, "more", map("k", list(plain))));
  }

  @Test
  void rulesHoldBehindGenericRecords() {
    Object bad = construct(BUILD, "Server", "a", 0);
    Object box = construct(BUILD, "Box", bad, List.of(Optional.empty(), Optional.of(bad)));
    String fault = ".port> to be between <1> and <65535>";
    List<String> both = List.of("<box.value" + fault, "<box.more[1]" + fault);
    assertEquals(both, rules("Boxed").onNew(box));
    assertEquals(both, rules("Boxed").onMap("box", box));
  }

  @Test
  void aNullInAnInstanceIsBothNilAndUndefined() {
    assertEquals(
        List.of(), rules("Owned").onMap("owner", construct(BUILD, "Owner", (Object) null)));
  }

  @Test
  void aMemberMayBeOfAnInnerClassOfAGenericOne() {
    assertEquals(List.of("<n> to be greater than <0>"), rules("Odd").onNew(0, null));
  }

  @Test
  void aNullElementIsNoRecordOfDefaults() {
    assertEquals(
        List.of(
            "<list[1]> to be an object, but it is missing",
            "<named.a> to be an object, but it is missing"),
        rules("Pool").refuses("list", list(map(), null), "named", map("a", null)));
  }

  @Test
  void anOuterRuleSeesAnInnerDefault() {
    assertEquals(
        "Low[server=Server[host=localhost, port=80]]",
        rules("Low").from("server", map()).toString());
  }

  @Test
  void anInstanceInAMapIsLookedInto() {
    assertEquals(List.of(), rules("App").onMap("db", construct(BUILD, "Db", 1, Optional.empty())));
    assertEquals(
        2, rules("App").onMap("db", construct(BUILD, "Db", 5000, Optional.of("x"))).size());
  }

  @Test
  void theNameOfAConstantMeansItInAnyCase() {
    assertEquals(
        List.of("<day> not to be equal to <MONDAY>"), rules("Shift").onMap("day", "Monday"));
  }

  @Test
  void aNegationDoesNotMakeAMemberOptional() {
    assertEquals(List.of("<name> to be defined"), rules("Named").refuses());
  }

  @Test
  void aCheckThatThrowsFailsAndShowsNoValue() {
    assertEquals(List.of(), rules("Pin").onNew("auto"));
    assertEquals(
        List.of("<pin> to pass <positive> or to be equal to <auto>"),
        rules("Pin").onMap("pin", "secret"));
    assertEquals(List.of("<pin> not to pass <positive>"), rules("NoPin").onNew("secret"));
    assertEquals(List.of(), rules("NoPin").onMap("pin", "-1"));
  }

  @Test
  void whatAMethodComputesIsCheckedOnTheBuiltValue() {
    assertEquals("Sum[a=1, b=2]", rules("Sum").from("a", 1, "b", 2).toString());
    assertEquals(List.of("<total> to be at most <100>"), rules("Sum").refuses("a", 1, "b", 200));
    assertEquals(List.of("<a> to be greater than <0>"), rules("Sum").onMap("a", -1, "b", 2));
  }

  @Test
  void theDatesOfJdbcKeepTheirMeaning() {
    Instant exact = Instant.parse("2025-01-01T00:00:00.123456Z");
    assertEquals(exact, Ruled.get(rules("Stamp").from("at", java.sql.Timestamp.from(exact)), "at"));
    Object day = java.sql.Date.valueOf(LocalDate.of(2025, 1, 1));
    assertEquals("Stamp[at=2025-01-01T00:00:00Z]", rules("Stamp").from("at", day).toString());
    assertEquals(1, rules("Stamp").onMap("at", java.sql.Time.valueOf("10:00:00")).size());
  }

  @Test
  void gettersGoByTheirUsualNames() {
    assertEquals(
        List.of("<URL> to be an absolute URL", "<xCoord> to be greater than <0>"),
        rules("Bean").onNew());
  }

  @Test
  void aKeyDoesNotHideTheValidator() {
    assertEquals(
        "OwnRecord[ownValidator=OwnValidatorValue[x=1.0]]",
        rules("Own").from("ownValidator", map("x", 1)).toString());
  }
}
