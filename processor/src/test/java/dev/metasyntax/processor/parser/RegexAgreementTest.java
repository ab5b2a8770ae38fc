package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Random specs of classes, widths and separators read what the same regular expression does, and
 * {@code format} writes each value back. A keyword stands between any two slots, so that the regex
 * cannot give back to a slot, which a class never does.
 */
class RegexAgreementTest {
  private static final List<String> CLASSES =
      List.of("ab", "a-c.", "^/", "^:.", "\\d:", "\\p{L}/", "\\w.:/");
  private static final String SIGNS = "/.:";
  private static final List<String> PIECES =
      List.of("a", "b", "c", "1", "é", "😀", "/", ".", ":", "ab", "a".repeat(70));

  private record Twin(String spec, Pattern regex, List<String> separators) {}

  @Test
  void specsReadWhatTheirRegexesRead() throws ReflectiveOperationException {
    Random random = new Random(21);
    List<Twin> twins = IntStream.range(0, 120).mapToObj(i -> twin(random)).toList();
    Build build =
        Build.of(
            IntStream.range(0, twins.size())
                .mapToObj(
                    i ->
                        "@Metasyntax(%s) interface T%d {}"
                            .formatted(Build.literal(twins.get(i).spec), i))
                .collect(Collectors.joining("\n")));
    int matched = 0;
    for (int i = 0; i < twins.size(); i++) {
      Parser<Object> parser = build.parser("T" + i);
      for (int n = 0; n < 1500; n++) {
        String line = line(random);
        Optional<Object> value = parser.exec(line);
        String where = twins.get(i).spec + " on " + line;

        assertEquals(
            expected(twins.get(i), line),
            value.isEmpty() ? null : texts(twins.get(i), value.get()),
            where);
        if (value.isPresent()) {
          assertEquals(value.get(), parser.parse(parser.format(value.get())), where);
          matched++;
        }
      }
    }
    assertTrue(matched > 10_000, "only " + matched + " lines matched");
  }

  private static Twin twin(Random random) {
    StringBuilder spec = new StringBuilder();
    StringBuilder regex = new StringBuilder();
    List<String> separators = new ArrayList<>();
    int slots = 1 + random.nextInt(3);
    boolean lastIsOptional = slots > 1 && random.nextBoolean();
    for (int i = 0; i < slots; i++) {
      boolean optional = lastIsOptional && i == slots - 1;
      String sign = i == 0 ? "" : sign(random);
      String members = CLASSES.get(random.nextInt(CLASSES.size()));
      String separator = "";
      String type;
      String pattern;
      switch (random.nextInt(5)) {
        case 0 -> {
          int min = random.nextInt(3);
          int max = Math.max(1, min + random.nextInt(3));
          type = "chars('%s', %d, %d)".formatted(members, min, max);
          pattern = "[%s]{%d,%d}".formatted(members, min, max);
        }
        case 1 -> {
          separator = sign(random);
          type = "chars('%s')... by '%s'".formatted(members, separator);
          pattern = "[%1$s]+(?:[%2$s][%1$s]+)*".formatted(members, separator);
        }
        case 2 -> {
          type = random.nextBoolean() ? "any(until='last')" : "rest(until='last')";
          // Before an optional, the last delimiter comes first and the whole line last.
          pattern = lastIsOptional && i == slots - 2 ? ".+(?=.)|.+" : ".+";
        }
        default -> {
          type = "chars('%s')".formatted(members);
          pattern = "[%s]+".formatted(members);
        }
      }
      String slot = (sign.isEmpty() ? "" : "'" + sign + "'") + "<v" + i + ":" + type + ">";
      String group = Pattern.quote(sign) + "(" + pattern + ")";
      spec.append(optional ? "[" + slot + "]" : slot);
      regex.append(optional ? "(?:" + group + ")?" : group);
      separators.add(separator);
    }
    return new Twin(spec.toString(), Pattern.compile(regex.toString()), separators);
  }

  private static String sign(Random random) {
    return String.valueOf(SIGNS.charAt(random.nextInt(SIGNS.length())));
  }

  private static String line(Random random) {
    return random
        .ints(1 + random.nextInt(7), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static List<String> expected(Twin twin, String line) {
    Matcher matcher = twin.regex.matcher(line);
    return matcher.matches()
        ? IntStream.rangeClosed(1, matcher.groupCount()).mapToObj(matcher::group).toList()
        : null;
  }

  private static List<String> texts(Twin twin, Object record) throws ReflectiveOperationException {
    List<String> texts = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      component.getAccessor().setAccessible(true);
      Object value = component.getAccessor().invoke(record);
      if (value instanceof List<?> list) {
        value =
            list.isEmpty()
                ? null
                : list.stream()
                    .map(String::valueOf)
                    .collect(Collectors.joining(twin.separators.get(texts.size())));
      }
      texts.add((String) (value instanceof Optional<?> optional ? optional.orElse(null) : value));
    }
    return texts;
  }
}
