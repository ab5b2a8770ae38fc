package dev.metasyntax.processor;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds what the code generated for a spec is made from, outside the spec's own top-level type. An
 * input is a type, such as {@code a.Colour}, or a constant, such as {@code a.Shared#OPTIONS}.
 */
final class SpecInputs {
  private final TargetModule module;
  private final Set<TypeElement> compiling;
  private final List<VariableElement> constants = new ArrayList<>();
  private final Map<TypeElement, TypeOutline> outlines = new HashMap<>();

  SpecInputs(TargetModule module, List<TypeElement> compiling) {
    this.module = module;
    this.compiling = new HashSet<>(compiling);
    compiling.forEach(type -> constants.addAll(constantsOf(type)));
  }

  /**
   * Returns the hash of each input of a spec.
   *
   * @param earlier its inputs in the last run, which may have compiled more constants than this one
   */
  Map<String, String> of(TypeElement spec, Collection<String> earlier) {
    Set<TypeElement> types = new HashSet<>();
    reach(spec, types);
    String texts =
        types.stream().flatMap(t -> outline(t).texts().stream()).collect(Collectors.joining("\0"));
    List<Element> inputs = new ArrayList<>(types);
    // The compiler does not say which constants an annotation names, but their text shows in it.
    List<VariableElement> candidates = new ArrayList<>(constants);
    candidates.addAll(ElementFilter.fieldsIn(findAll(earlier)));
    for (VariableElement constant : candidates) {
      if (constant.getConstantValue() instanceof String text
          && !text.isBlank()
          && texts.contains(text)) {
        inputs.add(constant);
      }
    }
    // A rule names a constant in its text.
    types.stream()
        .flatMap(type -> constantsOf(type).stream())
        .filter(constant -> texts.contains(constant.getSimpleName()))
        .forEach(inputs::add);
    Map<String, String> hashes = new TreeMap<>();
    for (Element input : inputs) {
      if (!topLevel(input).equals(topLevel(spec))) {
        hashes.put(name(input), hash(input));
      }
    }
    return hashes;
  }

  /** Returns the hash that an input has now. */
  String hash(String input) {
    Element element = find(input);
    return element == null ? "gone" : hash(element);
  }

  /** Returns the top-level types of those inputs that are constants, or have texts of ours. */
  List<String> holdersOfTexts(Collection<String> inputs) {
    return findAll(inputs).stream()
        .filter(input -> !(input instanceof TypeElement type) || !outline(type).texts().isEmpty())
        .map(input -> topLevel(input).canonicalName())
        .toList();
  }

  private String hash(Element input) {
    Object facts =
        input instanceof VariableElement constant
            ? constant.getConstantValue()
            : outline((TypeElement) input).facts();
    return Integer.toHexString(String.valueOf(facts).hashCode());
  }

  /** Gathers types, but does not go on into a library that has nothing to do with us. */
  private void reach(TypeElement start, Set<TypeElement> found) {
    List<TypeElement> open = new ArrayList<>(List.of(start));
    while (!open.isEmpty()) {
      TypeElement type = open.remove(open.size() - 1);
      if (!type.getQualifiedName().toString().startsWith("java.") && found.add(type)) {
        TypeOutline outline = outline(type);
        if (compiling.contains(type) || !outline.facts().isEmpty()) {
          open.addAll(outline.mentioned());
        }
      }
    }
  }

  private TypeOutline outline(TypeElement type) {
    return outlines.computeIfAbsent(type, TypeOutline::new);
  }

  private List<Element> findAll(Collection<String> inputs) {
    List<Element> found = new ArrayList<>();
    for (String input : inputs) {
      Element element = find(input);
      if (element != null) {
        found.add(element);
      }
    }
    return found;
  }

  private @Nullable Element find(String input) {
    TypeElement type = module.findType(input.replaceFirst("#.*", ""));
    return type == null || !input.contains("#")
        ? type
        : constantsOf(type).stream().filter(c -> name(c).equals(input)).findFirst().orElse(null);
  }

  private static List<VariableElement> constantsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getConstantValue() != null)
        .toList();
  }

  private static String name(Element input) {
    String type = owner(input).getQualifiedName().toString();
    return input instanceof TypeElement ? type : type + "#" + input.getSimpleName();
  }

  private static ClassName topLevel(Element input) {
    return ClassName.get(owner(input)).topLevelClassName();
  }

  private static TypeElement owner(Element input) {
    return input instanceof TypeElement type
        ? type
        : (TypeElement) Objects.requireNonNull(input.getEnclosingElement());
  }
}
