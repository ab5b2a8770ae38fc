package dev.metasyntax.samples.bench;

import dev.metasyntax.Metasyntax;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The specs of the growth benchmark. */
interface Grown {
  String TEN_OPTIONALS = "[any] [any] [any] [any] [any] [any] [any] [any] [any] [any] ";
  String UNION = "<integer|number|any> ";
  String FIVE_UNIONS = UNION + UNION + UNION + UNION + UNION;

  @Metasyntax("<words:text...>")
  interface Repeat {}

  @Metasyntax("say <message:rest>")
  interface Say {}

  @Metasyntax("<any()>")
  interface Array {}

  @Metasyntax("<string>")
  interface Quoted {}

  @Metasyntax(value = "<rest>", maxLength = 1000)
  interface Capped {}

  @Metasyntax(TEN_OPTIONALS + TEN_OPTIONALS + TEN_OPTIONALS + TEN_OPTIONALS + "end")
  interface Optionals {}

  @Metasyntax(FIVE_UNIONS + FIVE_UNIONS + FIVE_UNIONS + FIVE_UNIONS + "end")
  interface Unions {}

  @Metasyntax("<a:any...> <b:any...> <c:any...> end")
  interface Repeats {}

  @Metasyntax(value = "<any...> end", partial = true)
  interface Search {}

  @Metasyntax(value = "<string> end", partial = true)
  interface Unclosed {}

  @Metasyntax("<bigint>")
  interface Big {}

  @Metasyntax("<value:number>")
  record Decimal(BigDecimal value) {}

  @Metasyntax("<regex>")
  interface Regex {}

  @Metasyntax("hset <key:text> <pairs:(<field:text> <value:text>)...>")
  interface Pairs {}

  @Metasyntax("<steps:(up <n:integer> | down <m:integer> | stay)...> end")
  interface Choices {}

  @Metasyntax("<first:text> (and <name:text>)... [limit <n:integer>]")
  interface Unnamed {}

  @Metasyntax("<first:integer>[<more:(<sign:'+'|'-'><n:integer>)...>]")
  interface Sum {}

  @Metasyntax("<rows:(<cells:(<a:any> [b:any])...>)...> end")
  interface Nested {}

  @Metasyntax("sort ([GET <pattern:text>]... || ['ALPHA'] || [LIMIT <n:integer>] || BY <key:text>)")
  interface AnyOrder {}

  @Metasyntax("eval <n:integer> <keys:text{n}> [args:text...]")
  interface Counted {}

  @Metasyntax("<fields...>")
  record Fields(Map<String, String> fields) {}

  @Metasyntax("<x>,<y>")
  record Point(int x, int y) {}

  @Metasyntax("line <points...>")
  record Points(List<Point> points) {}

  /** A family of specs. */
  sealed interface Move {}

  @Metasyntax("left <n>")
  record Left(int n) implements Move {}

  @Metasyntax("right <n>")
  record Right(int n) implements Move {}

  @Metasyntax("<moves...>")
  record Moves(List<Move> moves) {}

  @Metasyntax("<_:any...> <last:integer>")
  interface Dropped {}

  @Metasyntax("<to:any()> <keys:any()> end")
  interface TwoArrays {}

  @Metasyntax("'['<thread:rest>']' <level:any> end")
  interface Passing {}

  @Metasyntax("[-v]... [--tag <text>]... <files:text...>")
  interface Options {}
}
