package dev.metasyntax.samples.logs;

import static dev.metasyntax.samples.Run.assertHolds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.metasyntax.samples.Run;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogsTest {
  private static final String HIT =
      "192.0.2.1 - - [02/Mar/2026:09:00:01 +0100] \"GET %s HTTP/1.1\" %s %s \"-\" \"curl\"\n";

  private static Run logs(byte[] input, String... args) {
    return Run.of((out, err) -> Logs.run(args, new ByteArrayInputStream(input), out, err, false));
  }

  private static Run logs(String input) {
    return logs(input.getBytes(UTF_8), "-");
  }

  private static String example(String name) throws IOException {
    try (var in = Logs.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void summarisesTheExamplesAndPointsAtTheirBadLines() {
    Run run = logs(new byte[0]);
    assertHolds(
        run.out(),
        "dpkg.log: 24 good, 1 bad\n5 runs of dpkg from 2026-03-02T09:14:05 to 2026-03-09T18:41:09",
        " 3  upgrade\n",
        " 1  disappear\n",
        " 1  purge\n",
        " 1  remove\n",
        " 1  install /etc/menu-board/café menu.conf\n",
        "upgrade menu-board:all 1.4~rc1-1 -> 1.4-1\n",
        "access.log: 11 good, 1 bad\n11 requests and 20,642 bytes",
        " 2  GET /search\n",
        " 2  502 POST /checkout\n",
        " 1  400 (not HTTP)\n",
        "syslog.log: 9 good, 1 bad\n",
        " 2  sshd: Failed password for admin from #.#.#.# port # ssh#\n",
        " 1  postfix/smtp\n",
        "java.log: 6 good, 1 bad\n",
        "Root causes\n          2  java.net.SocketTimeoutException\n\n");
    assertHolds(
        run.err(),
        "dpkg.log:14:\n2026-03-02 09:14:21 status instaled man-db:amd64 2.11.2-2\n"
            + " ".repeat(27)
            + "^\n",
        "access.log:8:\n",
        "no such date",
        "syslog.log:7:\n",
        "java.log:12:\n");
  }

  @Test
  void readsTheFieldsOfEachKindOfLine() {
    LocalDateTime time = LocalDateTime.of(2026, 3, 2, 9, 14, 5);
    assertEquals(
        new DpkgCommand.Action(
            time, Dpkg.Step.INSTALL, "g++:amd64", Optional.empty(), Optional.of("4:12.2.0-3")),
        new DpkgParser().parse("2026-03-02 09:14:05 install g++:amd64 <none> 4:12.2.0-3"));
    assertEquals(
        new DpkgCommand.Conffile(time, "/etc/a keep b", "install"),
        new DpkgParser().parse("2026-03-02 09:14:05 conffile /etc/a keep b install "));
    assertEquals(
        new AccessRecord(
            "2001:db8::7",
            "-",
            "night shift",
            time.atOffset(ZoneOffset.ofHours(-5)),
            "GET / HTTP/2.0",
            304,
            OptionalLong.empty(),
            "-",
            "a \"b\""),
        new AccessParser()
            .parse(
                "2001:db8::7 - night shift [02/Mar/2026:09:14:05 -0500] \"GET / HTTP/2.0\" 304 -"
                    + " \"-\" \"a \\\"b\\\"\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mar  2 09:14:05",
        "Mar 02 09:14:05",
        "2026-03-02T09:14:05.000000+01:00",
        "2026-03-02T09:14:05+0100",
        "2026-03-02T09:14:05Z"
      })
  void readsEachTimeOfSyslog(String time) {
    Syslog entry = new SyslogParser().parse(time + " till sshd[7]: port 22: closed");

    assertEquals(LocalDateTime.of(2026, 3, 2, 9, 14, 5), entry.time().withYear(2026));
    assertEquals(Optional.of("sshd"), entry.program());
    assertEquals(OptionalInt.of(7), entry.pid());
    assertEquals(Optional.of("port 22: closed"), entry.message());
  }

  @Test
  void aColouredEntryIsReportedAndNotTakenForPartOfTheOneBefore() {
    String entry = "2026-03-02 09:00:00.412 [main] INFO  shop.Till - Started\n";
    Run run = logs(entry + "\u001b[32m" + entry);

    assertHolds(run.out(), "1 good, 1 bad");
    assertHolds(run.err(), "-:2:\n\\u001b[32m2026");
  }

  @Test
  void showsProgressOnlyOnATerminalAndForALargeFile(@TempDir Path folder) throws IOException {
    String line = HIT.formatted("/" + "x".repeat(4000), 200, 1);
    String half = line.repeat((int) (Progress.LARGE / 2 / line.length()) + 1);
    Path small = Files.writeString(folder.resolve("small.log"), half);
    Path large = Files.writeString(folder.resolve("large.log"), half + "nonsense\n" + half);

    Run watched = onTerminal(large);
    String blank = "\r" + " ".repeat("50% of 16 MB".length()) + "\r";
    assertHolds(watched.err(), "\r25% of 16 MB\r26%", blank + large, "\r100% of 16 MB\r  ");
    Run unwatched = logs(new byte[0], large.toString());
    assertEquals(unwatched.out(), watched.out());
    assertFalse(unwatched.err().contains("\r"));
    assertEquals("", onTerminal(small).err());
  }

  private static Run onTerminal(Path file) {
    String[] args = {file.toString()};
    return Run.of((out, err) -> Logs.run(args, InputStream.nullInputStream(), out, err, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dpkg.log", "access.log", "syslog.log", "java.log"})
  void everyWayOfSavingGivesTheSameResult(String name) throws IOException {
    String text = example(name);
    String windows = "\uFEFF" + text.replace("\n", "\r\n");
    Run plain = logs(text);
    assertEquals(1, plain.status());
    assertEquals(plain, logs(windows));
    assertEquals(plain, logs(windows.getBytes(UTF_16LE), "-"));
    assertEquals(plain, logs(windows.getBytes(UTF_16BE), "-"));
    assertEquals(plain, logs(text.getBytes(ISO_8859_1), "--charset", "latin1", "-"));
    assertEquals(plain, logs(gzip(text), "-"));
  }

  @Test
  void noBreakSpacesSeparateWordsAlsoInTimes() {
    assertEquals(0, logs("2026-03-02 09:14:05 conffile /a keep".replace(' ', '\u00a0')).status());
    assertEquals(0, logs(HIT.formatted("/", 200, 1).replace(" +", "\u00a0+")).status());
  }

  @Test
  void namesTheCauseOfUnreadableInput(@TempDir Path folder) throws IOException {
    assertHolds(logs(example("dpkg.log").getBytes(ISO_8859_1), "-").err(), "-:19:", "--charset");
    Run cut = logs(Arrays.copyOf(gzip(example("dpkg.log")), 100), "-");
    assertEquals(new Run(2, "", "logs: -: the file is cut short\n"), cut);
    Run missing = logs(new byte[0], folder.resolve("absent.log").toString());
    assertEquals(2, missing.status());
    assertHolds(missing.err(), "absent.log: no such file");
    assertHolds(logs(new byte[0], "--charset", "klingon").err(), "klingon");
  }

  @Test
  void impossibleValuesAreBadLines() {
    Run run = logs(HIT.formatted("/", 999, 1) + HIT.formatted("/", 200, "many"));
    assertEquals(1, run.status());
    assertHolds(run.out(), "0 good, 2 bad");
    assertHolds(run.err(), "<status>", "<bytes>");
  }

  @Test
  void totalsDoNotOverflowAndDataStaysText() {
    Run run = logs(HIT.formatted("/\u001b[2J", 200, Long.MAX_VALUE).repeat(2));
    assertHolds(run.out(), "18,446,744,073,709,551,614 bytes", "GET /\\u001b[2J");
    assertFalse(run.out().contains("\u001b"));
  }

  @Test
  void aRankingStaysBoundedAndStatesItsError() {
    Ranking ranking = new Ranking("Keys");
    for (int i = 0; i < 3 * Ranking.CAPACITY; i++) {
      ranking.add("rare " + i);
      ranking.add("x".repeat(300));
    }
    String out =
        Run.of(
                (stream, err) -> {
                  ranking.print(stream, Integer.MAX_VALUE);
                  return 0;
                })
            .out();
    assertHolds(out, "up to 3 too low)\n     29,997  " + "x".repeat(200) + "...\n");
    assertFalse(out.contains("rare"));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
