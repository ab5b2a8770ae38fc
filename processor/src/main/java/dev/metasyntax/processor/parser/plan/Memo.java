package dev.metasyntax.processor.parser.plan;

/**
 * The set of positions at which an instruction has been tried. A second try there would fail as the
 * first did, and is skipped.
 *
 * @param number tells it from the parser's other memos
 * @param lazy whether it matters only once a token has tried another end. That makes a scan that
 *     can remember, so the usual line needs none
 */
public record Memo(int number, boolean lazy) {}
