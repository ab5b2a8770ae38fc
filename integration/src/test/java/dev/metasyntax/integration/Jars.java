package dev.metasyntax.integration;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the packaged jars and the test libraries are. */
final class Jars {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("metasyntax.version");
  static final Path RUNTIME = of("runtime", "");
  static final Path PROCESSOR = of("processor", "");

  /** The options with which javac finds both jars. */
  static final List<Object> OPTIONS =
      List.of("-cp", RUNTIME, "-processorpath", path(PROCESSOR, RUNTIME));

  private Jars() {}

  static Path of(String module, String suffix) {
    return ROOT.resolve(module + "/target/metasyntax-" + module + "-" + VERSION + suffix + ".jar");
  }

  /** Returns the jar that a class of the test class path comes from. */
  static Path holding(String className) {
    try {
      Class<?> type = Class.forName(className, false, Jars.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String path(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
