package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import java.util.List;

/** The code that writes the options of one record, and places them among its words. */
final class OptionWriter {
  private final PartWriter words;
  private final CodeBlock.Builder code;
  private final Settings settings;

  /** All parts of the record. */
  private final List<Part> all;

  /** Whether a command's word follows the options, which a list of words would take. */
  private final boolean beforeCommand;

  /** Whether the record must show by some option that it is there, even with all its defaults. */
  private final boolean mustShow;

  OptionWriter(PartWriter words, List<Part> all) {
    this(words, all, all.stream().anyMatch(Part::isSubcommand), false);
  }

  /** Returns the writer of the options that all commands share. */
  static OptionWriter ofShared(PartWriter words, List<Part> shared) {
    return new OptionWriter(words, shared, true, false);
  }

  private OptionWriter(PartWriter words, List<Part> all, boolean beforeCommand, boolean mustShow) {
    this.beforeCommand = beforeCommand;
    this.mustShow = mustShow;
    this.words = words;
    this.code = words.code;
    this.settings = words.settings();
    this.all = all;
  }

  /** Writes words and options. Those of a {@code nested} spec must follow its first word. */
  void amongWords(List<Part> parts, boolean nested) {
    int split = afterLeadingWords(parts, nested);
    words.sequence(parts.subList(0, split));
    options(parts, false);
    code.addStatement("out.operands()");
    words.sequence(parts.subList(split, parts.size()));
    options(parts, true);
  }

  /**
   * Writes the options of some parts and of the specs nested in them, apart from those that are a
   * scope of their own. The options that would take later words come {@code last}, and no others.
   */
  void options(List<Part> parts, boolean last) {
    for (Part part : Part.ownParts(parts).toList()) {
      if (part instanceof Part.Option option && mayMove(option)) {
        code.beginControlFlow("if ($Lout.listsLast())", last ? "" : "!");
        option(option);
        code.endControlFlow();
      } else if (part instanceof Part.Option option && takesRest(option) == last) {
        option(option);
      } else if (part instanceof Part.Nest nest) {
        words.nested(
            nest,
            nest.cases().stream().filter(one -> lends(one, last)).toList(),
            last ? "writeLastOptionsOf" : "writeOptionsOf",
            (one, writer) ->
                new OptionWriter(
                        writer,
                        one.parts(),
                        beforeCommand,
                        mustShow || nest.holder() != Holder.PLAIN || nest.cases().size() > 1)
                    .options(one.parts(), last));
      }
    }
  }

  /** Returns whether a nested spec has options that the spec round it writes. */
  private boolean lends(Part.Case one, boolean last) {
    return !OptionScopes.isScope(one)
        && OptionScopes.of(one.parts()).entrySet().stream()
            .anyMatch(
                e ->
                    e.getValue() == OptionScopes.OUTERMOST
                        && (mayMove(e.getKey()) || takesRest(e.getKey()) == last));
  }

  /** Options go after the command's name, and before a slot, which may be a rest, or a scope. */
  private static int afterLeadingWords(List<Part> parts, boolean nested) {
    int split = 0;
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      List<Part> alone = List.of(part);
      boolean ends =
          (part instanceof Part.Keyword keyword && keyword.text().equals("--"))
              || (Part.hasWords(alone)
                  && (!Part.slots(alone).isEmpty()
                      || Part.nests(alone).stream().anyMatch(Part.Nest::hasOptions)));
      if (ends && (!nested || Part.hasWords(parts.subList(0, split)))) {
        return split;
      }
      split = part instanceof Part.Gap ? i : split;
    }
    return parts.size();
  }

  private static boolean takesRest(Part.Option option) {
    return Part.spansWords(option.value());
  }

  private boolean mayMove(Part.Option option) {
    return beforeCommand
        && !takesRest(option)
        && Part.slots(option.value()).stream().anyMatch(Part.Slot::repeats);
  }

  private void option(Part.Option option) {
    Component flag = option.flag();
    if (flag != null) {
      flag(option, flag);
    } else if (option.repeats()) {
      if (!Part.values(option.value()).isEmpty()) {
        words.rounds(Part.values(option.value()), index -> valued(option));
      }
    } else if (all.contains(option)) {
      valued(option);
    } else if (!Presence.tested(option.value()).isEmpty()) {
      words.ifGiven(
          option.value(),
          (mustShow || isNeeded(option)) && Presence.needsNoValue(option),
          () -> valued(option));
    }
  }

  private void flag(Part.Option option, Component flag) {
    CodeBlock value = words.read(flag);
    if (option.repeats()) {
      code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", words.local("i"), value);
    } else {
      code.beginControlFlow(
          "if ($L$L)",
          words.presence.isGiven(option, flag),
          mustShow && option.fallback() != null ? " || out.spellsOut()" : "");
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
    return Part.flatten(all)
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
