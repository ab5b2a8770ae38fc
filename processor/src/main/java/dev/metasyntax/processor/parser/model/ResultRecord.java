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
 * @param familyValidator that of the sealed member which the record stands for, if that has rules
 */
public record ResultRecord(
    ClassName type,
    List<String> arguments,
    boolean usersOwn,
    boolean checked,
    @Nullable ClassName validator,
    @Nullable TypeName context,
    @Nullable ClassName familyValidator) {
  /** No component can have this name. */
  private static final String ITSELF = "this";

  /** Describes a record whose rules need no context. */
  public ResultRecord(
      ClassName type,
      List<String> arguments,
      boolean usersOwn,
      boolean checked,
      @Nullable ClassName validator) {
    this(type, arguments, usersOwn, checked, validator, null, null);
  }

  /** Returns this record as the value of a sealed member with rules. */
  public ResultRecord inFamily(ClassName rules) {
    return new ResultRecord(type, arguments, usersOwn, true, validator, context, rules);
  }

  /** Describes the result of a {@code @Grammar}: the value of its one slot, in no record. */
  public static ResultRecord itself(ClassName type, @Nullable ClassName validator) {
    return new ResultRecord(type, List.of(ITSELF), true, validator != null, validator);
  }

  /** Returns whether it was made by {@link #itself}. */
  public boolean isItself() {
    return arguments.contains(ITSELF);
  }
}
