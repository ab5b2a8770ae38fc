package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * How a map names one of the subtypes of a sealed interface.
 *
 * @param key the key that holds the name
 * @param names one for each of the subtypes, such as {@code bank-transfer}
 */
public record Tagging(ClassName owner, String key, List<String> names, List<TypeName> subtypes) {}
