package dev.metasyntax.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarsIT {
  /** Guards against growth by accident, such as a dependency that is packed in. */
  @Test
  void theRuntimeStaysUnderItsDocumentedSize() throws IOException {
    long size = Files.size(Jars.RUNTIME);
    assertTrue(size <= 650_000, size + " bytes");
  }

  @Test
  void theRuntimeRequiresOnlyJavaBase() {
    ModuleDescriptor module =
        ModuleFinder.of(Jars.RUNTIME).find("dev.metasyntax").orElseThrow().descriptor();
    assertEquals(
        List.of("java.base"),
        module.requires().stream().map(ModuleDescriptor.Requires::name).toList());
  }

  @Test
  void javaPoetIsRelocatedWithItsLicence() throws IOException {
    List<String> classes =
        names(Jars.PROCESSOR).stream().filter(n -> n.endsWith(".class")).toList();
    assertTrue(classes.contains("dev/metasyntax/processor/shaded/javapoet/JavaFile.class"));
    for (String name : classes) {
      assertTrue(name.startsWith("dev/metasyntax/processor/"), name);
    }
    assertFalse(
        read(Jars.PROCESSOR, "dev/metasyntax/processor/common/emit/Source.class")
            .contains("com/palantir"));
    String folder = "META-INF/licenses/javapoet/";
    assertTrue(
        read(Jars.PROCESSOR, folder + "LICENSE.txt").contains("END OF TERMS AND CONDITIONS"));
    assertTrue(read(Jars.PROCESSOR, folder + "NOTICE.txt").contains("Copyright"));
  }

  /** With that declaration Gradle keeps a parser whose constants or inherited commands changed. */
  @Test
  void noProcessorIsDeclaredIncrementalForGradle() throws IOException {
    assertFalse(names(Jars.PROCESSOR).stream().anyMatch(name -> name.contains("gradle")));
  }

  @Test
  void theProcessorThatClaimsComesLast() throws IOException {
    assertEquals(
        List.of(
            "FreshnessProcessor", "IndexProcessor", "IndexProcessorClaim", "MetasyntaxProcessor"),
        read(Jars.PROCESSOR, "META-INF/services/" + Processor.class.getName())
            .replace("dev.metasyntax.processor.", "")
            .lines()
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "runtime,   -sources, dev/metasyntax/Parser.java",
    "runtime,   -javadoc, dev/metasyntax/Parser.html",
    "processor, -sources, dev/metasyntax/processor/MetasyntaxProcessor.java",
    "processor, -javadoc, dev/metasyntax/processor/MetasyntaxProcessor.html",
  })
  void sourcesAndJavadocAreAttached(String module, String suffix, String file) throws IOException {
    assertTrue(names(Jars.of(module, suffix)).stream().anyMatch(name -> name.endsWith(file)));
  }

  private static List<String> names(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String read(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
