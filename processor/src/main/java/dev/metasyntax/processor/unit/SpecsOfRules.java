package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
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
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.parser.bind.GrammarBinder;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.validator.bind.Specs;
import dev.metasyntax.processor.validator.model.SlotParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Gives a validator the parsers that read text for it. A slot in a rule becomes a small spec of its
 * own, so the one matcher reads it: {@code max:<byteSize>} on {@code Limits} generates {@code
 * LimitsValidator_Max}, a record of one value, and {@code LimitsValidator_MaxParser}.
 */
final class SpecsOfRules implements Specs {
  private static final String GRAMMAR = "dev.metasyntax.Grammar";
  private static final String VALUE = "value";
  private static final Javadoc NO_DOC = new Javadoc("", Map.of());

  /** A type's spec, bound again for what it says of its parser and its record. */
  private record Known(FlatGrammar grammar, Settings settings) {}

  /** The parsers of the slots so far. */
  final List<Unit.Slot> slots = new ArrayList<>();

  private final Context context;
  private final TypeElement owner;
  private final ClassName validator;
  private final BiFunction<Context, Annotated, Settings> settings;
  private final Map<TypeElement, Optional<Known>> known = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  SpecsOfRules(
      Context context,
      TypeElement owner,
      ClassName validator,
      BiFunction<Context, Annotated, Settings> settings) {
    this.context = context;
    this.owner = owner;
    this.validator = validator;
    this.settings = settings;
  }

  @Override
  public @Nullable ClassName parserOf(TypeElement type) {
    Annotated grammar = grammarOf(type);
    Annotated syntax = grammar != null ? grammar : Annotated.find(type, Metasyntax.class);
    if (syntax == null || syntax.value("context") != null || isPartOfGrammar(type)) {
      return null;
    }
    Known spec = grammar != null ? null : known(type);
    boolean canBeMade =
        grammar != null
            || (spec != null
                && !(spec.grammar.usesPlaceholder() && spec.settings.placeholder().isEmpty()));
    return canBeMade ? Names.generated(ClassName.get(type), "Parser") : null;
  }

