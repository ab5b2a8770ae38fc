package dev.metasyntax;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Types lines into real shells, and compares the arguments that the program then receives. */
class CompletionScriptTest {
  private static final String AWKWARD = "x$(touch hit)`touch hit`;*!a\\b\"";
  private static final String[][] CASES = {
    {"sta\t", "[start]"},
    {"--mode=f\t", "[--mode=fast]"},
    {"host:\t", "[host:80]"},
    {"--vers\t", "[--version]"},
    {"say tw\t", "[say][two words]"},
    {"say two\\ w\t", "[say][two words]"},
    {"say 'two w\t", "[say][two words]"},
    {"say \"two w\t", "[say][two words]"},
    {"say 'it\t", "[say][it's]"},
    {"say é\t", "[say][été]"},
    {"say x\t", "[say][" + AWKWARD + "]"},
    {"say \"x\t", "[say][" + AWKWARD + "]"},
    {"a\\ \"'\"'b\"' u\t", "[a 'b\"][unquoted]"},
    {"k=v:w u\t", "[k=v:w][unquoted]"},
    {"'$(touch hit)' i\t", "[$(touch hit)][inert]"},
    {"open std\t", "[open][stdin]"},
    {"open fi\t", "[open][file $(touch hit).txt]"},
    {"open my\tin\t", "[open][my dir/inner]"},
    {"open ~/my\tin\t", "[open][HOME/my dir/inner]"},
    {"--out=fi\t", "[--out=file $(touch hit).txt]"},
    {"-ofi\t", "[-ofile $(touch hit).txt]"},
    {"-opl\tin\t", "[-oplain/inner]"},
    {"say fi\t", "[say][fi]"},
    {"cd n\tmore", "[cd][notes/more]"},
  };

  /** Completed, then erased: running them would rightly create the file. */
  private static final List<String> SUBSTITUTIONS =
      List.of(
          "$(touch hit) i\t", "`touch hit` i\t", "open $(touch hit)/\t", "open \"`touch hit`/\t");

  @TempDir Path home;
  private int runs;

  @Test
  void bash() throws Exception {
    check("bash", "--norc -i", "eval \"$(tool --completion bash)\"");
  }

  @Test
  void zsh() throws Exception {
    // The default widget, expand-or-complete, runs a substitution before any script is asked.
    check(
        "zsh",
        "-f -i",
        "bindkey -e; bindkey ^I complete-word; autoload compinit; compinit -uD; source <(tool --completion zsh)");
  }

  @Test
  void zshLoadsTheScriptFromItsFunctionPath() throws Exception {
    String setUp =
        "tool --completion zsh >.bin/_tool; fpath+=~/.bin; autoload compinit; compinit -uD";
    try (Terminal terminal = start("zsh", "-f -i", setUp)) {
      assertEquals("[start]", run(terminal, "tool sta\t"));
    }
  }

  @Test
  void fish() throws Exception {
    check("fish", "--no-config -i", "tool --completion fish | source");
  }

  @Test
  void nushell() throws Exception {
    Files.writeString(
        home.resolve(".config.nu"),
        """
        $env.config.show_banner = false
        $env.PROMPT_COMMAND = {|| $"ready (try { open ~/.runs | lines | length } catch { 0 })." }
        $env.config.completions.external.completer = {|spans| [{value: mine, description: "An earlier completer"} more] }
        source ~/.tool.nu
        """);
    String launch =
        "-c 'stty cols 200 rows 50; tool --completion nu >.tool.nu; exec nu --config .config.nu'";
    List<String[]> rows = new ArrayList<>(List.of(CASES));
    // Nushell has no backslash outside quotes, and an Enter of its own closes an empty menu.
    rows.removeIf(row -> row[0].contains("\\ ") || row[0].equals("say fi\t"));
    rows.add(new String[] {"say fi\t\r", "[say][fi]"});
    rows.add(new String[] {"\"a 'b\\\"\" u\t", "[a 'b\"][unquoted]"});
    rows.add(new String[] {"say `two w\t", "[say][two words]"});
    rows.add(new String[] {"(touch hit) say tw\t\025tool erased", "[erased]"});
    List<Executable> checks = new ArrayList<>();
    Terminal.assumeInstalled("nu");
    try (Terminal terminal = start("sh", launch, "")) {
      int calls = 0;
      for (String[] row : rows) {
        terminal.await("ready " + runs + ".");
        // Keys that come in one batch with a Tab would be taken for a paste.
        for (String keys : ("tool " + row[0] + "\r").split("(?<=\t)", -1)) {
          terminal.type(keys);
          if (keys.endsWith("\t")) {
            terminal.awaitLines(home.resolve(".calls"), ++calls);
          }
        }
        terminal.await("run " + ++runs + " done");
        calls = Files.readAllLines(home.resolve(".calls")).size();
        String received = Files.readAllLines(home.resolve(".runs")).get(runs - 1);
        checks.add(() -> assertEquals(row[1], received.replace(home.toString(), "HOME"), row[0]));
      }
      terminal.await("ready " + runs + ".");
      terminal.type("tool st\t");
      terminal.await("Halts: at once");
      terminal.type("\025other \t");
      terminal.await("An earlier completer");
    }
    assertAll(checks);
    assertFalse(Files.exists(home.resolve("hit")), "typed text was evaluated");
  }

