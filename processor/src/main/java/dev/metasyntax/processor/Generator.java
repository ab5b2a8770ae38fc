package dev.metasyntax.processor;

import dev.metasyntax.processor.common.bind.Lombok;
import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.processor.unit.Binder;
import dev.metasyntax.processor.unit.Emitter;
import dev.metasyntax.processor.unit.Inspector;
import dev.metasyntax.processor.unit.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Binds and writes each annotated type, in the first round that knows all it refers to. */
final class Generator {
  /** Names a type from round to round, which its element does not outlive. */
  private record Key(String name, TargetModule module) {}

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::name).thenComparing(key -> key.module().name());

  /** Types that wait for another type to be generated. */
  private final Set<Key> deferred = new TreeSet<>(ORDER);

  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final SourceWriter writer;
  private final Pages pages;
  private final Schemas schemas;
  private final @Nullable Inspector inspector;

  Generator(ProcessingEnvironment environment, @Nullable Inspector inspector) {
    this.inspector = inspector;
    this.environment = environment;
    this.reporter = new Reporter(environment.getMessager());
    this.writer = new SourceWriter(environment, reporter);
    this.pages = new Pages(environment, reporter);
    pages.checkOption();
    this.schemas = new Schemas(environment, reporter);
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    writer.noteRoots(round.getRootElements());
    Map<Key, TypeElement> types = new TreeMap<>(ORDER);
    for (Key key : deferred) {
      types.put(key, Objects.requireNonNull(key.module().findType(key.name())));
    }
    deferred.clear();
    for (TypeElement annotation : annotations) {
      for (Element element : round.getElementsAnnotatedWith(annotation)) {
        Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
        if (owner instanceof TypeElement type
            && !annotation.getQualifiedName().contentEquals(OwnAnnotations.COMMENTS)) {
          String name = type.getQualifiedName().toString();
          types.put(new Key(name, TargetModule.of(environment, type)), type);
        }
      }
    }
    types.forEach(
        (key, type) -> {
          try {
            process(key, type, round.processingOver());
          } catch (RuntimeException | StackOverflowError e) {
            reporter.crash(type, e);
          }
        });
  }

  private void process(Key key, TypeElement type, boolean lastRound) {
    Elements elements = environment.getElementUtils();
    Binder.Bound bound = Binder.bind(elements, environment.getTypeUtils(), type, inspector);
    Unit unit = bound.unit();
    boolean mayMend = bound.unresolved() || (unit == null && Lombok.isPresent(elements));
    if (mayMend && !lastRound) {
      deferred.add(key);
      return;
    }
    bound.complaints().forEach(reporter::report);
    if (inspector != null) {
      inspector.bound(unit, bound.complaints());
    }
    // A type is left for the last round only if an error has ended the others early.
    if (unit != null && !lastRound) {
      // What is compiled with the spec cannot change without it, or Freshness says so.
      List<PositionalCall> guarded =
          bound.positionalCalls().stream()
              .filter(call -> !writer.isCompiling(key.module(), call.declaredIn()))
              .toList();
      Predicate<String> inPackage = key.module().neighboursOf(unit.names().source());
      if (writer.write(type, Emitter.emit(unit, inPackage, guarded))) {
        pages.write(type, unit);
        schemas.write(type, unit);
      }
    }
  }
}
