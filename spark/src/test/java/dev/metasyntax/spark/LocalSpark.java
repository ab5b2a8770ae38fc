package dev.metasyntax.spark;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** Real Spark on this machine, which listens on loopback only. */
final class LocalSpark {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.master", "local[2]",
          "spark.driver.host", "127.0.0.1",
          "spark.driver.bindAddress", "127.0.0.1",
          "spark.ui.enabled", "false",
          "spark.sql.shuffle.partitions", "2",
          "spark.sql.session.timeZone", "UTC");

  private LocalSpark() {}

  static SparkSession.Builder in(Path directory) {
    SparkSession.Builder session = SparkSession.builder();
    SETTINGS.forEach(session::config);
    return session.config("spark.sql.warehouse.dir", directory.resolve("warehouse").toString());
  }

  /** Returns the command that runs a job in a JVM of its own, set up as by spark-submit. */
  static List<String> command(Path classes, String... mainAndArguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    SETTINGS.forEach((key, value) -> command.add("-D" + key + "=" + value));
    command.add("-cp");
    command.add(classes + File.pathSeparator + System.getProperty("java.class.path"));
    command.addAll(List.of(mainAndArguments));
    return command;
  }
}
