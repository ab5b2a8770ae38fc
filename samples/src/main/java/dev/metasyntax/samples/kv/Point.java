package dev.metasyntax.samples.kv;

import dev.metasyntax.Metasyntax;

/** A place on a grid. Its spec is nested in that of the command {@code path}. */
@Metasyntax("<x>,<y>")
record Point(int x, int y) {
  double distanceTo(Point other) {
    return Math.hypot((double) x - other.x, (double) y - other.y);
  }
}
