package dev.metasyntax.samples.bench;

import static dev.metasyntax.samples.bench.GrowthCase.refused;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The growth benchmark's classes, widths, separators and escapes. Each line fails at its end, both
 * for the whole spec and for a search, which starts again at each word.
 */
final class GrownShapes {
  private static final String GIVING = "<a:chars('a-z-')>-<b:chars('a-z-')>-<n:digits>";
  private static final String SPACED = "<title:chars('^(')> '('<year:digits(4)>')'";
  private static final String WIDTHS = "<parts:(<a:letters(1, 3)><n:digits(1, 2)>)... by '-'>;";
  private static final String LAST = "<a:any(until='last')>/<b:any(until='last')>/<n:digits>";
  private static final String LAST_REST = "<a:rest(until='last')> in <b:rest(min=3)> at <n:digits>";
  private static final String NESTED = "<rows:(<cells:any(min=0)... by ','>)... by ';'> end";
  private static final String GLUED = "<parts:(<n:digits><unit:letters>)... by ''>;";
  private static final String WORDY = "<names:rest... by ' and '> at <n:digits>";
  private static final String QUERY =
      "<q:(<k:any(escapes='form')>=<v:any(escapes='form')>)... by '&'> end";
  private static final String BACKSLASH = "<k:any(escapes='backslash')>=<n:digits>";
  private static final String JSON = "<s:string(quote='\"', escapes='json')> end";
  private static final String CSV =
      "<cells:string(escapes='doubled')|chars('^,\"', min=0)... by ','>\\<n:digits>";
  private static final String LOOSE = "<pairs:(<k:any> = <v:text>)... by ','>;";

  @Metasyntax(GIVING)
  interface Giving {}

  @Metasyntax(value = GIVING, partial = true)
  interface GivingSearch {}

  @Metasyntax(SPACED)
  interface Spaced {}

  @Metasyntax(value = SPACED, partial = true)
  interface SpacedSearch {}

  @Metasyntax(WIDTHS)
  interface Widths {}

  @Metasyntax(value = WIDTHS, partial = true)
  interface WidthsSearch {}

  @Metasyntax(LAST)
  interface Last {}

  @Metasyntax(value = LAST, partial = true)
  interface LastSearch {}

  @Metasyntax(LAST_REST)
  interface LastRest {}

  @Metasyntax(value = LAST_REST, partial = true)
  interface LastRestSearch {}

  @Metasyntax(NESTED)
  interface Nested {}

  @Metasyntax(value = NESTED, partial = true)
  interface NestedSearch {}

  @Metasyntax(GLUED)
  interface Glued {}

  @Metasyntax(value = GLUED, partial = true)
  interface GluedSearch {}

  @Metasyntax(WORDY)
  interface Wordy {}

  @Metasyntax(value = WORDY, partial = true)
  interface WordySearch {}

  @Metasyntax(QUERY)
  record Query(Map<String, List<String>> q) {}

  @Metasyntax(value = QUERY, partial = true)
  record QuerySearch(Map<String, List<String>> q) {}

  @Metasyntax(BACKSLASH)
  interface Backslash {}

  @Metasyntax(value = BACKSLASH, partial = true)
  interface BackslashSearch {}

  @Metasyntax(JSON)
  interface Json {}

  @Metasyntax(value = JSON, partial = true)
  interface JsonSearch {}

  @Metasyntax(CSV)
  interface Csv {}

  @Metasyntax(value = CSV, partial = true)
  interface CsvSearch {}

  @Metasyntax(value = LOOSE, looseSpaces = true)
  interface Loose {}

  @Metasyntax(value = LOOSE, looseSpaces = true, partial = true)
  interface LooseSearch {}

  private GrownShapes() {}

  static List<GrowthCase> cases() {
    return Stream.of(
            both(
                "classGivesBack",
                new GrownShapes_GivingParser(),
                new GrownShapes_GivingSearchParser(),
                n -> "web-".repeat(n) + "!"),
            both(
                "classOfWords",
                new GrownShapes_SpacedParser(),
                new GrownShapes_SpacedSearchParser(),
                n -> "word ".repeat(n) + "(19"),
            both(
                "widths",
                new GrownShapes_WidthsParser(),
                new GrownShapes_WidthsSearchParser(),
                n -> "ab12-".repeat(n)),
            both(
                "untilLast",
                new GrownShapes_LastParser(),
                new GrownShapes_LastSearchParser(),
                n -> "path/".repeat(n)),
            both(
                "restUntilLast",
                new GrownShapes_LastRestParser(),
                new GrownShapes_LastRestSearchParser(),
                n -> "tea in cup at ".repeat(n / 4)),
            both(
                "nestedSeparators",
                new GrownShapes_NestedParser(),
                new GrownShapes_NestedSearchParser(),
                n -> "a,,b;".repeat(n)),
            both(
                "noSeparator",
                new GrownShapes_GluedParser(),
                new GrownShapes_GluedSearchParser(),
                n -> "1h30m".repeat(n)),
            both(
                "wordSeparator",
                new GrownShapes_WordyParser(),
                new GrownShapes_WordySearchParser(),
                n -> "a at b and ".repeat(n / 4)),
            both(
                "formEscapes",
                new GrownShapes_QueryParser(),
                new GrownShapes_QuerySearchParser(),
                n -> "k=%C3%A9+&".repeat(n / 2) + "k=%"),
            both(
                "backslashes",
                new GrownShapes_BackslashParser(),
                new GrownShapes_BackslashSearchParser(),
                n -> "a\\ \\=".repeat(n / 2) + "\\\\".repeat(n) + "="),
            both(
                "jsonEscapes",
                new GrownShapes_JsonParser(),
                new GrownShapes_JsonSearchParser(),
                n -> "\"" + " \\\"a\\n".repeat(n) + "\\q\" end"),
            both(
                "doubledQuotes",
                new GrownShapes_CsvParser(),
                new GrownShapes_CsvSearchParser(),
                n -> "a,\"b\"\"\",".repeat(n / 2) + "\"" + " \"\"".repeat(n / 2)),
            both(
                "looseSpaces",
                new GrownShapes_LooseParser(),
                new GrownShapes_LooseSearchParser(),
                n -> "a = b , ".repeat(n / 2)))
        .flatMap(List::stream)
        .toList();
  }

  private static List<GrowthCase> both(
      String name, Parser<?> whole, Parser<?> search, IntFunction<String> input) {
    return List.of(refused(name, whole, input), refused(name + "Partial", search, input));
  }
}
