package dev.metasyntax.processor.common.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.BadArgument;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.scan.value.Echo;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Chooses the reader for one type name or run of literals, given the Java type it must yield. */
public final class Readers {
  /** A reader, what converts its value if anything does, and the Java type that comes of both. */
  public record Typed(Reader reader, TypeName type, @Nullable Converter converter) {
    /** Creates one whose reader yields the type itself. */
    public Typed(Reader reader, TypeName type) {
      this(reader, type, null);
    }
  }

  private final SpecSite spec;
  private final Vocabulary vocabulary;
  private final JavaTypes java;

  /** Chooses among the built-in types and those of a vocabulary. */
  public Readers(SpecSite spec, Vocabulary vocabulary) {
    this.spec = spec;
    this.vocabulary = vocabulary;
    this.java = spec.context().java;
  }

  /** Chooses among the built-in types alone. */
  static Readers builtIn(SpecSite spec) {
    return new Readers(spec, new Vocabulary(Map.of(), Map.of()));
  }

  /** Returns the reader of a known type, or null if the declared type cannot hold its values. */
  public @Nullable Typed named(String name, @Nullable TypeName declared) {
    return named(new Form(spec.whole(), Form.Kind.TYPE, name, false), declared);
  }

  /** Returns whether a type can take the arguments of a form, and complains if it cannot. */
  public boolean checkArguments(Form form) {
    Problem problem = vocabulary.checkArguments(form, !form.aliased());
    // The arguments in an alias have been complained about where it is defined.
    if (problem != null && (!form.aliased() || form.arguments().isEmpty())) {
      spec.error(problem.span(), problem.message());
    }
    return problem == null;
  }

  /** Like {@link #named(String, TypeName)}, for a type with its arguments. */
  public @Nullable Typed named(Form form, @Nullable TypeName declared) {
    String name = form.text().strip();
    boolean asTyped = JavaTypes.STRING.equals(declared);
    if (vocabulary.types().get(name) instanceof Vocabulary.Custom custom) {
      if (custom.base() != null) {
        return based(name, custom, custom.base(), declared);
      }
      boolean converted = fits(custom.type(), declared);
      ExecutableElement converter = custom.converter();
      ExecutableElement formatter = converted ? custom.formatter() : null;
      Reader reader =
          new Reader.Custom(
              name,
              custom.source().text("pattern"),
              converter == null ? null : Vocabulary.call(converter, 1),
              formatter == null ? null : Vocabulary.call(formatter),
              converter == null || !converted);
      return converted || asTyped
          ? new Typed(reader, converted ? custom.type() : JavaTypes.STRING)
          : null;
    }
    if (name.equals("boolean")) {
      Reader.Yield yields = asTyped ? Reader.Yield.TYPED : Reader.Yield.BOOLEAN;
      Reader reader = Reader.Literals.of(List.of("true", "false"), yields);
      return asTyped || fits(TypeName.BOOLEAN, declared)
          ? new Typed(reader, asTyped ? JavaTypes.STRING : TypeName.BOOLEAN)
          : null;
    }
    List<Reader.BuiltIn> all = builtIn(form);
    if (all.isEmpty()) {
      return null;
    }
    Optional<Reader.BuiltIn> fitting =
        all.stream().filter(reader -> fits(reader.codec().javaType(), declared)).findFirst();
    return asTyped
        ? typed(fitting.orElse(all.get(0).asTyped()))
        : fitting.map(Readers::typed).orElse(null);
  }

  private @Nullable Typed based(
      String name, Vocabulary.Custom custom, Form base, @Nullable TypeName declared) {
    ExecutableElement method = custom.converter();
    if (method == null || method.getParameters().isEmpty()) {
      return builtIn(spec).named(base, declared);
    }
    Typed read = builtIn(spec).named(base, TypeName.get(method.getParameters().get(0).asType()));
    boolean converted = fits(custom.type(), declared);
    if (read == null || !(converted || JavaTypes.STRING.equals(declared))) {
      return null;
    }
    ExecutableElement formatter = custom.formatter();
    TypeName back = formatter == null ? custom.type() : TypeName.get(formatter.getReturnType());
    Converter.Step step =
        new Converter.Factory(
            Vocabulary.call(method, 1),
            read.type(),
            custom.type(),
            false,
            formatter == null ? null : Vocabulary.call(formatter),
            back.box().equals(read.type().box()) ? Converter.Back.VALUE : Converter.Back.TEXT,
            null);
    return new Typed(
        read.reader(),
        converted ? custom.type() : JavaTypes.STRING,
        new Converter(
            name, read.type(), List.of(step), Message.of("type.custom", name), !converted));
  }

