package app;

import dev.metasyntax.Metasyntax;

public class Main {
  @Metasyntax("roll <sides:integer>")
  interface Roll {}

  public static void main(String[] args) {
    System.out.println(Helper.greeting() + " " + new Main_RollParser().parse("roll 6"));
    System.out.println("order bb: " + new OrderParser().test("order bb"));
    System.out.println(new GoParser().parse("go -v"));
    System.out.println(new AdminParser().help());
  }
}
