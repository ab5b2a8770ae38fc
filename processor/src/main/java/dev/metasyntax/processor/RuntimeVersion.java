package dev.metasyntax.processor;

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
  static @Nullable String fault(Elements elements) {
    String needs = "metasyntax-processor " + NEEDED + " needs metasyntax-runtime " + NEEDED;
    String compiled = onClassPath(elements);
    String running = onProcessorPath();
    if (compiled != null && isTooOld(compiled)) {
      return needs
          + " or later, but the class path has "
          + compiled
          + (running == null || isTooOld(running)
              ? "; use the new one there and on the processor path"
              : "; raise the version of that dependency");
    }
    if (running == null) {
      return needs + " on the processor path too; add that jar to it";
    }
    return isTooOld(running)
        ? needs + " or later, but the processor path has " + running + "; use the new one there"
        : null;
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
