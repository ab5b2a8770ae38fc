package dev.metasyntax.processor;

import com.google.auto.service.AutoService;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.unit.Inspector;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Generates records, parsers and validators.
 *
 * <p>It is not declared incremental for Gradle, which would compile the user of a changed constant
 * again without generating again, and would show it other sources as class files, without the
 * Javadoc and the names of parameters.
 */
@AutoService(Processor.class)
public final class MetasyntaxProcessor extends AbstractProcessor {
  private final @Nullable Inspector inspector;
  private @Nullable Generator generator;

  /** Called by the compiler. */
  public MetasyntaxProcessor() {
    this(null);
  }

  /** Called by the playground. This is not API. */
  public MetasyntaxProcessor(@Nullable Inspector inspector) {
    this.inspector = inspector;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Pages.OPTION, Schemas.OPTION);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    Set<String> names = new HashSet<>(OwnAnnotations.SPECS);
    names.addAll(OwnAnnotations.DEFINITIONS);
    names.add(OwnAnnotations.COMMENTS);
    return names;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // -Xlint:processing warns of unclaimed ones.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (generator == null && !annotations.isEmpty()) {
      Diagnosis fault = RuntimeVersion.fault(processingEnv.getElementUtils());
      if (fault == null) {
        generator = new Generator(processingEnv, inspector);
      } else {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, fault.toString());
      }
    }
    if (generator != null) {
      generator.process(annotations, round);
    }
    return true;
  }
}
