package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Message;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import org.junit.jupiter.api.Test;

/** The checks that most forms need: presence, sizes, uniqueness, siblings and own messages. */
class EverydayRulesTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs("v:required") interface Any {}
    @TypedAs("port:port=1") record Db(int port) {}
    @TypedAs("name:required&size(1, 3); tags:size(2); labels:size(0, 1); db:required")
    record Form(String name, List<String> tags, Map<String, String> labels, Db db) {}
    record Job(String name, Optional<Integer> slot) {}
    @TypedAs("jobs:unique(name)&size(1, 100); byKey?:unique(name, slot)")
    record Plan(List<Job> jobs, Map<String, Job> byKey) {}
    @TypedAs("jobs:unique(name) 'the {arg0} at {path} is taken'") interface LoosePlan {}
    enum Country { DE, AT, US }
    @TypedAs("vat:requiredIf(country, 'de', AT)&size(3)") record Invoice(Country country, String vat) {}
    @TypedAs("this:atLeastOne(email, phone)&atMostOne(phone, fax); pays[]:exactlyOne(card, iban)")
    record Contact(String email, String phone, Optional<String> fax, List<Pay> pays) {}
    record Pay(String card, String iban) {}
    @TypedAs("this:exactlyOne(a, b); a?:string") interface Either {}
    @TypedAs("this:string") interface Keyed {}
    @TypedAs("this:ordered") record Range(int from, int to) {
      @CustomCheck static boolean ordered(Range range) { return range.from() <= range.to(); }
    }
    @TypedAs("age:integer&within(18, 99) '{path}: {arg0}-{arg1} {arg2} {sic} {0}'; ns[]:gt(0) '{path}'")
    interface Own {}
    @TypedAs("age:ge(18); home?:url('http')") interface Person {}
    @TypedAs("id:gt(0)&known; kind:string='plain'; tag:string='base'") interface Base {
      long id(); String kind(); String tag();
      @CustomCheck static boolean known(long id) { return id != 13; }
    }
    @TypedAs(value = "tag:string='named'", inherit = true) interface Named extends Base {}
    @TypedAs(value = "name:required&known", inherit = true)
    record User(long id, String kind, String tag, String name) implements Named {
      @CustomCheck static boolean known(String name) { return !name.equals("?"); }
    }
    @TypedAs("id:gt(0)") sealed interface Event { long id(); }
    @TypedAs(inherit = true) record Ping(long id) implements Event {}
    """);

  private static Ruled ruled(String name) {
    return Ruled.of(BUILD, name);
  }

  @Test
  void requiredRefusesWhatIsMissingBlankOrEmpty() {
    List<String> broken = List.of("<v> to have a value, as it is required");
    assertEquals(broken, ruled("Any").onMap());
    for (Object none : list(null, "", " \t", list(), map(), new int[0])) {
      assertEquals(broken, ruled("Any").onMap("v", none));
    }
    for (Object some : list(0, false, "a", list(""))) {
      assertEquals(List.of(), ruled("Any").onMap("v", some));
    }
  }

  @Test
  void sizeCountsCodePointsElementsAndEntries() {
    Ruled form = ruled("Form");
    Object db = construct(BUILD, "Db", 1);
    assertEquals(List.of(), form.onNew("😀😀😀", list("a", "b"), map(), db));
    assertEquals(
        List.of(), form.onMap("name", "a", "tags", list("a", "b"), "labels", map(), "db", map()));
    assertEquals(
        List.of(
            "<name> to have a size from <1> to <3>",
            "<tags> to have a size of <2>, but it is missing",
            "<labels> to have a size from <0> to <1>",
            "<db> to have a value, as it is required"),
        form.onNew("abcd", null, map("a", "", "b", ""), null));
  }

  @Test
  void uniqueByAPropertyReportsEachLaterElement() {
    String same = " to be unique, but an earlier element has the same ";
    Map<String, Object> a = map("name", "a");
    assertEquals(
        List.of(
            "<jobs[2].name>" + same + "<name>",
            "<jobs[5].name>" + same + "<name>",
            "<byKey.z>" + same + "<name and slot>"),
        ruled("Plan")
            .onMap(
                "jobs",
                    list(a, map("name", "b"), a, map(), map(), construct(BUILD, "Job", "b", null)),
                "byKey", map("x", a, "y", map("name", "a", "slot", 1), "z", a)));
    List<Object> many = list();
    for (int i = 0; i < 40; i++) {
      many.add(construct(BUILD, "Job", "job" + i % 39, null));
    }
    assertEquals(List.of("<jobs[39].name>" + same + "<name>"), ruled("Plan").onNew(many, null));
    assertEquals(
        List.of("the name at jobs[1].name is taken"),
        ruled("LoosePlan").refuses("jobs", list(a, a)));
    assertEquals(List.of("<jobs> to be an array"), ruled("Plan").onMap("jobs", "x"));
  }

  @Test
  void requiredIfComparesTheSibling() {
    Ruled invoice = ruled("Invoice");
    assertEquals("Invoice[country=US, vat=null]", invoice.from("country", "us").toString());
    assertEquals(
        List.of("<vat> to be given, since <country> is <DE or AT>"),
        invoice.refuses("country", "at"));
    assertEquals(
        List.of("<vat> to have a size of <3>"), invoice.refuses("country", "us", "vat", "1"));
  }

  @Test
  void countsAreAboutTheObject() {
    Ruled contact = ruled("Contact");
    assertEquals(
        "Contact[email=null, phone=1, fax=Optional.empty, pays=[Pay[card=null, iban=x]]]",
        contact.from("phone", "1", "pays", list(map("iban", "x"))).toString());
    assertEquals(
        List.of(
            "<this> to have at least one of <email, phone>",
            "<pays[0]> to have exactly one of <card, iban>"),
        contact.refuses("email", null, "pays", list(map("card", "1", "iban", "2"))));
    assertEquals(
        List.of("<this> to have at most one of <phone, fax>"),
        contact.onNew(null, "1", Optional.of("2"), null));
    assertEquals("", contact.validator().validate(map()).get(0).path());
    assertEquals(
        "EitherRecord[a=Optional.empty, b=Optional[1]]", ruled("Either").from("b", 1).toString());
    assertEquals(List.of("<this> to have exactly one of <a, b>"), ruled("Either").onMap());
  }

  @Test
  void thisIsTheObjectUnlessItIsAKey() {
    assertEquals(List.of("<this> to pass <ordered>"), ruled("Range").refuses("from", 2, "to", 1));
    assertEquals(List.of(), ruled("Keyed").onMap("this", "a"));
  }

  @Test
  void anOwnMessageNamesThePathAndTheArgumentsOfTheFailedCheck() throws IOException {
    assertEquals(
        List.of("age: 18-99 {arg2} {sic} {0}", "ns[1]"),
        ruled("Own").onMap("age", 3, "ns", list(1, 0)));
    var verdict = ruled("Own").validator().verdict(map("age", 20, "ns", list(0)));
    var german =
        new PropertyResourceBundle(new StringReader("{path} = {path} muss über {arg0} sein"));
    assertEquals(
        "ns[0] muss über 0 sein", verdict.reasonOf(verdict.violations().get(0)).text(german));
  }

  @Test
  void aMissingValueIsCalledMissingUnderTheSameCode() {
    var verdict = ruled("Person").validator().verdict(map());
    Message reason = verdict.reasonOf(verdict.violations().get(0));
    assertEquals("Expected <age> to be at least <18>, but it is missing", reason.text());
    assertEquals("rule.ge [18]", reason.code() + " " + reason.arguments());
  }

  @Test
  void aUrlWithASchemeMayHaveAnUnderscoreInItsHost() {
    for (String url : List.of("http://my_host/", "http://me@my_host:8080/a")) {
      assertEquals(List.of(), ruled("Person").onMap("age", 20, "home", url));
    }
    for (String url : List.of("http:///a", "http://:80/", "http:my_host", "ftp://my_host/")) {
      assertEquals(1, ruled("Person").onMap("age", 20, "home", url).size(), url);
    }
  }

  @Test
  void inheritedRulesComeFirstAndKeepTheirOwnChecks() {
    assertEquals(
        "User[id=1, kind=plain, tag=named, name=a]",
        ruled("User").from("id", 1, "name", "a").toString());
    assertEquals(
        List.of("<id> to pass <known>", "<name> to pass <known>"),
        ruled("User").onNew(13L, "k", "t", "?"));
    assertEquals(List.of("<id> to be greater than <0>"), ruled("Ping").onNew(0L));
    assertEquals(
        List.of("<id> to be greater than <0>"),
        ruled("Event").onValue(construct(BUILD, "Ping", 0L)));
    assertEquals(List.of(), BUILD.compilation().warnings());
  }
}
