package dev.metasyntax.samples.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.samples.Run;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fresh store in a temporary folder. */
abstract class StoreFixture {
  @TempDir Path folder;
  Path base;

  @BeforeEach
  void init() {
    base = folder.resolve("base");
    ok("init");
  }

  Run run(InputStream in, String... args) {
    return Run.of(
        (out, err) -> StoreProgram.run(Map.of("STORE_BASE", base.toString()), args, in, out, err));
  }

  Run piped(String input, String... args) {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
  }

  Run run(String line) {
    return piped("", line.split(" ", -1));
  }

  String ok(String line) {
    Run run = run(line);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  void refused(String line, String reason) {
    Run run = run(line);
    assertEquals(2, run.status(), line);
    assertEquals("", run.out(), line);
    Run.assertHolds(run.err(), reason);
  }
}
