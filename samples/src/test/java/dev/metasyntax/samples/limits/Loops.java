package dev.metasyntax.samples.limits;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Long input for specs with loops, which must need no stack and no more than linear time. */
final class Loops {
  private static final int ROUNDS = 200_000;

  private Loops() {}

  @Metasyntax("put <pairs:(<field:text> <n:integer>)...> [ttl <s:integer>]")
  interface Pairs {}

  @Metasyntax("<a:(<b:(<c:any...>)...>)...> end")
  interface Deep {}

  @Metasyntax("<steps:(a <x:any...> | b [y:any] | <z:integer>)...> end")
  interface Steps {}

  @Metasyntax("<first:integer>[<more:(<sign:'+'|'-'><n:digits>)...>]")
  interface Sum {}

  @Metasyntax("([g <p:any>]... || [b <by:any...>] || [l <n:integer>])")
  interface Parts {}

  @Metasyntax("<jobs:(j (['f'] || [h <hosts:any...>] || k))...>")
  interface Jobs {}

  @Metasyntax("<n:integer> <keys:any{n}> [args:any...] end")
  interface Counted {}

  @Metasyntax("<rows:(<cells:any{1,3}>)...> end")
  interface Rows {}

  @Metasyntax("<notes:(n <text:rest> by <who:integer>)...> end")
  interface Notes {}

  @Metasyntax("<a:rest> to <b:rest> at <c:rest> by <n:integer>")
  interface Rests {}

  @Metasyntax(value = "<pairs:(<k:any> <v:any>)...> end", partial = true)
  interface Within {}

  @Metasyntax("(<a:any...> --x | <b:any...> --y | <c:any...>) [d:integer...] [-v]...")
  interface Steered {}

  @Metasyntax("<fields...>")
  interface Fields {
    Map<Integer, String> fields();
  }

  static void add(List<Extremes.Case> cases) {
    Parser<?> pairs = new Loops_PairsParser();
    check(cases, "pairs", Extremes.ACCEPTED, pairs, "put", " a 1", "");
    check(cases, "pairs and a half", "<n>", pairs, "put", " a 1", " z");
    check(cases, "pairs that could stop", Extremes.ACCEPTED, pairs, "put a 1", " ttl 1", " a 1");
    check(cases, "three loops", Extremes.ACCEPTED, new Loops_DeepParser(), "", "x ", "end");
    check(cases, "three loops refused", "'end'", new Loops_DeepParser(), "", "x ", "y");
    check(cases, "choices refused", "'end'", new Loops_StepsParser(), "", "a b ", "y");
    check(cases, "glued rounds", Extremes.ACCEPTED, new Loops_SumParser(), "1", "+2", "");
    check(
        cases,
        "a part that repeats",
        Extremes.ACCEPTED,
        new Loops_PartsParser(),
        "b x",
        " g a",
        " l 1");
    check(cases, "a part given twice", "twice", new Loops_PartsParser(), "l 1", " g a", " l 1");
    check(
        cases, "parts in each round", Extremes.ACCEPTED, new Loops_JobsParser(), "j k", " j k", "");
    check(
        cases,
        "a typed count",
        Extremes.ACCEPTED,
        new Loops_CountedParser(),
        "150000",
        " k",
        " end");
    check(cases, "a typed count refused", "'end'", new Loops_CountedParser(), "150000", " k", "");
    check(cases, "counts in rounds", Extremes.ACCEPTED, new Loops_RowsParser(), "", "c ", "end");
    check(cases, "counts in rounds refused", "or 'end'", new Loops_RowsParser(), "", "c ", "y");
    check(cases, "rests in rounds", "expected", new Loops_NotesParser(), "n x", " by 1", " y");
    check(cases, "rests that pass", "expected", new Loops_RestsParser(), "x", " to at", " by y");
    check(cases, "rounds within text", "expected", new Loops_WithinParser(), "", "a ", "y");
    check(cases, "steered branches", Extremes.ACCEPTED, new Loops_SteeredParser(), "", "1 ", "-v");
    Extremes.line(
        cases,
        "a map",
        Extremes.ACCEPTED,
        new Loops_FieldsParser(),
        () -> IntStream.range(0, 100_000).mapToObj(i -> i + "=").collect(Collectors.joining(" ")));
  }

  private static void check(
      List<Extremes.Case> cases,
      String name,
      String expected,
      Parser<?> parser,
      String head,
      String round,
      String tail) {
    int rounds = Math.min(ROUNDS, (Parser.DEFAULT_MAX_LENGTH - 100) / round.length());
    Extremes.line(cases, name, expected, parser, () -> head + round.repeat(rounds) + tail);
  }
}