  /**
   * Returns how to read a Java type for which {@link #forJavaType} knows no way: as a text for its
   * factory, or as its one component.
   */
  public @Nullable Typed converted(TypeName declared) {
    return converted(declared, this::forJavaType);
  }

  /** The same, where the function picks the reader of a record's component. */
  public @Nullable Typed converted(TypeName declared, Function<TypeName, @Nullable Typed> pick) {
    // Where several custom types yield it, the spec must say which is meant.
    return customsFor(declared).isEmpty()
        ? new Converters(spec.context(), pick, Converters.text()).to(declared)
        : null;
  }

  /** The same, for a slot that names its type, as in {@code <id:hex>} or {@code <zone:any>}. */
  public @Nullable Typed converted(Form form, TypeName declared) {
    return new Converters(spec.context(), type -> named(form, type), named(form, JavaTypes.STRING))
        .to(declared);
  }

  /** Returns a built-in type's readers; none if there is no such type, or its arguments are bad. */
  private static List<Reader.BuiltIn> builtIn(Form form) {
    BuiltInType type = BuiltInType.named(form.text().strip()).orElse(null);
    try {
      return type == null ? List.of() : type.readers(form);
    } catch (BadArgument e) {
      return List.of();
    }
  }

  /**
   * Returns whether a form that has the name of its member is read by the member's Java type, even
   * though a built-in type of that name fits: version 1.0.0 had no such type.
   */
  public boolean yieldsToMember(Form form, TypeName declared) {
    Typed typed = named(form, declared);
    return form.arguments().isEmpty()
        && !form.aliased()
        && (vocabulary.yieldsToMember(form.text())
            || (typed != null
                && typed.reader() instanceof Reader.BuiltIn builtIn
                && builtIn.codec().pick() == Codec.Pick.UNLESS_CUSTOM));
  }

  /** Warns about such as {@code <hex:hex>}, which looks as if it named the type. */
  public void warnIfMeantAsType(Form form) {
    if (vocabulary.yieldsToMember(form.text())
        && spec.text().substring(0, form.span().start()).stripTrailing().endsWith(":")) {
      spec.warning(form.span(), SlotFault.MEMBER_NAMED_LIKE_TYPE.message(form.text()));
    }
  }

  /**
   * Returns the alternatives of a slot in the order to try them. A word such as {@code null('-')}
   * goes before the first type that could take it, and no sooner: it must not get the sign of -5.
   */
  public List<Form> inOrder(List<Form> forms, @Nullable TypeName declared) {
    Predicate<Form> isWord = form -> vocabulary.isAbsence(form) && !form.arguments().isEmpty();
    List<Form> ordered = new ArrayList<>(forms.stream().filter(isWord.negate()).toList());
    for (Form word : forms.stream().filter(isWord).toList()) {
      int at = 0;
      while (at < ordered.size()
          && (isWord.test(ordered.get(at))
              || !mayTake(ordered.get(at), Vocabulary.absentWord(word), declared))) {
        at++;
      }
      ordered.add(at, word);
    }
    return ordered;
  }

  private boolean mayTake(Form form, String word, @Nullable TypeName declared) {
    Typed typed = form.kind() == Form.Kind.TYPE ? named(form, declared) : null;
    if (typed == null && declared != null && form.kind() == Form.Kind.TYPE) {
      typed = forJavaType(declared);
    }
    return typed == null
        || !(typed.reader() instanceof Reader.BuiltIn builtIn)
        || Constants.startsToken(builtIn, word);
  }

  private static Typed typed(Reader.BuiltIn reader) {
    return new Typed(reader, reader.codec().javaType());
  }

  /** Returns the reader that a member's Java type picks, if it picks one. */
  public @Nullable Typed forJavaType(TypeName declared) {
    if (java.isEnum(declared)) {
      List<String> constants = java.constants(declared);
      List<String> plain = constants.stream().map(Readers::spelled).toList();
      // Constants that differ only in case can be told apart only as declared.
      List<String> words = Set.copyOf(plain).size() == plain.size() ? plain : constants;
      return constants.isEmpty() ? null : constants(words, constants, true, declared);
    }
    if (declared.box().equals(TypeName.BOOLEAN.box())) {
      return new Typed(
          Reader.Literals.of(List.of("true", "false"), Reader.Yield.BOOLEAN), TypeName.BOOLEAN);
    }
    Reader.BuiltIn picked = BuiltInType.pickedBy(declared).orElse(null);
    if (picked != null && picked.codec().pick() == Codec.Pick.ALWAYS) {
      return typed(picked);
    }
    List<String> customs = customsFor(declared);
    if (customs.isEmpty() && picked != null) {
      return typed(picked);
    }
    return customs.size() == 1 ? named(customs.get(0), declared) : null;
  }

