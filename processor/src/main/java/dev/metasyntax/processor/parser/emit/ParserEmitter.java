package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.RecordEmitter;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.plan.DashedWords;
import dev.metasyntax.processor.parser.plan.Planner;

/** Writes the parser of a type that has one spec. */
public final class ParserEmitter {
  private ParserEmitter() {}

  /** Returns the class. */
  public static TypeSpec emit(Names names, Parsing parsing, RecordEmitter records) {
    if (parsing.commands() != null) {
      return new CommandsEmitter(parsing.commands(), records).parser();
    }
    FlatGrammar grammar = parsing.grammar();
    ParserShell shell =
        new ParserShell(names, parsing.settings(), grammar.usesPlaceholder(), grammar.context());
    SpecParserEmitter emitter =
        new SpecParserEmitter(
            parsing.settings(),
            grammar,
            Planner.plan(grammar, parsing.settings()),
            parsing.result());
    emitter.emit(
        shell.type.addJavadoc("Parses $L.\n", Code.spec(grammar.spec())),
        shell.constructor,
        DashedWords.TEXT);
    shell.type.addMethods(emitter.shortcuts());
    if (parsing.result().usersOwn()) {
      grammar.sealedTypes().forEach(union -> shell.type.addType(records.sealed(union)));
      grammar.records().forEach(record -> shell.type.addType(records.nested(record)));
    }
    return shell.build(emitter.assignments());
  }
}
