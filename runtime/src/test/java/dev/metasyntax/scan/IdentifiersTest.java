package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import java.net.URI;
import java.util.Locale;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IdentifiersTest {
  static final Reading<UUID> ID = new Reading<>(Identifiers::scanUuid, Identifiers::toUuid);
  static final Reading<Locale> LOCALE =
      new Reading<>(Identifiers::scanLocale, Identifiers::toLocale);
  static final Reading<URI> URL =
      new Reading<>((s, at) -> Identifiers.checkUrl(s, at, s.length()), Identifiers::toUrl);

  @Property(seed = "71", tries = 300)
  void readsUuids(@ForAll long high, @ForAll long low) {
    UUID id = new UUID(high, low);
    String text = id.toString();
    assertEquals(id, ID.value(text));
    assertEquals(id, ID.value(text.toUpperCase(Locale.ROOT)));
    ID.fails(Faults.NO_MATCH, text.substring(1), "g" + text.substring(1), text.replace('-', '0'));
  }

  @Test
  void readsTheTagOfEveryInstalledLocale() {
    for (Locale locale : Locale.getAvailableLocales()) {
      String tag = Identifiers.writeLocale(locale);
      assertEquals(Locale.forLanguageTag(tag), LOCALE.value(tag));
    }
  }

  @Test
  void dropsNoPartOfATag() {
    LOCALE.stopsAtBar("SR-latn-rs|.", "de-CH-1996-u-co-phonebk|-", "und-x-mine|", "i-navajo|");
    LOCALE.fails(Faults.NO_MATCH, "", "e", "419", "en-US-u", "en-overlongpart");
    LOCALE.fails(Faults.LOSSY_LOCALE, "en-USA", "en-a-one-a-two");
    LOCALE.fails(Faults.TOO_LONG, "en-x" + "-a".repeat(200));
  }

  @Test
  void checksUrls() {
    assertEquals("db.example", URL.value("git+ssh://me@db.example:22/a%20b?c#d").getHost());
    URL.stopsAtBar("http://a_b:80/|", "http://me:pw@a_b:/|", "file:///a@b@c|", "mailto:a@b@c|");
    URL.fails(
        Faults.BAD_AUTHORITY,
        "https://shop.example:80a/",
        "http://a@b@c/",
        "http://a:1:2/",
        "http://a:-1");
    URL.fails(Faults.NEEDS_SCHEME, "db.example/a:b", "//db.example", "1a:b");
    URL.fails(
        Faults.BAD_URL,
        "https:",
        "https://db.example/%zz",
        "https://db.example/a b",
        "https://[::1.2.3.99999999999]/");
    assertTrue(URL.accepts("a:" + "b".repeat(8190)));
    URL.fails(Faults.LONG_URL, "a:" + "b".repeat(8191));
  }
}
