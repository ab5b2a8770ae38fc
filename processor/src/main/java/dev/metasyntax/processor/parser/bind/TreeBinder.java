package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Binds a type that holds itself, and each such type that it reaches, once. */
final class TreeBinder {
  /**
   * A subtype before its operands are known.
   *
   * @param complain reports a fault of its spec
   */
  record Draft(Part.Case bound, Annotated annotation, Consumer<Diagnosis> complain) {}

  private final SpecContext outer;
  private final Span span;
  private final Tags tags = new Tags();
  private final List<TypeElement> families = new ArrayList<>();

  /** Whether the root's own parser is being made, so that no one else reports its faults. */
  private final boolean isOwn;

  private boolean anyCase;
  private boolean loose;

  /** The span is that of the slot which calls the tree. */
  TreeBinder(SpecContext outer, Span span, boolean isOwn) {
    this.outer = outer;
    this.span = span;
    this.isOwn = isOwn;
    this.loose = outer.settings().looseSpaces();
  }

  /** Returns whether the grammar that is being bound ignores case. */
  boolean ignoresCase() {
    return anyCase;
  }

  /** Notes that a slot within the tree calls a type. */
  void reach(TypeElement family) {
    if (!families.contains(family)) {
      families.add(family);
    }
  }

  /** Returns the tree, or null after a complaint. */
  @Nullable Tree bind(TypeElement root) {
    long known = outer.context().errors();
    reach(root);
    List<Tree.NodeType> types = new ArrayList<>();
    Map<Integer, Consumer<Diagnosis>> complaints = new HashMap<>();
    for (int i = 0; i < families.size() && known == outer.context().errors(); i++) {
      TypeElement family = families.get(i);
      Annotated grammar = Annotated.find(family, dev.metasyntax.Grammar.class);
      List<Draft> drafts = drafts(family, grammar, isOwn && i == 0);
      drafts.forEach(draft -> complaints.put(draft.bound.tag(), draft.complain));
      ClassName name = ClassName.get(family);
      types.add(
          new Tree.NodeType(
              name,
              new OperatorBinder(name, grammar != null).bind(drafts),
              grammar != null,
              grammar == null ? "" : grammar.text("brackets"),
              grammar == null
                  ? Tree.USUAL_DEPTH
                  : grammar.get("maxDepth", Integer.class, Tree.USUAL_DEPTH)));
      if (isOwn && i == 0 && grammar != null) {
        warnOfHidden(types.get(0), drafts);
      }
    }
    Tree tree = new Tree(types);
    if (known == outer.context().errors()) {
      new TreeChecks(
              tree,
              (subtype, fault) ->
                  Objects.requireNonNull(complaints.get(subtype.tag())).accept(fault))
          .check();
    }
    return known == outer.context().errors() ? tree : null;
  }

  private void warnOfHidden(Tree.NodeType type, List<Draft> drafts) {
    for (int i = 0; i < drafts.size(); i++) {
      Tree.Subtype subtype = type.subtypes().get(i);
      Tree.Subtype earlier = HiddenSubtypes.hiding(type, subtype);
      if (earlier != null) {
        SpecSite spec = SpecSite.of(outer.context(), drafts.get(i).annotation);
        spec.warning(
            spec.whole(), SlotFault.SUBTYPE_HIDDEN.message(earlier.name(), subtype.name()));
      }
    }
  }

  private List<Draft> drafts(TypeElement family, @Nullable Annotated grammar, boolean reports) {
    // A record that a grammar holds, such as the member of a JSON object, is read as a part of it.
    if (grammar != null) {
      anyCase = grammar.get("ignoreCase", Boolean.class, false);
      loose = grammar.get("looseSpaces", Boolean.class, true);
    }
    NestedSpecs specs = NestedSpecs.within(this, family);
    SpecContext in =
        new SpecContext(
            outer.spec(),
            outer.vocabulary(),
            outer.settings().withLooseSpaces(loose),
            outer.placeholder(),
            specs,
            tags,
            new HashMap<>());
    List<Draft> drafts = new ArrayList<>();
    for (TypeElement leaf : NestedSpecs.leaves(family)) {
      Part.Case bound = specs.bindSubtype(in, family, leaf, tags.next(), span, reports);
      if (bound != null) {
        Annotated annotation =
            Objects.requireNonNull(
                Annotated.find(
                    Objects.requireNonNull(NestedSpecs.declaring(leaf)), Metasyntax.class));
        SpecSite own = SpecSite.of(outer.context(), annotation);
        Consumer<Diagnosis> complain =
            fault -> (reports ? own : outer.spec()).error(reports ? own.whole() : span, fault);
        if (bound.hasOptions()) {
          complain.accept(SlotFault.OPTIONS_IN_TREE.message(leaf.getSimpleName()));
        } else if (grammar != null && leaf.getKind() != ElementKind.RECORD) {
          complain.accept(SlotFault.SUBTYPE_NO_RECORD.message(leaf.getSimpleName()));
        }
        drafts.add(new Draft(bound, annotation, complain));
      }
    }
    return drafts;
  }
}
