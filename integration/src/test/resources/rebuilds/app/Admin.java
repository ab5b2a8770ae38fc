package app;

@dev.metasyntax.Commands
interface Admin extends Base {
  @dev.metasyntax.Metasyntax("ban <user>")
  void ban(String user);
}
