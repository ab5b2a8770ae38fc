package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives each option its scope: the innermost nested spec round it that opens with a keyword. Where
 * two scopes have one spelling, it belongs to the scope that the line has entered last. In {@code
 * remote -v prune -v}, the first is the group's and the second is that of {@code prune}.
 */
public final class OptionScopes {
  /** The scope of the options of a spec itself, and of its mix-ins. */
  public static final int OUTERMOST = -1;

  private OptionScopes() {}

  /** Returns, for each option in spec order, the tag that opens its scope. */
  public static Map<Part.Option, Integer> of(List<Part> parts) {
    Map<Part.Option, Integer> scopes = new LinkedHashMap<>();
    collect(parts, OUTERMOST, scopes);
    return scopes;
  }

  /** Returns whether a nested spec is the scope of its options. */
  public static boolean isScope(Part.Case one) {
    Openers openers = Openers.of(one.parts());
    return one.hasOptions() && !openers.typed() && !openers.nullable();
  }

  /** Returns some parts with those of their mix-ins in place, as a line knows no difference. */
  public static List<Part> opened(List<Part> parts) {
    return parts.stream()
        .flatMap(
            part ->
                part instanceof Part.Nest nest && nest.isMixIn()
                    ? opened(nest.cases().get(0).parts()).stream()
                    : Stream.of(part))
        .toList();
  }

  private static void collect(List<Part> parts, int scope, Map<Part.Option, Integer> scopes) {
    for (Part part : parts) {
      if (part instanceof Part.Option option) {
        scopes.put(option, scope);
      } else if (part instanceof Part.Nest nest) {
        nest.cases().forEach(one -> collect(one.parts(), isScope(one) ? one.tag() : scope, scopes));
      } else {
        part.sequences().forEach(sequence -> collect(sequence, scope, scopes));
      }
    }
  }
}
