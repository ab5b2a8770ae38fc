package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.ConfigLayer;
import dev.metasyntax.processor.Build;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** The attributes {@code coerce}, {@code relaxedKeys}, {@code strict} and {@code tag}. */
class LoadingTest {
  private static final Build BUILD =
      Build.of(
          """
    enum Level { LOW, VERY_HIGH }
    record Money(int cents) {
      @CustomType(name = "money", pattern = "[0-9]+c")
      static Money parse(String text) { return new Money(Integer.parseInt(text.replace("c", ""))); }
    }
    @TypedAs("host:hostname='localhost'; poolSize:within(1,9)=2") record Db(String host, int poolSize) {}
    @Uses(Money.class)
    @TypedAs(value = "home:url('https')='https://a.example/'; dir:defined='my files'; fee:defined='5c';"
        + "waits:array=['1s', '2m']; level:defined=LOW", coerce = true, relaxedKeys = true, strict = true)
    record App(Db db, URI home, Path dir, Money fee, List<Duration> waits, Level level, Optional<LocalDate> since,
        Optional<OffsetDateTime> at, Optional<Map<String, Integer>> limits, Optional<List<Db>> replicas, Optional<Pay> pay) {}
    @TypedAs(tag = "type") sealed interface Pay {}
    @TypedAs("lastDigits:matches('[0-9]{4}')") record Card(String lastDigits) implements Pay {}
    sealed interface Transfer extends Pay {}
    @TypedAs("days:gt(0)=2") record SEPATransfer(int days) implements Transfer {}
    record Split(List<Pay> parts) implements Pay {}
    @TypedAs("pay.days:lt(5); pay.lastDigits:defined='0000'") record Sale(Pay pay) {}
    @TypedAs(value = "", coerce = true, relaxedKeys = true) record Node(Optional<Node> next, Optional<List<Node>> all) {}
    @TypedAs("n:gt(0)") record Guarded(int n) {
      Guarded { if (n <= 0) { throw new IllegalStateException("built before its rule was checked"); } }
    }
    @TypedAs(tag = "type") sealed interface Event {
      @TypedAs("n:gt(0)=7") sealed interface Counted extends Event { int n(); }
      @TypedAs("n:lt(9)") sealed interface Small extends Counted {}
      @TypedAs(value = "n:!equal(3)", tag = "type") sealed interface Named extends Counted {}
      @TypedAs("n:!equal(5)") record Click(int n) implements Small {}
      @TypedAs("n:!equal(4)") record Key(int n) implements Named {}
      record Idle(int n) implements Event {}
    }
    @TypedAs("") record Tally(Event.Counted last) {}
    @TypedAs(tag = "type", value = "n:gt(0)=3") sealed interface Term {
      int n();
      @TypedAs("") sealed interface Unary extends Term { Term of(); }
      record Negated(int n, Term of) implements Unary {}
      @TypedAs("n:ge(5)=8") record Literal(int n) implements Term {}
    }
    @TypedAs("") sealed interface Untagged { Guarded part(); Db db(); record Only(Guarded part, Db db) implements Untagged {} }
    sealed interface Answer<T> { record Rows<U>(List<U> rows) implements Answer<List<U>> {} }
    @TypedAs("") record Reply(Answer<List<Db>> answer) {}
    @TypedAs("") record Trail(List<Event> events) {}
    @TypedAs("price:ge(0)=1.00; steps:array=[0.10, 2]") record Priced(BigDecimal price, List<BigDecimal> steps) {}
    @TypedAs("") record Outer(Guarded inner) {}
    """);

  private final Ruled app = Ruled.of(BUILD, "App");

  private static Map<String, Object> environment(String... namesAndValues) {
    Map<String, String> variables = new HashMap<>(Map.of("PATH", "/bin"));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      variables.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return ConfigLayer.environment("APP", variables);
  }

  private String loaded(String member, Object... keysAndValues) {
    return Ruled.get(app.from(keysAndValues), member).toString();
  }

