package dev.metasyntax.processor;

import dev.metasyntax.Index;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.index.IndexBinder;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The top-level types and packages of a module that hold a spec or an index. A compiler shows a
 * processor only what it compiles, so this list is kept in a file for the next run.
 */
final class AnnotatedTypes {
  private static final String LIST = "annotated";
  private static final String PACKAGE_INFO = ".package-info";

  private final TargetModule module;
  private final Set<String> names = new TreeSet<>();
  private final boolean existed;

  AnnotatedTypes(TargetModule module) {
    this.module = module;
    names.addAll(module.recall(LIST));
    existed = !names.isEmpty();
    // What has no class file has been deleted, or is about to be compiled and noted anew.
    names.removeIf(name -> !module.hasClassFile(name));
  }

  /** Notes what a type or package that is being compiled holds now. */
  void note(Element root) {
    String name =
        root instanceof PackageElement home
            ? home.getQualifiedName() + PACKAGE_INFO
            : root instanceof TypeElement type ? type.getQualifiedName().toString() : "";
    if (within(root).anyMatch(e -> hasSpec(e) || Annotated.find(e, Index.class) != null)) {
      names.add(name);
    } else {
      names.remove(name);
    }
  }

  /** Returns the types that have a parser or a validator, by qualified name. */
  SortedMap<String, TypeElement> withSpecs() {
    SortedMap<String, TypeElement> types = new TreeMap<>();
    all()
        .filter(AnnotatedTypes::hasSpec)
        .map(TypeElement.class::cast)
        .forEach(type -> types.put(type.getQualifiedName().toString(), type));
    return types;
  }

  List<Annotated> indexes() {
    return all().flatMap(element -> Annotated.all(element, Index.class).stream()).toList();
  }

  void save() throws IOException {
    if (existed || !names.isEmpty()) {
      String text = names.stream().map(name -> name + "\n").collect(Collectors.joining());
      module.remember(LIST, text);
    }
  }

  private Stream<Element> all() {
    return names.stream()
        .flatMap(name -> Stream.ofNullable(find(name)))
        .flatMap(AnnotatedTypes::within);
  }

  private @Nullable Element find(String name) {
    return name.endsWith(PACKAGE_INFO)
        ? module.findPackage(name.substring(0, name.length() - PACKAGE_INFO.length()))
        : module.findType(name);
  }

  static boolean hasSpec(Element element) {
    return element instanceof TypeElement type && !IndexBinder.generatedFor(type).isEmpty();
  }

  /** Returns an element and, if it is a type, the types nested in it. */
  static Stream<Element> within(Element element) {
    List<TypeElement> nested =
        element instanceof TypeElement
            ? ElementFilter.typesIn(element.getEnclosedElements())
            : List.of();
    return Stream.concat(Stream.of(element), nested.stream().flatMap(AnnotatedTypes::within));
  }
}
