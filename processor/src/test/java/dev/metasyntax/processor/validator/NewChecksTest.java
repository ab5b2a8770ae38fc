package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ValidationException;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.Build;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Optional keys, the values of maps, own messages, and the checks for real data. */
class NewChecksTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs("nick?:string&!blank; tls?.port:integer=443; tls.cert:string; deps.*:string&!blank; ns[]?:integer")
    interface Derived {}
    @TypedAs("age?:ge(18); home?.zip:gt(0); tags?.length:ge(1)")
    record Declared(Integer age, Home home, List<String> tags) {}
    record Home(int zip) {}
    @TypedAs("vat:requiredIf(company)&string&!blank; company?:bool") interface Invoice {}
    @TypedAs("born:past; due:future") record Dates(LocalDate born, Instant due) {}
    @TypedAs("at:past") interface Stamp {}
    @TypedAs("tags:unique") record Tags(List<Object> tags) {}
    @TypedAs("home:url('https', 'ftp'); any:url") record Links(URI home, URI any) {}
    @TypedAs("age:integer&ge(18) 'too {0} young'=20; name:string='x' 'no name'") interface Own {}
    @TypedAs("on:needs(id); id:lenient; on:counted(n)")
    record Lenient(boolean on, @org.jspecify.annotations.Nullable String id, OptionalInt n) {
      @CustomCheck static boolean needs(boolean on, @org.jspecify.annotations.Nullable String id) { return !on || id != null; }
      @CustomCheck static boolean lenient(@org.jspecify.annotations.Nullable String id) { return id == null || id.length() > 1; }
      @CustomCheck static boolean counted(boolean on, @org.jspecify.annotations.Nullable Integer n) { return n == null || n > 0; }
    }
    @TypedAs("name:!blank") record Round(String name, int age, Home home) {}
    """);

  private static Ruled ruled(String type) {
    return Ruled.of(BUILD, type);
  }

  @Test
  void anOptionalKeySkipsTheRulesAndDefaultsBelowIt() {
    Ruled derived = ruled("Derived");
    assertEquals(
        "DerivedRecord[nick=Optional.empty, tls=Optional.empty, deps={}, ns=Optional.empty]",
        derived.from("nick", null).toString());
    assertEquals(
        "DerivedRecord[nick=Optional[a], tls=Optional[Tls[port=443, cert=c]], deps={x=1}, ns=Optional[[Optional.empty]]]",
        derived
            .from(
                "nick",
                "a",
                "tls",
                map("cert", "c"),
                "deps",
                map("x", "1"),
                "ns",
                list((Object) null))
            .toString());
    assertEquals(
        List.of(
            "<nick> not to be blank",
            "<tls.cert> to be a string, but it is missing",
            "<deps.left> not to be blank"),
        derived.refuses("nick", "", "tls", map(), "deps", map("left", "")));
    assertEquals(List.of("<deps> to be an object"), derived.onMap("deps", list()));
  }

  @Test
  void anOptionalMemberMayBeNull() {
    Ruled declared = ruled("Declared");
    assertEquals("Declared[age=null, home=null, tags=null]", declared.from().toString());
    assertEquals(List.of(), declared.onNew(null, null, null));
    assertEquals(3, declared.onNew(1, Ruled.construct(BUILD, "Home", 0), list()).size());
  }

  @Test
  void requiredIfMakesTheOtherChecksOptional() {
    Ruled invoice = ruled("Invoice");
    assertEquals(
        "InvoiceRecord[vat=Optional.empty, company=Optional[false]]",
        invoice.from("company", false).toString());
    assertEquals(
        List.of("<vat> to be given along with <company>"), invoice.refuses("company", true));
    assertEquals(List.of("<vat> not to be blank"), invoice.refuses("vat", ""));
  }

  @Test
  void pastAndFutureGoByTheClockThatIsSet() {
    Instant now = Instant.parse("2001-01-01T23:30:00Z");
    Clock clock = Clock.fixed(now, ZoneOffset.ofHours(1));
    Ruled dates = ruled("Dates");
    assertEquals(
        List.of(),
        Validator.withClock(clock, () -> dates.onNew(LocalDate.of(2001, 1, 1), now.plusNanos(1))));
    assertEquals(
        List.of("<born> to be in the past", "<due> to be in the future"),
        Validator.withClock(clock, () -> dates.onNew(LocalDate.of(2001, 1, 2), now)));
    assertThrows(
        ValidationException.class,
        () -> Validator.withClock(clock, () -> Ruled.construct(BUILD, "StampRecord", now)));
    assertEquals(List.of(), ruled("Stamp").onMap("at", now));
  }

  @Test
  void uniqueComparesAsEqualDoesInShortListsAndLongOnes() {
    for (int size : new int[] {2, 100_000}) {
      List<Object> tags = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      tags.add(map("a", list(1)));
      assertEquals(List.of(), ruled("Tags").onNew(tags));
      for (Object twin : List.of(1.0, BigDecimal.ONE, map("a", list(1L)))) {
        tags.add(twin);
        assertEquals(List.of("<tags> to have no element twice"), ruled("Tags").onNew(tags));
        tags.remove(tags.size() - 1);
      }
    }
  }

  @Test
  void urlTakesAUri() {
    assertEquals(List.of(), ruled("Links").onNew(URI.create("FTP://a.example"), URI.create("a:b")));
    assertEquals(
        List.of(
            "<home> to be a URL with a host and the scheme <https or ftp>",
            "<any> to be an absolute URL"),
        ruled("Links").onNew(URI.create("https:a"), URI.create("b")));
  }

  @Test
  void anOwnMessageReplacesOurs() {
    assertEquals(List.of("too {0} young", "no name"), ruled("Own").refuses("age", "x", "name", 1));
    assertEquals("OwnRecord[age=20, name=x]", ruled("Own").from().toString());
  }

  @Test
  void aNullableParameterIsGivenNull() {
    Ruled lenient = ruled("Lenient");
    assertEquals(List.of(), lenient.onMap("on", false));
    assertEquals(List.of(), lenient.onNew(false, null, OptionalInt.empty()));
    List<String> both = List.of("<on> to pass <needs(id)>", "<on> to pass <counted(n)>");
    assertEquals(both, lenient.onMap("on", true, "n", 0));
    assertEquals(both, lenient.onNew(true, null, OptionalInt.of(0)));
  }

  @Test
  void fromReportsRulesAndTypesAtOnce() {
    assertEquals(
        List.of(
            "<name> not to be blank",
            "<age> to be an integer, but it is text",
            "<home.zip> to be defined"),
        ruled("Round").refuses("name", "", "age", "x"));
  }
}
