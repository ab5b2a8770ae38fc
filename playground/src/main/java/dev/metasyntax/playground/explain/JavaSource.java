package dev.metasyntax.playground.explain;

import dev.metasyntax.playground.compile.Declaration;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.UserError;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The declaration to paste into a project. */
public final class JavaSource {
  private static final Set<String> NO_TYPE = Set.of("var", "yield", "record", "sealed", "permits");

  private JavaSource() {}

  /** Returns a name, unless no Java type can have it. */
  public static String requireName(String name) {
    boolean plain = name.codePoints().noneMatch(Character::isIdentifierIgnorable);
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || NO_TYPE.contains(name)
        || !plain) {
      throw new UserError(Shown.quoted(name) + " is no name for a Java type; try one like Request");
    }
    return name;
  }

  /**
   * Returns a declaration with an accessor for each component, so that the user sees the types and
   * can change them. If any of those types is generated, as for a group, it has no accessors: with
   * only some, a slot without a name would take that of another.
   */
  public static Declaration of(Declaration bare, LoadedParser program, String name) {
    TypeNames types = new TypeNames();
    List<String> members =
        Arrays.stream(program.valueType().getRecordComponents())
            .map(
                component ->
                    types.of(component.getGenericType()) + " " + component.getName() + "();")
            .toList();
    ClassLoader generated = program.valueType().getClassLoader();
    if (types.named().stream()
        .anyMatch(
            type -> generated.equals(type.getClassLoader()) || type.getSimpleName().equals(name))) {
      return new Declaration(bare.spec(), bare.attributes(), name, List.of(), List.of());
    }
    List<String> imports =
        types.named().stream()
            .filter(type -> !type.getPackageName().equals("java.lang"))
            .map(Class::getCanonicalName)
            .toList();
    return new Declaration(bare.spec(), bare.attributes(), name, members, imports);
  }
}
