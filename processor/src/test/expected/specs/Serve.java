package shop;

import dev.metasyntax.Metasyntax;
import java.nio.file.Path;
import java.util.List;

/**
 * Serves files.
 *
 * @param port where to listen
 */
@Metasyntax("[-v]... [-p/--port <port=8080>] [--json | --yaml] <files...>")
record Serve(int v, int port, boolean json, boolean yaml, List<Path> files) {}
