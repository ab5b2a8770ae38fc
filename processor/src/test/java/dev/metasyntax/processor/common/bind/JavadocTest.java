package dev.metasyntax.processor.common.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.common.model.Docs;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, ¶ is a line break. */
class JavadocTest {
  private static Javadoc read(String comment, boolean markdown) {
    return Javadoc.read(comment.replace('¶', '\n'), markdown, name -> "7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '§',
      textBlock =
          """
          One¶ line.¶¶ <p>Two.                                ~ One line.¶Two.
          Pings the @author of it, @see or a@b.c.              ~ Pings the @author of it, @see or a@b.c.
          Text.¶ @custom tag¶ @since 1                        ~ Text.
          @return the port                                     ~ the port
          {@return the port}                                   ~ the port
          {@code Map<K, {V}>} {@literal a&lt;b}                ~ Map<K, {V}> a&lt;b
          {@link java.util.List#size()}, {@link #a(int, int) the {@code a}} ~ List.size(), the a
          At most {@value #MOST}.{@inheritDoc}                 ~ At most 7.
          Copies <file> to <b>it</b>, if a < b.<!-- no -->     ~ Copies <file> to it, if a < b.
          Takes <var> and <code>.                              ~ Takes <var> and <code>.
          &lt;&#64;&#x41;&commat;&nope; & so                   ~ <@A@&nope; & so
          See <a href="https://example.com/a">this</a>.        ~ See this (https://example.com/a).
          Is:<ul><li>a¶ b<li><p>c</ul><ol><li>d</li><li>e</ol> ~ Is:¶- a b¶- c¶1. d¶2. e
          So:¶ <pre>¶ a  &lt;b>¶¶   c¶ @file¶ </pre>¶ End.     ~ So:¶ a  <b>¶ ¶   c¶ @file¶End.
          So:¶ <pre>{@code¶ @param <b>x</b>¶ }</pre>           ~ So:¶ @param <b>x</b>
          So:¶ {@snippet lang=sh :¶ a  b¶ }                    ~ So:¶ a  b
          Open {@code a                                        ~ Open {@code a
          """)
  void readsHtml(String comment, String text) {
    assertEquals(text, read(comment, false).text().replace('\n', '¶'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '§',
      textBlock =
          """
          One¶line.¶¶# Two¶Three.                             ~ One line.¶Two¶Three.
          **A** _b_ *c* `<b>*x*</b>` \\*d\\* {@code _e_}       ~ A b c <b>*x*</b> *d* _e_
          Takes *.txt, a_b_c and 2 * 3 * 4.                    ~ Takes *.txt, a_b_c and 2 * 3 * 4.
          [List], [a][Map#get], [files] and [FILE]             ~ List, a, [files] and [FILE]
          [`this`](https://example.com/a) <https://example.com> ~ this (https://example.com/a) https://example.com
          Is:¶* a¶  b¶- c¶¶1) d                               ~ Is:¶- a b¶- c¶1. d
          So:¶```sh¶a  <b>¶¶@file¶```¶End.¶@since 1           ~ So:¶ a  <b>¶ ¶ @file¶End.
          So:¶¶    a¶      @b¶¶End.                            ~ So:¶ a¶   @b¶End.
          So:¶| a | b |¶|---|---|                              ~ So:¶ | a | b |¶ |---|---|
          """)
  void readsMarkdown(String comment, String text) {
    assertEquals(text, read(comment, true).text().replace('\n', '¶'));
  }

  @Test
  void readsParametersAlsoInACommentOfOneLine() {
    Map<String, String> expected = Map.of("a", "the first", "b", "at @ home");
    assertEquals(
        new Javadoc("Does.", expected),
        read("Does.¶@param a the¶ first¶@param b at @ home", false));
    assertEquals(
        new Javadoc("Does.", expected), read("Does. @param a the first @param b at @ home", false));
  }

  @Test
  void hiddenIsATagOrAWordAtEitherEnd() {
    assertEquals(Docs.HIDDEN, read("Leaks.¶ @hidden¶ @since 1", false).text());
    assertEquals(Docs.HIDDEN, read("Leaks. @hidden", true).text());
    assertEquals(Docs.HIDDEN, read("@param a @hidden For tests.", false).parameter("a"));
    assertEquals("Lists @hidden files.", read("Lists @hidden files.", false).text());
  }
}
