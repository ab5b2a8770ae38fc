package dev.metasyntax.processor;

import com.google.auto.service.AutoService;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.Processor;

/**
 * Generates indexes. It supports the members' annotations, so that it runs when a member alone is
 * compiled, and so must come before {@link MetasyntaxProcessor}, which claims them. It does in the
 * service file, which is sorted by name.
 */
@AutoService(Processor.class)
public final class IndexProcessor extends ModuleProcessor {
  /** Called by the compiler. */
  public IndexProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    Set<String> names = new HashSet<>(OwnAnnotations.SPECS);
    names.add(OwnAnnotations.INDEX);
    return names;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Pages.OPTION);
  }

  @Override
  Job start(TargetModule module) {
    return new Indexes(module);
  }
}
