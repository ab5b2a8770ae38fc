package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Readers;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Binds the alternatives of one slot: expands aliases, picks readers and finds the common type. */
final class UnionBinder {
  /** What a Java programmer may write for a type, and is no typo of its name. */
  private static final Map<String, String> JAVA_NAMES =
      Map.of("double", "number", "float", "number", "int", "integer", "long", "integer");

  private final SpecContext in;
  private final SpecSite spec;
  private final Vocabulary vocabulary;
  private final Readers readers;
  private final Layout layout;
  private final SlotNames.Binding binding;
  private final List<String> memberNames;

  /** Whether the slot has several types, so that a cure for one would not do for the others. */
  private boolean mixed;

  UnionBinder(SpecContext in, Layout layout, SlotNames.Binding binding, List<String> memberNames) {
    this.in = in;
    this.spec = in.spec();
    this.vocabulary = in.vocabulary();
    this.readers = new Readers(spec, vocabulary);
    this.layout = layout;
    this.binding = binding;
    this.memberNames = memberNames;
  }

  /** Returns whether a slot's forms, with aliases expanded, are exactly one array. */
  boolean isArray(List<Form> forms) {
    List<Form> all = forms.size() == 1 && !forms.get(0).array() ? expand(forms.get(0)) : forms;
    return all.size() == 1 && all.get(0).array();
  }

