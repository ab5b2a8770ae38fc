package dev.metasyntax.processor.unit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SecretComponents;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.validator.bind.SecretSearch;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.scan.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * What the rules that say {@code secret} ask of all that is generated for one type.
 *
 * @param components those of its own records, and of the types that it holds
 * @param commands the indexes of the commands that can read a secret, or 0 for a single spec that
 *     can
 * @param words the keywords and options, which an error may still show
 */
public record Secrecy(SecretComponents components, List<Integer> commands, List<String> words) {
  static final Secrecy NONE = new Secrecy(SecretComponents.NONE, List.of(), List.of());

  private static final int MOST_WORDS = 500;

  static Secrecy of(Unit unit, SecretSearch search) {
    Unit.Single single = unit instanceof Unit.Single own ? own : null;
    Parsing parsing = single == null ? null : single.parsing();
    CommandSet set =
        unit instanceof Unit.Commands own ? own.set() : parsing == null ? null : parsing.commands();
    List<FlatGrammar> grammars = new ArrayList<>();
    List<Integer> secret = new ArrayList<>();
    RecordType record = single == null ? null : single.record();
    if (record != null) {
      search.expect(record);
    }
    if (set != null) {
      set.shared().allRecords().forEach(search::expect);
      for (Command command : set.commands()) {
        if (readsSecret(command, set.isOfClasses(), search)) {
          secret.add(grammars.size());
        }
        grammars.add(command.grammar());
      }
    } else if (parsing != null) {
      parsing.grammar().allRecords().forEach(search::expect);
      grammars.add(parsing.grammar());
    }
    RuleSet rules = single == null ? null : single.rules();
    boolean any =
        rules != null && search.note(rules, record == null ? unit.names().source() : record.name());
    if (set == null
        && parsing != null
        && (holdsSecret(parsing.grammar(), search)
            || any
            || search.isDeclaredFor(unit.names().source()))) {
      secret.add(0);
    }
    return new Secrecy(search.result(), secret, secret.isEmpty() ? List.of() : wordsOf(grammars));
  }

  private static boolean readsSecret(Command command, boolean isClass, SecretSearch search) {
    command.grammar().allRecords().forEach(search::expect);
    RuleSet rules = command.rules();
    if (!isClass) {
      search.expect(command.record());
      boolean holds = holdsSecret(command.grammar(), search);
      return (rules != null && search.note(rules, command.record().name())) || holds;
    }
    // A group's record can hold each of its commands, of which this spec has just one.
    Stream<ResultRecord> nested =
        Part.nests(command.grammar().allParts()).stream()
            .flatMap(nest -> nest.cases().stream())
            .flatMap(one -> Stream.ofNullable(one.result()));
    return Stream.concat(Stream.of(command.result()), nested)
            .filter(result -> search.isDeclaredFor(result.type()))
            .count()
        > 0;
  }

  /** Looks at every component, so that all secrets are marked. */
  private static boolean holdsSecret(FlatGrammar grammar, SecretSearch search) {
    return grammar.components().stream().filter(component -> search.isIn(component.type())).count()
        > 0;
  }

  private static List<String> wordsOf(List<FlatGrammar> grammars) {
    return grammars.stream()
        .flatMap(
            grammar ->
                Stream.concat(
                    grammar.words().stream(),
                    Part.options(grammar.allParts()).stream()
                        .flatMap(
                            option ->
                                Stream.concat(
                                    option.names().stream(), option.negations().stream()))))
        .distinct()
        .limit(MOST_WORDS)
        .toList();
  }

  /** Returns a parser whose errors show no secret. */
  TypeSpec addTo(TypeSpec parser) {
    if (commands.isEmpty()) {
      return parser;
    }
    return parser.toBuilder()
        .addMethod(
            Code.override("secrets", Modifier.PROTECTED)
                .returns(Secrets.class)
                .addStatement(
                    "return new $T(new int[] {$L}$L)",
                    Secrets.class,
                    commands.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                    words.isEmpty() ? "" : CodeBlock.of(",$W$L", Code.strings(words)))
                .build())
        .build();
  }
}
