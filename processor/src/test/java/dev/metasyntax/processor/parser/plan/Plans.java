package dev.metasyntax.processor.parser.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.unit.Binder;
import dev.metasyntax.processor.unit.Unit;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Plans the type {@code Spec}, and generates nothing. */
@SupportedAnnotationTypes("*")
final class Plans extends AbstractProcessor {
  private Binder.Bound bound;

  static Plan of(String spec) {
    return ofSource("@Metasyntax(" + Build.literal(spec) + ") interface Spec {}");
  }

  static String text(String spec) {
    return PlanText.of(of(spec));
  }

  static Plan ofSource(String declarations) {
    Parsing parsing = bind(declarations);
    return Planner.plan(parsing.grammar(), parsing.settings());
  }

  static String textOfTree(String declarations) {
    Parsing parsing = bind(declarations);
    Tree tree = Tree.calledBy(parsing.grammar().parts()).get(0);
    return PlanText.of(
        TreePlan.of(tree, Planner.plan(parsing.grammar(), parsing.settings()), parsing.settings()));
  }

  private static Parsing bind(String declarations) {
    Plans plans = new Plans();
    assertEquals(
        List.of(), Build.javac(plans).compile(Build.source("test.Spec", declarations)).errors());
    assertEquals(List.of(), plans.bound.complaints());
    return ((Unit.Single) plans.bound.unit()).parsing();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (bound == null) {
      var elements = processingEnv.getElementUtils();
      bound =
          Binder.bind(elements, processingEnv.getTypeUtils(), elements.getTypeElement("test.Spec"));
    }
    return false;
  }
}
