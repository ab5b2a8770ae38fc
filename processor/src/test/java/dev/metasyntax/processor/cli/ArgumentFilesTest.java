package dev.metasyntax.processor.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArgumentFilesTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("[-n <integer=0>] [--to <text=nobody>] [words:text...]") interface Say {}
          @Metasyntax("[-n <integer=0>] <command:rest...>") interface Watch {}
          """);

  @TempDir Path folder;

  private String run(String type, String line) {
    Cli<Object> cli = Cli.of("tool", BUILD.parser(type)).argumentFiles();
    String[] args = Tool.args(line);
    for (int i = 0; i < args.length; i++) {
      args[i] = args[i].replace("FILE", file().toString());
    }
    return Tool.run(cli, args).replace(file().toString(), "FILE");
  }

  private Path file() {
    return folder.resolve("args");
  }

  private String read(byte[] content) throws IOException {
    Files.write(file(), content);
    return run("Say", "@FILE");
  }

  private String read(String content) throws IOException {
    return read(content.getBytes(UTF_8));
  }

  @Test
  void readsWordsQuotesAndComments() throws IOException {
    assertEquals(
        "[n=2, to=a b, words=[it's, , C:\\new dir\\, #1, x#y, \"q\"]]",
        read(
            "# how many\n-n 2 # two\n--to=\"a b\"\n\nit's '' \"C:\\new dir\\\"\t'#1' x#y '\"q\"'"));
  }

  @Test
  void thousandsOfFilesAreReadAsAFewAre() throws IOException {
    Files.writeString(file(), "w");
    Build many = Build.of("@Metasyntax(\"[--to <text>]... [words:text...]\") interface Many {}");
    Cli<Object> cli = Cli.of("tool", many.parser("Many")).argumentFiles();

    assertEquals(
        "[to=%s, words=%s]"
            .formatted(Collections.nCopies(2000, "@a"), Collections.nCopies(2000, "w")),
        Tool.run(
            cli,
            Collections.nCopies(2000, List.of("--to", "@a", "@" + file())).stream()
                .flatMap(List::stream)
                .toArray(String[]::new)));
    assertEquals(
        "[n=0, command=[ls" + ", @a".repeat(3000) + "]]", run("Watch", "ls" + " @a".repeat(3000)));
  }

  @Test
  void readsWhatEditorsSave() throws IOException {
    String expected = "[n=2, to=nobody, words=[é é]]";
    assertEquals(expected, read("\uFEFF-n\r\n2\r\n'é é'\r\n"));
    assertEquals(expected, read("-n\u00A02\r“é é”"));
    assertEquals(expected, read("\uFEFF-n 2 'é é'\r\n".getBytes(UTF_16LE)));
  }

  @Test
  void namesTheLineOfAMistake() throws IOException {
    assertEquals("line 2 of FILE: unclosed quote", read("a\n\"b\nc\""));
    assertTrue(read("\"a \\\"b\\\"\"").startsWith("line 1 of FILE: text follows a closing quote"));
    assertTrue(read("a\né".getBytes(ISO_8859_1)).startsWith("line 2 of FILE: not UTF-8"));
    assertTrue(read("ab".getBytes(UTF_16LE)).startsWith("line 1 of FILE: not UTF-8"));
    assertEquals(
        "line 3 of FILE: expected an integer for -n, found 'x'\n  -n x\n     ^",
        read("--to secret\n-n\nx"));
  }

  @Test
  void refusesWhatItCannotRead() throws IOException {
    assertTrue(run("Say", "@FILE").startsWith("there is no argument file 'FILE'"));
    Files.writeString(file(), "#".repeat(600_000));
    assertEquals("[n=0, to=nobody, words=[]]", run("Say", "@FILE"));
    assertTrue(run("Say", "@FILE @FILE").contains("too large"));
    Files.delete(file());
    Files.createDirectory(file());
    assertEquals("the argument file 'FILE' is a folder", run("Say", "@FILE"));
  }

  @Test
  void aFileNamesNoOther() throws IOException {
    assertEquals("[n=0, to=nobody, words=[@FILE]]", read("'@" + file() + "'"));
  }

  @Test
  void onlyWhereAnOptionCouldStand() throws IOException {
    Files.writeString(file(), "-n 2");
    assertEquals("[n=0, to=@FILE, words=[@, @a, @FILE]]", run("Say", "--to @FILE @ @@a -- @FILE"));
    assertEquals("[n=2, command=[curl, @FILE, @@a]]", run("Watch", "@FILE curl @FILE @@a"));
  }

  @Test
  void isOptIn() {
    assertEquals("[n=0, to=nobody, words=[@x]]", Tool.run(Cli.of("t", BUILD.parser("Say")), "@x"));
  }
}
