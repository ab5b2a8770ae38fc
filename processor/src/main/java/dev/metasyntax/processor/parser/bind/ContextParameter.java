package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the parameter of a command's method that takes the context, and no slot. */
final class ContextParameter {
  private ContextParameter() {}

  /**
   * Returns the parameter, if there is one: the last of the context's type without which the spec
   * binds, and yields nothing of that name. In {@code heal(Player who)} for {@code heal <player>},
   * the spec needs the one parameter, so none is left.
   *
   * @param trial binds the spec to some parameters in silence; null if they do not fit
   */
  static @Nullable Member among(
      List<Member> parameters,
      TypeName context,
      Function<List<Member>, @Nullable FlatGrammar> trial) {
    List<Member> candidates =
        parameters.stream().filter(p -> JavaTypes.raw(p.type()).box().equals(context)).toList();
    if (candidates.isEmpty() || trial.apply(parameters) != null) {
      return null;
    }
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Member candidate = candidates.get(i);
      FlatGrammar grammar = trial.apply(without(parameters, candidate));
      if (grammar != null
          && grammar.components().stream().noneMatch(c -> c.name().equals(candidate.name()))) {
        return candidate;
      }
    }
    // The spec has a fault of its own, which a complaint about this parameter would only hide.
    return candidates.get(candidates.size() - 1);
  }

  static List<Member> without(List<Member> parameters, @Nullable Member context) {
    return parameters.stream().filter(parameter -> !parameter.equals(context)).toList();
  }
}
