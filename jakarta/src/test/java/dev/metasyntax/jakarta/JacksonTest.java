package dev.metasyntax.jakarta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.metasyntax.TypedAs;
import dev.metasyntax.ValidationException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import tools.jackson.databind.json.JsonMapper;

/** A generated record goes through Jackson, and its rules hold on the way in. */
class JacksonTest {
  @TypedAs(
      "id:integer&gt(0); at:date; note?:string; lines[].sku:string; lines:array; tags.*:string")
  interface Order {}

  private static final JacksonTest_OrderRecord ORDER =
      new JacksonTest_OrderValidator()
          .from(
              Map.of(
                  "id",
                  1,
                  "at",
                  Instant.EPOCH,
                  "lines",
                  List.of(Map.of("sku", "a")),
                  "tags",
                  Map.of("k", "v")));

  @Test
  void jackson2() throws IOException {
    ObjectMapper mapper =
        new ObjectMapper().registerModules(new Jdk8Module(), new JavaTimeModule());
    String json = mapper.writeValueAsString(ORDER);

    assertEquals(ORDER, mapper.readValue(json, JacksonTest_OrderRecord.class));
    assertBreaksARule(() -> mapper.readValue(broken(json), JacksonTest_OrderRecord.class));
  }

  @Test
  void jackson3() {
    JsonMapper mapper = new JsonMapper();
    String json = mapper.writeValueAsString(ORDER);

    assertEquals(ORDER, mapper.readValue(json, JacksonTest_OrderRecord.class));
    assertBreaksARule(() -> mapper.readValue(broken(json), JacksonTest_OrderRecord.class));
  }

  private static String broken(String json) {
    return json.replace("\"id\":1", "\"id\":0");
  }

  private static void assertBreaksARule(Executable read) {
    assertInstanceOf(ValidationException.class, assertThrows(Exception.class, read).getCause());
  }
}
