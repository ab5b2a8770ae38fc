package dev.metasyntax.processor.parser.plan;

/** What a word such as {@code -x} is to a spec that has no options of its own. */
public enum DashedWords {
  /** Plain text. */
  TEXT,
  /** An unknown option on a command line, since other commands have options; text in a line. */
  OPTIONS_IN_ARGUMENTS,
  /** An unknown option, since a command of the same name has options. */
  OPTIONS
}
