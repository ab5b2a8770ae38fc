package dev.metasyntax.processor.index;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.parser.bind.CommandPaths;
import dev.metasyntax.processor.parser.bind.Recursion;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Picks the members of an index, and reads what it must know of their generated classes. */
public final class IndexBinder {
  /** Keeps the generated constructor within the size that a method can have. */
  private static final int MOST_MEMBERS = 2000;

  private final Context context;
  private final Annotated index;
  private final String home;

  /**
   * The outcome.
   *
   * @param catalog what to generate; null if there is an error
   */
  public record Bound(@Nullable Catalog catalog, List<Complaint> complaints) {}

  private IndexBinder(Elements elements, Types types, Annotated index) {
    this.context = new Context(elements, types, index.element());
    this.index = index;
    this.home = elements.getPackageOf(index.element()).getQualifiedName().toString();
  }

  /** Binds an index, given every type that it could list in the order of their names. */
  public static Bound bind(
      Elements elements, Types types, Annotated index, Collection<TypeElement> candidates) {
    IndexBinder binder = new IndexBinder(elements, types, index);
    return new Bound(binder.bind(candidates), binder.context.complaints);
  }

  /** Returns the parser and the validator that a type's annotations ask for. */
  public static List<ClassName> generatedFor(TypeElement type) {
    return Stream.concat(parserOf(type).stream(), validatorOf(type).stream()).toList();
  }

  private static Optional<ClassName> parserOf(TypeElement type) {
    return generated(type, Metasyntax.class, "Parser")
        .filter(parser -> !Recursion.isPartOfGrammar(type))
        .or(() -> generated(type, Grammar.class, "Parser"))
        .or(() -> generated(type, Commands.class, "Parser"));
  }

  private static Optional<ClassName> validatorOf(TypeElement type) {
    return generated(type, TypedAs.class, "Validator");
  }

  private static Optional<ClassName> generated(
      TypeElement type, Class<? extends Annotation> annotation, String suffix) {
    return Optional.ofNullable(Annotated.find(type, annotation))
        .map(use -> Names.generated(ClassName.get(type), suffix));
  }

