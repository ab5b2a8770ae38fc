package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One command.
 *
 * @param parameters the components in the order of the method's parameters, and {@link #CONTEXT}
 * @param method the name of its method, or of its class
 * @param result what its parser builds
 */
public record Command(
    String method,
    List<String> parameters,
    boolean isVoid,
    List<TypeName> thrown,
    FlatGrammar grammar,
    RecordType record,
    @Nullable RuleSet rules,
    ResultRecord result) {
  /** Stands for the parameter that takes the context. */
  public static final String CONTEXT = "";

  /** Returns whether its parser must hold the context. */
  public boolean takesContext() {
    return result.context() != null || !grammar.contextsTaken().isEmpty();
  }
}
