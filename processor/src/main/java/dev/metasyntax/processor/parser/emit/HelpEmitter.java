package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.Message;
import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Docs;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Usage;
import dev.metasyntax.scan.Help;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.SyntaxNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the method that builds a spec's usage tree, which runs only when the tree is needed. */
final class HelpEmitter {
  private static final String SHARED = "sharedOptions";

  /** Stands in the tree for the text of {@code $}, which only the running parser knows. */
  private static final String PLACEHOLDER = "\uFFFF$";

  private static final int LONGEST_TEXT = 10_000;

  /** More words than this are written as one string, since each argument swells the method. */
  private static final int MOST_WORDS = 32;

  private static final int WORDS_PER_STRING = 200;

  private HelpEmitter() {}

  static MethodSpec emit(FlatGrammar grammar) {
    SyntaxNode tree = Usage.command(grammar, PLACEHOLDER);
    return describe().addCode(body(grammar, tree, HelpEmitter::node)).build();
  }

  /** Starts the method that gives a parser's help. */
  static MethodSpec.Builder describe() {
    return Code.override("describe", Modifier.PROTECTED).returns(Help.class);
  }

  /**
   * Returns a method for the help of each of some commands, and one for each part that several
   * have.
   *
   * @param commands their specs, by the names of their methods
   */
  static List<MethodSpec> emitEach(Map<String, FlatGrammar> commands) {
    Map<String, SyntaxNode> trees = new HashMap<>();
    Map<SyntaxNode, Integer> uses = new HashMap<>();
    commands.forEach(
        (name, grammar) -> {
          SyntaxNode tree = Usage.command(grammar, PLACEHOLDER);
          trees.put(name, tree);
          tree.parts().forEach(part -> uses.merge(part, 1, Integer::sum));
        });
    List<MethodSpec> methods = new ArrayList<>();
    Map<SyntaxNode, CodeBlock> calls = new HashMap<>();
    Function<SyntaxNode, CodeBlock> common =
        part -> {
          String name = "commonPart" + (calls.size() + 1);
          methods.add(helper(name, SyntaxNode.class).addCode("return $L;\n", node(part)).build());
          return CodeBlock.of("$L()", name);
        };
    commands.forEach(
        (name, grammar) -> {
          CodeBlock body =
              body(
                  grammar,
                  Objects.requireNonNull(trees.get(name)),
                  part ->
                      uses.getOrDefault(part, 0) > 1
                          ? calls.computeIfAbsent(part, common)
                          : node(part));
          methods.add(helper(name, Help.class).addCode(body).build());
        });
    return methods;
  }

