package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.get;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.processor.Build;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Nothing that a caller keeps can change a record, and conversion leaves the given maps alone. */
class CopiesTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("") interface Sorted { SortedSet<String> set(); SortedMap<String, List<String>> map(); }
          @TypedAs("") interface Maybe { Optional<List<String>> v(); }
          @TypedAs("") interface Row { Object[] v(); }
          @TypedAs("v:defined") interface Any {}
          @TypedAs("items:array; items[].count:integer=1") interface Order {}
          """);

  @Test
  void sortedCollectionsKeepTheirOrder() {
    SortedSet<String> set = new TreeSet<>(Comparator.reverseOrder());
    set.addAll(List.of("a", "b"));
    List<Object> inner = list("x");
    SortedMap<String, Object> map = new TreeMap<>(Comparator.reverseOrder());
    map.putAll(map("a", inner, "b", list()));
    Object record = construct(BUILD, "SortedRecord", set, map);
    set.clear();
    map.clear();
    inner.clear();

    assertEquals("SortedRecord[set=[b, a], map={b=[], a=[x]}]", record.toString());
    assertThrows(UnsupportedOperationException.class, ((Collection<?>) get(record, "set"))::clear);
    assertThrows(UnsupportedOperationException.class, ((Map<?, ?>) get(record, "map"))::clear);
  }

  @Test
  void anOptionalIsCopiedAndNeverNull() {
    List<Object> inner = list("x");
    Object record = construct(BUILD, "MaybeRecord", Optional.of(inner));
    inner.clear();

    assertEquals(Optional.of(List.of("x")), get(record, "v"));
    assertEquals(Optional.empty(), get(construct(BUILD, "MaybeRecord", (Object) null), "v"));
  }

  @Test
  void anArrayIsCopiedWithItsElements() {
    List<Object> inner = list("x");
    Object[] array = {inner, null, 1};
    Object record = construct(BUILD, "RowRecord", (Object) array);
    inner.clear();
    array[2] = 2;

    Object[] held = (Object[]) get(record, "v");
    assertEquals(List.of("x"), held[0]);
    assertNull(held[1]);
    assertEquals(1, held[2]);
  }

  @Test
  void aValueOfNoDeclaredTypeIsCopiedAsDeepAsTheLimit() {
    Object nested = "x";
    for (int depth = 0; depth < 128; depth++) {
      nested = list(nested);
    }
    Object deeper = list(nested);

    assertEquals(nested, get(construct(BUILD, "AnyRecord", nested), "v"));
    assertEquals(
        List.of("<v> to nest at most 128 deep"),
        refusal(() -> construct(BUILD, "AnyRecord", deeper)));
  }

  @Test
  void aDefaultInEachElementGoesIntoACopy() {
    Map<String, Object> data = map("items", list(map("count", 5), map(), map("count", 7)));

    assertEquals(
        "OrderRecord[items=[Items[count=5], Items[count=1], Items[count=7]]]",
        BUILD.validator("Order").from(data).toString());
    assertEquals("{items=[{count=5}, {}, {count=7}]}", data.toString());
  }
}
