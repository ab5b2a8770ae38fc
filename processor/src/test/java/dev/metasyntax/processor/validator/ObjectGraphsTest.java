package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Values that point at each other, long chains, and hash codes that collide. */
class ObjectGraphsTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs("n:ge(0)") record Node(int n, List<Node> links) {}
    record Tag(String name, List<Long> ids) {}
    record Loose(String name) {
      @Override public boolean equals(Object other) { return other instanceof Loose; }
      @Override public int hashCode() { return 0; }
    }
    @TypedAs("all?:unique") record Tags(Set<Tag> set, List<Tag> all, Optional<Set<Loose>> loose) {}
    @TypedAs("ns:unique") interface Numbers {}
    """);

  private static Ruled ruled(String name) {
    return Ruled.of(BUILD, name);
  }

  private static Object ring(int size, int faulty, boolean closed) {
    List<List<Object>> links = new ArrayList<>();
    List<Object> nodes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      links.add(list());
      nodes.add(construct(BUILD, "Node", i == faulty ? -1 : i, links.get(i)));
    }
    for (int i = 0; i < (closed ? size : size - 1); i++) {
      links.get(i).add(nodes.get((i + 1) % size));
      if (closed) {
        links.get((i + 1) % size).add(nodes.get(i));
      }
    }
    return nodes.get(0);
  }

  @Test
  void eachObjectOfACycleIsCheckedOnce() {
    Ruled node = ruled("Node");
    assertEquals(List.of(), node.onValue(ring(5_000, -1, true)));
    assertEquals(List.of("<links[0].n> to be at least <0>"), node.onValue(ring(3, 1, true)));
    assertEquals(1, node.onValue(ring(5_000, 2_500, true)).size());
  }

  @Test
  void aFaultFarDownAChainHasItsPath() throws InterruptedException {
    Validator<Object> node = ruled("Node").validator();
    assertEquals("links[0].".repeat(100) + "n", node.validate(ring(300, 100, false)).get(0).path());
    Object chain = ring(20_000, 19_999, false);
    List<Violation> found = new ArrayList<>();
    Thread small = new Thread(null, () -> found.addAll(node.validate(chain)), "small", 256 * 1024);
    small.start();
    small.join();
    assertEquals(1, found.size());
    assertTrue(found.get(0).path().endsWith("links[0].links[0].n"));
  }

  /** Returns one of 2^14 names that all have one hash code. */
  private static String colliding(int i) {
    return Integer.toBinaryString(i | 1 << 14).replace("0", "Aa").replace("1", "BB");
  }

  @Test
  void recordsWhoseHashesCollideStillMakeASet() {
    List<Object> tags = list();
    for (int i = 0; i <= 1 << 14; i++) {
      tags.add(map("name", colliding(i), "ids", list(1)));
    }
    Set<?> set = (Set<?>) Ruled.get(ruled("Tags").from("set", tags), "set");
    assertEquals("RecordSet", set.getClass().getSimpleName());
    assertEquals(1 << 14, set.size());
    assertEquals(construct(BUILD, "Tag", colliding(0), list(1L)), set.iterator().next());
    assertTrue(set.contains(construct(BUILD, "Tag", colliding(7), list(1L))));
    assertFalse(set.contains(construct(BUILD, "Tag", colliding(7), list(2L))));
    assertThrows(UnsupportedOperationException.class, set::clear);
    List<Object> all = new ArrayList<>(set);
    assertEquals(List.of(), ruled("Tags").onNew(Set.of(), all, null));
    all.add(construct(BUILD, "Tag", colliding(7), list(1L)));
    assertEquals(1, ruled("Tags").onNew(Set.of(), all, null).size());
  }

  @Test
  void aRecordsOwnEqualsIsKept() {
    List<Object> names = list();
    for (int i = 0; i < 100; i++) {
      names.add(map("name", "n" + i));
    }
    assertEquals(
        "Optional[[Loose[name=n0]]]",
        Ruled.get(ruled("Tags").from("set", list(), "loose", names), "loose").toString());
  }

  @Test
  void closeNumbersDifferAndEqualOnesOfAnyClassDoNot() {
    BigInteger big = BigInteger.TEN.pow(40);
    List<Object> close = list();
    for (int i = 1; i < 20_000; i++) {
      close.add(big.add(BigInteger.valueOf(i)));
    }
    assertEquals(List.of(), ruled("Numbers").onMap("ns", close));
    List<List<Object>> equalPairs =
        List.of(
            list(
                big.negate().subtract(BigInteger.ONE),
                new BigDecimal(big.negate().subtract(BigInteger.ONE)).setScale(2)),
            list(1e40, new BigDecimal("1e40")),
            list(big, new BigDecimal("1e40")),
            list(0x1p62, 1L << 62),
            list(Long.MAX_VALUE, BigInteger.valueOf(Long.MAX_VALUE)),
            list(0.1, new BigDecimal("0.10")),
            list(new BigDecimal("1e999"), new BigDecimal("10e998")));
    for (List<Object> pair : equalPairs) {
      pair.addAll(close.subList(0, 20));
      assertEquals(1, ruled("Numbers").onMap("ns", pair).size(), pair.get(0).toString());
    }
  }
}
