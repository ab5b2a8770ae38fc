package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.BadArgument;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.StaticMethod;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The names that a type's specs can use beyond the built-in ones. */
public record Vocabulary(Map<String, Definition> types, Map<String, ExecutableElement> checks) {
  private static final List<String> BUILT_IN_NAMES =
      Stream.concat(
              Arrays.stream(BuiltInType.values()).map(BuiltInType::specName),
              Stream.of("boolean", "null", "undefined"))
          .toList();

  /** A type that the user has named. */
  sealed interface Definition {
    Annotated source();
  }

  /** An alias; it has no forms if its value is malformed. */
  public record Alias(Annotated source, List<Form> forms) implements Definition {}

  /**
   * A custom type, which yields a {@code String} or the usual Java type of its base if it has no
   * converter.
   *
   * @param base the built-in type that reads its token, unless a pattern does
   */
  record Custom(
      Annotated source,
      @Nullable Form base,
      TypeName type,
      @Nullable ExecutableElement converter,
      @Nullable ExecutableElement formatter)
      implements Definition {}

  /** Returns whether a name is a type, the user's or built in. */
  public boolean isType(String name) {
    return types.containsKey(name) || BUILT_IN_NAMES.contains(name);
  }

  /** Returns whether a name is a built-in type that a member of the same name hides. */
  public boolean yieldsToMember(String name) {
    return !types.containsKey(name)
        && BuiltInType.named(name)
            .filter(type -> type.has(BuiltInType.Trait.YIELDS_TO_MEMBER))
            .isPresent();
  }

  /** Returns the word that a form of {@link #isAbsence} matches. */
  public static String absentWord(Form form) {
    return form.arguments().isEmpty() ? form.text() : form.arguments().get(0).text();
  }

  /** Returns what is wrong with the arguments of a form, if anything is. */
  @Nullable Problem checkArguments(Form form, boolean mayNameAlias) {
    String name = form.text().strip();
    boolean own = types.get(name) instanceof Custom || (mayNameAlias && types.containsKey(name));
    BuiltInType type = own ? null : BuiltInType.named(name).orElse(null);
    if (type != null && type.takesArguments()) {
      try {
        type.readers(form);
        return null;
      } catch (BadArgument e) {
        return e.problem();
      }
    } else if (form.arguments().isEmpty() || !isType(name)) {
      return null;
    }
    TypeArgument first = form.arguments().get(0);
    Span all = first.span().to(form.arguments().get(form.arguments().size() - 1).span());
    if (own || !name.equals("null")) {
      boolean hides = own && BUILT_IN_NAMES.contains(name);
      return new Problem(
          all,
          hides
              ? TypeFault.OWN_TYPE_TAKES_NO_ARGUMENTS.message(name)
              : TypeFault.TYPE_TAKES_NO_ARGUMENTS.message(name));
    } else if (first.text().isBlank()) {
      return new Problem(all, TypeFault.EMPTY_NULL_WORD.message());
    }
    return form.arguments().size() == 1 && first.name().isEmpty()
        ? null
        : new Problem(all, TypeFault.SEVERAL_NULL_WORDS.message());
  }

  /** Returns whether a form is {@code null} or {@code undefined}. */
  public boolean isAbsence(Form form) {
    return form.kind() == Form.Kind.TYPE
        && (form.text().equals("null") || form.text().equals("undefined"))
        && !types.containsKey(form.text());
  }

  /** Returns the names of all types, the user's first. */
  public List<String> typeNames() {
    return Stream.concat(types.keySet().stream(), BUILT_IN_NAMES.stream()).toList();
  }

  /** Returns how generated code calls a static method. */
  public static StaticMethod call(ExecutableElement method) {
    return call(method, method.getParameters().size());
  }

  /** The same for a method that is given some arguments, and the context if it takes one more. */
  public static StaticMethod call(ExecutableElement method, int arguments) {
    List<? extends Element> parameters = method.getParameters();
    return new StaticMethod(
        ClassName.get((TypeElement) method.getEnclosingElement()),
        method.getSimpleName().toString(),
        parameters.size() > arguments ? TypeName.get(parameters.get(arguments).asType()) : null);
  }

  /** Returns these names, and those of another vocabulary that they do not hide. */
  public Vocabulary over(Vocabulary other) {
    Vocabulary both = new Vocabulary(new LinkedHashMap<>(types), new LinkedHashMap<>(checks));
    other.types.forEach(both.types::putIfAbsent);
    other.checks.forEach(both.checks::putIfAbsent);
    return both;
  }

  /** Returns a place as {@code com.acme.Shop} or {@code com.acme.Shop.color()}. */
  public static String place(Element element) {
    return element instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : place(Objects.requireNonNull(element.getEnclosingElement()))
            + "."
            + element.getSimpleName()
            + "()";
  }
}
