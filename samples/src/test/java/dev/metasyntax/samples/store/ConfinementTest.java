package dev.metasyntax.samples.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.samples.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links and POSIX permissions")
class ConfinementTest extends StoreFixture {
  private Path outside;
  private Path secret;

  @BeforeEach
  void linkOutside() throws IOException {
    outside = Files.createDirectory(folder.resolve("outside"));
    secret = Files.writeString(outside.resolve("secret"), "old");
    Files.writeString(base.resolve("f"), "old");
    Files.createSymbolicLink(base.resolve("to-folder"), outside);
    Files.createSymbolicLink(base.resolve("to-file"), secret);
    Files.createSymbolicLink(base.resolve("to-nothing"), outside.resolve("new"));
  }

  @AfterEach
  void theOutsideIsUntouched() throws IOException {
    assertEquals(List.of(secret), Tree.children(outside));
    assertEquals("old", Files.readString(secret));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path @",
        "describe @",
        "list @",
        "find * in @",
        "read @",
        "stream @",
        "write @ x",
        "append @ x",
        "update @ old x",
        "create file @",
        "create folder @",
        "ensure file @",
        "ensure folder @",
        "delete -rf @",
        "rename @ g",
        "rename f @"
      })
  void noCommandLeavesTheBase(String command) {
    refused(command.replace("@", "../outside/secret"), "..");
    refused(command.replace("@", "d/../../outside/new"), "..");
    refused(command.replace("@", secret.toString().replace(" ", "")), "absolute");
    refused(command.replace("@", "to-folder/secret"), "never followed");
    refused(command.replace("@", "to-folder/new/deeper"), "never followed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"to-file", "to-folder", "to-nothing"})
  void aLinkIsOnlyANode(String link) {
    for (String command :
        List.of(
            "path", "list", "read", "stream", "write", "append", "ensure file", "ensure folder")) {
      refused(command + " " + link, "never followed");
    }
    refused("create file " + link, "already exists");
    Run.assertHolds(ok("describe " + link), "symbolic link");
    ok("ensure folder d");
    ok("rename " + link + " d/moved");
    ok("delete -r d");
  }

  @Test
  void walksTestsAndCompletionsStopAtLinks() {
    assertEquals("f\nto-file@\nto-folder@\nto-nothing@\n", ok("list -r"));
    assertEquals(1, run("find secret").status());
    assertEquals(1, run("exists to-folder/secret").status());
    for (String typed : List.of("to-folder/", "../", "../outside/", outside + "/")) {
      String[] args = {"read", typed};
      assertEquals(List.of(), Nodes.parser(base).complete(args).suggestions());
    }
  }

  @Test
  void aHardLinkIsNotWrittenThrough() throws IOException {
    Files.createLink(base.resolve("hard"), secret);
    ok("append hard er");
    assertEquals("older\n", ok("read hard"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"write f", "append f", "write new"})
  void aFailedWriteLeavesTheOldContentAndNoDraft(String command) throws IOException {
    InputStream broken =
        new SequenceInputStream(new ByteArrayInputStream(new byte[100_000]), closedStream());
    String before = ok("list");
    assertEquals(2, run(broken, command.split(" ", -1)).status());
    assertEquals("old", ok("stream f"));
    assertEquals(before, ok("list"));
  }

  private static InputStream closedStream() throws IOException {
    InputStream in = InputStream.nullInputStream();
    in.close();
    return in;
  }

  @Test
  void aWriteKeepsThePermissions() throws IOException {
    var permissions = PosixFilePermissions.fromString("rwx------");
    Files.setPosixFilePermissions(base.resolve("f"), permissions);
    ok("write f new");
    assertEquals(permissions, Files.getPosixFilePermissions(base.resolve("f")));
  }
}