  private List<String> customsFor(TypeName declared) {
    return vocabulary.types().keySet().stream()
        .filter(
            name ->
                vocabulary.types().get(name) instanceof Vocabulary.Custom custom
                    && custom.type().equals(declared))
        .toList();
  }

  /** Returns the reader of some literals, or null if the declared type cannot hold them. */
  public @Nullable Typed literals(List<Form> forms, @Nullable TypeName declared) {
    List<String> words = forms.stream().map(Form::text).toList();
    if (declared == null || !java.isEnum(declared)) {
      return fits(JavaTypes.STRING, declared)
          ? new Typed(Reader.Literals.of(words, Reader.Yield.SPELLING), JavaTypes.STRING)
          : null;
    }
    List<String> all = java.constants(declared);
    List<String> constants = new ArrayList<>();
    for (Form form : forms) {
      String word = form.text();
      String constant =
          all.contains(word)
              ? word
              : all.stream().filter(c -> spelled(c).equals(spelled(word))).findFirst().orElse(null);
      if (constant == null) {
        spec.error(
            form.span(),
            TypeFault.NO_ENUM_CONSTANT.message(
                JavaTypes.show(declared), Echo.quote(word), String.join(", ", all)));
      }
      constants.add(constant == null ? word : constant);
    }
    return constants(words, constants, false, declared);
  }

  private Typed constants(List<String> words, List<String> names, boolean loose, TypeName type) {
    Map<String, String> known = java.constantDocs(type);
    List<String> docs =
        known.isEmpty() ? List.of() : names.stream().map(n -> known.getOrDefault(n, "")).toList();
    return new Typed(new Reader.Literals(words, Reader.Yield.CONSTANT, names, loose, docs), type);
  }

  private static String spelled(String constant) {
    StringBuilder word = new StringBuilder();
    // Char by char, as the runtime folds case; and a leading dash would make an option of it.
    constant
        .chars()
        .forEach(
            c ->
                word.append(
                    (c == '_' || c == ' ') && word.length() > 0
                        ? '-'
                        : Character.toLowerCase((char) c)));
    return word.toString();
  }

  /** Returns whether a declared type, if there is one, can hold a value. */
  public boolean fits(TypeName value, @Nullable TypeName declared) {
    return declared == null || java.isAssignable(value, declared);
  }

  /** Lists the Java types that can hold a type, for a cure. */
  public String javaTypesOf(Form form) {
    Typed usual = named(form, null);
    Stream<TypeName> types =
        usual == null
            ? Stream.empty()
            : usual.reader() instanceof Reader.BuiltIn
                    && !vocabulary.types().containsKey(form.text())
                ? builtIn(form).stream().map(reader -> reader.codec().javaType())
                : Stream.of(usual.type());
    return Stream.concat(
            types.filter(type -> !type.equals(JavaTypes.STRING)), Stream.of(JavaTypes.STRING))
        .map(JavaTypes::show)
        .distinct()
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }

  /** Returns the cure for a layout with no zone whose member is an instant, or else nothing. */
  public String zoneCure(Form form, @Nullable TypeName declared) {
    Typed usual = named(form, null);
    boolean local =
        usual != null
            && Set.of(TypeName.get(LocalDateTime.class), TypeName.get(LocalDate.class))
                .contains(usual.type())
            && !form.arguments().isEmpty();
    boolean instant =
        Stream.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class)
            .anyMatch(type -> TypeName.get(type).equals(declared));
    return local && instant
        ? ", or say which zone the time is in: add zone='UTC' after the layout"
        : "";
  }

  /** Complains if generated code cannot call a custom type's methods. */
  public void checkReach(String name, Span span) {
    if (vocabulary.types().get(name) instanceof Vocabulary.Custom custom) {
      for (ExecutableElement method :
          Stream.of(custom.converter(), custom.formatter()).filter(Objects::nonNull).toList()) {
        if (!java.canReach(method) || !java.canReach(method.getReturnType())) {
          spec.error(span, TypeFault.CONVERTER_NOT_VISIBLE.message(name, Vocabulary.place(method)));
        }
      }
    }
  }
}