  /** No Nushell of that version is packaged yet, so this plays its part with an older one. */
  @Test
  void nushellGivesEachCompleterTheInputsThatItNames() throws Exception {
    Files.writeString(
        home.resolve("new.nu"),
        """
        def version [] { {major: 0, minor: 116} }
        def ask [words] { do $env.config.completions.external.completer {text: t} {command: $words} line }
        $env.config.completions.external.completer = {|buffer, place: record| [$buffer $place.command.0] }
        source ~/.tool.nu
        let named = ask [other a]
        $env.config.completions.external.completer = {|words| $words }
        source ~/.tool.nu
        print $"got ([...(ask [tool sta]).value ...$named ...(ask [other a])] | str join ',')."
        """);
    Terminal.assumeInstalled("nu");
    try (Terminal terminal = start("sh", "-c 'tool --completion nu >.tool.nu; nu new.nu'", "")) {
      terminal.await("got start,line,other,other,a.");
    }
  }

  @Test
  void powerShell() throws Exception {
    Files.writeString(
        home.resolve(".profile.ps1"),
        """
        function prompt { "ready $(@(Get-Content ~/.runs -ErrorAction Ignore).Count). " }
        Set-PSReadLineOption -PredictionSource None
        Set-PSReadLineKeyHandler Ctrl+o MenuComplete
        tool --completion powershell | Out-String | Invoke-Expression
        """);
    String launch =
        "-c 'stty cols 200 rows 50; export POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off;"
            + " exec pwsh -NoLogo -NoProfile -NoExit -Command . ./.profile.ps1'";
    List<String[]> rows = new ArrayList<>(List.of(CASES));
    // PowerShell escapes with a backtick, and not with a backslash.
    rows.removeIf(row -> row[0].contains("\\ "));
    rows.add(new String[] {"say two` w\t", "[say][two words]"});
    rows.add(new String[] {"'a ''b\"' u\t", "[a 'b\"][unquoted]"});
    rows.add(new String[] {"\"$(touch hit)\" i\t\025tool erased", "[erased]"});
    rows.add(new String[] {"(touch hit) say tw\t\025tool erased", "[erased]"});
    List<Executable> checks = new ArrayList<>();
    Terminal.assumeInstalled("pwsh");
    try (Terminal terminal = start("sh", launch, "")) {
      for (String[] row : rows) {
        terminal.await("ready " + runs + ".");
        terminal.type("tool " + row[0] + "\r");
        terminal.await("run " + ++runs + " done");
        String received = Files.readAllLines(home.resolve(".runs")).get(runs - 1);
        checks.add(() -> assertEquals(row[1], received.replace(home.toString(), "HOME"), row[0]));
      }
      terminal.await("ready " + runs + ".");
      terminal.type("tool st\017\t");
      terminal.await("Halts: at once");
    }
    assertAll(checks);
    assertFalse(Files.exists(home.resolve("hit")), "typed text was evaluated");
  }

  private void check(String shell, String options, String setUp) throws Exception {
    List<Executable> checks = new ArrayList<>();
    try (Terminal terminal = start(shell, options, setUp)) {
      for (String[] row : CASES) {
        String received = run(terminal, "tool " + row[0]).replace(home.toString(), "HOME");
        checks.add(() -> assertEquals(row[1], received, row[0]));
      }
      for (String typed : SUBSTITUTIONS) {
        assertEquals("[erased]", run(terminal, "tool " + typed + "\001\013tool erased"));
      }
      if (!shell.equals("fish")) {
        assertEquals("[a 'b\"][unquoted]", run(terminal, "tool $'a\\040\\047b\"' u\t"));
      }
      assertEquals("[say][it's]", run(terminal, "tool 2>errors say i\t"));
      terminal.type("tool st\t\t");
      terminal.await(shell.equals("bash") ? "stop" : "Halts: at once");
    }
    assertAll(checks);
    assertFalse(Files.exists(home.resolve("hit")), "typed text was evaluated");
  }

  private Terminal start(String shell, String options, String setUp) throws Exception {
    Terminal.assumeInstalled(shell);
    Files.createDirectories(home.resolve("my dir"));
    Files.createFile(home.resolve("my dir/inner"));
    Files.createFile(Files.createDirectory(home.resolve("plain")).resolve("inner"));
    Files.createFile(home.resolve("file $(touch hit).txt"));
    // Without this folder, fish starts to index the manual pages in the background.
    Files.createDirectories(home.resolve(".local/share/fish/generated_completions"));
    Path tool = Files.createDirectory(home.resolve(".bin")).resolve("tool");
    String java =
        Terminal.quote(FakeTool.java(FakeTool.class, "-XX:TieredStopAtLevel=1", "-Xshare:auto"));
    Files.writeString(
        tool,
        """
        #!/bin/sh
        case $1 in --metasyntax-complete*) echo >>"$HOME/.calls" ;; esac
        case $1 in --completion | --metasyntax-complete*) exec JAVA "$@" ;; esac
        { printf '[%s]' "$@"; echo; } >>"$HOME/.runs"
        echo "run $(wc -l <"$HOME/.runs") done"
        """
            .replace("JAVA", java));
    assertTrue(tool.toFile().setExecutable(true));
    Terminal terminal = new Terminal(home, shell + " " + options);
    terminal.type(setUp.isEmpty() ? "" : setUp + "\n");
    return terminal;
  }

  private String run(Terminal terminal, String keys) throws Exception {
    terminal.type(keys + "\n");
    terminal.await("run " + ++runs + " done");
    return Files.readAllLines(home.resolve(".runs")).get(runs - 1);
  }
}
