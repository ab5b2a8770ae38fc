package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a parser builds from its components.
 *
 * @param arguments the components in the order of the constructor
 * @param usersOwn whether the record is the user's, and so does not copy lists itself
 * @param checked whether the constructor or a validator may refuse the values
 * @param validator the validator that must be called, since the constructor does not
 * @param context the type of the context that the validator is given, if any
 */
public record ResultRecord(
    ClassName type,
    List<String> arguments,
    boolean usersOwn,
    boolean checked,
    @Nullable ClassName validator,
    @Nullable TypeName context) {
  /** Describes a record whose rules need no context. */
  public ResultRecord(
      ClassName type,
      List<String> arguments,
      boolean usersOwn,
      boolean checked,
      @Nullable ClassName validator) {
    this(type, arguments, usersOwn, checked, validator, null);
  }
}
