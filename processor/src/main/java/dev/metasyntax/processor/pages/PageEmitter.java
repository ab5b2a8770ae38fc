package dev.metasyntax.processor.pages;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.index.Catalog;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.model.Usage;
import dev.metasyntax.processor.unit.Unit;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the reference page of an annotated type, and that of an index. */
public final class PageEmitter {
  private final Markdown page = new Markdown();

  private PageEmitter() {}

  /** Returns the page of a type, given its Javadoc as plain text. */
  public static String page(Unit unit, String doc) {
    PageEmitter emitter = new PageEmitter();
    emitter.page.heading(1, title(unit.names().source()));
    emitter.page.paragraphs(doc);
    if (unit instanceof Unit.Commands found) {
      CommandSet set = found.set();
      emitter.commands(set);
    } else if (unit instanceof Unit.Single single) {
      emitter.single(single);
    }
    return emitter.page.toString();
  }

  /** Returns what stands in for the page of a type whose class file says too little. */
  public static String unavailable(ClassName source) {
    Markdown page = new Markdown();
    page.heading(1, title(source));
    page.paragraphs("This type was compiled without a reference page. Compile it again for one.");
    return page.toString();
  }

  /** Returns the page of an index, given those of its members. */
  public static String index(Catalog catalog, List<String> members) {
    Markdown page = new Markdown();
    page.heading(1, catalog.name().simpleName());
    page.paragraphs(catalog.doc());
    page.table(
        List.of("member", "parser", "validator"),
        catalog.entries().stream()
            .map(
                entry ->
                    List.of(
                        Markdown.code(entry.source().canonicalName()),
                        name(entry.parsing() == null ? null : entry.parsing().parser()),
                        name(entry.validator())))
            .toList());
    members.forEach(member -> page.add(Markdown.demote(member)));
    return page.toString();
  }

  private static String name(@Nullable ClassName type) {
    return type == null ? "" : Markdown.code(type.simpleName());
  }

  private static String title(ClassName source) {
    return String.join(".", source.simpleNames());
  }

  private void single(Unit.Single unit) {
    Parsing parsing = unit.parsing();
    RuleSet rules = unit.rules();
    if (parsing != null && parsing.commands() != null) {
      commands(parsing.commands());
    } else if (parsing != null) {
      grammar(parsing.grammar(), placeholder(parsing.settings()));
      settings(parsing.settings(), parsing.grammar().usesPlaceholder());
    } else if (rules != null) {
      page.diagram(SyntaxDiagram.of(title(unit.names().source()), rules));
    }
    rules(rules);
  }

  private void commands(CommandSet set) {
    String placeholder = placeholder(set.settings());
    page.lines(
        set.commands().stream().map(c -> Usage.of(c.grammar().parts(), placeholder)).toList());
    settings(set.settings(), set.usesPlaceholder());
    for (Command command : set.commands()) {
      page.heading(2, command.method());
      page.paragraphs(Usage.command(command.grammar(), placeholder).description());
      grammar(command.grammar(), placeholder);
      rules(command.rules());
    }
  }

  private static String placeholder(Settings settings) {
    return settings.placeholder().isEmpty() ? "$" : settings.placeholder();
  }

  private void settings(Settings settings, boolean usesPlaceholder) {
    StringJoiner notes = new StringJoiner(" ");
    if (usesPlaceholder && settings.placeholder().isEmpty()) {
      notes.add("`$` stands for a text that the program chooses.");
    }
    if (settings.ignoreCase()) {
      notes.add("Keywords match in any case.");
    }
    if (settings.strict()) {
      notes.add("No whitespace may stand before or after.");
    }
    if (settings.partial()) {
      notes.add("It may stand inside longer text.");
    }
    if (settings.maxLength() != Parser.DEFAULT_MAX_LENGTH) {
      notes.add("The input has at most " + settings.maxLength() + " characters.");
    }
    if (notes.length() > 0) {
      page.add(notes.toString());
    }
  }

