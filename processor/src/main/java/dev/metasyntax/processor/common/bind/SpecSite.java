package dev.metasyntax.processor.common.bind;

import dev.metasyntax.processor.common.syntax.Parsed;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.util.List;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** A spec in an annotation, and the way to complain about a place in it. */
public record SpecSite(Context context, Site site, String text) {
  /** Returns the site of an annotation's value. */
  public static SpecSite of(Context context, Annotated annotation) {
    return new SpecSite(context, annotation.site("value"), annotation.text("value"));
  }

  /** Notes an error, with a caret under a span. */
  public void error(Span span, Diagnosis message) {
    complain(Diagnostic.Kind.ERROR, new Problem(span, message));
  }

  /**
   * Notes a warning, unless {@code @SuppressWarnings} stands round the spec with {@code
   * "metasyntax"}, or with {@code "metasyntax:"} and the warning's id.
   */
  public void warning(Span span, Diagnosis message) {
    List<String> keys = List.of("metasyntax", "metasyntax:" + message.id());
    for (Element e = site.element(); e != null; e = e.getEnclosingElement()) {
      SuppressWarnings silenced = e.getAnnotation(SuppressWarnings.class);
      if (silenced != null && List.of(silenced.value()).stream().anyMatch(keys::contains)) {
        return;
      }
    }
    complain(Diagnostic.Kind.WARNING, new Problem(span, message));
  }

  private void complain(Diagnostic.Kind kind, Problem problem) {
    context.complaints.add(new Complaint(kind, site, problem.render(text), problem));
  }

  /** Reports the faults of syntax and returns the tree. */
  public <T> T accept(Parsed<T> parsed) {
    parsed.problems().forEach(problem -> error(problem.span(), problem.message()));
    return parsed.tree();
  }

  /** Returns the span of the whole spec. */
  public Span whole() {
    return new Span(0, text.length());
  }
}
