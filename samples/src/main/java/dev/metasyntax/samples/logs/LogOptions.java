package dev.metasyntax.samples.logs;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Summarises dpkg logs, Apache access logs, syslog and Java logs, and reports each bad line.
 * Without a file it reads a small example of each.
 *
 * @param format the kind of log, if not the one that its first lines suggest
 * @param charset the encoding of a file without a byte-order mark
 * @param top how many rows each ranking has
 * @param where counts only the requests of an access log for which this holds, as in "status >= 500
 *     and not path = /health"
 * @param files logs, plain or gzipped; - is standard input
 */
@Metasyntax(
    "[-f/--format <format>] [--charset <charset=UTF-8>] [-n/--top <integer=5>] "
        + "[-w/--where <where>] [files:path...]")
@TypedAs("top:within(1, 100)")
record LogOptions(
    Optional<Format> format, Charset charset, int top, Optional<Query> where, List<Path> files) {}
