package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Alias;
import dev.metasyntax.Commands;
import dev.metasyntax.CustomCheck;
import dev.metasyntax.CustomType;
import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Uses;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.FormReader;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Collects the definitions on a type and on all that it uses, reading each type once. */
public final class VocabularyReader {
  private final Context context;
  private final Site user;
  private final Set<String> read = new HashSet<>();
  private final Map<String, Vocabulary.Definition> types = new LinkedHashMap<>();
  private final Map<String, ExecutableElement> checks = new LinkedHashMap<>();

  private VocabularyReader(Context context, TypeElement owner) {
    this.context = context;
    Annotated uses = Annotated.find(owner, Uses.class);
    this.user = uses == null ? Site.of(owner) : uses.site("value");
  }

  /** Returns the definitions that the specs of a type can use. */
  public static Vocabulary read(Context context, TypeElement owner) {
    VocabularyReader reader = new VocabularyReader(context, owner);
    reader.visit(owner);
    // A command that is a class, or a node of a grammar, has the words of its sealed interface.
    for (TypeElement parent : new Members(context.aside(), "").lineage(owner)) {
      if (Annotated.find(owner, Metasyntax.class) != null
          && (Annotated.find(parent, Commands.class) != null
              || Annotated.find(parent, Grammar.class) != null)
          && parent.getModifiers().contains(Modifier.SEALED)) {
        reader.visit(parent);
      }
    }
    reader.checkAliases();
    return new Vocabulary(reader.types, reader.checks);
  }

