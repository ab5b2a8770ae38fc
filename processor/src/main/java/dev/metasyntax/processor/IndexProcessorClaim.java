package dev.metasyntax.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims {@code @Index} after {@link IndexProcessor} has seen it, since {@code -Xlint:processing}
 * warns of an unclaimed annotation. A processor claims all of its annotations or none.
 */
@AutoService(Processor.class)
public final class IndexProcessorClaim extends AbstractProcessor {
  /** Called by the compiler. */
  public IndexProcessorClaim() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(OwnAnnotations.INDEX);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // That is its whole job.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }
}
