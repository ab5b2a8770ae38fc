package dev.metasyntax.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;

/** Values that hold themselves, and classes that are made from text. None needs a session. */
class ValuesTest {
  sealed interface Term {}

  record Num(int value) implements Term {}

  record Sum(Term left, Term right) implements Term {}

  record Node(
      String name,
      Optional<LocalDate> day,
      Map<String, Double> sizes,
      Map<Integer, BigDecimal> prices,
      List<Node> children) {}

  static final class Version {
    private final List<String> parts;
    private final int[] lengths;

    private Version(List<String> parts) {
      this.parts = parts;
      this.lengths = parts.stream().mapToInt(String::length).toArray();
    }

    static Version parse(CharSequence text) {
      return new Version(List.of(text.toString().split("\\.", -1)));
    }

    @Override
    public String toString() {
      return String.join(".", parts);
    }
  }

  record Release(Version version) {}

  static final class Mute {
    static Mute of(String text) {
      return new Mute();
    }
  }

  /** Lists the records, as a job that requires registration must. */
  public static final class Listed extends RecordRegistrator {
    public Listed() {
      super(Term.class, Release.class);
    }
  }

  @Test
  void aTypeIsJsonWhereItHoldsItself() {
    Node leaf = new Node("", Optional.empty(), Map.of(), Map.of(), List.of());
    Node child =
        new Node(
            "a\"\\\n",
            Optional.of(LocalDate.of(2026, 3, 2)),
            Map.of("x\"", Double.NaN),
            Map.of(7, new BigDecimal("100")),
            List.of(leaf, leaf));
    ColumnType nodes = columnOf(Node.class);

    Row root = (Row) nodes.cell(new Node("", Optional.empty(), Map.of(), Map.of(), List.of(child)));

    assertTrue(nodes.dataType().catalogString().endsWith(",children:array<string>>"));
    assertEquals(
        """
        {"name":"a\\"\\\\\\u000a","day":"2026-03-02","sizes":{"x\\"":"NaN"},\
        "prices":[{"key":7,"value":100}],"children":[\
        {"name":"","sizes":{},"prices":[],"children":[]},\
        {"name":"","sizes":{},"prices":[],"children":[]}]}\
        """,
        ((Object[]) root.get(4))[0]);
  }

  @Test
  void aLongChainGetsItsColumn() {
    ColumnType terms = columnOf(Term.class);

    Row sum = ((Row) terms.cell(chain(100_000))).getStruct(2);

    assertEquals(
        "struct<kind:string,num:struct<value:int>,sum:struct<left:string,right:string>>",
        terms.dataType().catalogString());
    assertEquals("{\"kind\":\"num\",\"num\":{\"value\":100000}}", sum.getString(1));
    assertEquals(99_999, sum.getString(0).split("\"left\"", -1).length - 1);
  }

  @Test
  void aLongChainSurvivesKryo() {
    Term term = throughKryo(chain(100_000));

    for (int n = 100_000; n > 0; n--) {
      Sum sum = assertInstanceOf(Sum.class, term);
      assertEquals(new Num(n), sum.right());
      term = sum.left();
    }
    assertEquals(new Num(0), term);
  }

  @Test
  void aPartWithoutAColumnIsFoundAlsoInsideJson() {
    record Odd(Optional<?> thing, List<Odd> others) {}

    assertThrows(IllegalArgumentException.class, () -> columnOf(Odd.class));
  }

  @Test
  void aClassThatIsMadeFromTextIsItsText() {
    Release release = new Release(Version.parse("1.20"));

    assertEquals("[1.20]", columnOf(Release.class).cell(release).toString());
    Version copy = throughKryo(release).version();
    assertEquals("1.20", copy.toString());
    assertEquals(2, copy.lengths[1]);
  }

  @Test
  void aClassThatCannotGiveItsTextBackIsRefused() {
    String message =
        assertThrows(IllegalArgumentException.class, () -> columnOf(Mute.class)).getMessage();

    assertTrue(message.endsWith("or let it declare toString"), message);
  }

  private static Term chain(int length) {
    Term term = new Num(0);
    for (int n = 1; n <= length; n++) {
      term = new Sum(term, new Num(n));
    }
    return term;
  }

  private static ColumnType columnOf(Class<?> type) {
    return new ColumnTypes(Map.of()).of(type, type.getSimpleName());
  }

  private static <T> T throughKryo(T value) {
    SparkConf settings =
        new SparkConf(false)
            .set("spark.kryo.registrator", Listed.class.getName())
            .set("spark.kryo.registrationRequired", "true");
    SerializerInstance kryo = new KryoSerializer(settings).newInstance();
    ClassTag<T> tag = ClassTag.apply(Object.class);
    return kryo.deserialize(kryo.serialize(value, tag), tag);
  }
}
