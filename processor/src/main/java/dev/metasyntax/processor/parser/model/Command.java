package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command.
 *
 * @param parameters the components in the order of the method's parameters
 */
public record Command(
    String method,
    List<String> parameters,
    boolean isVoid,
    List<TypeName> thrown,
    Grammar grammar,
    RecordType record,
    @Nullable RuleSet rules) {}
