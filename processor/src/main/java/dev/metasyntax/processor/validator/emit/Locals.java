package dev.metasyntax.processor.validator.emit;

import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.PathStep;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Names for the variables of generated methods. */
final class Locals {
  private Locals() {}

  /** Returns the variable for a key. */
  static String of(String key) {
    return Spelling.decapitalize(Spelling.component(key, "key"));
  }

  /** Returns the variable for what a container holds: {@code item} for {@code items}. */
  static String elementOf(String container) {
    if (container.matches(".{2,}ies")) {
      return container.substring(0, container.length() - 3) + "y";
    }
    String singular =
        container.matches(".+[^sui]s") ? container.replaceFirst("(?<=ss|x|ch|sh)es$|s$", "") : "";
    return SourceVersion.isName(singular) && !singular.equals("yield") ? singular : "element";
  }

  /** Returns the part of a method's name that says which path it is for. */
  static String title(List<PathStep> path) {
    String title =
        Spelling.capitalize(
            Spelling.camel(path.stream().map(PathStep::key).collect(Collectors.joining(" "))));
    return title.substring(0, Math.min(60, title.length()));
  }
}
