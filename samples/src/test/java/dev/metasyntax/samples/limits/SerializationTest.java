package dev.metasyntax.samples.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Result;
import dev.metasyntax.Suggestion;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Violation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
  private static final String ENTRY = "% true 80-90 10.0.0.0/8 1h a b";

  /** A value, and what to compare of it, since not every type has an {@code equals}. */
  record Form<T>(String name, T value, Function<T, Object> behaviour) {
    @SuppressWarnings("unchecked")
    void assertSameAs(Object copy) {
      assertEquals(value.getClass(), copy.getClass());
      assertEquals(behaviour.apply(value), behaviour.apply((T) copy));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Form<?>> forms() {
    Stored_EntryParser entries = new Stored_EntryParser("%");
    Stored_AdminParser admin = new Stored_AdminParser("/");
    Stored_SettingsValidator settings = new Stored_SettingsValidator();
    ParseError error = ParseError.of("go x", 3, List.of("a number"), "expected a number");
    ParseException refusal = new ParseException(error);
    ValidationException invalid =
        new ValidationException(List.of(new Violation("age", "gt(1)", "too young")));
    refusal.setStackTrace(new StackTraceElement[0]);
    invalid.setStackTrace(new StackTraceElement[0]);
    return List.of(
        new Form<>("parser", entries, p -> List.of(p.parse(ENTRY), p.help(), p.test("$"))),
        new Form<>("commands", admin, p -> List.of(p.parse("/ban ann -q"), p.suggest("/b"))),
        new Form<>("validator", settings, v -> v.validate(Map.of("name", 1))),
        new Form<>("error", error, e -> List.of(e.offset(), e.expected(), e.render())),
        new Form<>("parseException", refusal, e -> List.of(e.getMessage(), e.error().render())),
        new Form<>(
            "validationException",
            invalid,
            e -> List.of(e.getMessage(), e.violations(), e.reasonOf(e.violations().get(0)))),
        value("failure", new Result.Failure<>(error)),
        value("success", admin.tryParse("/ban ann 3")),
        value("command", admin.parse("/ban ann")),
        value("suggestion", new Suggestion("ban", "Bans a user.")),
        value("optionals", new Stored_OptionalsParser().parse("go 7")),
        value("located", new Stored_LocatedParser().parse("a/b")),
        value("record", entries.parse(ENTRY)),
        value(
            "leaves",
            new Stored_LeavesParser()
                .parse(
                    "2020-01-02 00000000-0000-0000-0000-000000000001 urn:a:b de-CH ::1"
                        + " example.org:80 7 x a@example.org 80 b")),
        value(
            "derived",
            settings.from(
                Map.of("name", "n", "tags", List.of("t"), "extra", Map.of("k", List.of(1))))),
        new Form<>(
            "regex",
            new Stored_SearchParser().parse("/a+/i"),
            r -> r.regex().pattern() + r.regex().flags()));
  }

  private static Form<Object> value(String name, Object value) {
    return new Form<>(name, value, same -> same);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void survivesARoundTrip(Form<?> form) throws IOException, ClassNotFoundException {
    form.assertSameAs(read(write(form.value())));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void opensWhatTheFirstReleaseStored(Form<?> form) throws IOException, ClassNotFoundException {
    Properties stored = new Properties();
    try (InputStream in = SerializationTest.class.getResourceAsStream("serialized.properties")) {
      stored.load(in);
    }
    String text = stored.getProperty(form.name());

    assertNotNull(
        text, "add " + form + "=" + Base64.getEncoder().encodeToString(write(form.value())));
    form.assertSameAs(read(Base64.getDecoder().decode(text)));
  }

  @Test
  void aStoredRecordIsValidatedAgain() throws IOException {
    byte[] bytes =
        write(
            new Stored_SettingsValidator()
                .from(
                    Map.of(
                        "name",
                        "n",
                        "tags",
                        List.of(),
                        "extra",
                        Map.of(),
                        "limits",
                        Map.of("size", 0x7A7B7C7DL))));
    String text = new String(bytes, ISO_8859_1);
    int size = text.indexOf("z{|}");
    Arrays.fill(bytes, size, size + 4, (byte) 0);

    IOException refusal = assertThrows(InvalidObjectException.class, () -> read(bytes));
    assertEquals("Expected <limits.size> to be greater than <0>", refusal.getMessage());
  }

  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }
}
