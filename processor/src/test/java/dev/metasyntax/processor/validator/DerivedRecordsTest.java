package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DerivedRecordsTest {
  private static final List<String> CASES =
      """
      v:string                                  -> String v
      v:email                                   -> String v
      v:oneOf('a','b')                          -> String v
      v:number                                  -> double v
      v:gt(0)                                   -> double v
      v:number&even                             -> double v
      v:integer&gt(0)                           -> long v
      v:oneOf(1,2)                              -> long v
      v:bool                                    -> boolean v
      v:bigint                                  -> BigInteger v
      v:integer|bigint                          -> BigInteger v
      v:decimal|bigint                          -> Object v
      v:date                                    -> Instant v
      v:gt('2024-01-15')                        -> Instant v
      v:gt('2024-01-15T10:00')                  -> Object v
      v:lt('1h')                                -> Duration v
      v:regexp                                  -> Pattern v
      v:array                                   -> List<Object> v
      v:array; v[]:array; v[][]:integer         -> List<List<Long>> v
      v[]:string                                -> Optional<List<String>> v
      v[]:string|nil; v.length:gt(0)            -> List<Optional<String>> v
      v:string|undefined                        -> Optional<String> v
      v:integer|undefined=1                     -> long v
      v:string|number                           -> Object v
      v:defined                                 -> Object v
      v:string; v.length:le(3)                  -> String v
      v:instance(String)                        -> String v
      v:instance(Integer)                       -> Object v
      v:instance(LocalDate)                     -> Object v
      first-name:string; class:bool             -> String firstName, boolean classValue
      e$1[]:int; each[]:int; f$0[]:int           -> Optional<List<Long>> e$1, Optional<List<Long>> each, Optional<List<Long>> f$0
      form.note:string                          -> Form form
      form:object|undefined; form.n:int|undef   -> Optional<Form> form
      items:array; items[].price:number         -> List<Items> items
      start:date; end:gt(start)                 -> Instant start, Instant end
      c:gt(b); b:gt(a); a:date                  -> Instant c, Instant b, Instant a
      again:equal(word); word:string            -> String again, String word
      """
          .lines()
          .toList();
  private static final Build BUILD =
      Build.of(
          IntStream.range(0, CASES.size())
                  .mapToObj(
                      i ->
                          "@TypedAs(\""
                              + CASES.get(i).split("->", -1)[0]
                              + "\") interface T"
                              + i
                              + " {}\n")
                  .collect(Collectors.joining())
              + """
              @TypedAs("name:string|undefined; age:number&gt(18); form.comments:string|undefined")
              interface Person {}
              @TypedAs("first-name:string; items:array; items[].price:gt(0); items[].count:integer=1")
              interface Order {}
              """);

  @Test
  void theRulesDecideTheComponents() {
    for (int i = 0; i < CASES.size(); i++) {
      String components =
          Arrays.stream(BUILD.load("test.T" + i + "Record").getRecordComponents())
              .map(
                  c ->
                      c.getGenericType().getTypeName().replaceAll("[\\w.]+[.$]", "")
                          + " "
                          + c.getName())
              .collect(Collectors.joining(", "));
      assertEquals(CASES.get(i).split("-> ", -1)[1], components, CASES.get(i));
    }
  }

  @Test
  void aNestedRecordIsBuiltFromAMissingMap() {
    assertEquals(
        "PersonRecord[name=Optional.empty, age=19.0, form=Form[comments=Optional.empty]]",
        Ruled.of(BUILD, "Person").from("age", 19).toString());
  }

  @Test
  void violationsNameKeysAsTheRulesSpellThem() {
    Ruled order = Ruled.of(BUILD, "Order");
    assertEquals(
        "OrderRecord[firstName=Al, items=[Items[price=2.5, count=1]]]",
        order.from("first-name", "Al", "items", list(map("price", 2.5))).toString());
    assertEquals(
        List.of(
            new Violation(
                "first-name", "string", "Expected <first-name> to be a string, but it is missing"),
            new Violation(
                "items[1].price",
                "gt(0)",
                "Expected <items[1].price> to be greater than <0>, but it is missing")),
        order.validator().validate(map("firstName", "Al", "items", list(map("price", 1), map()))));
  }

  @Test
  void theConstructorValidates() {
    assertEquals(
        List.of("<age> to be greater than <18>"),
        Ruled.refusal(() -> Ruled.construct(BUILD, "PersonRecord", Optional.empty(), 18.0, null)));
  }
}