  private void grammar(FlatGrammar grammar, String placeholder) {
    words(grammar, placeholder);
    Tree.calledBy(grammar.allParts()).forEach(tree -> trees(tree, placeholder));
  }

  private void trees(Tree tree, String placeholder) {
    for (Tree.NodeType type : tree.types()) {
      page.add(name(type.name()) + " is one of these:");
      page.diagram(SyntaxDiagram.of(type, placeholder));
      page.table(
          List.of("Form", "Precedence", "Description"),
          type.subtypes().stream()
              .map(
                  one ->
                      List.of(
                          Markdown.code(Usage.of(one.parts(), placeholder)),
                          binding(one),
                          Markdown.text(oneLine(one.doc()))))
              .toList());
    }
  }

  /** Returns such as "2, from the left"; a higher number binds tighter. */
  private static String binding(Tree.Subtype subtype) {
    NodeCall right = subtype.rightOperand();
    if (right == null || !subtype.opensWithOperand()) {
      return subtype.level() == 0 ? "" : String.valueOf(subtype.level());
    }
    return subtype.level()
        + (!subtype.chains()
            ? ", no chains"
            : right.level() == subtype.level() ? ", from the right" : ", from the left");
  }

  private void words(FlatGrammar grammar, String placeholder) {
    page.lines(List.of(Usage.of(grammar.parts(), placeholder)));
    SyntaxDiagram.ofWords(grammar, placeholder).ifPresent(page::diagram);
    SyntaxDiagram.ofOptions(grammar, placeholder)
        .ifPresent(
            options -> {
              page.add("Options, in any order and between any words:");
              page.diagram(options);
            });
    page.table(SlotTable.HEADS, SlotTable.rows(grammar.allParts(), placeholder));
  }

  private void rules(@Nullable RuleSet rules) {
    if (rules == null) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (RuleSet.Rule rule : rules.rules()) {
      rows.add(
          List.of(
              Markdown.code(rule.shownPath()),
              Markdown.code(oneLine(rule.text())),
              rule.fallback() == null ? "" : Markdown.code(rule.fallback().shown()),
              Markdown.text(
                  Objects.requireNonNullElse(rule.message(), rule.condition().phrase()))));
    }
    for (RuleSet.Nested nested : rules.nested()) {
      String expected =
          nested.target() instanceof RuleSet.Own own
              ? "to pass " + name(own.validator())
              : "to keep the rules of what it holds";
      rows.add(List.of(Markdown.code(nested.shownPath()), "", "", expected));
    }
    page.table(
        List.of("property", "rule", "default", "expected"), rows.stream().distinct().toList());
  }

  static String oneLine(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining(" ")).strip();
  }

  /** Returns the alternatives of a slot as a spec writes them, cut after some number. */
  static String type(Union union, String placeholder, int most) {
    List<String> forms = new ArrayList<>();
    for (Union.Alternative alternative : union.alternatives()) {
      if (alternative instanceof Union.Array array) {
        String element = type(array.element(), placeholder, most);
        forms.add((element.contains(" | ") ? "(" + element + ")" : element) + ",...");
      } else {
        forms.addAll(forms(((Union.Token) alternative).reader(), placeholder));
      }
    }
    return forms.stream().limit(most).collect(Collectors.joining(" | "))
        + (forms.size() > most ? " | ..." : "");
  }

  private static List<String> forms(Reader reader, String placeholder) {
    if (reader instanceof Reader.BuiltIn builtIn) {
      return List.of(builtIn.type().specName());
    }
    if (reader instanceof Reader.Custom custom) {
      return List.of(custom.name());
    }
    if (reader instanceof Reader.Recursive node) {
      return List.of(node.name());
    }
    List<String> words = reader instanceof Reader.Literals own ? own.words() : List.of(placeholder);
    return words.stream().map(word -> "'" + word + "'").toList();
  }
}
