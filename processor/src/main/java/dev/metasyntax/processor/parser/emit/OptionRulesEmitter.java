package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Usage;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import dev.metasyntax.scan.OptionRules;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rules on which options go together. Those that depend on the branch that the words
 * took are checked at the end of each way, so that a failure tries the next; the others once, after
 * the match.
 */
final class OptionRulesEmitter {
  private final Tables tables;
  private final String table;
  private final List<CodeBlock> afterMatch = new ArrayList<>();
  private final List<CodeBlock> steering = new ArrayList<>();

  OptionRulesEmitter(Matching matching, List<Part> parts) {
    this.tables = matching.tables;
    this.table = Objects.requireNonNull(matching.optionTable);
    if (!tables.settings.getopt()
        && Part.options(parts).stream()
            .anyMatch(option -> !option.repeats() && !option.isNegatable())) {
      afterMatch.add(CodeBlock.of("$T.once($L, s, scan)", OptionRules.class, table));
    }
    for (Part part : OptionScopes.opened(parts)) {
      collect(List.of(part), null, Part.hasWords(List.of(part)) ? steering : afterMatch);
    }
  }

  /** Returns the methods for which there is a rule. */
  List<MethodSpec> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    if (!steering.isEmpty()) {
      methods.add(method("checkBranches", steering));
    }
    if (!afterMatch.isEmpty()) {
      methods.add(method("checkOptions", afterMatch));
    }
    return methods;
  }

  private static MethodSpec method(String name, List<CodeBlock> rules) {
    return Code.override(name, Modifier.PROTECTED)
        .returns(boolean.class)
        .addParameter(String.class, "s")
        .addParameter(Scan.class, "scan")
        .addStatement("return $L", CodeBlock.join(rules, "\n&& "))
        .build();
  }

  private void collect(List<Part> sequence, Part.@Nullable Branch within, List<CodeBlock> rules) {
    for (Part part : OptionScopes.opened(sequence)) {
      if (part instanceof Part.Nest nest) {
        if (nest.cases().stream()
            .allMatch(one -> one.hasOptions() && !Part.hasWords(one.parts()))) {
          choice(nest, within, rules);
        }
        nest.cases().stream().filter(Part.Case::hasOptions).forEach(one -> nested(one, rules));
      } else if (part instanceof Part.Option option
          && (within == null || within.marked() || OptionScopes.opened(sequence).size() > 1)) {
        rules.add(required(within, "requiredOption", option.tag(), option.toTag(), option.name()));
      } else if (part instanceof Part.Group group && !Part.options(List.of(group)).isEmpty()) {
        group(group, within, rules);
      }
    }
  }

  /** Subtypes of nothing but options are like the branches of {@code (--json | --yaml)}. */
  private void choice(Part.Nest nest, Part.@Nullable Branch within, List<CodeBlock> rules) {
    List<Part.Option> options = Part.options(List.of(nest));
    int from = options.get(0).tag();
    int to = options.get(options.size() - 1).toTag();
    nest.cases().stream()
        .skip(1)
        .forEach(one -> rules.add(apart(from, Part.options(one.parts()).get(0).tag(), to)));
    if (nest.holder() == Holder.PLAIN
        && nest.sequences().stream().noneMatch(OptionRulesEmitter::mayBeEmpty)) {
      rules.add(required(within, "requiredChoice", from, to, shownEach(nest)));
    }
  }

  private CodeBlock apart(int from, int split, int to) {
    return CodeBlock.of(
        "$T.apart($L, s, scan, $L, $L)",
        OptionRules.class,
        table,
        tables.tag(from),
        tables.range(split, to));
  }

  private static String shownEach(Part choice) {
    return choice.sequences().stream()
        .map(OptionRulesEmitter::shown)
        .collect(Collectors.joining("\n"));
  }

  /** A nested spec with words is like a branch: its options go with those words. */
  private void nested(Part.Case one, List<CodeBlock> rules) {
    List<Part.Option> options = Part.options(one.parts());
    Part.Option last = options.get(options.size() - 1);
    rules.add(
        CodeBlock.of(
            "$T.inBranch($L, s, scan, $L, $L, $S)",
            OptionRules.class,
            table,
            tables.tag(one.tag()),
            tables.range(options.get(0).tag(), last.toTag()),
            quotedWords(one.parts())));
    collect(one.parts(), new Part.Branch(one.parts(), true, one.tag(), one.tag() + 1), rules);
  }

  private static String quotedWords(List<Part> parts) {
    List<Part> words = parts.stream().filter(p -> Part.options(List.of(p)).isEmpty()).toList();
    return "'" + shown(Part.hasWords(words) ? words : parts) + "'";
  }

  private void group(Part.Group group, Part.@Nullable Branch within, List<CodeBlock> rules) {
    List<Part.Branch> branches = group.branches();
    int from = branches.get(0).fromTag();
    int to = branches.get(branches.size() - 1).toTag();
    for (Part.Branch branch : branches) {
      if (branch.marked() && !Part.options(branch.parts()).isEmpty()) {
        rules.add(
            CodeBlock.of(
                "$T.inBranch($L, s, scan, $L, $S)",
                OptionRules.class,
                table,
                tables.range(branch.fromTag(), branch.toTag()),
                quotedWords(branch.parts())));
      }
    }
    for (Part.Branch branch : branches.subList(1, branches.size())) {
      if (from < branch.fromTag() && branch.fromTag() < to) {
        rules.add(apart(from, branch.fromTag(), to));
      }
    }
    if (!mayBeEmpty(group) && !branches.stream().allMatch(Part.Branch::marked)) {
      rules.add(required(within, "requiredChoice", from, to, shownEach(group)));
    }
    branches.forEach(branch -> collect(branch.parts(), branch, rules));
  }

  private static String shown(List<Part> parts) {
    return Usage.of(parts, "$").strip().replaceAll(" +", " ");
  }

  private static boolean mayBeEmpty(List<Part> sequence) {
    return OptionScopes.opened(sequence).stream().allMatch(OptionRulesEmitter::mayBeEmpty);
  }

  private static boolean mayBeEmpty(Part part) {
    if (part instanceof Part.Group group) {
      return group.optional()
          || group.sequences().stream().anyMatch(OptionRulesEmitter::mayBeEmpty);
    }
    return !(part instanceof Part.Option) && Openers.of(List.of(part)).nullable();
  }

  private CodeBlock required(
      Part.@Nullable Branch within, String method, int from, int to, String what) {
    CodeBlock rule =
        CodeBlock.of(
            "$T.$L(s, scan, $L, $S)", OptionRules.class, method, tables.range(from, to), what);
    return within == null
        ? rule
        : CodeBlock.of(
            "(!$T.used(scan, $L) || $L)",
            OptionRules.class,
            tables.range(within.fromTag(), within.toTag()),
            rule);
  }
}
