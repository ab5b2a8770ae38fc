package dev.metasyntax.processor.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A line of a file may be matched before it is decoded, and must read as its text does. */
class UndecodedLinesTest {
  /** A spec, its attributes, and a line in which random text takes the place of each {@code %}. */
  private record Example(String spec, String attributes, String line) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example("<a:any> <b:text> <c:rest>", "", "x% % %"),
          new Example("<a:string> <b:text>[;<c:any>]", "", "\"%\" '%'%"),
          new Example("<a:rest> to <b:any>=<c:rest>", "ignoreCase = true", "x% TO %=%"),
          new Example("<a:rest> kiss [b:'sk'|'ski'] [c:rest]", "ignoreCase = true", "x kiss %"),
          new Example("<a:any>'\t'[b:rest]'\t'<c:rest>", "", "x%\t%\t%"),
          new Example("<n:number><a:any> [h:ip|hostname] [b:rest]", "", "1% a%"),
          new Example("<t:date(zone='UTC')> <a:rest>", "", "2026-03-02 09:00 GMT% %"),
          new Example(
              "<t:date('yyyy-MM-dd HH:mm[ z]', zone='UTC')> <a:rest>", "", "2026-03-02 09:00 CET%"),
          new Example("[t:date('yyyy年MM月dd')] <a:rest>", "", "2026年03月02 %"),
          new Example("<a:any> [€ <n:digits>] <b:rest>", "", "x € 1%"),
          new Example("<d:duration> <a:rest>", "", "5%s %"),
          new Example("<a:any(max=3)><b:rest>", "", "x%"),
          new Example("<a:letters><b:rest>", "", "x%"),
          new Example("<a:any(escapes='percent')> <b:string(escapes='c')>", "", "x% \"%\""),
          new Example("<a:any()> <b:text...>", "", "x%,% %"),
          new Example("<a:any> = <b:any>", "looseSpaces = true", "x%=%"));

  /** The bytes of à, Å and ë hold those of a no-break space, a next-line and a guillemet. */
  private static final List<String> PIECES =
      List.of(
          "a", "s", "1", " ", " ", "'", "\"", "\\", ";", "=", ":", "-", "à", "Å", "ë", "µ", "א",
          "→", "緑", "🍵", "\u0301", "\u00A0", "\u3000", "“", "”", "’", "«", "ſ", "\u212A", "ı");

  @Test
  void aFileAgreesWithItsText() {
    Build build =
        Build.of(
            IntStream.range(0, EXAMPLES.size())
                .mapToObj(
                    i ->
                        "@Metasyntax(value = %s%s) interface T%d {}"
                            .formatted(
                                Build.literal(EXAMPLES.get(i).spec()),
                                EXAMPLES.get(i).attributes().replaceFirst(".+", ", $0"),
                                i))
                .collect(Collectors.joining("\n")));
    Random random = new Random(26);
    for (int i = 0; i < EXAMPLES.size(); i++) {
      Parser<Object> parser = build.parser("T" + i);
      List<String> texts = lines(EXAMPLES.get(i).line(), random);
      byte[] file = String.join("\n", texts).getBytes(UTF_8);
      int matches = 0;
      for (Line<Object> line : Lines.parse(parser, new ByteArrayInputStream(file)).toList()) {
        String text = texts.get((int) line.number() - 1);
        assertEquals(text, line.text());
        assertEquals(
            show(parser.tryParse(text)), show(line.result()), EXAMPLES.get(i) + " " + text);
        matches += line.result() instanceof Result.Success ? 1 : 0;
      }
      assertTrue(matches > 20, EXAMPLES.get(i).spec());
    }
  }

  private static List<String> lines(String template, Random random) {
    return IntStream.range(0, 2000)
        .mapToObj(
            n -> {
              StringBuilder line = new StringBuilder();
              for (int i = 0; i < template.length(); i++) {
                char c = template.charAt(i);
                for (int count = c == '%' ? random.nextInt(4) : 1; count > 0; count--) {
                  line.append(c == '%' ? PIECES.get(random.nextInt(PIECES.size())) : c);
                }
              }
              return line.toString();
            })
        .toList();
  }

  private static String show(Result<Object> result) {
    return result instanceof Result.Failure<Object> failure
        ? failure.error().render()
        : result.orElseThrow().toString();
  }
}
