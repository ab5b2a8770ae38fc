package dev.metasyntax.playground.compile;

import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.values.Shapes;
import dev.metasyntax.processor.parser.model.CommandSet;
import dev.metasyntax.processor.parser.model.Parsing;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.unit.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Questions about the types that the processor has bound. */
final class BoundTypes {
  private BoundTypes() {}

  /** Returns the type of a name; without one, the only parser that is no part of another. */
  static Unit main(List<Unit> units, Optional<String> name) {
    List<Unit> parsers = units.stream().filter(BoundTypes::hasParser).toList();
    if (parsers.isEmpty()) {
      throw new UserError("no type has @Metasyntax, @Commands or @Grammar");
    }
    Set<String> inner =
        parsers.stream().flatMap(BoundTypes::innerTypes).collect(Collectors.toSet());
    List<Unit> fitting =
        parsers.stream()
            .filter(
                unit ->
                    name.map(wanted -> ("." + nameOf(unit)).endsWith("." + wanted))
                        .orElse(parsers.size() == 1 || !inner.contains(resultOf(unit))))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw new UserError(
        name.map(wanted -> Shown.quoted(wanted) + " does not name one type with a parser")
                .orElse("there are several parsers")
            + "; give --type with one of "
            + parsers.stream().map(BoundTypes::nameOf).collect(Collectors.joining(", ")));
  }

  private static boolean hasParser(Unit unit) {
    return !(unit instanceof Unit.Single single) || single.parsing() != null;
  }

  private static String nameOf(Unit unit) {
    return unit.names().source().canonicalName();
  }

  private static String resultOf(Unit unit) {
    return unit instanceof Unit.Single ? forms(unit).get(0).result() : nameOf(unit);
  }

  /** Returns the records that a type reads as its commands or as nested values. */
  private static Stream<String> innerTypes(Unit unit) {
    Stream<String> commands =
        unit instanceof Unit.Commands
            ? forms(unit).stream().map(BoundSpec::result)
            : Stream.empty();
    Stream<String> nested =
        forms(unit).stream()
            .flatMap(form -> Part.nests(Tree.withTrees(form.parts())).stream())
            .flatMap(nest -> nest.cases().stream())
            .flatMap(one -> Stream.ofNullable(one.result()))
            .map(result -> result.type().canonicalName());
    Stream<String> trees =
        forms(unit).stream()
            .flatMap(form -> Tree.calledBy(form.parts()).stream())
            .flatMap(tree -> tree.types().stream())
            .map(type -> type.name().canonicalName());
    return Stream.of(commands, nested, trees)
        .flatMap(names -> names)
        .filter(name -> !name.equals(resultOf(unit)));
  }

  /** Returns the spec of a type, or those of its commands. */
  static List<BoundSpec> forms(Unit unit) {
    if (unit instanceof Unit.Commands commands) {
      CommandSet set = commands.set();
      return set.commands().stream()
          .map(
              one ->
                  new BoundSpec(one.result().type().canonicalName(), one.grammar(), set.settings()))
          .toList();
    }
    Parsing parsing = unit instanceof Unit.Single single ? single.parsing() : null;
    return parsing == null
        ? List.of()
        : List.of(
            new BoundSpec(
                parsing.result().type().canonicalName(), parsing.grammar(), parsing.settings()));
  }

  /** Returns how the records of some types are to be shown. */
  static Shapes shapes(List<Unit> units) {
    Set<String> wrappers = new HashSet<>();
    units.stream()
        .flatMap(unit -> forms(unit).stream())
        .flatMap(form -> Part.slots(Tree.withTrees(form.parts())).stream())
        .forEach(slot -> addWrappers(slot.union(), wrappers));
    Set<String> secrets = new HashSet<>();
    for (Unit unit : units) {
      unit.secrecy()
          .components()
          .byRecord()
          .forEach(
              (record, names) ->
                  names.forEach(name -> secrets.add(record.canonicalName() + "." + name)));
    }
    return new Shapes(wrappers, secrets);
  }

  private static void addWrappers(Union union, Set<String> wrappers) {
    for (Union.Alternative alternative : union.alternatives()) {
      if (alternative.wrapper() != null) {
        wrappers.add(alternative.wrapper().canonicalName());
      }
      if (alternative instanceof Union.Array array) {
        addWrappers(array.element(), wrappers);
      }
    }
  }
}
