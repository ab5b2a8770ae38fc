package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.DashedWords;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.scan.Columns;
import dev.metasyntax.scan.Options;
import dev.metasyntax.scan.SpecParser;
import dev.metasyntax.scan.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Puts together the members of a parser for one spec, be it a type's own or one command's. */
final class SpecParserEmitter {

  private final Settings settings;
  private final FlatGrammar grammar;
  private final Plan plan;
  private final ResultRecord result;
  private final Tables tables;
  private final Matching matching;

  SpecParserEmitter(Settings settings, FlatGrammar grammar, Plan plan, ResultRecord result) {
    this.plan = plan;
    this.settings = settings;
    this.grammar = grammar;
    this.result = result;
    this.tables = new Tables(settings, grammar.allParts(), plan);
    this.matching = new Matching(plan, tables);
  }

  /** Leaves the record, the help and some keywords to the commands that share the class. */
  void share(List<String> keywords) {
    tables.share(keywords);
  }

  /** Fills in a class and its constructor. */
  void emit(TypeSpec.Builder type, MethodSpec.Builder constructor, DashedWords dashes) {
    boolean readsOptions = plan.has(Plan.Trait.READS_OPTIONS);
    OptionsEmitter options = readsOptions ? new OptionsEmitter(matching, grammar) : null;
    OptionRulesEmitter rules =
        readsOptions ? new OptionRulesEmitter(matching, grammar.allParts()) : null;
    PassedTokens passed =
        plan.passesTokens()
            ? new PassedTokens(matching, plan.words(), grammar.parts(), "convert", result.checked())
            : null;
    if (options != null) {
      matching.optionReader = options.reader();
    }

    type.addMethod(match(passed)).addMethods(matching.methods.take());
    if (rules != null) {
      type.addMethods(rules.methods());
    }
    type.addMethod(
        passed == null
            ? LogBuilder.emit(tables, matching.methods, grammar, result)
            : new ArgumentBuilder(tables, passed).emit(grammar.parts(), result));
    type.addMethods(matching.methods.take());
    if (hasRules()) {
      type.addMethods(new RuleTargets(tables).emit(grammar.allParts()));
    }
    type.addMethod(new WriteEmitter(matching, grammar, result).emit(readsOptions))
        .addMethods(matching.methods.take());
    if (!tables.isShared()) {
      type.addMethod(HelpEmitter.emit(grammar));
    }
    type.addTypes(NodeCalls.classes(grammar, plan, settings));
    TypeName context = NodeCalls.contextOf(grammar);
    if (context != null) {
      type.addMethod(
          MethodSpec.methodBuilder(InheritedNames.CONTEXT)
              .addModifiers(Modifier.PRIVATE)
              .returns(context)
              .addStatement("return this.context")
              .build());
    }
    tables.keywordFields().values().forEach(field -> constructor.addParameter(String.class, field));

    type.superclass(ParameterizedTypeName.get(ClassName.get(SpecParser.class), result.type()))
        .addField(Code.serialVersion())
        .addFields(tables.fields());
    constructor.addStatement(
        "super($L, $L, $L)",
        flags(
            settings,
            plan.stateful() ? "STATEFUL" : "",
            result.context() != null || !grammar.contextsTaken().isEmpty() ? "HOLDS_CONTEXT" : "",
            isChecked() ? "CHECKED" : "",
            plan.has(Plan.Trait.TAB_KEYWORD) ? "TABS" : "",
            plan.has(Plan.Trait.READS_NARROW) ? "READS_BYTES" : "",
            readsOptions
                    || plan.has(Plan.Trait.DASHES_KEYWORD)
                    || settings.placeholder().equals("--")
                ? "OWN_OPTIONS"
                : dashes == DashedWords.TEXT ? "" : "AMONG_OPTIONS"),
        maxLength(settings),
        plan.logSize());
  }

  /** Returns the methods that lead straight to the matcher, once that is written, if any can. */
  List<MethodSpec> shortcuts() {
    boolean plain =
        plan.passesTokens()
            && !plan.stateful()
            && !isChecked()
            && !plan.has(Plan.Trait.TAB_KEYWORD)
            && !settings.strict()
            && !settings.partial();
    return plain ? Shortcuts.of(result.type()) : List.of();
  }

