package dev.metasyntax.processor;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Keeps the {@link SpecInputs} of a module's specs in a file, and compares them in a later run for
 * the specs that it does not compile. A line of the file is {@code a.Paint a.Colour=1f3c}.
 */
final class Freshness implements ModuleProcessor.Job {
  private static final String LIST = "inputs";

  private final TargetModule module;

  /** The top-level types that are being compiled. */
  private final Set<String> compiling = new TreeSet<>();

  Freshness(TargetModule module) {
    this.module = module;
  }

  @Override
  public void process(List<Element> roots, RoundEnvironment round) {
    ElementFilter.typesIn(roots).forEach(type -> compiling.add(type.getQualifiedName().toString()));
    if (!round.processingOver() || round.errorRaised()) {
      return;
    }
    List<TypeElement> types = new ArrayList<>();
    for (String name : compiling) {
      TypeElement root = module.findType(name);
      if (root != null) {
        types.addAll(ElementFilter.typesIn(AnnotatedTypes.within(root).toList()));
      }
    }
    SpecInputs inputs = new SpecInputs(module, types);
    Map<String, Map<String, String>> earlier = load();
    Map<String, Map<String, String>> now = new TreeMap<>(earlier);
    now.keySet().removeIf(top -> compiling.contains(top) || !stillHasSpec(top));
    now.forEach((top, hashes) -> check(top, hashes, inputs));
    for (TypeElement type : types) {
      if (AnnotatedTypes.hasSpec(type)) {
        String top = ClassName.get(type).topLevelClassName().canonicalName();
        now.computeIfAbsent(top, first -> new TreeMap<>())
            .putAll(inputs.of(type, earlier.getOrDefault(top, Map.of()).keySet()));
      }
    }
    now.values().removeIf(Map::isEmpty);
    if (!now.equals(earlier)) {
      save(now);
    }
  }

  private boolean stillHasSpec(String top) {
    TypeElement type = module.hasClassFile(top) ? module.findType(top) : null;
    return type != null && AnnotatedTypes.within(type).anyMatch(AnnotatedTypes::hasSpec);
  }

  private void check(String spec, Map<String, String> hashes, SpecInputs inputs) {
    List<String> changed =
        hashes.keySet().stream()
            .filter(input -> !inputs.hash(input).equals(hashes.get(input)))
            .map(input -> input.replace('#', '.'))
            .toList();
    if (changed.isEmpty()) {
      return;
    }
    // An annotation or another constant holds a copy of a constant, so those are old too.
    Set<String> old = new TreeSet<>(inputs.holdersOfTexts(hashes.keySet()));
    old.removeIf(top -> compiling.contains(top) || !module.hasClassFile(top));
    old.add(spec);
    // An IDE may compile the spec next, and an error would keep it from getting that far.
    report(
        module.isInIde() ? Diagnostic.Kind.NOTE : Diagnostic.Kind.ERROR,
        BuildFault.STALE_CODE.message(
            spec, String.join(" and ", changed), String.join(" and ", old)));
  }

  private Map<String, Map<String, String>> load() {
    Map<String, Map<String, String>> specs = new TreeMap<>();
    for (String line : module.recall(LIST)) {
      String[] words = line.split("[ =]", -1);
      Map<String, String> hashes = new TreeMap<>();
      for (int i = 1; i + 1 < words.length; i += 2) {
        hashes.put(words[i], words[i + 1]);
      }
      specs.put(words[0], hashes);
    }
    return specs;
  }

  private void save(Map<String, Map<String, String>> specs) {
    StringBuilder text = new StringBuilder();
    specs.forEach(
        (spec, hashes) -> {
          text.append(spec);
          hashes.forEach((input, hash) -> text.append(' ').append(input).append('=').append(hash));
          text.append('\n');
        });
    try {
      module.remember(LIST, text.toString());
    } catch (IOException e) {
      report(
          Diagnostic.Kind.ERROR,
          BuildFault.CANNOT_WRITE.message("the list of inputs", e.getMessage()));
    }
  }

  private void report(Diagnostic.Kind kind, Diagnosis message) {
    module.environment().getMessager().printMessage(kind, message.toString());
  }
}
