package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * A static method of the user's that generated code calls.
 *
 * @param context the type of its last parameter, if that takes the parser's context
 */
public record StaticMethod(ClassName owner, String name, @Nullable TypeName context) {}
