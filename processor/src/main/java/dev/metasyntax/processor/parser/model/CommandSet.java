package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Names;
import java.util.List;

/**
 * An interface of commands.
 *
 * @param shared the options of every command, as a spec without words
 * @param result what {@code dispatch} returns
 * @param thrown the checked exceptions of {@code dispatch}
 */
public record CommandSet(
    Names names,
    Settings settings,
    Grammar shared,
    List<Command> commands,
    TypeName result,
    List<TypeName> thrown,
    String doc) {
  /** Returns whether any command holds a {@code $}. */
  public boolean usesPlaceholder() {
    return commands.stream().anyMatch(command -> command.grammar().usesPlaceholder());
  }
}
