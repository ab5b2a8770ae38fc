package dev.metasyntax.processor;

import dev.metasyntax.processor.diagnostic.BuildFault;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Checks the two copies of the runtime that a build has: the one that generated code is compiled
 * against, and the one that the processor itself calls. Until both are known to be new enough,
 * nothing may load a class of the runtime.
 */
final class RuntimeVersion {
  /** The oldest runtime that will do, which is that of the processor's own version. */
  static final String NEEDED = "1.2.0";

  private static final String ANNOTATION = "dev.metasyntax.Metasyntax";
  private static final String HOLDER = "dev.metasyntax.scan.Version";
  private static final String FIELD = "NUMBER";
  private static final String WITHOUT_HOLDER = "1.0.0";

  private RuntimeVersion() {}

  /** Returns what is wrong and how to mend it, or null. */
  static @Nullable Diagnosis fault(Elements elements) {
    String compiled = onClassPath(elements);
    String running = onProcessorPath();
    if (compiled != null && isTooOld(compiled)) {
      return BuildFault.RUNTIME_TOO_OLD.message(
          NEEDED,
          compiled,
          running == null || isTooOld(running)
              ? "use the new one there and on the processor path"
              : "raise the version of that dependency");
    }
    if (running == null) {
      return BuildFault.PROCESSOR_RUNTIME_MISSING.message(NEEDED);
    }
    return isTooOld(running) ? BuildFault.PROCESSOR_RUNTIME_TOO_OLD.message(NEEDED, running) : null;
  }

  private static boolean isTooOld(String version) {
    return Arrays.compare(numbers(version), numbers(NEEDED)) < 0;
  }

  private static int[] numbers(String version) {
    return Arrays.stream(version.split("\\D+")).mapToInt(Integer::parseInt).toArray();
  }

  private static @Nullable String onClassPath(Elements elements) {
    TypeElement holder = elements.getTypeElement(HOLDER);
    if (holder == null) {
      return elements.getTypeElement(ANNOTATION) == null ? null : WITHOUT_HOLDER;
    }
    return ElementFilter.fieldsIn(holder.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(FIELD))
        .map(field -> Objects.toString(field.getConstantValue()))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String onProcessorPath() {
    ClassLoader loader = RuntimeVersion.class.getClassLoader();
    try {
      Class.forName(ANNOTATION, false, loader);
    } catch (ClassNotFoundException missing) {
      return null;
    }
    try {
      Field number = Class.forName(HOLDER, false, loader).getDeclaredField(FIELD);
      // In a named module the field is closed, but it is there only from this release on.
      return number.trySetAccessible() ? (String) number.get(null) : NEEDED;
    } catch (ReflectiveOperationException first) {
      return WITHOUT_HOLDER;
    }
  }
}
