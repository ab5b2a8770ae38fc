package dev.metasyntax.samples.bot;

/** A parsed command, of the bot or of a plug-in. */
interface Action {
  /** Carries the command out, and returns the reply. */
  String run(Sender sender);
}
