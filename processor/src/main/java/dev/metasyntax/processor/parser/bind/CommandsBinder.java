package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.bind.Site;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.bind.VocabularyReader;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.validator.bind.RulesBinder;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Binds an interface of commands. */
public final class CommandsBinder {
  /** Keeps the parser's tables within the size of one method. */
  static final int MOST_COMMANDS = 1000;

  private final Context context;
  private final TypeElement type;
  private final Names names;
  private final Settings settings;
  private final Vocabulary vocabulary;
  private final Members members;
  private final Set<ClassName> taken = new HashSet<>();
  private final @Nullable TypeName contextType;

  /** The vocabularies of the types that declare commands or options. */
  private final Map<TypeElement, Vocabulary> vocabularies = new HashMap<>();

  /** Prepares for one interface. */
  public CommandsBinder(
      Context context, TypeElement type, Names names, Settings settings, Vocabulary vocabulary) {
    this.context = context;
    this.type = type;
    this.names = names;
    this.settings = settings;
    this.vocabulary = vocabulary;
    this.members = new Members(context, names.command().simpleName());
    this.contextType = ContextTypes.of(type);
  }

  /** Returns whether an interface has any method with a spec. */
  public static boolean hasMethods(Context context, TypeElement type) {
    return new Members(context.aside(), "")
        .methods(type).stream()
            .anyMatch(method -> Annotated.find(method, Metasyntax.class) != null);
  }

  /** What is inherited keeps the words of the type that declares it, and may use ours too. */
  private Vocabulary vocabularyOf(TypeElement owner) {
    return vocabularies.computeIfAbsent(
        owner,
        key -> {
          Context aside = context.aside();
          Vocabulary own = key.equals(type) ? vocabulary : VocabularyReader.read(aside, key);
          if (aside.unresolved) {
            context.unresolved(Site.of(type), "a definition of " + key.getSimpleName());
          }
          return own.over(vocabulary);
        });
  }

  /** Returns the binder of what some types declare. Of two meanings, the last type's holds. */
  private GrammarBinder grammars(List<TypeElement> owners) {
    NestedSpecs nested = new NestedSpecs(owners.get(0), null).using(type);
    owners.forEach(nested::using);
    Vocabulary words =
        owners.stream().map(this::vocabularyOf).reduce((near, far) -> far.over(near)).orElseThrow();
    return new GrammarBinder(nested, words, settings).in(contextType);
  }

  /** Returns the commands that have no error. */
  public CommandSet bind() {
    List<Command> commands = new ArrayList<>();
    List<TypeName> results = new ArrayList<>();
    Set<String> records = new HashSet<>();
    Shadowing shadowing = new Shadowing(settings);
    long known = context.errors();
    SharedOptions shared = sharedOptions();
    for (ExecutableElement method :
        shared == null ? List.<ExecutableElement>of() : members.methods(type)) {
      Annotated annotation = context.annotation(method, Metasyntax.class);
      String name = method.getSimpleName().toString();
      if (annotation == null) {
        if (method.getModifiers().contains(Modifier.ABSTRACT)) {
          context.error(siteOf(method), CommandFault.METHOD_IS_NO_COMMAND.message(name));
        }
      } else if (!records.add(name.toLowerCase(Locale.ROOT))) {
        context.error(siteOf(method), CommandFault.COMMAND_NAMED_TWICE.message(name));
      } else if (!annotation.isUnresolved()) {
        Command command = command(method, annotation, Objects.requireNonNull(shared), shadowing);
        if (command != null) {
          commands.add(command);
          results.add(TypeName.get(signature(method).getReturnType()));
        }
      }
    }
    if (known == context.errors() && (commands.isEmpty() || commands.size() > MOST_COMMANDS)) {
      context.error(type, CommandFault.COMMAND_COUNT.message(MOST_COMMANDS, commands.size()));
    }
    List<TypeName> thrown = commands.stream().flatMap(c -> c.thrown().stream()).distinct().toList();
    return new CommandSet(
        names,
        names.command(),
        settings,
        Objects.requireNonNullElse(shared, SharedOptions.none(settings)).grammar(),
        commands,
        common(results),
        thrown,
        context.docOf(type).text());
  }

  private @Nullable SharedOptions sharedOptions() {
    Annotated annotation = Objects.requireNonNull(Annotated.find(type, Commands.class));
    Inheritance.check(context, annotation);
    List<Annotated> sources =
        Inheritance.holding(annotation).stream()
            .filter(use -> !use.text("options").isBlank())
            .toList();
    if (sources.isEmpty()) {
      return SharedOptions.none(settings);
    }
    // Each command complains about its own parameters later.
    Members quiet = new Members(context.aside(), names.command().simpleName());
    List<Member> parameters =
        members.methods(type).stream()
            .filter(method -> Annotated.find(method, Metasyntax.class) != null)
            .flatMap(method -> quiet.ofParameters(type, method).stream())
            .toList();
    List<TypeElement> owners = sources.stream().map(use -> (TypeElement) use.element()).toList();
    Map<String, String> docs = new HashMap<>();
    owners.forEach(owner -> context.docOf(owner).parameters().forEach(docs::putIfAbsent));
    // Those of the supertypes come first, so that their components do in every record.
    String text =
        sources.stream()
            .map(use -> use.text("options"))
            .reduce((own, above) -> above + " " + own)
            .orElseThrow();
    return SharedOptions.bind(
        grammars(owners).start(new SpecSite(context, annotation.site("options"), text), new Tags()),
        parameters,
        new Layout(names.command(), taken),
        new Javadoc("", docs));
  }

