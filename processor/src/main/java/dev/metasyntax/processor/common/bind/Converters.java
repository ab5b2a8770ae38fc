package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Grammar;
import dev.metasyntax.Message;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Readers.Typed;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Converter.Back;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds how to make a Java type that no slot type yields from one that some slot type does. */
final class Converters {
  private static final List<String> FACTORIES = List.of("parse", "fromString", "valueOf", "of");

  private static final Map<String, String> OTHER_FACTORIES =
      Map.of("java.nio.charset.Charset", "forName", "java.util.Currency", "getInstance");

  private static final Map<String, String> DESCRIPTIONS =
      Map.of(
          "java.time.ZoneId", "type.zone",
          "java.nio.charset.Charset", "type.charset",
          "java.util.Currency", "type.currency",
          "java.time.Period", "type.period",
          "java.time.Year", "type.year",
          "java.time.YearMonth", "type.year-month",
          "java.time.MonthDay", "type.month-day");

  private final Context context;
  private final Function<TypeName, @Nullable Typed> values;
  private final @Nullable Typed text;
  private final Set<TypeName> entered = new HashSet<>();

  /**
   * Prepares for one slot.
   *
   * @param values gives the slot's reader for a Java type, if it has one
   * @param text what reads the text that a factory takes
   */
  Converters(Context context, Function<TypeName, @Nullable Typed> values, @Nullable Typed text) {
    this.context = context;
    this.values = values.andThen(Converters::unlessOnlyChecked);
    this.text = unlessOnlyChecked(text);
  }

  /** A custom type whose converter yields another Java type was not meant for this member. */
  private static @Nullable Typed unlessOnlyChecked(@Nullable Typed typed) {
    boolean onlyChecked =
        typed != null
            && (typed.converter() != null
                ? typed.converter().onlyChecks()
                : typed.reader() instanceof Reader.Custom own
                    && own.converter() != null
                    && own.asTyped());
    return onlyChecked ? null : typed;
  }

  static Typed text() {
    return new Typed(BuiltInType.TEXT.readers().get(0), JavaTypes.STRING);
  }

  /** Returns a reader with a converter that yields a type, if there is one. */
  @Nullable Typed to(TypeName declared) {
    if (declared.equals(ArrayTypeName.of(char.class))) {
      return text == null ? null : then(text, declared, new Converter.Chars(), null);
    }
    TypeElement type = context.java.element(declared);
    if (type == null
        || type.getKind() == ElementKind.ENUM
        || BuiltInType.pickedBy(declared).isPresent()
        || Annotated.find(type, Metasyntax.class) != null
        || Annotated.find(type, Grammar.class) != null
        || !entered.add(JavaTypes.raw(declared))) {
      return null;
    }
    ExecutableElement factory = factory(type, declared);
    Typed typed =
        factory == null || text == null
            ? wrapped(declared, type)
            : made(text, declared, type, factory);
    return typed == null
            || Annotated.find(type, TypedAs.class) == null
            || type.getKind() != ElementKind.RECORD
            || !type.getTypeParameters().isEmpty()
        ? typed
        : then(
            typed,
            declared,
            new Converter.Rules(Names.generated(ClassName.get(type), "Validator")),
            null);
  }

  private @Nullable ExecutableElement factory(TypeElement type, TypeName declared) {
    String other = OTHER_FACTORIES.get(type.getQualifiedName().toString());
    List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements());
    return (other == null ? FACTORIES : List.of(other))
        .stream()
            .flatMap(name -> methods.stream().filter(m -> m.getSimpleName().contentEquals(name)))
            .filter(method -> isFactory(method, declared))
            .findFirst()
            .orElse(null);
  }

  private boolean isFactory(ExecutableElement method, TypeName declared) {
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getParameters().size() != 1
        || !context.java.canReach(method)) {
      return false;
    }
    TypeName takes = TypeName.get(method.getParameters().get(0).asType());
    boolean gives =
        method.getTypeParameters().isEmpty()
            ? context.java.isAssignable(TypeName.get(method.getReturnType()), declared)
            : TypeName.get(context.types.erasure(method.getReturnType()))
                .equals(JavaTypes.raw(declared));
    return gives
        && (takes.equals(JavaTypes.STRING) || takes.equals(ClassName.get(CharSequence.class)))
        && method.getThrownTypes().stream()
            .allMatch(thrown -> context.java.isA(TypeName.get(thrown), Exception.class));
  }

  private Typed made(Typed base, TypeName declared, TypeElement type, ExecutableElement factory) {
    Converter.Step step =
        new Converter.Factory(
            Vocabulary.call(factory),
            JavaTypes.STRING,
            declared,
            context.java.throwsChecked(factory),
            null,
            Back.TEXT,
            soleComponent(type));
    String code = DESCRIPTIONS.get(type.getQualifiedName().toString());
    Message description =
        code != null
            ? Message.of(code)
            : Message.of("type.custom", type.getSimpleName().toString());
    return then(base, declared, step, description);
  }

  private static @Nullable String soleComponent(TypeElement type) {
    return type.getRecordComponents().size() == 1
        ? type.getRecordComponents().get(0).getSimpleName().toString()
        : null;
  }

  private @Nullable Typed wrapped(TypeName declared, TypeElement type) {
    if (type.getRecordComponents().size() != 1
        || !(context.java.mirror(declared) instanceof DeclaredType use)) {
      return null;
    }
    Member component = new Members(context, "").components(type, use).get(0);
    Typed direct = values.apply(component.type());
    Typed inner = direct != null ? direct : to(component.type());
    return inner == null
        ? null
        : then(inner, declared, new Converter.Wrap(declared, component.name()), null);
  }

  private static Typed then(
      Typed base, TypeName declared, Converter.Step step, @Nullable Message description) {
    Typed plain = base.reader() instanceof Reader.Custom custom ? unfolded(base, custom) : base;
    Converter before = plain.converter();
    String name = JavaTypes.raw(declared) instanceof ClassName own ? own.simpleName() : "chars";
    return new Typed(
        plain.reader(),
        declared,
        before == null
            ? new Converter(name, plain.type(), List.of(step), description, false)
            : before.then(name, step));
  }

  /** Makes the converter of a custom pattern a first step, so that others can follow it. */
  private static Typed unfolded(Typed typed, Reader.Custom custom) {
    if (custom.converter() == null) {
      return typed;
    }
    Converter.Step step =
        new Converter.Factory(
            custom.converter(),
            JavaTypes.STRING,
            typed.type(),
            false,
            custom.formatter(),
            Back.TEXT,
            null);
    return new Typed(
        new Reader.Custom(custom.name(), custom.pattern(), null, null, true),
        typed.type(),
        new Converter(custom.name(), JavaTypes.STRING, List.of(step), null, false));
  }
}
