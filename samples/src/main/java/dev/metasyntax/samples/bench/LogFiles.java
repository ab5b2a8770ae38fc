package dev.metasyntax.samples.bench;

import dev.metasyntax.Lines;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import dev.metasyntax.samples.logs.Access;
import dev.metasyntax.samples.logs.AccessParser;
import dev.metasyntax.samples.logs.JavaLogParser;
import dev.metasyntax.samples.logs.JavaLogRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Whole logs, from the file to typed records. The ways take turns in one JVM, and each adds up a
 * checksum over all fields, on which they must agree.
 */
final class LogFiles {
  private static final String QUERY =
      """
      SELECT sum(epoch_ms(strptime(time || zone, '[%d/%b/%Y:%H:%M:%S%z]')) // 1000 + status
                 + coalesce(try_cast(bytes AS BIGINT), 0) + sign(strlen(client))
                 + sign(strlen(identity)) + sign(strlen(usr)) + sign(strlen(request))
                 + sign(strlen(referer)) + sign(strlen(agent)))::BIGINT
      FROM read_csv(?, delim = ' ', quote = '"', escape = '\\', header = false, auto_detect = false,
        columns = {client: 'VARCHAR', identity: 'VARCHAR', usr: 'VARCHAR', time: 'VARCHAR',
                   zone: 'VARCHAR', request: 'VARCHAR', status: 'INTEGER', bytes: 'VARCHAR',
                   referer: 'VARCHAR', agent: 'VARCHAR'})
      """;

  /** The access log with its time left as text, which shows what the layout costs. */
  @Metasyntax(
      "<client:ip|hostname> <identity:any> <user:rest> '['<time:rest>']' <request:string>"
          + " <status:digits> <bytes:null('-')|digits> <referer:string> <agent:string>")
  record Untimed(
      String client,
      String identity,
      String user,
      String time,
      String request,
      int status,
      OptionalLong bytes,
      String referer,
      String agent) {}

  /** The access log with no more checks than the regex has: no address, and no space in a name. */
  @Metasyntax(
      "<client:any> <identity:any> <user:any> '['<time:date('dd/MMM/yyyy:HH:mm:ss Z')>']'"
          + " <request:string> <status:digits> <bytes:null('-')|digits> <referer:string>"
          + " <agent:string>")
  @SuppressWarnings("metasyntax:supertype-rules-dropped")
  interface Unchecked extends Access {}

  private interface Pass {
    long checksum(Path file) throws IOException, SQLException;
  }

  /** A way that reads less than the others is not {@code whole}, and has its own checksum. */
  private record Way(String name, boolean whole, Pass pass) {}

  private LogFiles() {}

  /** Reads each chosen log a few times to warm up, and then once in each round. */
  static void measure(Pattern chosen, int megabytes, int rounds, Table table) throws IOException {
    for (LogText.Kind kind : LogText.Kind.values()) {
      String log = "LogFile." + kind.name().toLowerCase(Locale.ROOT);
      if (!chosen.matcher(log).find()) {
        continue;
      }
      Path file = Files.createTempFile("metasyntax-", ".log");
      try (Connection duckDb = connect()) {
        List<Way> ways = ways(kind, duckDb);
        LogText.write(kind, file, megabytes * 50_000L);
        for (int warming = 0; warming < 10; warming++) {
          round(ways, file, log, new Table());
        }
        LogText.write(
            kind, file, megabytes * (kind == LogText.Kind.ACCESS ? 1_000_000L : 500_000L));
        for (int round = 0; round < rounds; round++) {
          round(ways, file, log, table);
        }
      } catch (SQLException e) {
        throw new IOException(e);
      } finally {
        Files.delete(file);
      }
    }
  }