  private static MethodSpec.Builder helper(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE).returns(result);
  }

  private static CodeBlock body(
      FlatGrammar grammar, SyntaxNode tree, Function<SyntaxNode, CodeBlock> codeOfPart) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(text(tree.description())));
    tree.parts().forEach(part -> arguments.add(codeOfPart.apply(part)));
    if (!grammar.shared().isEmpty()) {
      arguments.add(CodeBlock.of("$L()", SHARED));
    }
    return CodeBlock.of("return new $T($L);\n", Help.class, call("command", arguments));
  }

  /** Returns the method that gives the options of all commands, so that each is written once. */
  static MethodSpec emitShared(List<Part> options) {
    // The method is static, and so has no placeholder.
    return MethodSpec.methodBuilder(SHARED)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(SyntaxNode.class)
        .addCode("return $L;\n", node(Usage.tree(options, "$").with(Trait.SHARED)))
        .build();
  }

  private static CodeBlock node(SyntaxNode node) {
    List<CodeBlock> arguments = new ArrayList<>();
    if (!node.names().isEmpty()) {
      arguments.add(text(String.join(" ", node.names())));
    }
    for (SyntaxNode part : node.parts()) {
      // An option has the doc of its value.
      boolean repeated =
          node.kind() == Kind.OPTION && part.description().equals(node.description());
      arguments.add(node(repeated ? part.doc("") : part));
    }
    CodeBlock.Builder code = call(factory(node.kind()), arguments).toBuilder();
    if (node.kind() == Kind.SLOT) {
      node.types().forEach(type -> add(code, "type", List.of(type)));
      node.phrases().forEach(phrase -> add(code, "takes", words(phrase)));
      choices(code, node.choices());
    }
    if (node.kind() == Kind.SLOT || node.is(Trait.ATTACHED) || node.parts().isEmpty()) {
      add(code, "byDefault", node.fallback());
    }
    add(code, "times", node.isRepeated() ? List.of(node.times()) : List.of());
    for (Trait trait : Trait.values()) {
      if (node.is(trait)) {
        code.add("$Z.with($T.$L)", Trait.class, trait.name());
      }
    }
    add(code, "doc", node.description().isEmpty() ? List.of() : List.of(node.description()));
    return code.build();
  }

  private static String factory(Kind kind) {
    return switch (kind) {
      case WORD -> "word";
      case SLOT -> "slot";
      case OPTION -> "option";
      case SEQUENCE -> "sequence";
      case CHOICE -> "choice";
      case ANY_ORDER -> "anyOrder";
      case COMMAND, GROUP -> throw new IllegalArgumentException("no part of a spec: " + kind);
    };
  }

  private static List<String> words(Message phrase) {
    return Stream.concat(Stream.of(phrase.code()), phrase.arguments().stream().map(String::valueOf))
        .toList();
  }

  private static void choices(CodeBlock.Builder code, List<Syntax> choices) {
    List<String> words = choices.stream().map(Syntax::name).toList();
    boolean many = words.size() > MOST_WORDS;
    if (many && words.stream().allMatch(word -> word.matches("\\S{1,100}"))) {
      for (int from = 0; from < words.size(); from += WORDS_PER_STRING) {
        List<String> some = words.subList(from, Math.min(words.size(), from + WORDS_PER_STRING));
        code.add("$Z.oneOf($S.split(\" \", -1))", String.join(" ", some));
      }
    } else {
      add(code, "oneOf", words);
    }
    add(
        code,
        "explained",
        choices.stream()
            .filter(c -> many ? Docs.isHidden(c.description()) : !c.description().isEmpty())
            .flatMap(c -> Stream.of(c.name(), c.description()))
            .toList());
  }

  /** Returns a call of a factory, with a line for each part if there are several. */
  private static CodeBlock call(String factory, List<CodeBlock> arguments) {
    return arguments.size() < 2
        ? CodeBlock.of("$T.$L($L)", SyntaxNode.class, factory, CodeBlock.join(arguments, ""))
        : CodeBlock.of(
            "$T.$L($>$>\n$L$<$<)", SyntaxNode.class, factory, CodeBlock.join(arguments, ",\n"));
  }

  /** Adds a call with some texts, unless there are none. */
  private static void add(CodeBlock.Builder code, String method, List<String> texts) {
    if (!texts.isEmpty()) {
      code.add(
          "$Z.$L($L)",
          method,
          texts.stream().map(HelpEmitter::text).collect(CodeBlock.joining(",$W")));
    }
  }

  private static CodeBlock text(String text) {
    if (text.equals(PLACEHOLDER)) {
      return CodeBlock.of("placeholder");
    }
    String shown = text.replace(PLACEHOLDER, "$");
    return literal(
        shown.length() <= LONGEST_TEXT ? shown : shown.substring(0, LONGEST_TEXT) + "...");
  }

  /** Returns one literal. JavaPoet would add one for each line, of which Error Prone warns. */
  static CodeBlock literal(String text) {
    if (text.indexOf('\n') < 0) {
      return CodeBlock.of("$S", text);
    }
    return CodeBlock.of(
        "\"$L\"",
        Stream.of(text.split("\n", -1))
            .map(line -> CodeBlock.of("$S", line).toString())
            .map(quoted -> quoted.substring(1, quoted.length() - 1))
            .collect(Collectors.joining("\\n")));
  }
}
