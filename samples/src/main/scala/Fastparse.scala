// The formulas and the JSON of TreeBenchmark. Whitespace is skipped once, after each token, and a
// cut follows each token that settles the choice.
package dev.metasyntax.samples.bench.peers

import dev.metasyntax.samples.bench.{Calc, Json, JsonTokens}
import fastparse._
import fastparse.NoWhitespace._
import java.util.{ArrayList, List => JavaList}
import java.util.function.Function

private object Shared {
  def space[$: P]: P[Unit] = CharsWhileIn(" \t\r\n", 0)
  def digits[$: P]: P[Unit] = CharsWhileIn("0-9")

  /** Collects a repeat in the list that the records hold, with no Scala collection between. */
  implicit def lists[T <: AnyRef]: Implicits.Repeater[T, JavaList[T]] =
    new Implicits.Repeater[T, JavaList[T]] {
      type Acc = ArrayList[T]
      def initial = new ArrayList[T]
      def accumulate(item: T, list: Acc): Unit = list.add(item)
      def result(list: Acc) = list
    }
}

final class FastparseCalc extends Function[String, AnyRef] {
  import Shared._

  def apply(text: String): AnyRef = parse(text, whole(_)).get.value

  private def whole[$: P]: P[Calc] = P(space ~ sum ~ End)

  private def sum[$: P]: P[Calc] =
    P(product ~ (CharIn("+\\-").! ~/ space ~ product).rep).map { case (first, rest) =>
      var tree = first
      rest.forEach(next => tree = new Calc.Sum(tree, next._1, next._2))
      tree
    }

  private def product[$: P]: P[Calc] =
    P(factor ~ (CharIn("*/").! ~/ space ~ factor).rep).map { case (first, rest) =>
      var tree = first
      rest.forEach(next => tree = new Calc.Product(tree, next._1, next._2))
      tree
    }

  private def factor[$: P]: P[Calc] = P(power | ("-" ~/ space ~ factor).map(new Calc.Minus(_)))

  private def power[$: P]: P[Calc] =
    P((number | named | "(" ~/ space ~ sum ~ ")") ~ space ~ ("^" ~/ space ~ factor).?).map {
      case (base, Some(power)) => new Calc.Power(base, power)
      case (base, None) => base
    }

  private def number[$: P]: P[Calc] = digits.!.map(text => new Calc.Num(java.lang.Long.parseLong(text)))

  private def named[$: P]: P[Calc] =
    P(CharsWhileIn("a-zA-Z").! ~ space ~ ("(" ~/ space ~ sum.rep(sep = "," ~/ space) ~ ")").?).map {
      case (name, Some(args)) => new Calc.Call(name, args)
      case (name, None) => new Calc.Name(name)
    }
}

final class FastparseJson extends Function[String, AnyRef] {
  import Shared._

  def apply(text: String): AnyRef = parse(text, whole(_)).get.value

  private def whole[$: P]: P[Json] = P(space ~ value ~ End)

  private def value[$: P]: P[Json] =
    P((string.map(new Json.Text(_)) | number | obj | array | constant) ~ space)

  private def string[$: P]: P[String] =
    ("\"" ~/ (CharsWhile(c => c != '"' && c != '\\') | "\\" ~ AnyChar).rep.! ~ "\"").map(JsonTokens.text)

  private def number[$: P]: P[Json] =
    ("-".? ~ digits ~ ("." ~ digits).? ~ (CharIn("eE") ~ CharIn("+\\-").? ~ digits).?).!
      .map(text => new Json.Num(JsonTokens.number(text, 0, text.length)))

  private def constant[$: P]: P[Json] =
    P("true").map(_ => new Json.Bool(true)) | P("false").map(_ => new Json.Bool(false)) |
      P("null").map(_ => new Json.Null)

  private def array[$: P]: P[Json] =
    P("[" ~/ space ~ value.rep(sep = "," ~/ space) ~ "]").map(new Json.Array(_))

  private def obj[$: P]: P[Json] =
    P("{" ~/ space ~ member.rep(sep = "," ~/ space) ~ "}").map(new Json.Obj(_))

  private def member[$: P]: P[Json.Member] =
    (string ~ space ~ ":" ~ space ~ value).map { case (key, value) => new Json.Member(key, value) }
}