  @Test
  void defaultsAreReadAsSlotsAre() {
    assertEquals(
        "App[db=Db[host=localhost, poolSize=2], home=https://a.example/, dir=my files, fee=Money[cents=5], waits=[PT1S, PT2M], level=LOW",
        app.from().toString().split(", since", -1)[0]);
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // As SnakeYAML gives it.
  void textIsReadAsTheMembersType() {
    assertEquals("[PT1H, PT0.5S]", loaded("waits", "waits", "1h, 500ms"));
    assertEquals("VERY_HIGH", loaded("level", "level", " very-high "));
    assertEquals("LOW", loaded("level", "level", ""));
    assertEquals("Money[cents=7]", loaded("fee", "fee", "7c"));
    assertEquals("Money[cents=8]", loaded("fee", "fee", map("cents", "8")));
    assertEquals("Db[host=localhost, poolSize=3]", loaded("db", "db", map("poolSize", list("3"))));
    assertEquals("Optional[1970-01-02]", loaded("since", "since", new Date(86_400_000)));
    assertEquals("Optional[1970-01-01T00:00:01Z]", loaded("at", "at", new Date(1000)));
  }

  @Test
  void aViolationNamesTheKeyAsSpelledAndTheFormButNeverTheValue() {
    assertEquals(
        List.of(
            "<APP_HOME> to be an absolute URL: needs a scheme, such as https:",
            "<APP_DB_POOL_SIZE> to be between <1> and <9>",
            "<APP_FEE> to be a valid money",
            "<APP_WAITS[1]> to be a duration such as 1h30m",
            "<APP_DB_HOTS> to be a known key; did you mean 'host'?"),
        app.on(
            environment(
                "APP_DB_POOL_SIZE",
                "77",
                "APP_HOME",
                "secret",
                "APP_FEE",
                "secret",
                "APP_WAITS",
                "1s,secret",
                "APP_DB_HOTS",
                "secret")));
  }

  @Test
  void layersMergeAcrossSpellings() {
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            "db.pool-size", "4", "limits.a.b", "1", "replicas[0].host", "r", "pay.type", "card"));
    Object loaded =
        app.validator()
            .from(
                List.of(
                    map("db", map("host", "h", "poolSize", "unread"), "limits", map("My_Key", 2)),
                    ConfigLayer.of(properties),
                    environment("APP_PAY_LAST_DIGITS", "1234")));
    assertEquals("Db[host=h, poolSize=4]", Ruled.get(loaded, "db").toString());
    assertEquals("Optional[{My_Key=2, a.b=1}]", Ruled.get(loaded, "limits").toString());
    assertEquals("Optional[[Db[host=r, poolSize=2]]]", Ruled.get(loaded, "replicas").toString());
    assertEquals("Optional[Card[lastDigits=1234]]", Ruled.get(loaded, "pay").toString());
  }

  @Test
  void keysThatContradictAreRefused() {
    assertEquals(
        List.of("<DB_HOST> to be given once, but <db.host> gives it too"),
        app.refuses("db", map("host", "a"), "DB_HOST", "b"));
    assertEquals(
        List.of("<replicas[1].host> to have the next index, 0"),
        app.refuses("replicas[1].host", "a"));
    assertEquals(
        List.of("<pay.days> to be a known key: lastDigits"),
        app.refuses("pay", map("type", "card", "lastDigits", "1234", "days", 1)));
  }

  @Test
  void aTagNamesTheSubtype() {
    Ruled sale = Ruled.of(BUILD, "Sale");
    for (String name : List.of("sepa-transfer", "SEPA_TRANSFER", "SEPATransfer")) {
      assertEquals(
          "Sale[pay=SEPATransfer[days=2]]", sale.from("pay", map("type", name)).toString());
    }
    assertEquals(
        "Sale[pay=Card[lastDigits=0000]]", sale.from("pay", map("type", "card")).toString());
    assertEquals(
        List.of("<pay.days> to be lower than <5>"),
        sale.onMap("pay", map("type", "sepa-transfer", "days", 5)));
    assertEquals(
        List.of(
            "<pay.parts[0].days> to be greater than <0>",
            "<pay.parts[1].type> to be one of <card, sepa-transfer, split>"),
        sale.refuses(
            "pay",
            map(
                "type",
                "split",
                "parts",
                list(map("type", "sepa-transfer", "days", 0), map("type", "cash")))));
    assertEquals(List.of("<pay.type> to be one of <card, sepa-transfer, split>"), sale.refuses());
  }

  @Test
  void aTagThatCannotWorkIsACompileError() {
    assertEquals(
        List.of(
            "a tag names one of the subtypes that you declare; put it on a sealed interface",
            "a map cannot become a Kind; make each subtype a record without type parameters that this package can see"),
        Build.of(
                "@TypedAs(tag = \"t\") record A() {} @TypedAs(tag = \"t\") sealed interface B {} enum Kind implements B {}")
            .errors());
  }

  @Test
  void theLimitsHoldForTagsAndRelaxedKeys() {
    Ruled pay = Ruled.of(BUILD, "Pay");
    Ruled node = Ruled.of(BUILD, "Node");
    Map<String, Object> cycle = map("type", "split");
    cycle.put("parts", list(cycle));
    cycle.put("NEXT", cycle);
    assertEquals(
        List.of("<parts[0]> not to contain itself"), refusal(() -> pay.validator().from(cycle)));
    assertEquals(List.of(), pay.on(cycle));
    assertEquals(List.of(), node.on(cycle));
    assertTrue(
        refusal(() -> node.validator().from(cycle)).get(0).endsWith("not to contain itself"));
    Map<String, Object> shared = map("type", "split", "parts", list());
    for (int i = 0; i < 60; i++) {
      shared = map("type", "split", "parts", list(shared, shared), "ALL", list(shared, shared));
    }
    assertTrue(
        pay.validator().tryFrom(shared).isValid() && node.validator().tryFrom(shared).isValid());
    for (int i = 0; i < 10_000; i++) {
      shared = map("type", "split", "parts", list(shared), "NEXT", shared);
    }
    assertTrue(pay.on(shared).get(0).endsWith("to nest at most 128 deep"));
    assertTrue(node.on(shared).get(0).endsWith("to nest at most 128 deep"));
    assertEquals(101, app.refuses("waits", "x,".repeat(100_000)).size());
    assertEquals(1, app.refuses("db_".repeat(100_000), 1).size());
  }

  @Test
  void sharedMapsStayCheapUnderTwoSpellingsAndBesideFlatKeys() {
    Ruled node = Ruled.of(BUILD, "Node");
    Map<String, Object> twice = map();
    Map<String, Object> beside = map();
    for (int i = 0; i < 60; i++) {
      twice = map("next", twice, "NEXT", twice);
      beside =
          map(
              "next",
              beside,
              "next.junk.x",
              1,
              "all[0]",
              beside,
              "all[0].all[1]",
              map(),
              "next.all[1]",
              map());
    }
    assertTrue(node.on(twice).get(0).contains("to be given once"));
    assertFalse(node.on(beside).isEmpty());
  }

  @Test
  void aUsersConstructorSeesOnlyWhatKeepsTheRules() {
    assertEquals(
        List.of("<inner.n> to be greater than <0>"),
        Ruled.of(BUILD, "Outer").refuses("inner", map("n", 0)));
  }

  @Test
  void theRulesOfInterfacesBetweenATagAndItsSubtypeHoldForMaps() {
    Ruled event = Ruled.of(BUILD, "Event");
    for (String type : List.of("click", "key")) {
      assertEquals(List.of("<n> to be greater than <0>"), event.onMap("type", type, "n", 0));
      assertEquals(List.of("<n> to be greater than <0>"), event.refuses("type", type, "n", 0));
      assertEquals(7, Ruled.get(event.from("type", type), "n"));
    }
    assertEquals(List.of("<n> to be lower than <9>"), event.onMap("type", "click", "n", 9));
    assertEquals(1, event.onMap("type", "click", "n", 5).size());
    assertEquals(1, event.onMap("type", "key", "n", 3).size());
    assertEquals(1, event.onMap("type", "key", "n", 4).size());
    assertEquals(List.of(), event.onMap("type", "key", "n", 9));
    assertEquals(List.of(), event.onMap("type", "idle", "n", 0));

    Ruled trail = Ruled.of(BUILD, "Trail");
    assertEquals(
        List.of("<events[0].n> to be greater than <0>"),
        trail.onMap("events", list(map("type", "click", "n", 0))));
    assertEquals(
        "Trail[events=[Click[n=7]]]", trail.from("events", list(map("type", "click"))).toString());
  }

  @Test
  void aKeyWithEmptyTextNeitherMakesNorReplacesAPart() {
    Map<String, Object> empty =
        environment(
            "APP_REPLICAS_0_POOL_SIZE",
            "",
            "APP_REPLICAS_5_POOL_SIZE",
            "",
            "APP_LIMITS_A",
            "",
            "APP_PAY_TYPE",
            "",
            "APP_DB_POOL_SIZE",
            "");
    assertEquals(app.from(), app.validator().from(empty));
    assertEquals(
        List.of("<pay.type> to be one of <card, sepa-transfer, split>"),
        app.refuses("pay.days", "1"));

    Map<String, Object> base =
        map(
            "replicas",
            list(map("host", "r")),
            "limits",
            map("A", 1),
            "pay",
            map("type", "sepa-transfer"),
            "db",
            Ruled.construct(BUILD, "Db", "h", 3));
    assertEquals(app.validator().from(base), app.validator().from(List.of(base, empty)));
    assertEquals(
        List.of("<waits[1]> to have the next index, 0"),
        app.refuses("waits[0]", "", "waits[1]", "1s"));
  }

  @Test
  void aDecimalDefaultKeepsItsScale() {
    assertEquals(
        "Priced[price=1.00, steps=[0.10, 2]]", Ruled.of(BUILD, "Priced").from().toString());
  }

  @Test
  void anInterfaceWithRulesTakesOverTheTagAboveIt() {
    assertEquals(
        "Tally[last=Click[n=7]]",
        Ruled.of(BUILD, "Tally").from("last", map("type", "click")).toString());
  }

  @Test
  void aSubtypesDefaultComesBeforeThatOfItsInterface() {
    assertEquals(
        "Negated[n=3, of=Literal[n=8]]",
        Ruled.of(BUILD, "Term").from("type", "negated", "of", map("type", "literal")).toString());
  }

  @Test
  void aMemberThatAnInterfaceAndItsSubtypesDeclareIsCheckedOnce() {
    Ruled term = Ruled.of(BUILD, "Term");
    Map<String, Object> data = map("type", "literal", "n", 1);
    Object value = Ruled.construct(BUILD, "Term$Literal", 1);
    for (int i = 0; i < 3; i++) {
      data = map("type", "negated", "of", data);
      value = Ruled.construct(BUILD, "Term$Negated", 1, value);
    }
    assertEquals(List.of("<of.of.of.n> to be at least <5>"), term.on(data));
    assertEquals(List.of("<of.of.of.n> to be at least <5>"), term.onValue(value));

    Ruled untagged = Ruled.of(BUILD, "Untagged");
    Object db = Ruled.construct(BUILD, "Db", "h", 0);
    List<String> once = List.of("<db.poolSize> to be between <1> and <9>");
    assertEquals(once, untagged.onValue(Ruled.construct(BUILD, "Untagged$Only", null, db)));
    assertEquals(once, untagged.onMap("db", map("poolSize", 0)));
  }

  @Test
  void aSubtypeMayWrapItsTypeVariable() {
    Object rows = Ruled.construct(BUILD, "Answer$Rows", list(Ruled.construct(BUILD, "Db", "h", 0)));
    assertEquals(
        List.of("<answer.rows[0].poolSize> to be between <1> and <9>"),
        Ruled.of(BUILD, "Reply").onNew(rows));
  }
}
