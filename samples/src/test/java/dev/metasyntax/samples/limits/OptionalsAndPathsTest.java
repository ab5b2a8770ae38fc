package dev.metasyntax.samples.limits;

import static dev.metasyntax.samples.limits.SerializationTest.read;
import static dev.metasyntax.samples.limits.SerializationTest.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.Alias;
import dev.metasyntax.Commands;
import dev.metasyntax.CustomType;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Serializes records whose components Java alone would refuse. */
class OptionalsAndPathsTest {
  @Metasyntax("go [n:integer] <u:integer|path> <gaps:gap...> with <files:path...>")
  @Alias(name = "gap", value = "null|integer")
  interface Words {}

  @Commands
  interface Tool {
    @Metasyntax("open <file> [line]")
    void open(Path file, OptionalInt line);
  }

  @Metasyntax("<files:list> [more:list]")
  interface Sets {
    @CustomType(name = "list", pattern = "\\S+")
    static Set<Path> list(String text) {
      Set<Path> paths = new LinkedHashSet<>();
      List.of(text.split(",")).forEach(name -> paths.add(Path.of(name)));
      return paths;
    }
  }

  @TypedAs("id:gt(0)")
  interface Primitives {
    long id();

    boolean z();

    byte b();

    char c();

    short s();

    int i();

    float f();

    double d();

    OptionalLong big();

    OptionalDouble real();
  }

  @TypedAs("sorted.length:gt(0)")
  interface Containers {
    SortedSet<Path> sorted();

    SortedMap<Path, Optional<String>> byPath();

    Map<String, List<Optional<Path>>> deep();

    Path[] array();
  }

  @TypedAs("db.host:string; db.port:undefined|integer")
  interface Nested {}

  static List<Object> records() {
    return List.of(
        new OptionalsAndPathsTest_WordsParser().parse("go 1 a/b 1 null 3 with c \"d e\""),
        new OptionalsAndPathsTest_WordsParser().parse("go 1 2 3 with c"),
        new OptionalsAndPathsTest_ToolParser().tryParse("open a/b 3"),
        new OptionalsAndPathsTest_ToolParser().parse("open a/b"),
        new OptionalsAndPathsTest_SetsParser().parse("z,a,m y,b"),
        new OptionalsAndPathsTest_NestedValidator().from(Map.of("db", Map.of("host", "h"))),
        primitives(1));
  }

  private static Object primitives(long id) {
    return new OptionalsAndPathsTest_PrimitivesRecord(
        id,
        true,
        (byte) -2,
        'é',
        (short) -3,
        4,
        5.5f,
        -6.5,
        OptionalLong.of(7),
        OptionalDouble.of(8));
  }

  @ParameterizedTest
  @MethodSource("records")
  void surviveARoundTrip(Object record) throws IOException, ClassNotFoundException {
    Object copy = read(write(record));

    assertEquals(record, copy);
    assertEquals(record.toString(), copy.toString());
  }

  @Test
  void containersKeepTheirOrderAndComparator() throws IOException, ClassNotFoundException {
    SortedSet<Path> sorted = new TreeSet<>(Collections.reverseOrder());
    sorted.addAll(List.of(Path.of("a"), Path.of("b")));
    Containers before =
        new OptionalsAndPathsTest_ContainersRecord(
            sorted,
            new TreeMap<>(Map.of(Path.of("k"), Optional.of("v"))),
            Map.of("k", List.of(Optional.empty(), Optional.of(Path.of("v")))),
            new Path[] {Path.of("z")});

    Containers after = (Containers) read(write(before));

    assertEquals(List.of(Path.of("b"), Path.of("a")), List.copyOf(after.sorted()));
    assertEquals(Collections.reverseOrder(), after.sorted().comparator());
    assertEquals(before.byPath(), after.byPath());
    assertEquals(before.deep(), after.deep());
    assertArrayEquals(before.array(), after.array());
  }

  @Test
  void aParsersRecordCopiesItsSets() {
    Set<Path> given = Sets.list("z,a");
    var record = new OptionalsAndPathsTest_SetsRecord(given, Optional.of(given));
    given.clear();

    assertEquals("[z, a] Optional[[z, a]]", record.files() + " " + record.more());
    assertThrows(UnsupportedOperationException.class, () -> record.files().clear());
  }

  @Test
  void theRulesAreCheckedAgain() throws IOException {
    byte[] bytes = write(primitives(0x7A7B7C7D7A7B7C7DL));
    bytes[new String(bytes, ISO_8859_1).indexOf("z{|}z{|}")] = -1;

    IOException refusal = assertThrows(InvalidObjectException.class, () -> read(bytes));
    assertEquals("Expected <id> to be greater than <0>", refusal.getMessage());
  }

  @Test
  void aPathOfAnotherFileSystemIsRefused() {
    Object record = new Stored_LocatedRecord(Path.of(URI.create("jrt:/java.base")));

    assertThrows(NotSerializableException.class, () -> write(record));
  }
}
