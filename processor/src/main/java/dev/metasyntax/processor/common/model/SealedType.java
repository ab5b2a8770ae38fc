package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A sealed interface to generate, for a union or a named choice.
 *
 * @param doc a sentence for its Javadoc, as plain text
 * @param cases its records, which are nested in it and name it as the interface they implement
 */
public record SealedType(ClassName name, String doc, List<RecordType> cases) {}
