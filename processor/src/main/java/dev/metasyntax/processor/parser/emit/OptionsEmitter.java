package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.Memo;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import dev.metasyntax.scan.Options;
import dev.metasyntax.scan.Scan;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Writes the table of a spec's options, and the reading of their values. */
final class OptionsEmitter {
  private final Matching matching;
  private final Settings settings;
  private final FlatGrammar grammar;
  private final List<Part.Option> options;
  private final String table;

  /** The scope of the last row of the table. */
  private int scope = OptionScopes.OUTERMOST;

  OptionsEmitter(Matching matching, FlatGrammar grammar) {
    this.matching = matching;
    this.settings = matching.tables.settings;
    this.grammar = grammar;
    this.options = Part.options(grammar.allParts());
    this.table = table();
    matching.optionTable = table;
  }

  private String table() {
    CodeBlock.Builder code =
        CodeBlock.builder().add("new $T($L)", Options.class, settings.ignoreCase());
    code.add(settings.getopt() ? ".getopt()" : "");
    Part.options(grammar.parts()).forEach(option -> row(code, option));
    List<Part.Option> shared = Part.options(grammar.shared());
    if (!shared.isEmpty()) {
      shared.forEach(option -> row(code, option));
      code.add(
          "\n.sharedBelow($L + 1)", matching.tables.tag(shared.get(shared.size() - 1).toTag() - 1));
    }
    List<String> keywords = lookalikes(grammar, settings);
    if (!keywords.isEmpty()) {
      code.add("\n.except($L)", Code.strings(keywords));
    }
    return matching.tables.constant(
        ClassName.get(Options.class), "options", CodeBlock.of("$>$>$L$<$<", code.build()));
  }

  private void row(CodeBlock.Builder code, Part.Option option) {
    int own = Objects.requireNonNull(matching.plan.optionScopes().get(option));
    if (own != scope) {
      scope = own;
      code.add("\n.within($L)", matching.tables.tag(scope));
    }
    String kind =
        option.flag() != null
            ? (option.repeats() || option.isNegatable() ? "count" : "flag")
            : option.bare() != null ? "optionalValue" : option.repeats() ? "values" : "value";
    code.add(
        "\n.$L($L, $L)$L",
        kind,
        matching.tables.tag(option.tag()),
        Code.strings(option.names()),
        option.glued() ? ".glued()" : "");
    if (option.isNegatable()) {
      code.add(
          "\n.count($L, $L)",
          matching.tables.tag(option.tag() + 1),
          Code.strings(option.negations()));
    }
  }

  /** Returns the keywords and literals that look like options. */
  static List<String> lookalikes(FlatGrammar grammar, Settings settings) {
    String pattern = settings.getopt() ? "-\\S+" : "--|-\\p{L}\\S*|--(-?\\p{L}|\\p{Nd})\\S*";
    return grammar.words().stream().filter(word -> word.matches(pattern)).toList();
  }

  /** Writes what reads options, and returns how a position is passed to it. */
  UnaryOperator<CodeBlock> reader() {
    Memo memo = matching.plan.optionsMemo();
    String target =
        options.stream().allMatch(option -> option.value().isEmpty())
            ? table + ".read"
            : valuesMethod(memo != null);
    return at ->
        CodeBlock.of("$L(s, $L, scan$L)", target, at, memo == null ? "" : ", " + memo.number());
  }

  private String valuesMethod(boolean remembers) {
    String name = matching.methods.name("read", "options");
    MethodSpec.Builder method = Methods.start(name);
    if (remembers) {
      method.addParameter(int.class, "element");
    }
    CodeBlock read =
        CodeBlock.of("at = $L.read(s, at, scan$L)", table, remembers ? ", element" : "");
    method
        .addStatement(read)
        .beginControlFlow("for (int option; (option = scan.takeOption()) >= 0; )")
        .addCode("at = switch (option) {\n$>");
    matching
        .plan
        .values()
        .forEach(
            (tag, value) -> {
              CodeBlock call =
                  new MatcherEmitter(matching, new LoggedTokens(matching), value).emit("at");
              method.addStatement("case $L -> $L", matching.tables.tag(tag), call);
            });
    method
        .addStatement("default -> $T.FAIL", Scan.class)
        .addCode("$<};\n")
        .addStatement(read)
        .endControlFlow();
    matching.methods.add(method.addStatement("return at"));
    return name;
  }
}