  private static void round(List<Way> ways, Path file, String log, Table table)
      throws IOException, SQLException {
    OptionalLong expected = OptionalLong.empty();
    for (Way way : ways) {
      long start = System.nanoTime();
      long checksum = way.pass().checksum(file);
      double speed = 1e3 * (double) Files.size(file) / (double) (System.nanoTime() - start);
      table.row(log + "." + way.name(), "MB/s").comparedWith(log + ".regex").time(speed);
      if (way.whole()) {
        if (expected.orElse(checksum) != checksum) {
          throw new IllegalStateException(log + "." + way.name() + " read other values");
        }
        expected = OptionalLong.of(checksum);
      }
    }
  }

  private static List<Way> ways(LogText.Kind kind, Connection duckDb) {
    List<Way> ways = new ArrayList<>();
    ways.add(new Way("linesAlone", false, lines(line -> line, String::length, false)));
    if (kind == LogText.Kind.JAVA) {
      ways.addAll(contest(new JavaLogParser(), LogByRegex::java, LogFiles::checksum));
      return ways;
    }
    ways.addAll(contest(new AccessParser(), LogByRegex::access, LogFiles::checksum));
    ways.add(new Way("bytesByHand", true, file -> LogByBytes.sum(file, LogFiles::checksum)));
    ways.add(new Way("duckDb", true, file -> query(duckDb, file)));
    if (kind == LogText.Kind.ACCESS) {
      Pass untimed = parsed(new LogFiles_UntimedParser(), hit -> hit.time().length(), false);
      ways.add(new Way("timeAsText", false, untimed));
      Pass unchecked = parsed(new LogFiles_UncheckedParser(), LogFiles::checksum, false);
      ways.add(new Way("anyWords", true, unchecked));
    }
    return ways;
  }

  private static <T> List<Way> contest(
      Parser<T> parser, Function<String, T> regex, ToLongFunction<T> checksum) {
    return List.of(
        new Way("metasyntax", true, parsed(parser, checksum, false)),
        new Way("metasyntaxParallel", true, parsed(parser, checksum, true)),
        new Way("regex", true, lines(regex, checksum, false)),
        new Way("regexParallel", true, lines(regex, checksum, true)));
  }

  private static <T> Pass parsed(Parser<T> parser, ToLongFunction<T> checksum, boolean parallel) {
    return file ->
        sum(Lines.parse(parser, file).map(line -> line.result().orElseThrow()), checksum, parallel);
  }

  @SuppressWarnings("StreamResourceLeak") // sum closes it.
  private static <T> Pass lines(
      Function<String, T> parse, ToLongFunction<T> checksum, boolean parallel) {
    return file -> sum(Files.lines(file).map(parse), checksum, parallel);
  }

  private static <T> long sum(Stream<T> records, ToLongFunction<T> checksum, boolean parallel) {
    try (records) {
      return (parallel ? records.parallel() : records).mapToLong(checksum).sum();
    }
  }

  private static long checksum(Access hit) {
    return hit.time().toEpochSecond()
        + hit.status()
        + hit.bytes().orElse(0)
        + one(hit.client())
        + one(hit.identity())
        + one(hit.user())
        + one(hit.request())
        + one(hit.referer())
        + one(hit.agent());
  }

  private static long checksum(JavaLogRecord entry) {
    return entry.time().toInstant(ZoneOffset.UTC).toEpochMilli()
        + entry.level().name().length()
        + entry.thread().length()
        + entry.logger().length()
        + entry.message().orElse("").length();
  }

  /** Java and DuckDB count the length of a text differently. */
  private static int one(String text) {
    return text.isEmpty() ? 0 : 1;
  }

  private static Connection connect() throws SQLException {
    Properties settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    return DriverManager.getConnection("jdbc:duckdb:", settings);
  }

  private static long query(Connection duckDb, Path file) throws SQLException {
    try (PreparedStatement statement = duckDb.prepareStatement(QUERY)) {
      statement.setString(1, file.toString());
      try (ResultSet result = statement.executeQuery()) {
        result.next();
        return result.getLong(1);
      }
    }
  }
}
