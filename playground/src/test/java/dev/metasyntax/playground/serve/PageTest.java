package dev.metasyntax.playground.serve;

import static dev.metasyntax.playground.serve.Browser.CONTROL;
import static dev.metasyntax.playground.serve.Browser.ENTER;
import static dev.metasyntax.playground.serve.Browser.RELEASE;
import static dev.metasyntax.playground.serve.Browser.TAB;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Uses the page in Chromium, and leaves pictures of it in {@code target/screenshots}. */
@Tag("tools")
class PageTest {
  private static Server server;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    server = Server.start(0);
    browser = new Browser();
  }

  @AfterAll
  static void stop() throws Exception {
    server.close();
    browser.close();
  }

  @BeforeEach
  void open() throws Exception {
    browser.window(1280, 800, "light");
    browser.open(server.address());
    settle();
  }

  @AfterEach
  void nothingWasBlockedOrThrown() throws Exception {
    assertEquals("[]", browser.console());
  }

  private static void settle() throws Exception {
    browser.await("$('#results').getAttribute('aria-busy') === 'false'");
  }

  private static String texts(String selector) throws Exception {
    return browser.eval("$$('" + selector + "').map(e => e.textContent).join('|')");
  }

  private static void enter(String spec, String lines) throws Exception {
    browser.paste("#spec", spec);
    browser.paste("#lines", lines);
    settle();
  }

  @Test
  void opensWithAnExampleAndLoadsNothingFromElsewhere() throws Exception {
    assertEquals("✗ 2 of 3 matched", texts("#status"));
    assertEquals(
        "2026-03-02 09:00:01|INFO|main|840ms|Pump started",
        texts("#rows li:first-child .token > span"));
    assertEquals("time|level|thread|took|message", texts("#rows li:first-child small"));
    assertTrue(texts("#values").contains("PT0.84S"));
    assertTrue(texts("#diagram text").contains("took|duration"));
    assertTrue(texts("#java").contains("Duration took();"));
    assertEquals(
        "true",
        browser.eval(
            "performance.getEntriesByType('resource').every(r => r.name.startsWith(location.origin))"));
    browser.screenshot("light");
  }

  @Test
  void everyExampleCompiles() throws Exception {
    browser.window(1280, 900, "dark");
    for (int i = 0; i < Integer.parseInt(browser.eval("$$('nav button').length")); i++) {
      browser.eval("$$('nav button')[" + i + "].click()");
      settle();
      assertEquals("", texts("#faults li"));
      assertNotEquals("", texts(".token"));
      browser.screenshot("dark-" + i);
    }
    assertEquals(
        "rgb(20, 23, 29)", browser.eval("getComputedStyle(document.body).backgroundColor"));
  }

  @Test
  void underlinesAnErrorAsItIsTyped() throws Exception {
    enter("add ", "add 1.5");
    browser.eval("$('#spec').focus()");
    browser.press("<n:numbr>");
    settle();
    assertEquals("numbr", texts("#underlines .error"));
    assertTrue(texts("#faults").contains("did you mean 'number'?"));
    browser.screenshot("error");

    browser.paste("#spec", "add <n:integer><more:any>");
    settle();
    assertEquals("", texts("#underlines span"));
    assertTrue(texts("#hints").contains("stops before '.5'"));
  }

  @Test
  void guessesAndCopiesByTheKeyboardAlone() throws Exception {
    for (int i = 0; !browser.eval("document.activeElement.id").equals("lines"); i++) {
      assertTrue(i < 20, "Tab does not reach the sample lines");
      browser.press(TAB);
    }
    browser.press(CONTROL + "a" + RELEASE + "a=1 b=x" + ENTER + "a=2 b=y" + TAB);
    browser.press(ENTER);
    browser.await("$('#spec').value === 'a=<a:integer> b=<b:text>'");
    settle();
    assertEquals("✓ 2 of 2 matched", texts("#status"));
    for (int i = 0; !browser.eval("document.activeElement.id").equals("copy"); i++) {
      assertTrue(i < 20, "Tab does not reach the button Copy");
      browser.press(TAB);
    }
    browser.press(ENTER);
    browser.await("$('#copied').textContent === 'Copied'");

    browser.eval("$('#undo').click()");
    assertTrue(browser.eval("$('#spec').value").startsWith("<time:date("));
  }

  @Test
  void aButtonTypesTheTabThatTheKeyCannot() throws Exception {
    enter("<a:rest>", "x y\tz");
    browser.eval("$('#tab').click()");
    browser.press("<b:rest>");
    settle();
    assertEquals("x y|z", texts(".token > span"));
  }

  @Test
  void guessesARealLog() throws Exception {
    browser.paste("#lines", Files.readString(Path.of("src/test/resources/logs/postgres.log")));
    browser.press(CONTROL + ENTER + RELEASE);
    browser.await("$('#spec').value.includes('<pid:integer>')");
    settle();
    assertEquals("✓ 25 of 25 matched", texts("#status"));
    browser.screenshot("guess");
  }

  @Test
  void theAddressKeepsTheSpecButNotTheLines() throws Exception {
    String spec = "é&#+% <a:any>'\t'<b:any>";
    enter(spec, "private");
    browser.eval("$('[name=partial]').click()");
    browser.await("location.hash.includes('partial')");
    String address = browser.eval("location.href");
    assertFalse(address.contains("private"));

    browser.open(address);
    settle();
    assertEquals(spec, browser.eval("$('#spec').value"));
    assertTrue(texts("#java").contains("partial = true"));
  }

  @Test
  void markupAndTerminalCodesStayText() throws Exception {
    String markup = "<img/src=x/onerror=alert(1)>";
    enter(
        "'" + markup + "' <a:any>,<b:any>",
        markup + " " + markup + ",\033[1m," + markup + "\n" + markup + markup);
    assertEquals(markup + "|\\u001b[1m," + markup, texts(".token > span"));
    assertTrue(texts("#diagram text").contains(markup));
    assertEquals("0", browser.eval("$$('img').length"));
  }

  @Test
  void fitsANarrowWindow() throws Exception {
    browser.window(360, 1500, "light");
    browser.open(server.address());
    browser.eval("$$('nav button')[1].click()");
    settle();
    assertEquals("true", browser.eval("document.documentElement.scrollWidth <= innerWidth"));
    browser.screenshot("narrow");
  }
}
