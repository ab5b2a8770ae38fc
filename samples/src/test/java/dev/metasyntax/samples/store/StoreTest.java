package dev.metasyntax.samples.store;

import static dev.metasyntax.samples.Run.assertHolds;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.samples.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoreTest extends StoreFixture {
  @Test
  void initComesFirstAndMayBeRepeated() throws IOException {
    base = folder.resolve("a/b");
    refused("list", "'init' creates it");
    assertHolds(ok("init"), "Created");
    assertHolds(ok("init"), "exists");
    assertEquals(base.toRealPath().resolve("c") + "\n", ok("path x/../c"));
  }

  @Test
  void testsAndDescribesNodes() {
    ok("ensure folder d");
    ok("write d/f hello");
    assertEquals(
        "yes\nyes\nyes\n", ok("exists d") + ok("exists --folder d") + ok("exists --file d/f"));
    for (String arguments : List.of("x", "--file d", "--folder d/f", "d/f/g")) {
      assertEquals(new Run(1, "no\n", ""), run("exists " + arguments));
    }
    assertHolds(ok("describe d/f"), "kind     file\nsize     6 bytes\n");
    assertHolds(ok("describe d"), "kind     folder\nholds    1 node\n");
  }

  @Test
  void writesAppendsReadsAndStreams() throws IOException {
    ok("write f thé vert");
    assertEquals(0, piped("a\tb\r\n\u001b[2J", "append", "f").status());
    assertEquals("thé vert\na\tb\n\\u001b[2J\n", ok("read f"));
    assertEquals("thé vert\na\tb\r\n\u001b[2J", ok("stream f"));
    assertEquals("vert", ok("stream f --offset 5 --length 4"));
    assertEquals("", ok("stream f --offset " + Long.MAX_VALUE));
    Files.write(base.resolve("binary"), new byte[] {(byte) 0xFF});
    refused("read binary", "not UTF-8");
    refused("write d/f x", "no such folder");
    refused("write f th\uFFFD", "locale");
  }

  @Test
  void updatesAcrossChunksAndKeepsOtherBytes() throws IOException {
    Files.writeString(base.resolve("f"), "thé.".repeat(100_000));
    assertEquals("Replaced 100,000 occurrences\n", ok("update f thé tea"));
    assertEquals("tea.".repeat(100_000), Files.readString(base.resolve("f")));
    Files.write(base.resolve("f"), new byte[] {-1, 'a', 'a', 'a'});
    ok("update f aa b");
    refused("update f zz b", "does not hold");
    assertArrayEquals(new byte[] {-1, 'b', 'a'}, Files.readAllBytes(base.resolve("f")));
  }

  @Test
  void createsAndEnsuresAllOrNothing() {
    ok("create folder a/b a");
    ok("create file a/f g");
    ok("write g kept");
    ok("ensure file g c/d/e");
    refused("create file new g", "g: already exists");
    refused("ensure folder new g", "is a file, not a folder");
    refused("ensure file new new/x", "both a file and a folder");
    assertEquals("a/\na/b/\na/f\nc/\nc/d/\nc/d/e\ng\n", ok("list -r"));
    assertEquals("a/b/\na/f\n", ok("list a"));
    assertEquals("kept\n", ok("read g"));
  }

  @Test
  void deletesOnlyWhatWasAskedFor() {
    ok("ensure file a/b/c d/e f");
    refused("delete f absent", "absent: no such file");
    refused("delete f a", "not empty");
    refused("delete -r a/..", "the base itself");
    assertEquals("a/\nd/\nf\n", ok("list"));
    ok("delete d d/e");
    ok("delete -rf a a/b absent");
    assertEquals("f\n", ok("list"));
  }

  @Test
  void renamesButNeverOverwrites() {
    ok("ensure file a/f g");
    refused("rename g a/f", "already exists");
    refused("rename a a/b", "into itself");
    ok("rename g a/h");
    ok("rename a b");
    assertEquals("b/\nb/f\nb/h\n", ok("list -r"));
  }

  @Test
  void findsByNameOrByPath() {
    ok("ensure file a.txt d/b.txt d/e/c.txt d/f.md");
    assertEquals("a.txt\nd/b.txt\nd/e/c.txt\n", ok("find *.txt"));
    assertEquals(ok("find *.txt"), ok("find **/*.txt"));
    assertEquals("d/b.txt\nd/f.md\n", ok("find d/*.{txt,md}"));
    assertEquals("d/e/c.txt\n", ok("find *.txt in d/e"));
    assertEquals(new Run(1, "", ""), run("find *.png"));
    refused("find [a", "not a glob");
  }

  @Test
  void pipedCommandsStopAtTheFirstFailure() {
    Run run = piped("write 'a b' one\nread 'a b'\nread absent\ndelete 'a b'\n");
    assertEquals(2, run.status());
    assertEquals("one\n", run.out());
    assertHolds(run.err(), "line 3");
    assertEquals("a b\n", ok("list"));
  }

  @Test
  void helpComesFromTheJavadoc() {
    assertHolds(ok("--help"), "STORE_BASE", "Lists a folder.");
    assertHolds(ok("help delete"), "store delete", "Pass over nodes that do not exist");
    refused("help erase", "unknown command 'erase'");
    refused("exit", "unknown command");
  }

  @Test
  void theOptionForTheBaseBeatsTheVariable() {
    String other = folder.resolve("other").toString();
    assertEquals(0, piped("", "--base", other, "init").status());
    assertEquals(0, piped("write there x\n", "console", "-b", other).status());

    assertEquals("", ok("list"));
    assertEquals("there\n", piped("", "list", "-b", other).out());
    assertEquals(
        "words\nthere\t\n", piped("", "--metasyntax-complete", "-b", other, "read", "t").out());
  }
}