  /** Returns what the constructor must do once it has stored the placeholder. */
  CodeBlock assignments() {
    return tables.assignments();
  }

  private MethodSpec match(@Nullable PassedTokens passed) {
    MethodSpec.Builder method =
        Methods.parameters(Code.override("match", Modifier.PROTECTED)).returns(Object.class);
    Captures captures = passed == null ? new LoggedTokens(matching) : passed;
    CodeBlock first = new MatcherEmitter(matching, captures, plan.words()).emit("at");
    String joiners = plan.joiners();
    boolean readsOptions = plan.has(Plan.Trait.READS_OPTIONS);
    if (!joiners.isEmpty()) {
      method
          .beginControlFlow("if ($T.isJoined(s, at, $S))", Words.class, joiners)
          .addStatement("return null")
          .endControlFlow();
    }
    if (plan.start().beforeColumn()) {
      method.addStatement("at = $T.lineStart(s, at, scan)", Columns.class);
    }
    CodeBlock finish =
        settings.probe() == null
            ? CodeBlock.of("finish(s, scan)")
            : CodeBlock.of("$T.see(finish(s, scan), scan)", settings.probe());
    CodeBlock value = passed != null ? first : CodeBlock.of("$L < 0 ? null : $L", first, finish);
    if (!readsOptions) {
      return method.addStatement("return $L", value).build();
    }
    if (opensWithPlaceholder()) {
      method
          .beginControlFlow("if ($T.isPrefix(placeholder, s, at))", Options.class)
          .addStatement("$T done = $L", Object.class, value)
          .beginControlFlow("if (done != null)")
          .addStatement("return done")
          .endControlFlow()
          .addStatement("scan.back(0, at)")
          .endControlFlow();
    }
    boolean shares = !grammar.shared().isEmpty();
    if (shares) {
      method.addStatement("scan.beforeCommand(true)");
    }
    method.addStatement("at = $L", matching.pastOptions(plan.start(), CodeBlock.of("at")));
    if (shares) {
      method.addStatement("scan.beforeCommand(false)");
    }
    return method
        .addStatement(passed != null ? "return at < 0 ? null : $L" : "return at < 0 || $L", value)
        .build();
  }

  /** If a way could start otherwise, it would take a leading option for text. */
  private boolean opensWithPlaceholder() {
    return Openers.of(grammar.parts())
        .equals(new Openers(List.of(new Part.Keyword("")), false, false));
  }

  private boolean hasRules() {
    return result.checked()
        || Part.nests(grammar.allParts()).stream()
            .flatMap(nest -> nest.cases().stream())
            .anyMatch(one -> one.result() != null && one.result().checked());
  }

  /** A map refuses a second key; and a converter runs on its default while the value is built. */
  private boolean isChecked() {
    List<Part> parts = grammar.allParts();
    return hasRules()
        || Part.nests(parts).stream().anyMatch(Part.Nest::isMap)
        || Stream.concat(
                Part.slots(parts).stream().flatMap(slot -> slot.fallback().stream()),
                Part.options(parts).stream().map(Part.Option::bare))
            .anyMatch(
                constant ->
                    constant != null
                        && (constant.token().reader() instanceof Reader.Custom
                            || constant.token().converter() != null))
        || Part.slots(parts).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .anyMatch(token -> token.converter() != null && !tables.convertsAtOnce(token));
  }

  static CodeBlock maxLength(Settings settings) {
    return settings.maxLength() == Parser.DEFAULT_MAX_LENGTH
        ? CodeBlock.of("DEFAULT_MAX_LENGTH")
        : CodeBlock.of("$L", settings.maxLength());
  }

  /** Joins the flags of some settings and those of the others that are not empty. */
  static String flags(Settings settings, String... others) {
    String flags =
        Stream.concat(
                Stream.of(
                    settings.strict() ? "STRICT" : "",
                    settings.partial() ? "PARTIAL" : "",
                    settings.ignoreCase() ? "IGNORE_CASE" : ""),
                Stream.of(others))
            .filter(flag -> !flag.isEmpty())
            .collect(Collectors.joining(" | "));
    return flags.isEmpty() ? "0" : flags;
  }
}
