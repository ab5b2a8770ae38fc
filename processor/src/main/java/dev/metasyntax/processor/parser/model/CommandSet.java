package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interface of commands.
 *
 * @param parsed the type of all its values: a generated one, or the user's own
 * @param shared the options of every command, as a spec without words
 * @param result what {@code dispatch} returns
 * @param thrown the checked exceptions of {@code dispatch}
 */
public record CommandSet(
    Names names,
    ClassName parsed,
    Settings settings,
    FlatGrammar shared,
    List<Command> commands,
    TypeName result,
    List<TypeName> thrown,
    String doc) {
  /** Returns whether the commands are the user's records, and no methods. */
  public boolean isOfClasses() {
    return parsed.equals(names.source());
  }

  /** Returns the type of what its parser is given, if anything. */
  public @Nullable TypeName context() {
    return commands.get(0).grammar().context();
  }

  /** Returns whether any command holds a {@code $}. */
  public boolean usesPlaceholder() {
    return commands.stream().anyMatch(command -> command.grammar().usesPlaceholder());
  }
}
