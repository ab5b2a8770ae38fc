package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.KeptComments;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.bind.CommandClassesBinder;
import dev.metasyntax.processor.parser.bind.CommandPaths;
import dev.metasyntax.processor.parser.bind.CommandsBinder;
import dev.metasyntax.processor.parser.bind.GrammarBinder;
import dev.metasyntax.processor.parser.bind.GrammarTypeBinder;
import dev.metasyntax.processor.parser.bind.Inheritance;
import dev.metasyntax.processor.parser.bind.Recursion;
import dev.metasyntax.processor.parser.bind.ResultRecords;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.validator.bind.RulesBinder;
import dev.metasyntax.processor.validator.bind.SecretSearch;
import dev.metasyntax.processor.validator.bind.SkippedRules;
import dev.metasyntax.processor.validator.bind.Specs;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Binds one type: decides what its annotations ask for, and whether they belong on it. */
public final class Binder {
  private final Context context;
  private final TypeElement type;
  private final Names names;
  private final @Nullable Class<?> probe;

  /**
   * The outcome.
   *
   * @param unit what to generate; null if there is an error, or the type only holds definitions
   * @param unresolved whether a later round may know the types that this one lacked
   * @param positionalCalls the unit's calls that depend on the order of a declaration
   */
  public record Bound(
      @Nullable Unit unit,
      List<Complaint> complaints,
      boolean unresolved,
      List<PositionalCall> positionalCalls) {}

  private Binder(Elements elements, Types types, TypeElement type, @Nullable Class<?> probe) {
    this.probe = probe;
    this.context = new Context(elements, types, type);
    this.type = type;
    Set<String> hidden = new TreeSet<>();
    for (TypeElement owner : new Members(context, "").lineage(type)) {
      owner.getEnclosedElements().stream()
          .filter(member -> member instanceof TypeElement || member.getKind() == ElementKind.FIELD)
          .forEach(member -> hidden.add(member.getSimpleName().toString()));
    }
    List<String> comments = isPublic(type) ? KeptComments.of(elements, type) : List.of();
    this.names = new Names(ClassName.get(type), isPublic(type), hidden, comments);
  }

  /** Binds a type that has, or whose methods have, any of our annotations. */
  public static Bound bind(Elements elements, Types types, TypeElement type) {
    return bind(elements, types, type, null);
  }

  /** Binds a type whose parser is to report to an inspector's probe, if there is one. */
  public static Bound bind(
      Elements elements, Types types, TypeElement type, @Nullable Inspector inspector) {
    Binder binder = new Binder(elements, types, type, inspector == null ? null : inspector.probe());
    Unit unit = binder.bind();
    Context context = binder.context;
    if (unit != null) {
      UnnamedPackage.check(context, type, unit);
      Specs specs =
          new SpecsOfRules(context.aside(), type, binder.names.validator(), binder::settings);
      unit = unit.with(Secrecy.of(unit, new SecretSearch(context, specs)));
    }
    return new Bound(
        context.errors() == 0 ? unit : null,
        context.complaints,
        context.unresolved,
        List.copyOf(context.positionalCalls));
  }

  private static boolean isPublic(Element element) {
    return !(element instanceof TypeElement)
        || (element.getModifiers().contains(Modifier.PUBLIC)
            && isPublic(Objects.requireNonNull(element.getEnclosingElement())));
  }

  private @Nullable Unit bind() {
    Annotated syntax = context.annotation(type, Metasyntax.class);
    Annotated typedAs = context.annotation(type, TypedAs.class);
    Annotated commands = context.annotation(type, Commands.class);
    Annotated tree = context.annotation(type, dev.metasyntax.Grammar.class);
    Vocabulary vocabulary = VocabularyReader.read(context, type);
    if (!new Placement(context, type).isRight(syntax, typedAs, commands, tree)
        || context.unresolved) {
      return null;
    }
    if (tree != null) {
      return grammar(tree, typedAs, vocabulary);
    } else if (syntax != null && Recursion.isPartOfGrammar(type)) {
      return typedAs == null ? null : single(null, typedAs, vocabulary);
    }

    if (commands != null
        && CommandPaths.isFamily(type)
        && !CommandsBinder.hasMethods(context, type)) {
      CommandSet set = CommandClassesBinder.bind(context, type, names, settings(context, commands));
      return set == null ? null : new Unit.Commands(set);
    } else if (commands != null) {
      return new Unit.Commands(
          new CommandsBinder(context, type, names, settings(context, commands), vocabulary).bind());
    }
    return syntax == null && typedAs == null ? null : single(syntax, typedAs, vocabulary);
  }

  private @Nullable Unit grammar(
      Annotated tree, @Nullable Annotated typedAs, Vocabulary vocabulary) {
    Unit.Single rules = typedAs == null ? null : single(null, typedAs, vocabulary);
    Parsing parsing =
        GrammarTypeBinder.bind(
            context,
            type,
            tree,
            vocabulary,
            settings(context, tree),
            rules == null ? null : names.validator());
    return parsing == null
        ? null
        : rules == null
            ? new Unit.Single(names, null, parsing, null, List.of())
            : new Unit.Single(names, null, parsing, rules.rules(), rules.slots());
  }

