package dev.metasyntax.processor.unit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.OrderGuard;
import dev.metasyntax.processor.common.emit.QualifiedNames;
import dev.metasyntax.processor.common.emit.RecordEmitter;
import dev.metasyntax.processor.common.emit.Source;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.parser.emit.CommandsEmitter;
import dev.metasyntax.processor.parser.emit.ParserEmitter;
import dev.metasyntax.processor.parser.model.Command;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.validator.emit.ValidatorEmitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Writes all the source files of one annotated type. */
public final class Emitter {
  private Emitter() {}

  /**
   * Returns the files.
   *
   * @param inPackage whether the type's package has a type of some simple name
   * @param guarded the calls whose order the classes must check when they load
   */
  public static List<Source> emit(
      Unit unit, Predicate<String> inPackage, List<PositionalCall> guarded) {
    Map<ClassName, TypeSpec> types = new LinkedHashMap<>();
    Names names = unit.names();
    Secrecy secrecy = unit.secrecy();
    RecordEmitter records = new RecordEmitter(secrecy.components());
    if (unit instanceof Unit.Commands found) {
      CommandSet set = found.set();
      CommandsEmitter commands = new CommandsEmitter(set, records);
      if (!set.isOfClasses()) {
        types.put(names.command(), commands.commandType());
      }
      types.put(names.parser(), secrecy.addTo(commands.parser()));
      for (Command command : set.commands()) {
        if (command.rules() != null) {
          types.put(command.rules().name(), ValidatorEmitter.emit(command.rules(), false, true));
        }
      }
    } else if (unit instanceof Unit.Single single) {
      if (single.record() != null) {
        types.put(names.record(), record(names, single.record(), records));
      }
      if (single.parsing() != null) {
        types.put(
            names.parser(), secrecy.addTo(ParserEmitter.emit(names, single.parsing(), records)));
      }
      for (Unit.Slot slot : single.slots()) {
        String doc =
            "The value of a slot in the rules of {@code " + names.source().simpleName() + "}.";
        types.put(
            slot.names().source(),
            records.emit(slot.record(), doc).addAnnotation(Code.suppressUsersWarnings()).build());
        types.put(slot.names().parser(), ParserEmitter.emit(slot.names(), slot.parsing(), records));
      }
      if (single.rules() != null) {
        types.put(
            names.validator(),
            ValidatorEmitter.emit(
                single.rules(),
                names.isPublic(),
                single.record() != null || single.parsing() != null));
      }
    }
    return types.entrySet().stream()
        .map(
            type ->
                Source.of(
                    type.getKey(),
                    OrderGuard.add(type.getKey(), type.getValue(), guarded),
                    inPackage))
        .toList();
  }

  private static TypeSpec record(Names names, RecordType record, RecordEmitter records) {
    return records
        .emit(
            QualifiedNames.despiteInherited(record, names.hidden()),
            "The values of a {@code " + names.source().simpleName() + "}.")
        .addAnnotation(Code.suppressUsersWarnings())
        .addModifiers(Code.visibility(names.isPublic()))
        .alwaysQualify(names.hidden().toArray(String[]::new))
        .build();
  }
}
