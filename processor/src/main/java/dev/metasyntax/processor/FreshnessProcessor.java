package dev.metasyntax.processor;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.Processor;

/**
 * Reports a build that compiles something a parser or validator was generated from, but not the
 * spec itself. It runs whatever is compiled, since that may be an enum or a constant alone.
 */
@AutoService(Processor.class)
public final class FreshnessProcessor extends ModuleProcessor {
  /** Called by the compiler. */
  public FreshnessProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  Job start(TargetModule module) {
    return new Freshness(module);
  }
}
