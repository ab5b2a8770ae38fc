package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.text.Faults;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FilePathsTest {
  @Test
  void namesTheCause() {
    assertEquals(Faults.EMPTY_PATH, FilePaths.checkPath(""));
    assertEquals(Faults.BAD_PATH, FilePaths.checkPath("x\0"));
    assertEquals(Faults.ABSOLUTE_PATH, FilePaths.checkSubpath("/notes"));
    assertEquals(Faults.ESCAPING_PATH, FilePaths.checkSubpath("notes/../../notes"));
  }

  @Test
  void normalisesOnlyASubpath() {
    assertEquals(0, FilePaths.checkPath("../notes/.."));
    assertEquals(3, FilePaths.toPath("../notes/..").getNameCount());
    assertEquals(0, FilePaths.checkSubpath("notes/.."));
    assertEquals(".", FilePaths.write(FilePaths.toSubpath("notes/..")));
  }

  @Property(seed = "81")
  void acceptsASubpathUnlessItClimbsOut(
      @ForAll @Size(min = 1, max = 8) List<@From("names") String> names) {
    int depth = 0;
    boolean escapes = false;
    for (String name : names) {
      depth += name.equals("..") ? -1 : name.equals(".") ? 0 : 1;
      escapes |= depth < 0;
    }
    String text = String.join("/", names);
    assertEquals(escapes ? Faults.ESCAPING_PATH : 0, FilePaths.checkSubpath(text));
    Path path = FilePaths.toSubpath(text);
    assertEquals(path, FilePaths.toSubpath(FilePaths.write(path)));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of("a", "b c", "..d", ".", "..");
  }
}
