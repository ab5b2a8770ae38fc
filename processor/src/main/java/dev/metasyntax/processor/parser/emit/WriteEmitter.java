package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Grammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.scan.LineWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes the method that turns a value back into words, for {@code format}, and places its options
 * among them.
 */
final class WriteEmitter {
  private final Grammar grammar;
  private final Settings settings;
  private final PartWriter words;
  private final CodeBlock.Builder code;

  /** A class that commands share is given the components of a record, as these parameters. */
  private final Map<String, String> parameters = new HashMap<>();

  private final boolean shared;

  WriteEmitter(Matching matching, Grammar grammar) {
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
        : PartWriter.component(component);
  }

  MethodSpec emit(ClassName type, boolean readsOptions) {
    List<Part> parts = grammar.parts();
    List<Part.Option> options = Part.options(parts);
    if (settings.getopt()) {
      code.addStatement("out.getopt()");
    }
    if (!grammar.shared().isEmpty()) {
      // Before the command's first word, no spelling of its own can hide them.
      Part.options(grammar.shared()).forEach(this::option);
      code.addStatement("out.gap()");
    }
    int split = readsOptions ? afterLeadingWords(parts) : 0;
    words.sequence(parts.subList(0, split));
    if (readsOptions) {
      options.stream().filter(option -> !takesRest(option)).forEach(this::option);
      code.addStatement("out.operands()");
    }
    words.sequence(parts.subList(split, parts.size()));
    options.stream().filter(WriteEmitter::takesRest).forEach(this::option);
    return start(type).addParameter(LineWriter.class, "out").addCode(code.build()).build();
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

  /** Options go after the command's name and before its first slot, which may be a rest. */
  private static int afterLeadingWords(List<Part> parts) {
    int split = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if ((part instanceof Part.Keyword keyword && keyword.text().equals("--"))
          || (Part.hasWords(List.of(part)) && !Part.slots(List.of(part)).isEmpty())) {
        return split;
      }
      split = part instanceof Part.Gap ? i : split;
    }
    return parts.size();
  }

  private static boolean takesRest(Part.Option option) {
    return Part.spansWords(option.value());
  }

  private void option(Part.Option option) {
    Component flag = option.flag();
    if (flag != null) {
      flag(option, flag);
    } else if (option.repeats()) {
      if (!Part.values(option.value()).isEmpty()) {
        words.rounds(Part.values(option.value()), index -> valued(option));
      }
    } else if (grammar.allParts().contains(option)) {
      valued(option);
    } else if (!Presence.tested(option.value()).isEmpty()) {
      words.ifGiven(
          option.value(), isNeeded(option) && Presence.needsNoValue(option), () -> valued(option));
    }
  }

  private void flag(Part.Option option, Component flag) {
    CodeBlock value = read(flag);
    if (option.repeats()) {
      code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", words.local("i"), value);
    } else {
      code.beginControlFlow("if ($L)", words.presence.isGiven(option, flag));
    }
    if (option.isNegatable()) {
      code.addStatement(
          "out.option($L$L ? $S : $S, false)",
          value,
          Holder.of(flag.type()).isOptional() ? ".get()" : "",
          option.name(),
          option.negations().get(0));
    } else {
      code.addStatement("out.option($S, false)", option.name());
    }
    code.endControlFlow();
  }

  private void valued(Part.Option option) {
    code.addStatement("out.option($S, true)", option.name());
    if (option.bare() != null || (option.glued() && !option.name().startsWith("--"))) {
      code.addStatement(
          "out.attach($S)",
          option.glued() || (settings.getopt() && option.name().length() == 2) ? "" : "=");
    }
    words.sequence(option.value());
  }

  /** An option that says nothing new is written only if its branch could demand it. */
  private boolean isNeeded(Part.Option option) {
    return Part.flatten(grammar.allParts())
        .anyMatch(
            part ->
                part instanceof Part.Group group
                    && group.branches().stream()
                        .anyMatch(
                            b ->
                                b.parts().contains(option)
                                    && (b.parts().size() > 1 || !group.optional())));
  }
}