  private void visit(TypeElement type) {
    if (!read.add(type.getQualifiedName().toString())) {
      return;
    }
    Annotated.all(type, Alias.class).forEach(this::alias);
    Annotated.all(type, CustomType.class).forEach(use -> custom(use, type, null));
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      Annotated.all(method, CustomType.class).forEach(use -> custom(use, type, method));
      if (Annotated.find(method, CustomCheck.class) != null) {
        check(method);
      }
    }
    Annotated uses = Annotated.find(type, Uses.class);
    if (uses != null && uses.isUnresolved()) {
      context.unresolved(user, "a class in the @Uses of " + type.getQualifiedName());
    } else if (uses != null) {
      for (Object used : uses.list("value")) {
        if (used instanceof DeclaredType declared) {
          visit((TypeElement) declared.asElement());
        } else {
          context.error(uses.site("value"), TypeFault.USES_NO_CLASS.message(used));
        }
      }
    }
  }

  private void alias(Annotated use) {
    if (isResolved(use)) {
      SpecSite value = SpecSite.of(context, use);
      define(new Vocabulary.Alias(use, value.accept(FormReader.readAlias(value.text()))));
    }
  }

  private void custom(Annotated use, TypeElement owner, @Nullable ExecutableElement converter) {
    if (!isResolved(use)) {
      return;
    }
    if ((use.value("pattern") == null) == (use.value("base") == null)) {
      context.error(use.site("name"), TypeFault.PATTERN_OR_BASE.message());
    }
    Form base = use.value("base") == null ? null : base(use);
    Readers builtIns = Readers.builtIn(new SpecSite(context, use.site("base"), use.text("base")));
    String pattern = use.text("pattern");
    try {
      Pattern.compile(pattern);
    } catch (PatternSyntaxException e) {
      int at = Math.max(0, Math.min(e.getIndex(), pattern.length()));
      new SpecSite(context, use.site("pattern"), pattern)
          .error(new Span(at, at), TypeFault.BAD_REGEX.message(e.getDescription()));
    }
    Readers.Typed usual = base == null ? null : builtIns.named(base, null);
    TypeName type = usual == null ? JavaTypes.STRING : usual.type();
    if (converter != null && isCallable(converter, "a converter")) {
      boolean sound =
          Set.of(1, 2).contains(converter.getParameters().size())
              && converter.getReturnType().getKind() != TypeKind.VOID;
      if (base != null && !(sound && builtIns.named(base, parameter(converter)) != null)) {
        context.error(
            converter,
            TypeFault.CONVERTER_OF_BASE.message(use.text("base"), builtIns.javaTypesOf(base)));
      } else if (use.value("base") == null
          && !(sound && context.java.isAssignable(JavaTypes.STRING, parameter(converter)))) {
        context.error(converter, TypeFault.CONVERTER_SIGNATURE.message());
      } else {
        type = TypeName.get(converter.getReturnType());
      }
    }
    TypeName taken =
        base != null && converter != null && !converter.getParameters().isEmpty()
            ? parameter(converter)
            : JavaTypes.STRING;
    define(new Vocabulary.Custom(use, base, type, converter, formatter(use, owner, type, taken)));
  }

  /** Returns the built-in type that a custom one is based on, or null after a complaint. */
  private @Nullable Form base(Annotated use) {
    SpecSite site = new SpecSite(context, use.site("base"), use.text("base"));
    List<Form> forms = site.accept(FormReader.readAlias(site.text()));
    if (forms.isEmpty()) {
      return null;
    }
    Form form = forms.get(0);
    Vocabulary none = new Vocabulary(Map.of(), Map.of());
    if (forms.size() > 1
        || form.array()
        || form.kind() != Form.Kind.TYPE
        || none.isAbsence(form)
        || !none.isType(form.text())) {
      site.error(
          site.whole(), TypeFault.BAD_BASE.message(Nearest.hint(form.text(), none.typeNames())));
      return null;
    }
    return Readers.builtIn(site).checkArguments(form) ? form : null;
  }

  private @Nullable ExecutableElement formatter(
      Annotated use, TypeElement owner, TypeName type, TypeName taken) {
    String name = use.text("formatter");
    if (name.isEmpty()) {
      return null;
    }
    List<ExecutableElement> methods = ElementFilter.methodsIn(owner.getEnclosedElements());
    for (ExecutableElement method : methods) {
      if (method.getSimpleName().contentEquals(name)
          && method.getParameters().size() == 1
          && context.java.isAssignable(type, parameter(method))
          && List.of(JavaTypes.STRING, taken).contains(TypeName.get(method.getReturnType()))) {
        return isCallable(method, "a formatter") ? method : null;
      }
    }
    List<String> names = methods.stream().map(m -> m.getSimpleName().toString()).toList();
    context.error(
        use.site("formatter"),
        TypeFault.FORMATTER_SIGNATURE.message(
            name, JavaTypes.show(type), owner.getSimpleName(), Nearest.hint(name, names)));
    return null;
  }

  private void check(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    if (isCallable(method, "a custom check")
        && (method.getParameters().isEmpty()
            || method.getReturnType().getKind() != TypeKind.BOOLEAN)) {
      context.error(method, RuleFault.CUSTOM_CHECK_SIGNATURE.message());
    }
    ExecutableElement other = checks.putIfAbsent(name, method);
    if (other != null) {
      conflict("check", name, other, method);
    }
  }

  private boolean isCallable(ExecutableElement method, String role) {
    long known = context.errors();
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)) {
      context.error(method, TypeFault.METHOD_NOT_STATIC.message(role));
    } else if (!method.getTypeParameters().isEmpty()) {
      context.error(method, TypeFault.METHOD_IS_GENERIC.message(role));
    } else if (context.java.throwsChecked(method)) {
      context.error(method, TypeFault.METHOD_THROWS.message(role));
    } else if (Stream.concat(
            Stream.of(method.getReturnType()), method.getParameters().stream().map(Element::asType))
        .flatMap(JavaTypes::parts)
        .anyMatch(type -> type.getKind() == TypeKind.ERROR)) {
      context.unresolved(user, "a type in the signature of " + Vocabulary.place(method));
    }
    return known == context.errors();
  }

  private static TypeName parameter(ExecutableElement method) {
    return TypeName.get(method.getParameters().get(0).asType());
  }

  private boolean isResolved(Annotated use) {
    if (use.isUnresolved()) {
      context.unresolved(use.site("value"), "a value of this annotation");
    }
    return !use.isUnresolved();
  }

  private void define(Vocabulary.Definition definition) {
    Annotated use = definition.source();
    String name = use.text("name");
    if (!name.matches("[\\p{L}_][\\p{L}\\p{Nd}_-]*")) {
      context.error(use.site("name"), TypeFault.BAD_TYPE_NAME.message(Echo.quote(name)));
    }
    Vocabulary.Definition other = types.putIfAbsent(name, definition);
    if (other != null && !meaning(other).equals(meaning(definition))) {
      conflict("type", name, other.source().element(), use.element());
    }
  }

  private static List<Object> meaning(Vocabulary.Definition definition) {
    if (definition instanceof Vocabulary.Alias alias) {
      return alias.forms().stream()
          .<Object>map(
              f ->
                  List.of(
                      f.kind(),
                      f.text(),
                      f.array(),
                      f.arguments().stream()
                          .collect(
                              Collectors.toMap(
                                  TypeArgument::name, TypeArgument::text, String::concat))))
          .toList();
    }
    Vocabulary.Custom custom = (Vocabulary.Custom) definition;
    return List.of(
        custom.source().text("pattern"),
        custom.source().text("base"),
        Optional.ofNullable(custom.converter()),
        Optional.ofNullable(custom.formatter()));
  }

  private void conflict(String kind, String name, Element one, Element other) {
    context.error(
        user,
        TypeFault.DEFINED_TWICE.message(
            kind, Echo.quote(name), Vocabulary.place(one), Vocabulary.place(other)));
  }

  private void checkArguments(Vocabulary.Alias alias, Form form) {
    Problem problem =
        form.arguments().isEmpty()
            ? null
            : new Vocabulary(types, checks).checkArguments(form, false);
    if (problem != null) {
      SpecSite.of(context, alias.source()).error(problem.span(), problem.message());
    }
  }

  private void checkAliases() {
    types.forEach(
        (name, definition) -> {
          if (definition instanceof Vocabulary.Alias alias) {
            for (Form form : alias.forms()) {
              checkArguments(alias, form);
              // An alias that hides a built-in type can still name that type.
              boolean hides =
                  form.text().equals(name) && new Vocabulary(Map.of(), Map.of()).isType(name);
              if (form.kind() == Form.Kind.TYPE
                  && !hides
                  && types.get(form.text()) instanceof Vocabulary.Alias) {
                SpecSite.of(context, alias.source())
                    .error(form.span(), TypeFault.ALIAS_OF_ALIAS.message(name, form.text()));
              }
            }
          }
        });
  }
}
