package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.Commands;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.diagnostic.CommandFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** What commands take from the annotations of their supertypes, and a record from its commands. */
public final class Inheritance {
  private static final Set<String> INHERITED = Set.of("ignoreCase", "placeholder");

  private Inheritance() {}

  /**
   * Returns, for the name of an attribute, the nearest annotation that holds for a type and has it.
   */
  public static Function<String, Annotated> givers(Annotated own) {
    TypeElement family =
        own.element() instanceof TypeElement type ? CommandPaths.familyOf(type) : null;
    Annotated held = family == null ? null : Annotated.find(family, Commands.class);
    return attribute -> {
      List<Annotated> sources =
          held != null
              ? List.of(own, held)
              : INHERITED.contains(attribute) ? holding(own) : List.of(own);
      return sources.stream().filter(use -> use.value(attribute) != null).findFirst().orElse(own);
    };
  }

  /** Returns an annotation and, if it says {@code inherit}, those above it, the nearest first. */
  static List<Annotated> holding(Annotated own) {
    return own.get("inherit", Boolean.class, false)
        ? Stream.concat(Stream.of(own), above((TypeElement) own.element())).distinct().toList()
        : List.of(own);
  }

  private static Stream<Annotated> above(TypeElement type) {
    return type.getInterfaces().stream()
        .filter(DeclaredType.class::isInstance)
        .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
        .flatMap(
            parent -> {
              Annotated use = Annotated.find(parent, Commands.class);
              return use == null ? above(parent) : holding(use).stream();
            });
  }

  /** Warns of what a supertype sets and a type drops, unless it says whether it inherits. */
  static void check(Context context, Annotated own) {
    if (own.value("inherit") != null) {
      return;
    }
    for (Annotated parent : above((TypeElement) own.element()).distinct().toList()) {
      List<String> dropped = new ArrayList<>();
      if (!own.text("options").contains(parent.text("options").strip())) {
        dropped.add("options");
      }
      if (parent.get("ignoreCase", Boolean.class, false) && own.value("ignoreCase") == null) {
        dropped.add("ignoreCase");
      }
      if (!parent.text("placeholder").isEmpty() && own.value("placeholder") == null) {
        dropped.add("placeholder");
      }
      if (!dropped.isEmpty() && !parent.element().getModifiers().contains(Modifier.SEALED)) {
        SpecSite site =
            new SpecSite(
                context, own.site("inherit"), "extends " + parent.element().getSimpleName());
        site.warning(
            site.whole(),
            CommandFault.SETTINGS_NOT_INHERITED.message(
                String.join(" and ", dropped), parent.element().getSimpleName()));
      }
    }
  }
}
