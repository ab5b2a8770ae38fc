package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RegexesTest {
  static final Reading<Pattern> REGEX =
      new Reading<>((s, at) -> Regexes.scan(s, at, s.length()), Regexes::toPattern);

  @Test
  void findsTheClosingSlash() {
    assertEquals("a/b c", REGEX.value("/a\\/b c/").pattern());
    REGEX.stopsAtBar(
        "/[/]/|/",
        "/[]/]/|/",
        "/[^]/]/|/",
        "/[a[b]/]/|/",
        "/\\[/|]/",
        "/\\\\/|/",
        "/\\Q[\\E/|]/",
        "/\\c[/|]/",
        "/a/i|,/b/");
    assertEquals(Faults.UNCLOSED_REGEX, Regexes.scan("/a b/", 0, 2));
    assertEquals(3, Regexes.scan("/a/i", 0, 3));
  }

  @Test
  void appliesFlags() {
    assertTrue(REGEX.value("/^é.b$/usmi").matcher("x\nÉ\nB\ny").find());
    assertEquals(0, REGEX.value("/a/").flags());
  }

  @Test
  void namesTheCause() {
    REGEX.fails(Faults.NO_MATCH, "", "a", "//");
    REGEX.fails(Faults.UNCLOSED_REGEX, "/", "/a\\/", "/[/", "/a\\");
    REGEX.fails(Faults.BAD_REGEX, "/*/", "/a)/", "/\\p{Nope}/");
    REGEX.fails(Faults.BAD_FLAG, "/a/g", "/a/ii");
    REGEX.fails(Faults.DEEP_REGEX, "/" + "(".repeat(101) + ")".repeat(101) + "/");
    String longest = "/" + "a".repeat(4094) + "/";
    assertTrue(REGEX.accepts(longest));
    REGEX.fails(Faults.LONG_REGEX, longest + "i", "/a" + longest.substring(1));
  }

  @Test
  void neverWritesOtherFlagsThanThePatternHas() {
    assertEquals("/(?i)a/s", Regexes.write(Pattern.compile("(?i)a", Pattern.DOTALL)));
    assertEquals("/a(?i:b)/", Regexes.write(Pattern.compile("a(?i:b)")));
    for (Pattern pattern :
        List.of(Pattern.compile("a(?i)b"), Pattern.compile("a", Pattern.LITERAL))) {
      assertThrows(IllegalArgumentException.class, () -> Regexes.write(pattern));
    }
  }

  @Property(seed = "31")
  void readsBackTextAndFlags(
      @ForAll @Size(min = 1, max = 8) List<@From("pieces") String> pieces, @ForAll int bits) {
    int flags =
        bits
            & (Pattern.CASE_INSENSITIVE
                | Pattern.MULTILINE
                | Pattern.DOTALL
                | Pattern.UNICODE_CASE);
    String text = String.join("", pieces);
    Pattern read = REGEX.value(Regexes.write(Pattern.compile(text, flags)));
    assertEquals(text, read.pattern());
    assertEquals(flags, read.flags());
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(
        "a", "/", " ", "\\\\", "[/]", "[\\/]", "[]/]", "\\[", "]", "(?:/|b)+", "\\Q[/\\/\\\\E");
  }
}
