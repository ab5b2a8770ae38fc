package dev.metasyntax.processor.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Options from a file that another option names. DIR stands for the folder of the files. */
class ConfigFileTest {
  @TempDir static Path folder;
  private static Build build;

  private final List<String> read = new ArrayList<>();

  @BeforeAll
  static void writeFilesAndSpecs() throws IOException {
    Files.writeString(folder.resolve("a"), "host = a\nport = 1\nforce = true\nconfig = b\n");
    Files.writeString(folder.resolve("b"), "port = 2\nrun.user = ann\n");
    Files.writeString(folder.resolve("bad"), "host = a\nport = high\n");
    Files.writeString(folder.resolve("broken"), "host = \\u12\n");
    String quoted =
        Build.literal(
            "[--config <text='"
                + folder.resolve("%s").toString().replace('\\', '/')
                + "'>] [--port <integer=80>]");
    build =
        Build.of(
            """
            @Metasyntax("[-c/--config <path>]... --host <text> [--port <integer=80>] [--force]") interface Serve {}
            @Commands interface Box {
              @Metasyntax("run [--config <path>] [--user <text=root>] <image:text> [command:rest...]") void run();
              @Metasyntax("list") void list();
            }
            """
                + "@Metasyntax(%s) interface Present {}".formatted(quoted.replace("%s", "a"))
                + "@Metasyntax(%s) interface Absent {}".formatted(quoted.replace("%s", "none")));
  }

  private Map<?, ?> properties(Path file) throws IOException {
    read.add(file.getFileName().toString());
    Properties settings = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      settings.load(in);
    }
    return settings;
  }

  private Cli<Object> cli(String type) {
    return Cli.of("tool", build.parser(type)).configFile("--config", this::properties);
  }

  private static String run(Cli<?> cli, String line) {
    String[] args =
        Stream.of(Tool.args(line))
            .map(arg -> arg.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    return Tool.run(cli, args)
        .replace('\\', '/')
        .replace(folder.toString().replace('\\', '/'), "DIR");
  }

  @Test
  void theFileSuppliesARequiredOptionAndWhatIsTypedWins() {
    assertEquals("[config=[DIR/a], host=a, port=1, force=true]", run(cli("Serve"), "-cDIR/a"));
    assertEquals(
        "[config=[DIR/a], host=a, port=9, force=false]",
        run(cli("Serve"), "--port 9 --force=false --config=DIR/a"));
    assertEquals("missing --host <host>", run(cli("Serve"), "-c DIR/b"));
    assertEquals(List.of("a", "a", "b"), read);
  }

  @Test
  void filesStandBetweenTheEnvironmentAndTheDefaultsAndALaterOneWins() {
    Cli<Object> cli = cli("Serve").defaults("built in", Map.of("host", "z", "port", 7));

    assertEquals(
        "[config=[DIR/a, DIR/b], host=a, port=2, force=true]", run(cli, "-c DIR/a -c DIR/b"));
    Map<String, String> variables = Map.of("T_CONFIG", folder + "/a", "T_PORT", "3");
    assertEquals(
        "[config=[DIR/a], host=a, port=3, force=true]", run(cli.environment("T", variables), ""));
  }

  @Test
  void onlyADefaultFileMayBeAbsent() {
    assertEquals("[config=DIR/a, port=1]", run(cli("Present"), ""));
    assertEquals("[config=DIR/none, port=80]", run(cli("Absent"), ""));
    assertEquals("there is no config file 'DIR/none'", run(cli("Absent"), "--config DIR/none"));
  }

  @Test
  void aMistakeNamesTheFile() {
    assertEquals(
        "'port' in DIR/bad: expected an integer for --port, found 'high'",
        run(cli("Serve"), "-c DIR/bad"));
    assertEquals(
        "cannot read the config file 'DIR/broken': Malformed /uxxxx encoding.",
        run(cli("Serve"), "-c DIR/broken"));
    assertEquals("the config file 'DIR' is a folder", run(cli("Serve"), "-c DIR"));
  }

  @Test
  void noFileIsReadForHelpOrForAnotherProgram() {
    run(cli("Box"), "run --config DIR/a --help");
    assertEquals("List[]", run(cli("Box"), "list"));
    assertEquals(
        "Run[config=Optional[DIR/b], user=ann, image=x, command=[--config, DIR/a]]",
        run(cli("Box"), "run --config DIR/b x --config DIR/a"));
    assertEquals(List.of("b"), read);
  }

  @Test
  void aMisspeltOptionIsTheProgramsFault() {
    Cli<Object> cli = Cli.of("tool", build.parser("Box")).configFile("--conf", this::properties);

    assertEquals(
        "the parser has no option '--conf' with a value",
        assertThrows(IllegalArgumentException.class, () -> run(cli, "list")).getMessage());
  }
}
