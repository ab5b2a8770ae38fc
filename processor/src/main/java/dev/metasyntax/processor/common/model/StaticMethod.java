package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;

/** A static method of the user's that generated code calls. */
public record StaticMethod(ClassName owner, String name) {}