  private Settings settings(Context context, Annotated use) {
    Function<String, Annotated> giver = Inheritance.givers(use);
    Predicate<String> isSet = name -> giver.apply(name).get(name, Boolean.class, false);
    String placeholder = giver.apply("placeholder").text("placeholder");
    if (!placeholder.isEmpty()
        && (Character.isWhitespace(placeholder.charAt(0))
            || Character.isSpaceChar(placeholder.charAt(0))
            || placeholder.charAt(0) == '\u0085')) {
      context.error(use.site("placeholder"), SyntaxFault.BAD_PLACEHOLDER.message());
    }
    int maxLength =
        giver.apply("maxLength").get("maxLength", Integer.class, Parser.DEFAULT_MAX_LENGTH);
    if (maxLength < 1) {
      context.error(use.site("maxLength"), SyntaxFault.BAD_MAX_LENGTH.message());
    }
    return new Settings(
        placeholder,
        isSet.test("strict"),
        isSet.test("partial"),
        isSet.test("ignoreCase"),
        maxLength,
        isSet.test("getopt"),
        isSet.test("looseSpaces"),
        probe);
  }

  private Unit.@Nullable Single single(
      @Nullable Annotated syntax, @Nullable Annotated typedAs, Vocabulary vocabulary) {
    boolean isInterface = hasRecord();
    ClassName owner = isInterface ? names.record() : names.parser();
    Members reader = new Members(context, owner.simpleName());
    List<Member> members =
        isInterface
            ? reader.ofInterface(type)
            : type.getKind() == ElementKind.RECORD ? reader.ofRecord(type) : List.of();
    if (context.unresolved) {
      return null;
    }
    SkippedRules.checkSupertypes(
        SpecSite.of(context, typedAs != null ? typedAs : Objects.requireNonNull(syntax)), type);
    SpecsOfRules specs = new SpecsOfRules(context, type, names.validator(), this::settings);
    RulesBinder rulesBinder =
        typedAs == null
            ? null
            : new RulesBinder(SpecSite.of(context, typedAs), vocabulary, type, specs);
    boolean isEmpty = isInterface && members.stream().noneMatch(Member::isAbstract);
    List<Component> components =
        members.stream().filter(Member::isAbstract).map(Member::component).toList();
    List<RecordType> nested = List.of();
    Settings settings = syntax == null ? null : settings(context, syntax);
    FlatGrammar grammar = null;
    CommandSet commands = null;
    if (syntax != null && settings != null) {
      GrammarBinder.Target target =
          new GrammarBinder.Target(members, owner, !isInterface, context.docOf(type));
      if (CommandPaths.isTool(type)) {
        commands = CommandClassesBinder.bind(context, type, names, settings);
        grammar = commands == null ? null : commands.commands().get(0).grammar();
      } else {
        grammar =
            new GrammarBinder(type, vocabulary, settings)
                .in(ContextTypes.of(type))
                .bind(SpecSite.of(context, syntax), target);
      }
      if (grammar == null) {
        return null;
      }
      components = isInterface ? grammar.components() : components;
      nested = grammar.records();
      if (rulesBinder != null) {
        rulesBinder.expecting(grammar.allRecords());
      }
    } else if (isEmpty && rulesBinder != null) {
      RecordType derived = rulesBinder.derive(names.record());
      components = derived.components();
      nested = derived.nested();
    }
    reader.checkVoidMethods(type, components);
    ClassName built = isInterface ? names.record() : names.source();
    RuleSet rules =
        rulesBinder == null
            ? null
            : rulesBinder.bind(subject(reader, members, components, isEmpty));
    ClassName validator = rules == null ? null : rules.name();
    RecordType record =
        isInterface
            ? new RecordType(
                built,
                components,
                names.source(),
                validator,
                validator == null,
                grammar == null ? List.of() : grammar.sealedTypes(),
                nested)
            : null;
    if (grammar == null || settings == null) {
      return new Unit.Single(names, record, null, rules, specs.slots);
    }
    ResultRecord result =
        isInterface
            ? ResultRecords.ofGenerated(built, components, validator, ContextTypes.of(type))
            : ResultRecords.ofRecord(context, type);
    return new Unit.Single(
        names, record, new Parsing(settings, grammar, result, commands), rules, specs.slots);
  }

  private boolean hasRecord() {
    return type.getKind() == ElementKind.INTERFACE && new Placement(context, type).permitsRecord();
  }

  /** A member may name a type that is generated with the record; the spec says which it is. */
  private static Member resolved(Member member, List<Component> components) {
    return components.stream()
        .filter(c -> JavaTypes.isPending(member.type()) && c.name().equals(member.name()))
        .findFirst()
        .map(c -> new Member(c, member.role(), member.element()))
        .orElse(member);
  }

  private RulesBinder.Subject subject(
      Members reader, List<Member> members, List<Component> components, boolean isEmpty) {
    if (hasRecord()) {
      List<Member> all =
          components.stream()
              .map(
                  c ->
                      members.stream()
                          .filter(m -> m.name().equals(c.name()))
                          .findFirst()
                          .map(m -> resolved(m, components))
                          .orElse(Member.derived(c)))
              .toList();
      List<Member> readable =
          isEmpty
              ? all
              : reader.readable((DeclaredType) type.asType()).stream()
                  .map(m -> resolved(m, components))
                  .toList();
      return new RulesBinder.Subject(
          names.validator(),
          isEmpty ? names.record() : names.source(),
          readable,
          names.record(),
          all);
    }
    TypeName[] wildcards =
        type.getTypeParameters().stream()
            .map(p -> WildcardTypeName.subtypeOf(Object.class))
            .toArray(TypeName[]::new);
    TypeName subject =
        wildcards.length == 0
            ? names.source()
            : ParameterizedTypeName.get(names.source(), wildcards);
    boolean canBuild = type.getKind() == ElementKind.RECORD && wildcards.length == 0;
    return new RulesBinder.Subject(
        names.validator(),
        subject,
        reader.readable((DeclaredType) type.asType()),
        canBuild ? names.source() : null,
        members);
  }
}
