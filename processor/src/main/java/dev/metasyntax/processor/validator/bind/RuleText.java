package dev.metasyntax.processor.validator.bind;

import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.processor.validator.syntax.RulesReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * The text of all the rules of a type: with {@code inherit}, that of each supertype and then its
 * own. A name in a rule means what it does on the type that declares the rule.
 */
final class RuleText {
  /** The rules of one type, which start at an offset of the whole text. */
  record Part(int start, TypeElement owner, Vocabulary vocabulary) {}

  final SpecSite spec;
  private final List<Part> parts = new ArrayList<>();

  RuleText(SpecSite own, Vocabulary vocabulary, TypeElement owner) {
    Context context = own.context();
    StringBuilder text = new StringBuilder();
    boolean onType = own.site().element().equals(owner);
    for (TypeElement source : onType ? sources(context, owner) : List.of(owner)) {
      boolean isOwn = source.equals(owner);
      parts.add(
          new Part(
              text.length(),
              source,
              isOwn ? vocabulary : VocabularyReader.read(context.aside(), source)));
      text.append(isOwn ? own.text() : textOf(source) + ";\n");
    }
    this.spec = new SpecSite(context, own.site(), text.toString());
  }

  Part at(Span span) {
    Part found = parts.get(0);
    for (Part part : parts) {
      found = part.start() <= span.start() ? part : found;
    }
    return found;
  }

  /** Returns whether an expression calls the built-in check of one of some names. */
  boolean calls(RuleNode.Expr expr, Collection<String> names) {
    return expr instanceof RuleNode.Call call
        && names.contains(call.name())
        && !at(call.span()).vocabulary().checks().containsKey(call.name());
  }

  /** Returns the types whose rules hold for a type: the most general first, and itself last. */
  static List<TypeElement> sources(Context context, TypeElement type) {
    Annotated rules = Annotated.find(type, TypedAs.class);
    List<TypeElement> sources = new ArrayList<>();
    if (rules != null && rules.get("inherit", Boolean.class, false)) {
      sources.addAll(supertypesWithRules(context, type));
    }
    sources.add(type);
    return sources;
  }

  /** Returns the supertypes that have rules, each after its own supertypes. */
  static List<TypeElement> supertypesWithRules(Context context, TypeElement type) {
    Set<TypeElement> above = new LinkedHashSet<>();
    addSupertypes(context, type, above);
    return above.stream().filter(parent -> !textOf(parent).isBlank()).toList();
  }

  private static void addSupertypes(Context context, TypeElement type, Set<TypeElement> found) {
    for (TypeMirror mirror : context.types.directSupertypes(type.asType())) {
      if (context.types.asElement(mirror) instanceof TypeElement parent
          && !found.contains(parent)) {
        addSupertypes(context, parent, found);
        found.add(parent);
      }
    }
  }

  static String textOf(TypeElement type) {
    Annotated rules = Annotated.find(type, TypedAs.class);
    return rules == null ? "" : rules.text("value");
  }

  /** Returns whether any check or slot in the rules of another type passes a test. */
  static boolean uses(Context context, TypeElement type, Predicate<RuleNode.Expr> test) {
    return sources(context, type).stream()
        .flatMap(source -> RulesReader.read(textOf(source)).tree().stream())
        .flatMap(rule -> rule.checks().leaves())
        .anyMatch(test);
  }
}
