package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's constructor or a command's method that generated code calls, and in which two values
 * have one type. If those two changed places, the call would still link.
 *
 * @param declaredIn the type that declares it, which may be a supertype of the target
 * @param method a name and erased types, as in {@code move(int,int)}; null for a constructor
 */
public record PositionalCall(
    ClassName declaredIn, ClassName target, @Nullable String method, List<String> names) {}
