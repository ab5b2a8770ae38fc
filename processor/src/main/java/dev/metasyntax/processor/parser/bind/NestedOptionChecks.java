package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.plan.OptionScopes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Complains about the options of nested specs that could not be told apart. */
final class NestedOptionChecks {
  private final SpecContext in;

  private NestedOptionChecks(SpecContext in) {
    this.in = in;
  }

  static void check(SpecContext in, List<Part> parts) {
    NestedOptionChecks checks = new NestedOptionChecks(in);
    if (checks.standWell(parts, null)) {
      checks.checkSpellings(parts);
    }
  }

  /** An option may stand anywhere in a line, so it cannot belong to a part that has one place. */
  private boolean standWell(List<Part> parts, @Nullable String within) {
    for (Part part : parts) {
      if (part instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.SPEC) {
        if (within != null && nest.hasOptions()) {
          in.spec()
              .error(
                  spanOf(nest),
                  CommandFault.NESTED_OPTIONS_MISPLACED.message(nest.label(), within));
          return false;
        }
        continue;
      }
      String inner = within != null ? within : place(part);
      if (!part.sequences().stream().allMatch(sequence -> standWell(sequence, inner))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String place(Part part) {
    if (part instanceof Part.Option) {
      return "the value of an option";
    }
    return part instanceof Part.AnyOrder
        ? "a ||"
        : part instanceof Part.Nest ? "a named group" : null;
  }

  private void checkSpellings(List<Part> parts) {
    Map<List<Object>, Part.Option> taken = new HashMap<>();
    OptionScopes.of(parts)
        .forEach(
            (option, scope) ->
                Stream.concat(option.names().stream(), option.negations().stream())
                    .forEach(
                        name -> {
                          Part.Option other = taken.put(List.of(scope, folded(name)), option);
                          if (other != null) {
                            complain(name, other, option, parts);
                          }
                        }));
  }

  private String folded(String name) {
    return in.settings().ignoreCase() && name.length() > 2 ? name.toLowerCase(Locale.ROOT) : name;
  }

  private void complain(String name, Part.Option first, Part.Option second, List<Part> parts) {
    List<Part.Nest> nests =
        Part.nests(parts).stream()
            .filter(
                n -> Part.options(List.of(n)).stream().anyMatch(List.of(first, second)::contains))
            .toList();
    // Two in the spec itself have had their complaint.
    if (!nests.isEmpty()) {
      in.spec()
          .error(
              spanOf(nests.get(0)),
              CommandFault.NESTED_OPTION_TWICE.message(
                  name, owner(first, nests), owner(second, nests)));
    }
  }

  private static String owner(Part.Option option, List<Part.Nest> nests) {
    return nests.stream()
        .flatMap(nest -> nest.cases().stream())
        .filter(one -> Part.ownOptions(one.parts()).contains(option))
        .map(one -> Objects.requireNonNull(one.result()).type().simpleName())
        .findFirst()
        .orElse("this spec");
  }

  private Span spanOf(Part.Nest nest) {
    return in.spans().getOrDefault(nest.cases().get(0).tag(), in.spec().whole());
  }
}