  private static @Nullable Annotated grammarOf(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .filter(
            use ->
                ((TypeElement) use.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(GRAMMAR))
        .map(use -> new Annotated(type, use))
        .findFirst()
        .orElse(null);
  }

  /** The subtypes of a grammar have no parsers of their own. */
  private boolean isPartOfGrammar(TypeElement type) {
    return new Members(context.aside(), "")
        .lineage(type).stream()
            .skip(1)
            .filter(parent -> parent.getModifiers().contains(Modifier.SEALED))
            .anyMatch(parent -> grammarOf(parent) != null);
  }

  @Override
  public @Nullable RecordType recordOf(TypeElement type) {
    Known spec =
        type.getKind() == ElementKind.INTERFACE && parserOf(type) != null ? known(type) : null;
    if (spec == null) {
      return null;
    }
    ClassName source = ClassName.get(type);
    FlatGrammar grammar = spec.grammar;
    return new RecordType(
        Names.generated(source, "Record"),
        grammar.components(),
        source,
        null,
        true,
        grammar.sealedTypes(),
        grammar.records());
  }

  private @Nullable Known known(TypeElement type) {
    return known.computeIfAbsent(type, key -> Optional.ofNullable(bindAside(key))).orElse(null);
  }

  /** The faults of that spec are reported on its own type. */
  private @Nullable Known bindAside(TypeElement type) {
    Annotated syntax = Annotated.find(type, Metasyntax.class);
    if (syntax == null || !type.getTypeParameters().isEmpty() || ContextTypes.of(type) != null) {
      return null;
    }
    Context aside = new Context(context.elements, context.types, type);
    aside.checkedBefore = true;
    boolean isInterface = type.getKind() == ElementKind.INTERFACE;
    ClassName generated = Names.generated(ClassName.get(type), isInterface ? "Record" : "Parser");
    Members reader = new Members(aside, generated.simpleName());
    List<Member> members = isInterface ? reader.ofInterface(type) : reader.ofRecord(type);
    Settings own = settings.apply(aside, syntax);
    FlatGrammar grammar =
        aside.unresolved
            ? null
            : new GrammarBinder(type, VocabularyReader.read(aside, type), own)
                .bind(
                    SpecSite.of(aside, syntax),
                    new GrammarBinder.Target(members, generated, !isInterface, NO_DOC));
    if (aside.unresolved) {
      context.unresolved(Site.of(owner), "the spec of " + type.getSimpleName());
    }
    return grammar == null ? null : new Known(grammar, own);
  }

  @Override
  public @Nullable SlotParser slot(
      SpecSite rules, Span span, Vocabulary vocabulary, String name, @Nullable TypeName type) {
    String written = span.in(rules.text());
    if (written.matches("(?s)<\\s*[\\p{L}\\p{N}_-]+\\s*:.*")) {
      rules.error(span, RuleFault.SLOT_HAS_NAME.message());
      return null;
    }
    String title = Spelling.capitalize(Spelling.component(name, "slot"));
    ClassName result =
        validator.peerClass(
            Code.fresh(
                taken,
                validator.simpleName() + "_" + title.substring(0, Math.min(40, title.length()))));
    Names names = new Names(result, false, Set.of());
    // Text that is kept must be whole: no space around it is skipped.
    Settings own =
        new Settings(
            "",
            JavaTypes.STRING.equals(type),
            false,
            false,
            Parser.DEFAULT_MAX_LENGTH,
            false,
            false,
            null);
    List<Member> members =
        type == null ? List.of() : List.of(Member.derived(Component.derived(VALUE, type, "")));
    FlatGrammar grammar =
        new GrammarBinder(owner, vocabulary, own)
            .bind(
                new SpecSite(context, rules.site(), "<" + VALUE + ":" + written.substring(1)),
                new GrammarBinder.Target(members, names.parser(), type != null, NO_DOC));
    if (grammar == null) {
      return null;
    }
    TypeName yielded = grammar.components().size() == 1 ? grammar.components().get(0).type() : null;
    if (yielded == null
        || Holder.of(yielded).isOptional()
        || grammar.usesPlaceholder()
        || !grammar.allRecords().isEmpty()) {
      rules.error(span, RuleFault.SLOT_NEEDS_TYPE.message());
      return null;
    }
    RecordType record =
        new RecordType(result, grammar.components(), null, null, false, List.of(), List.of());
    slots.add(
        new Unit.Slot(
            names,
            record,
            new Parsing(
                own, grammar, new ResultRecord(result, List.of(VALUE), true, false, null))));
    return describe(names, grammar, written, yielded);
  }

  private static SlotParser describe(
      Names names, FlatGrammar grammar, String written, TypeName type) {
    List<Part.Slot> slots = Part.slots(grammar.parts());
    List<Union.Token> tokens =
        slots.stream().flatMap(slot -> slot.union().tokens().stream()).toList();
    boolean isOneToken =
        tokens.size() == 1
            && grammar.parts().equals(slots)
            && tokens.get(0).type().box().equals(type.box());
    Reader.BuiltIn reader =
        isOneToken && tokens.get(0).reader() instanceof Reader.BuiltIn builtIn ? builtIn : null;
    Converter converter = isOneToken ? tokens.get(0).converter() : null;
    boolean keepsText =
        type.equals(JavaTypes.STRING)
            && tokens.stream().noneMatch(token -> decodes(token.reader()));
    Message form =
        Objects.requireNonNullElse(
            converter == null ? null : converter.description(),
            reader != null ? reader.description() : Message.of("form.slot", written));
    return new SlotParser(
        names.parser(), names.source(), type, form, converter == null ? reader : null, keepsText);
  }

  /** Returns whether the string that a reader yields may differ from the text that it read. */
  private static boolean decodes(Reader reader) {
    TextShape shape = reader.shape();
    return reader.has(BuiltInType.Trait.QUOTED_TEXT)
        || (shape != null && shape.decodes())
        || (reader instanceof Reader.Custom custom && !custom.asTyped());
  }
}
