package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class GraphemesTest {
  static final Reading<String> GRAPHEME =
      Reading.ofText((s, at) -> Graphemes.scan(s, at, Scan.TOLERANT));
  static final Reading<Character> CHAR =
      new Reading<>((s, at) -> Graphemes.scanChar(s, at, Scan.TOLERANT), Graphemes::toChar);

  @Test
  void takesOneWholeCharacter() {
    GRAPHEME.stopsAtBar(
        "a|b",
        "o\u0323\u0302|n",
        "👋🏿|👋",
        "👩🏽\u200d🚒|!",
        "🏳\ufe0f\u200d🌈|🌈",
        "🇳🇴|🇸🇪",
        "7\ufe0f\u20e3|7",
        "a\u200d|🌈",
        "한|글",
        "\u1112\u1161\u11ab|\u1100",
        "하\u11ab|\u1161",
        "क्षि|त",
        "น้ำ|ต");
  }

  @Test
  void namesTheCause() {
    GRAPHEME.fails(Faults.NO_MATCH, "", " ", "\t", "\u00a0", "\u3000", "\ud83d", "\udc4b");
    GRAPHEME.fails(Faults.TOO_LONG, "a" + "\u0301".repeat(128));
    CHAR.fails(Faults.WIDE_CHARACTER, "👋", "e\u0301");
    assertEquals('語', CHAR.value("語"));
  }

  @Property(seed = "41", tries = 3000)
  void agreesWithTheJdk(@ForAll @Size(min = 1, max = 6) List<@From("pieces") String> pieces) {
    String text = String.join("", pieces);
    Matcher cluster = Pattern.compile("\\X").matcher(text);
    assertTrue(cluster.lookingAt());
    assertEquals(cluster.end(), Graphemes.scan(text, 0, Scan.TOLERANT));
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(
        "a",
        "語",
        "\u0301",
        "👩",
        "👩🏽",
        "👩\u200d🚒",
        "❤\ufe0f\u200d🔥",
        "🇳",
        "🇴",
        "\u1112",
        "\u1161",
        "\u11ab",
        "하",
        "한");
  }
}