  private @Nullable Catalog bind(Collection<TypeElement> candidates) {
    if (index.isUnresolved()) {
      context.unresolved(index.site("name"), "a value of @Index");
      return null;
    }
    String name = index.text("name");
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || name.matches("var|yield|record|sealed|permits|.*[$\\p{javaIdentifierIgnorable}].*")) {
      context.error(index.site("name"), BuildFault.INDEX_BAD_NAME.message(Echo.quote(name)));
    }
    List<TypeElement> members = select(candidates);
    // The class of a command is reached through its tool, and must not answer without that.
    Set<TypeElement> held = new HashSet<>();
    for (TypeElement member : members) {
      held.addAll(CommandPaths.recordsBelow(member));
      if (CommandPaths.isTool(member)) {
        held.add(CommandPaths.familyOf(member));
      }
    }
    List<Catalog.Entry> entries =
        members.stream().map(type -> entry(type, !held.contains(type))).toList();
    if (entries.size() > MOST_MEMBERS) {
      error("include", BuildFault.INDEX_TOO_LARGE.message(indexName(), MOST_MEMBERS));
    }
    if (context.errors() > 0) {
      return null;
    }
    Element holder = index.element();
    boolean isPublic = true;
    for (Element e = holder; e instanceof TypeElement; e = e.getEnclosingElement()) {
      isPublic &= e.getModifiers().contains(Modifier.PUBLIC);
    }
    String doc = context.docOf(holder).text();
    return new Catalog(ClassName.get(home, name), isPublic, doc, entries);
  }

  private List<TypeElement> select(Collection<TypeElement> candidates) {
    List<Glob> include =
        index.list("include").isEmpty()
            ? List.of(new Glob(home.isEmpty() ? "**" : home + ".**"))
            : globs("include");
    List<Glob> exclude = globs("exclude");
    List<String> names = candidates.stream().map(t -> t.getQualifiedName().toString()).toList();
    for (Glob glob : include) {
      if (names.stream().noneMatch(glob::matches)) {
        error(
            "include",
            BuildFault.INDEX_INCLUDES_NOTHING.message(indexName(), matchesNothing(glob, names)));
      }
    }
    for (Glob glob : exclude) {
      if (names.stream().noneMatch(glob::matches)) {
        error(
            "exclude",
            BuildFault.INDEX_EXCLUDES_NOTHING.message(indexName(), matchesNothing(glob, names)));
      }
    }
    List<TypeElement> members =
        candidates.stream().filter(type -> any(include, type) && !any(exclude, type)).toList();
    if (members.isEmpty() && context.errors() == 0) {
      error("exclude", BuildFault.INDEX_EXCLUDES_ALL.message(indexName()));
    }
    return members;
  }

  private static boolean any(List<Glob> globs, TypeElement type) {
    return globs.stream().anyMatch(glob -> glob.matches(type.getQualifiedName().toString()));
  }

  private List<Glob> globs(String attribute) {
    List<Glob> globs = new ArrayList<>();
    for (Object text : index.list(attribute)) {
      Glob glob = new Glob(text.toString());
      if (glob.isWellFormed()) {
        globs.add(glob);
      } else {
        error(attribute, BuildFault.INDEX_BAD_GLOB.message(indexName(), Echo.quote(glob.text())));
      }
    }
    return globs;
  }

  private static String matchesNothing(Glob glob, List<String> names) {
    String hint =
        Stream.of(glob.text() + ".**", glob.text() + "*", "**." + glob.text())
            .map(Glob::new)
            .filter(wider -> wider.isWellFormed() && names.stream().anyMatch(wider::matches))
            .map(wider -> "; did you mean '" + wider.text() + "'?")
            .findFirst()
            .orElseGet(() -> Nearest.hint(glob.text(), names));
    return "'"
        + glob.text()
        + "', which matches no type with @Metasyntax, @Commands or @TypedAs in this module"
        + hint;
  }

  private Catalog.Entry entry(TypeElement type, boolean parses) {
    Optional<ClassName> parser = parserOf(type).filter(name -> parses);
    if (parser.isPresent() && ContextTypes.of(type) != null) {
      error("include", CommandFault.CONTEXT_IN_INDEX.message(indexName(), type.getQualifiedName()));
    }
    if (!context.java.canReach(type)) {
      error(
          "include",
          BuildFault.INDEX_MEMBER_NOT_VISIBLE.message(indexName(), type.getQualifiedName()));
    }
    return new Catalog.Entry(
        ClassName.get(type),
        parser.flatMap(name -> find(type, name)).map(IndexBinder::parsing).orElse(null),
        validatorOf(type).flatMap(name -> find(type, name)).map(ClassName::get).orElse(null));
  }

  private Optional<TypeElement> find(TypeElement member, ClassName generated) {
    TypeElement found = context.java.element(generated);
    if (found == null
        || !(found.getSuperclass() instanceof DeclaredType base)
        || base.getTypeArguments().size() != 1) {
      error(
          "include",
          BuildFault.INDEX_MEMBER_NOT_GENERATED.message(
              indexName(), member.getQualifiedName(), generated.simpleName()));
      return Optional.empty();
    }
    return Optional.of(found);
  }

  /** Reads the parser and not the spec, which a class file holds without its parameters' names. */
  private static Catalog.Parsing parsing(TypeElement parser) {
    return new Catalog.Parsing(
        ClassName.get(parser),
        TypeName.get(((DeclaredType) parser.getSuperclass()).getTypeArguments().get(0)),
        ElementFilter.constructorsIn(parser.getEnclosedElements()).stream()
            .noneMatch(constructor -> constructor.getParameters().isEmpty()));
  }

  private void error(String attribute, Diagnosis message) {
    context.error(index.site(attribute), message);
  }

  /** A holder on the class path has no line to point at, so each message names the index. */
  private String indexName() {
    return (home.isEmpty() ? "" : home + ".") + index.text("name");
  }
}
