package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Validator;
import dev.metasyntax.processor.Build;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("zip:gt(1000)") record Home(int zip) {}
          @TypedAs("name:!blank&oneOf('al','bo')&brief; name.length:within(1,9); age:ge(1000)&even&lt(id);"
              + "id:divisibleBy(7)&gt(0.5); score:decimal|divisibleBy(5)&le(id); ratio:within(0.1,0.9);"
              + "boxed:gt(1000)&integer; maybe:undefined|gt(1000); price:gt(0.01)&lt(5000); day:!equal('sunday');"
              + "sizes[]:gt(1000); at:gt('2024-01-15T00:00:00Z'); mail:email; tags:!empty; tags.length:lt(3)")
          record Busy(String name, int age, long id, double score, float ratio, Long boxed, OptionalInt maybe,
              BigDecimal price, DayOfWeek day, int[] sizes, Instant at, String mail, List<String> tags, Home home) {
            @CustomCheck static boolean brief(CharSequence text) { return text.length() < 5; }
          }
          @TypedAs(tag = "type") sealed interface Pay {}
          @TypedAs("days:gt(1000)") record Invoice(int days) implements Pay {}
          record Box<T>(T item) {}
          record Job(String name) {}
          @TypedAs("name:required&size(1, 9)&secret; jobs:required&size(2)&unique(name); vat:requiredIf(name, 'x', 'y');"
              + "this:exactlyOne(vat, name); max:<byteSize>&gt(1000); code:<digits(4)>")
          record Form(String name, List<Job> jobs, OptionalInt vat, long max, String code) {}
          @TypedAs(value = "nick?:!blank 'blank'; port:port; vat:requiredIf(port); born:past; due:future;"
              + "tags:unique; home:url('https'); site:domain; net:cidr; labels.length:le(2); pay.days:lt(5000)",
              coerce = true, relaxedKeys = true, strict = true)
          record Modern(Optional<String> nick, int port, OptionalInt vat, LocalDate born, Instant due, List<String> tags,
              URI home, String site, String net, Map<String, String> labels, Pay pay, Box<Home> box) {}
          """);

  /** There are too few calls for the JIT to remove what the code allocates. */
  @Test
  void aValidValueAllocatesNothing() {
    Validator<Object> validator = BUILD.validator("Busy");
    Object busy =
        Ruled.construct(
            BUILD,
            "Busy",
            "al",
            2000,
            7000L,
            1005.0,
            0.5f,
            2000L,
            OptionalInt.of(2000),
            new BigDecimal("19.99"),
            java.time.DayOfWeek.MONDAY,
            new int[] {2000},
            Instant.MAX,
            "a@b.org",
            List.of("x"),
            Ruled.construct(BUILD, "Home", 2000));
    assertAllocatesNothing(validator, busy);
  }

  @Test
  void neitherDoTheChecksForRealData() {
    assertAllocatesNothing(
        BUILD.validator("Modern"),
        Ruled.construct(
            BUILD,
            "Modern",
            Optional.of("al"),
            8080,
            OptionalInt.of(2000),
            LocalDate.EPOCH,
            Instant.MAX,
            List.of("a", "b", "c"),
            URI.create("https://a.example/"),
            "a.example",
            "10.0.0.0/8",
            Map.of(),
            Ruled.construct(BUILD, "Invoice", 2000),
            Ruled.construct(BUILD, "Box", Ruled.construct(BUILD, "Home", 2000))));
  }

  @Test
  void norDoTheChecksOfForms() {
    List<Object> jobs =
        List.of(Ruled.construct(BUILD, "Job", "a"), Ruled.construct(BUILD, "Job", "b"));
    assertAllocatesNothing(
        BUILD.validator("Form"),
        Ruled.construct(BUILD, "Form", "é😀", jobs, OptionalInt.empty(), 2000L, "0012"));
  }

  private static void assertAllocatesNothing(Validator<Object> validator, Object value) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 10; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      boolean valid = validator.test(value) && validator.validate(value).isEmpty();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      assertTrue(valid);
    }
    assertEquals(0, least);
  }
}
