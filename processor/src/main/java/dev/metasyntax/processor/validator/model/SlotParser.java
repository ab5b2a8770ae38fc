package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.model.Reader;
import org.jspecify.annotations.Nullable;

/**
 * The parser that is generated for a slot in a rule, such as {@code max:<byteSize>}.
 *
 * @param result the record that the parser gives, whose one component is {@code value}
 * @param type the Java type of that component
 * @param form what the text must be, such as "a size"
 * @param reader the slot's built-in type, if it has just one
 * @param keepsText whether the value is the text itself, so that a typed value can be checked too
 */
public record SlotParser(
    ClassName parser,
    ClassName result,
    TypeName type,
    Message form,
    Reader.@Nullable BuiltIn reader,
    boolean keepsText) {}
