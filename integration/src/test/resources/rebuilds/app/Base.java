package app;

@dev.metasyntax.Commands
interface Base {
  /** Shows who someone is. */
  @dev.metasyntax.Metasyntax("whois <user>")
  void whois(String user);
}
