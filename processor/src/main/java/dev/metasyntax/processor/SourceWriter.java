package dev.metasyntax.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.common.emit.Source;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Writes generated files, and refuses names that are taken or too long. */
final class SourceWriter {
  private record Name(TargetModule module, ClassName type) {}

  /** In bytes, on the usual file systems. */
  private static final int LONGEST_FILE_NAME = 255;

  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final Map<Name, Element> declared = new HashMap<>();
  private final Map<Name, Element> generatedFor = new HashMap<>();
  private final Map<TargetModule, EarlierOutput> earlierOutput = new HashMap<>();

  SourceWriter(ProcessingEnvironment environment, Reporter reporter) {
    this.environment = environment;
    this.reporter = reporter;
  }

  /** Notes the types being compiled, and checks those among them that the last round wrote. */
  void noteRoots(Collection<? extends Element> roots) {
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      Name name = new Name(TargetModule.of(environment, type), ClassName.get(type));
      declared.put(name, type);
      Element origin = generatedFor.get(name);
      if (origin != null && EarlierOutput.isMixedInto(type)) {
        reporter.error(origin, BuildFault.EARLIER_OUTPUT_READ.message(name.type()));
      }
    }
  }

  /** Returns whether the source of a type is part of this run. */
  boolean isCompiling(TargetModule module, ClassName type) {
    return declared.containsKey(new Name(module, type.topLevelClassName()));
  }

  /** Writes all of the files or, if a name is taken or too long, none. */
  boolean write(Element origin, List<Source> sources) {
    TargetModule module = TargetModule.of(environment, origin);
    if (!sources.stream()
        .allMatch(
            source -> fits(origin, source) && isFree(origin, new Name(module, source.name())))) {
      return false;
    }
    EarlierOutput earlier = earlierOutput.computeIfAbsent(module, EarlierOutput::new);
    for (Source source : sources) {
      generatedFor.put(new Name(module, source.name()), origin);
      try (Writer out = earlier.replace(source.name(), origin).openWriter()) {
        out.write(source.text());
      } catch (IOException e) {
        reporter.error(origin, BuildFault.CANNOT_WRITE.message(source.name(), e.getMessage()));
      }
    }
    return true;
  }

  private boolean fits(Element origin, Source source) {
    for (String file : source.classFiles()) {
      int length = file.getBytes(UTF_8).length;
      if (length > LONGEST_FILE_NAME) {
        reporter.error(origin, BuildFault.NAME_TOO_LONG.message(file, length, LONGEST_FILE_NAME));
        return false;
      }
    }
    return true;
  }

  private boolean isFree(Element origin, Name name) {
    Element rival = generatedFor.getOrDefault(name, declared.get(name));
    if (rival == null) {
      return true;
    }
    Diagnosis message;
    if (generatedFor.containsKey(name)) {
      message = BuildFault.GENERATED_TWICE.message(rival, origin, name.type());
    } else if (EarlierOutput.hasSource(name.module(), name.type())) {
      reporter.error(origin, BuildFault.EARLIER_OUTPUT_AMONG_SOURCES.message(name.type()));
      return false;
    } else {
      message = BuildFault.GENERATED_AND_DECLARED.message(name.type(), origin);
    }
    reporter.error(origin, message);
    reporter.error(rival, message);
    return false;
  }
}
