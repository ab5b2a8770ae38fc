package dev.metasyntax.processor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** A processor that keeps a job for each module being compiled, and claims no annotation. */
abstract class ModuleProcessor extends AbstractProcessor {
  /** The work on one module, from round to round. */
  interface Job {
    /** Does a round's work, given those of its root elements that lie in the module. */
    void process(List<Element> roots, RoundEnvironment round);
  }

  private final Map<TargetModule, Job> jobs = new LinkedHashMap<>();

  abstract Job start(TargetModule module);

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (jobs.isEmpty() && RuntimeVersion.fault(processingEnv.getElementUtils()) != null) {
      return false; // MetasyntaxProcessor reports it.
    }
    Map<TargetModule, List<Element>> roots = new LinkedHashMap<>();
    for (Element root : round.getRootElements()) {
      TargetModule module = TargetModule.of(processingEnv, root);
      jobs.computeIfAbsent(module, this::start);
      roots.computeIfAbsent(module, first -> new ArrayList<>()).add(root);
    }
    jobs.forEach((module, job) -> job.process(roots.getOrDefault(module, List.of()), round));
    return false;
  }
}