  private Element siteOf(ExecutableElement method) {
    return type.equals(method.getEnclosingElement()) ? method : type;
  }

  private ExecutableType signature(ExecutableElement method) {
    return members.signature((DeclaredType) type.asType(), method);
  }

  private @Nullable Command command(
      ExecutableElement method, Annotated annotation, SharedOptions shared, Shadowing shadowing) {
    String name = method.getSimpleName().toString();
    if (!isFit(method, annotation)) {
      return null;
    }
    ClassName record = Spelling.nested(names.command(), name, taken);
    SpecSite spec = SpecSite.of(context, annotation);
    List<Member> parameters = members.ofParameters(type, method);
    TypeElement owner = (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    GrammarBinder grammars = grammars(List.of(owner));
    Javadoc doc = context.docOf(method);
    Member given =
        contextType == null || context.unresolved
            ? null
            : ContextParameter.among(
                parameters,
                contextOf(owner, contextType),
                some ->
                    grammars.bind(
                        SpecSite.of(context.aside(), annotation),
                        new GrammarBinder.Target(some, record, false, doc),
                        shared));
    List<Member> slots = ContextParameter.without(parameters, given);
    shared.check(context, slots, siteOf(method));
    GrammarBinder.Target target = new GrammarBinder.Target(slots, record, false, doc);
    FlatGrammar grammar = context.unresolved ? null : grammars.bind(spec, target, shared);
    if (grammar == null) {
      return null;
    }
    Set<String> takers = shadowing.add(name, grammar);
    if (!takers.isEmpty()) {
      spec.error(
          spec.whole(),
          CommandFault.COMMAND_UNREACHABLE.message(name, String.join("' or '", takers)));
    }
    Annotated typedAs = context.annotation(method, TypedAs.class);
    RuleSet rules = null;
    if (typedAs != null) {
      ClassName validator = Names.generated(record, "Validator");
      List<Member> all = grammar.components().stream().map(Member::derived).toList();
      rules =
          new RulesBinder(SpecSite.of(context, typedAs), vocabularyOf(owner), type)
              .expecting(
                  Stream.concat(
                          shared.grammar().allRecords().stream(), grammar.allRecords().stream())
                      .toList())
              .bind(new RulesBinder.Subject(validator, record, all, null, all));
    }
    RecordType recordType =
        new RecordType(
            record,
            grammar.components(),
            names.command(),
            rules == null ? null : rules.name(),
            rules == null,
            grammar.sealedTypes(),
            grammar.records());
    List<TypeName> thrown =
        signature(method).getThrownTypes().stream()
            .map(TypeName::get)
            .filter(context.java::isChecked)
            .toList();
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    return new Command(
        name,
        parameters.stream().map(p -> p.equals(given) ? Command.CONTEXT : p.name()).toList(),
        isVoid,
        thrown,
        grammar,
        recordType,
        rules,
        ResultRecords.ofGenerated(
            record,
            grammar.components(),
            rules == null ? null : rules.name(),
            rules != null && rules.takesContext() ? contextType : null));
  }

  private boolean isFit(ExecutableElement method, Annotated annotation) {
    long known = context.errors();
    for (ExecutableElement attribute : annotation.mirror().getElementValues().keySet()) {
      String name = attribute.getSimpleName().toString();
      if (!name.equals("value")) {
        context.error(annotation.site(name), CommandFault.SETTING_ON_COMMAND.message(name));
      }
    }
    if (!method.getTypeParameters().isEmpty()) {
      context.error(siteOf(method), CommandFault.COMMAND_IS_GENERIC.message());
    }
    if (!siteOf(method).equals(method) && hasNamelessParameters(method, annotation)) {
      context.error(
          type,
          CommandFault.PARAMETER_NAMES_MISSING.message(
              method.getSimpleName(), method.getEnclosingElement()));
    }
    ExecutableType signature = signature(method);
    for (TypeMirror used :
        Stream.concat(Stream.of(signature.getReturnType()), signature.getThrownTypes().stream())
            .toList()) {
      if (JavaTypes.parts(used).anyMatch(part -> part.getKind() == TypeKind.ERROR)) {
        context.unresolved(Site.of(siteOf(method)), "the type " + used);
      } else if (!context.java.canReach(used)) {
        context.error(siteOf(method), CommandFault.PARAMETER_TYPE_NOT_VISIBLE.message(used));
      }
    }
    return known == context.errors();
  }

  private static boolean hasNamelessParameters(ExecutableElement method, Annotated spec) {
    return !method.getParameters().isEmpty()
        && method.getParameters().get(0).getSimpleName().contentEquals("arg0")
        && !spec.text("value").contains("arg0");
  }

  /** Returns the result type that takes all the others; a void command then gives null. */
  private TypeName common(List<TypeName> results) {
    if (Set.copyOf(results).size() == 1) {
      return results.get(0);
    }
    List<TypeName> values =
        results.stream().filter(r -> !r.equals(TypeName.VOID)).map(TypeName::box).toList();
    return values.stream()
        .filter(
            result -> values.stream().allMatch(other -> context.java.isAssignable(other, result)))
        .findFirst()
        .orElse(ClassName.OBJECT);
  }

  /** An inherited method takes the context of its own interface, which may be the wider type. */
  private TypeName contextOf(TypeElement owner, TypeName given) {
    TypeName declared = ContextTypes.of(owner);
    return declared != null && context.java.isAssignable(given, declared) ? declared : given;
  }
}
