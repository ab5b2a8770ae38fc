package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the records of groups, choices and maps promise once they are built. */
class NestedValuesTest {
  private static final Build BUILD =
      Build.of(
          """
      @Metasyntax("<jobs:(job [dir:path] <when:(in <time:duration> | never)> [<tags:(+<tag:any>)...>])...> [-D <props>]... [--id <ids>]...")
      interface Plan { Map<String, Integer> props(); Set<Long> ids(); }
      record Row(List<String> cells) {}
      @Metasyntax("<rows:(row <cells...>)...> [-D <props>]... [--id <ids>]...")
      record Own(List<Row> rows, Map<String, Integer> props, Set<Long> ids) {}
      @Metasyntax("<host:(<name:word>:<n:digits(1, 5)>)>/<path:letters... by '/'>?<query... by '&'>")
      interface Link { String host(); Map<String, List<Path>> query(); }
      @Metasyntax("<_:any> <n:integer>") interface Dropping {}
      """);

  @Test
  void theySurviveSerializationInTheirOrder() throws IOException, ClassNotFoundException {
    Object value =
        BUILD.parser("Plan").parse("job a/b in 1h +x+y job never -Dz=1 -Da=2 --id 9 --id 1");
    Object back = copy(value);
    assertEquals(value, back);
    assertTrue(back.toString().endsWith("props={z=1, a=2}, ids=[9, 1]]"), back.toString());
  }

  @Test
  void aCollectingMapAndItsParserSurviveSerialization() throws IOException, ClassNotFoundException {
    Parser<?> parser = (Parser<?>) copy(BUILD.parser("Link"));
    assertEquals(
        "LinkRecord[host=web:080, path=[a, b], query={z=[x, y], a=[w]}]",
        copy(parser.parse("web:080/a/b?z=x&a=w&z=y")).toString());
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, value.getClass().getClassLoader());
          }
        }) {
      return in.readObject();
    }
  }

  @Test
  void theirCollectionsCannotChange() {
    for (Object value :
        List.of(
            BUILD.parser("Plan").parse("job never -Da=1 --id 1"),
            BUILD.parser("Own").parse("row a -Da=1 --id 1"))) {
      for (Object component : Records.components(value).values()) {
        Collection<?> elements =
            component instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) component;
        assertThrows(UnsupportedOperationException.class, elements::clear);
      }
    }
  }

  @Test
  void aDroppedWordCannotBeWritten() {
    Parser<Object> parser = BUILD.parser("Dropping");
    Object value = parser.parse("a 1");
    assertEquals(
        "cannot format the value: it does not hold the text of <_>",
        assertThrows(IllegalArgumentException.class, () -> parser.format(value)).getMessage());
  }
}
