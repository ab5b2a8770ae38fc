package dev.metasyntax.processor.parser.emit;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.CommandParser;
import dev.metasyntax.scan.NodeReader;
import dev.metasyntax.scan.NodeWriter;
import dev.metasyntax.scan.ScanningParser;
import dev.metasyntax.scan.SpecParser;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The names that a generated parser inherits, which none that comes of a spec may hide. */
final class InheritedNames {
  static final Set<String> FIELDS = names(Class::getDeclaredFields);
  static final Set<String> METHODS = names(Class::getDeclaredMethods);

  /** The method that makes the record, in a class that commands share. */
  static final String NEW_COMMAND = "newCommand";

  /** The method of that class that writes a command's components. */
  static final String WRITE_WORDS = "writeWords";

  /** The method by which the reader of a tree gets the context of the parser round it. */
  static final String CONTEXT = "givenContext";

  private InheritedNames() {}

  private static Set<String> names(Function<Class<?>, Member[]> members) {
    Set<String> names = new HashSet<>();
    // A command's matcher also sees what the parser round it inherits.
    for (Class<?> type :
        List.of(
            SpecParser.class,
            CommandParser.class,
            ScanningParser.class,
            Parser.class,
            NodeReader.class,
            NodeWriter.class)) {
      for (Member member : members.apply(type)) {
        if (!Modifier.isPrivate(member.getModifiers())) {
          names.add(member.getName());
        }
      }
    }
    return Set.copyOf(names);
  }
}
