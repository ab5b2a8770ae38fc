package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.scan.LineWriter;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the method that turns a value back into words, for {@code format}. */
final class WriteEmitter {
  private final FlatGrammar grammar;
  private final ResultRecord result;
  private final Settings settings;
  private final PartWriter words;
  private final CodeBlock.Builder code;

  /** A class that commands share is given the components of a record, as these parameters. */
  private final Map<String, String> parameters = new HashMap<>();

  private final boolean shared;

  WriteEmitter(Matching matching, FlatGrammar grammar, ResultRecord result) {
    this.result = result;
    this.grammar = grammar;
    this.settings = matching.tables.settings;
    this.shared = matching.tables.isShared();
    this.words = new PartWriter(matching, this::read);
    this.code = words.code;
    if (shared) {
      grammar
          .components()
          .forEach(c -> parameters.put(c.name(), words.local(Spelling.decapitalize(c.name()))));
    }
  }

  private CodeBlock read(Component component) {
    return shared
        ? CodeBlock.of("$L", parameters.get(component.name()))
        : result.isItself() ? CodeBlock.of("value") : PartWriter.component(component);
  }

  MethodSpec emit(boolean readsOptions) {
    OptionWriter options = new OptionWriter(words, grammar.allParts());
    OptionWriter common = OptionWriter.ofShared(words, grammar.shared());
    if (settings.getopt()) {
      code.addStatement("out.getopt()");
    }
    if (!grammar.shared().isEmpty()) {
      // Before the command's first word, no spelling of its own can hide them.
      common.options(grammar.shared(), false);
      code.addStatement("out.gap()");
    }
    if (readsOptions) {
      options.amongWords(grammar.parts(), false);
    } else {
      words.sequence(grammar.parts());
    }
    common.options(grammar.shared(), true);
    return start(result.type()).addParameter(LineWriter.class, "out").addCode(code.build()).build();
  }

  private MethodSpec.Builder start(ClassName type) {
    if (!shared) {
      return Code.override("write", Modifier.PROTECTED).addParameter(type, "value");
    }
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(InheritedNames.WRITE_WORDS).addModifiers(Modifier.PRIVATE);
    grammar.components().forEach(c -> method.addParameter(c.type(), parameters.get(c.name())));
    return method;
  }
}
