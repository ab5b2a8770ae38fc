package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a parser builds from its components.
 *
 * @param arguments the components in the order of the constructor
 * @param usersOwn whether the record is the user's, and so does not copy lists itself
 * @param checked whether the constructor or a validator may refuse the values
 * @param validator the validator that must be called, since the constructor does not
 */
public record ResultRecord(
    ClassName type,
    List<String> arguments,
    boolean usersOwn,
    boolean checked,
    @Nullable ClassName validator) {}