  /**
   * Returns the union of some forms, or null after a complaint.
   *
   * @param declared the Java type of a value, or of an element if the forms are one array
   */
  @Nullable Union bind(List<Form> forms, @Nullable TypeName declared, boolean inList) {
    long known = spec.context().errors();
    boolean sole = isArray(forms);
    boolean pending = declared instanceof ClassName && JavaTypes.isPending(declared);
    TypeName wanted = pending && !sole ? null : declared;
    List<Form> all =
        forms.stream()
            .flatMap(form -> form.array() ? Stream.of(form) : expand(form).stream())
            .toList();
    all = readers.inOrder(all, wanted);
    mixed =
        all.stream().filter(form -> !vocabulary.isAbsence(form)).count() > 1
            && all.stream()
                .anyMatch(form -> form.kind() == Form.Kind.TYPE && !vocabulary.isAbsence(form));
    List<Union.Alternative> alternatives = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Form form = all.get(i);
      Union.Alternative alternative;
      if (form.array()) {
        alternative = array(form, wanted, sole, inList);
      } else if (form.kind() == Form.Kind.LITERAL) {
        int first = i;
        while (i + 1 < all.size()
            && all.get(i + 1).kind() == form.kind()
            && !all.get(i + 1).array()) {
          i++;
        }
        alternative = token(readers.literals(all.subList(first, i + 1), wanted), form, wanted);
      } else {
        alternative = single(form, wanted, all.stream().allMatch(vocabulary::isAbsence));
      }
      if (alternative != null) {
        alternatives.add(alternative);
      }
    }
    if (known != spec.context().errors() || alternatives.isEmpty()) {
      return null;
    }
    Union union = join(alternatives, sole ? null : wanted);
    String generated = JavaTypes.show(union.type());
    if (pending
        && !sole
        && !JavaTypes.pending(generated.replaceAll(".*\\.", "")).equals(declared)) {
      spec.error(
          forms.get(0).span(), SlotFault.SLOT_TYPE_MISSING.message(binding.name(), generated));
      return null;
    }
    return union;
  }

  private List<Form> expand(Form form) {
    if (form.kind() == Form.Kind.TYPE
        && vocabulary.types().get(form.text()) instanceof Vocabulary.Alias alias
        && form.arguments().isEmpty()
        && !yieldsToMember(form, alias)) {
      // The trailing space marks a name as final: one that an alias holds is never expanded again.
      return alias.forms().stream()
          .map(
              f ->
                  f.usedAt(
                      form.span(),
                      f.kind() == Form.Kind.TYPE && f.text().equals(form.text())
                          ? f.text() + " "
                          : f.text()))
          .toList();
    }
    return List.of(form);
  }

  /** Returns whether a name is both a member and an alias that the member cannot hold. */
  private boolean yieldsToMember(Form form, Vocabulary.Alias alias) {
    Member member = binding.member();
    if (member == null || !member.name().equals(form.text())) {
      return false;
    }
    TypeName declared = Holder.held(member.type());
    return readers.forJavaType(declared) != null
        && !spec.context().java.isEnum(declared)
        && !alias.forms().stream()
            .allMatch(
                f ->
                    f.kind() == Form.Kind.TYPE
                        ? vocabulary.isAbsence(f) || readers.named(f, declared) != null
                        : readers.fits(JavaTypes.STRING, declared));
  }

  private Union.@Nullable Alternative array(
      Form form, @Nullable TypeName declared, boolean sole, boolean inList) {
    if (inList) {
      spec.error(form.span(), SyntaxFault.ARRAY_OF_ARRAY.message());
      return null;
    }
    Form bare = form.element();
    Union element = bind(List.of(bare), sole ? declared : null, true);
    if (element == null) {
      return null;
    }
    TypeName list = JavaTypes.listOf(element.elementType());
    if (!sole && !readers.fits(list, declared)) {
      spec.error(form.span(), mismatch(declared, JavaTypes.show(list), "Object", ""));
    }
    return new Union.Array(element, list, null);
  }

  private Union.@Nullable Alternative single(
      Form form, @Nullable TypeName declared, boolean captured) {
    if (form.kind() == Form.Kind.DOLLAR) {
      Readers.Typed sign = new Readers.Typed(in.sign(Reader.Yield.SPELLING), JavaTypes.STRING);
      return token(readers.fits(JavaTypes.STRING, declared) ? sign : null, form, declared);
    }
    String name = form.text().strip();
    boolean namesMember = namesMember(form, binding);
    boolean hidden = namesMember && declared != null && readers.yieldsToMember(form, declared);
    if (hidden) {
      readers.warnIfMeantAsType(form);
    }
    if (!hidden && !readers.checkArguments(form)) {
      return null;
    }
    if (vocabulary.isAbsence(form)) {
      if (captured && !form.arguments().isEmpty()) {
        spec.error(form.span(), SlotFault.ALWAYS_ABSENT.message());
        return null;
      }
      Reader absence =
          Reader.Literals.of(List.of(Vocabulary.absentWord(form)), Reader.Yield.ABSENCE);
      return token(
          captured
              ? readers.literals(List.of(form), declared)
              : new Readers.Typed(absence, ClassName.OBJECT),
          form,
          declared);
    }
    Readers.Typed typed = hidden ? null : readers.named(form, declared);
    if (typed == null && namesMember && declared != null) {
      typed = readers.forJavaType(declared);
      typed = typed != null ? typed : readers.converted(declared, type -> byName(form, type));
      if (typed == null) {
        spec.error(form.span(), noTypeFor(declared));
        return null;
      }
    } else if (typed == null && declared != null) {
      typed = readers.converted(form, declared);
    }
    if (typed == null && vocabulary.types().get(name) instanceof Vocabulary.Alias) {
      spec.error(form.span(), TypeFault.ALIAS_NAMES_ALIAS.message(name));
      return null;
    }
    String nearMember = Nearest.hint(name, memberNames);
    if (typed == null
        && !vocabulary.isType(name)
        && !nearMember.isEmpty()
        && !memberNames.contains(name)
        && !spec.text().substring(0, form.span().start()).matches("(?s).*[:|]\\s*")) {
      spec.error(form.span(), TypeFault.UNKNOWN_MEMBER.message(name, nearMember));
      return null;
    }
    if (typed == null && !vocabulary.isType(name)) {
      List<String> near =
          Stream.concat(memberNames.stream(), vocabulary.typeNames().stream()).toList();
      String hint =
          JAVA_NAMES.containsKey(name)
              ? "; did you mean '" + JAVA_NAMES.get(name) + "'?"
              : name.equals("space")
                  ? "; whitespace yields nothing, so write <space> alone"
                  : Nearest.hint(name, near);
      if (near.stream().noneMatch(name::equalsIgnoreCase)
          && !name.isEmpty()
          && Character.isUpperCase(name.charAt(0))
          && name.chars().anyMatch(Character::isLowerCase)) {
        hint =
            form.aliased()
                ? "; an alias cannot name a type with a spec of its own, so write that type in the slot"
                : "; if it has a spec of its own, add @Uses("
                    + name
                    + ".class), or write '"
                    + name
                    + "' in quotes to match the word";
      }
      String written = form.span().in(spec.text());
      spec.error(
          form.span(),
          TypeFault.UNKNOWN_TYPE.message(
              name,
              !form.aliased() ? "" : " in the alias '" + written + "'",
              hint.isEmpty()
                  ? "; name a type or a member, as in <"
                      + name
                      + ":text>, or write '"
                      + name
                      + "' in quotes to match the word"
                  : hint));
      return null;
    }
    if (typed != null && typed.reader() instanceof Reader.Custom custom) {
      readers.checkReach(custom.name(), form.span());
    } else if (typed != null && typed.converter() != null) {
      readers.checkReach(typed.converter().name(), form.span());
    }
    return token(typed, form, declared);
  }

  /** Returns how a slot that has its member's name reads a Java type. */
  private Readers.@Nullable Typed byName(Form form, TypeName type) {
    Readers.Typed named = readers.yieldsToMember(form, type) ? null : readers.named(form, type);
    return named != null ? named : readers.forJavaType(type);
  }

  /**
   * Returns whether a form stands for the type that its member picks; one without a name always
   * does.
   */
  static boolean namesMember(Form form, SlotNames.Binding binding) {
    String name = form.text().strip();
    return form.kind() == Form.Kind.TYPE
        && binding.member() != null
        && form.arguments().isEmpty()
        && (name.isEmpty()
            || binding.name().equals(name)
            || binding.name().equals(Spelling.camel(name)));
  }

  private Diagnosis noTypeFor(TypeName declared) {
    String name = binding.name();
    if (spec.context().java.isA(declared, Map.class)) {
      return SlotFault.MAP_AS_ONE_TOKEN.message(name);
    }
    return spec.context().java.isA(declared, Collection.class)
        ? SlotFault.COLLECTION_AS_ONE_TOKEN.message(name)
        : SlotFault.NO_TYPE_FOR_MEMBER.message(name, JavaTypes.show(declared));
  }

  private Union.@Nullable Token token(
      Readers.@Nullable Typed typed, Form form, @Nullable TypeName declared) {
    if (typed == null) {
      boolean isType = form.kind() == Form.Kind.TYPE;
      String name = form.text().strip();
      spec.error(
          form.span(),
          isType
              ? mismatch(
                  declared,
                  form.arguments().isEmpty()
                      ? "the type '" + name + "'"
                      : form.span().in(spec.text()),
                  readers.javaTypesOf(form),
                  readers.zoneCure(form, declared))
              : mismatch(declared, "a literal", "String or an enum", ""));
      return null;
    }
    return new Union.Token(
        in.tags().next(),
        in.settings().ignoreCase() && typed.reader() instanceof Reader.BuiltIn own
            ? own.inAnyCase()
            : typed.reader(),
        typed.type(),
        null,
        typed.converter());
  }

  private Diagnosis mismatch(
      @Nullable TypeName declared, String what, String cure, String zoneCure) {
    return SlotFault.MEMBER_CANNOT_HOLD.message(
        binding.name(),
        JavaTypes.show(Objects.requireNonNull(declared)),
        what,
        mixed ? "a type that holds every alternative, such as Object" : cure,
        zoneCure);
  }

  private Union join(List<Union.Alternative> alternatives, @Nullable TypeName declared) {
    Map<TypeName, TypeName> types = new LinkedHashMap<>();
    for (Union.Alternative alternative : alternatives) {
      if (!(alternative instanceof Union.Token token && token.isAbsence())) {
        types.putIfAbsent(alternative.type().box(), alternative.type());
      }
    }
    if (declared != null || types.size() == 1) {
      return new Union(
          alternatives, declared != null ? declared : types.values().iterator().next());
    }
    SealedType sealed = layout.seal(binding.name(), types.values());
    Map<TypeName, ClassName> wrappers = new HashMap<>();
    sealed.cases().forEach(one -> wrappers.put(one.components().get(0).type().box(), one.name()));
    List<Union.Alternative> wrapped = new ArrayList<>();
    for (Union.Alternative alternative : alternatives) {
      ClassName wrapper = wrappers.get(alternative.type().box());
      wrapped.add(
          alternative instanceof Union.Token token
              ? new Union.Token(
                  token.tag(),
                  token.reader(),
                  token.type(),
                  token.isAbsence() ? null : wrapper,
                  token.converter())
              : new Union.Array(
                  ((Union.Array) alternative).element(), alternative.type(), wrapper));
    }
    return new Union(wrapped, sealed.name());
  }
}
