import dev.metasyntax.Commands
import dev.metasyntax.Metasyntax
import dev.metasyntax.Result
import dev.metasyntax.TypedAs

@Metasyntax("<dice:integer>d<sides:integer>")
@TypedAs("sides:gt(1)")
interface Roll

@Metasyntax("move <from> <to> [why]")
interface Move {
  fun from(): Int
  fun to(): Int
  fun why(): String?
}

@TypedAs("age:ge(18)")
data class User(val age: Int)

@Commands
interface Admin {
  /** Keeps someone out. */
  @Metasyntax("ban <user> [days]")
  fun ban(user: String, days: Int?)
}

fun main() {
  for (line in listOf("2d6", "2d1")) {
    when (val result = RollParser().tryParse(line)) {
      is Result.Success -> println(result.value.dice * result.value.sides)
      is Result.Failure -> println(result.error.offset())
    }
  }
  println(MoveParser().parse("move 1 2"))
  println(UserValidator().test(User(17)))
  println(PriceParser().parse("3 euro"))
  println(AdminParser().parse("ban ann"))
  println(AdminParser().help().contains("Keeps someone out."))
}
