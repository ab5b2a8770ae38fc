import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Result;

public class Main {
  @Commands
  interface Admin {
    /// Bans a *user*.
    /// @param user whom to ban
    @Metasyntax("ban <user>")
    void ban(String user);

    @Metasyntax("set <v:number|boolean>")
    void set(Main_AdminCommand.Set.V v);

    @Metasyntax("keep <until:(for <days:integer> | ever)>")
    void keep();
  }

  static String describe(Result<Main_AdminCommand> result) {
    return switch (result) {
      case Result.Success<Main_AdminCommand>(var command) -> describe(command);
      case Result.Failure<Main_AdminCommand>(var error) -> "error at " + error.offset();
    };
  }

  static String describe(Main_AdminCommand command) {
    return switch (command) {
      case Main_AdminCommand.Ban(String user) -> "ban " + user;
      case Main_AdminCommand.Set(Main_AdminCommand.Set.V.OfDouble(double n)) -> "number " + n;
      case Main_AdminCommand.Set(Main_AdminCommand.Set.V.OfBoolean(boolean b)) -> "flag " + b;
      case Main_AdminCommand.Keep(Main_AdminCommand.Keep.Until.For(long days)) -> days + " days";
      case Main_AdminCommand.Keep(Main_AdminCommand.Keep.Until.Ever()) -> "for good";
    };
  }

  public static void main(String[] args) {
    for (String line : new String[] {"ban ann", "set 2", "set true", "set x"}) {
      System.out.println(describe(new Main_AdminParser().tryParse(line)));
    }
    System.out.println(new Main_AdminParser().help().contains("Bans a"));
  }
}
