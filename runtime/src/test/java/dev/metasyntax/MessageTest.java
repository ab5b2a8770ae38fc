package dev.metasyntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessageTest {
  private static final Set<String> CODES =
      Catalogue.ENGLISH.keySet().stream().map(String::valueOf).collect(Collectors.toSet());

  static ResourceBundle bundle(String entries) throws IOException {
    return new PropertyResourceBundle(new StringReader(entries));
  }

  @Test
  void everyCodeInTheSourcesHasAnEntry() throws IOException {
    String sections =
        CODES.stream().map(c -> c.split("\\.", 2)[0]).distinct().collect(Collectors.joining("|"));
    Pattern use =
        Pattern.compile(
            "Message\\.of\\(\\s*\"([^\"]+)\"\\s*[,)]|\"((?:"
                + sections
                + ")(?:\\.[a-z0-9-]+)+)\"(?!\\s*\\+)");
    Set<String> used = new TreeSet<>();
    for (String module : List.of("runtime", "processor")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          use.matcher(Files.readString(file))
              .results()
              .forEach(found -> used.add(found.group(found.group(1) == null ? 2 : 1)));
        }
      }
    }
    assertTrue(used.contains("command.unknown"));
    used.removeAll(CODES);
    assertEquals(Set.of(), used, "codes without a line in english.properties");
  }

  @Test
  void codesAreDottedLowerCaseAndListedOnce() throws IOException {
    List<String> listed = new ArrayList<>();
    for (String line :
        Files.readAllLines(Path.of("src/main/resources/dev/metasyntax/english.properties"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String code = line.split(" = ", 2)[0];
        assertTrue(code.matches("[a-z]+(\\.[a-z0-9-]+)*"), line);
        assertFalse(listed.contains(code), line);
        listed.add(code);
      }
    }
    assertEquals(CODES, Set.copyOf(listed));
  }

  /** The second language writes each Latin letter as a Cyrillic one, so any English left shows. */
  @Test
  void everyCodeTranslatesWithAllItsParts() throws IOException {
    Pattern letter = Pattern.compile("(\\{\\d(?::or|:and)?})|[A-Za-z]");
    StringBuilder entries = new StringBuilder();
    for (String code : CODES) {
      String english = (String) Catalogue.ENGLISH.get(code);
      String other = letter.matcher(english).replaceAll(m -> m.group(1) == null ? "ж" : "$1");
      entries.append(code).append('=').append(other.replace("\\", "\\\\")).append('\n');
    }
    ResourceBundle translation = bundle(entries.toString());
    Object part = List.of(Message.of("token.end"), Message.of("type.integer"), 7);

    for (String code : CODES) {
      String text = Message.of(code, part, part, part, part, part, part).text(translation);
      assertFalse(text.matches("(?s).*([A-Za-z]|\\{\\d).*"), code + ": " + text);
    }
  }

  @Test
  void missingEntriesFallBackToEnglishOneByOne() throws IOException {
    ResourceBundle french =
        bundle("input.unexpected = j'attendais {0:or}, pas {1}\nlist.or = {0} ou {1}");
    Message message =
        Message.of("input.unexpected", List.of("a", "b", Message.of("token.end")), "c");

    assertEquals("j'attendais a, b ou the end of the input, pas c", message.text(french));
    assertEquals("expected a, b or the end of the input, found c", message.text());
  }

  @Test
  void argumentsAndStrayBracesStayText() throws IOException {
    ResourceBundle odd = bundle("mine = {1} {0} {2} {x} {} {0:nor} { {");

    assertEquals("{0} $1\\ {2} {x} {} {0:nor} { {", Message.of("mine", "$1\\", "{0}").text(odd));
    assertEquals("mine: a, 1", Message.of("mine", "a", 1).text());
  }

  @Test
  void argumentsAreCopiedAndCompared() {
    List<Object> list = new ArrayList<>(List.of(Path.of("a"), 2L));
    Message message = Message.of("text", list);
    list.clear();

    assertEquals(List.of(List.of("a", 2L)), message.arguments());
    assertEquals(Message.of("text", List.of("a", 2L)), message);
    assertEquals(Message.of("text", List.of("a", 2L)).hashCode(), message.hashCode());
  }
}
