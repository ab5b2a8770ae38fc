package dev.metasyntax.samples.bench;

import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import java.util.List;

/** A JSON value, as every contender but Jackson builds it. */
@Grammar
public sealed interface Json {
  /** A string. */
  @Metasyntax("<value:string(quote='\"', escapes='json')>")
  record Text(String value) implements Json {}

  /** A number. */
  @Metasyntax("<value:number>")
  record Num(double value) implements Json {}

  /** True or false. */
  @Metasyntax("<value:boolean>")
  record Bool(boolean value) implements Json {}

  /** Null. */
  @Metasyntax("null")
  record Null() implements Json {}

  /** An array. */
  @Metasyntax("'['[items... by ',']']'")
  record Array(List<Json> items) implements Json {}

  /** An object. */
  @Metasyntax("'{'[members... by ',']'}'")
  record Obj(List<Member> members) implements Json {}

  /** A key of an object, and its value. */
  @Metasyntax("<key:string(quote='\"', escapes='json')>:<value>")
  record Member(String key, Json value) {}
}
