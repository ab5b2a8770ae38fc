package dev.metasyntax.processor.common.bind;

import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The compiler's utilities and the complaints so far, while one annotated type is bound. */
public final class Context {
  /** The compiler's elements. */
  public final Elements elements;

  /** The compiler's types. */
  public final Types types;

  /** Answers about types, as seen from the annotated type's package. */
  public final JavaTypes java;

  /** The errors and warnings so far. */
  public final List<Complaint> complaints = new ArrayList<>();

  /** The calls so far that depend on the order of a declaration. */
  public final Set<PositionalCall> positionalCalls;

  /** Whether a complaint may go away once another processor has written a type. */
  public boolean unresolved;

  /**
   * Whether the type has passed our checks in an earlier build. Its class file may hide the
   * {@code @Nullable} that it passed them with.
   */
  public boolean checkedBefore;

  private final Element owner;

  /** Starts with no complaints, in the package of an element. */
  public Context(Elements elements, Types types, Element owner) {
    this(
        elements,
        types,
        new JavaTypes(elements, types, elements.getPackageOf(owner)),
        new LinkedHashSet<>(),
        owner);
  }

  private Context(
      Elements elements,
      Types types,
      JavaTypes java,
      Set<PositionalCall> positionalCalls,
      Element owner) {
    this.owner = owner;
    this.elements = elements;
    this.types = types;
    this.java = java;
    this.positionalCalls = positionalCalls;
  }

  /** Returns a context for the same package, whose complaints are kept apart from these. */
  public Context aside() {
    return new Context(elements, types, java, positionalCalls, owner);
  }

  /**
   * Returns the comment of a type or a method. That of another jar may be kept on its parser. The
   * type that is being bound is not asked for one, since javac would then read the parser of an
   * earlier build.
   */
  public Javadoc docOf(Element element) {
    boolean isOwn =
        element.equals(owner)
            || (!(element instanceof TypeElement) && owner.equals(element.getEnclosingElement()));
    return isOwn && elements.getDocComment(element) == null
        ? Javadoc.NONE
        : Javadoc.of(elements, element);
  }

  /** Notes an error. */
  public void error(Site site, Diagnosis message) {
    complaints.add(new Complaint(Diagnostic.Kind.ERROR, site, message));
  }

  /** Notes an error on a declaration. */
  public void error(Element element, Diagnosis message) {
    error(Site.of(element), message);
  }

  /** Notes an error that a later round may mend. */
  public void unresolved(Site site, String what) {
    unresolved = true;
    error(site, BuildFault.UNRESOLVED.message(what));
  }

  /** Returns an annotation, and notes if any of its values is not known yet. */
  public @Nullable Annotated annotation(Element element, Class<? extends Annotation> type) {
    Annotated use = Annotated.find(element, type);
    if (use != null && use.isUnresolved()) {
      unresolved(use.site("value"), "a value of @" + type.getSimpleName());
    }
    return use;
  }

  /** Returns how many errors there are so far. */
  public long errors() {
    return complaints.stream().filter(c -> c.kind() == Diagnostic.Kind.ERROR).count();
  }
}
