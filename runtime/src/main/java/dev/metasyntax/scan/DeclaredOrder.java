package dev.metasyntax.scan;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Checks, as a generated class loads, that what it calls in another module still takes its values
 * in the same order. If {@code Move(int from, int to)} becomes {@code Move(int to, int from)}, the
 * old call still links, and Gradle sees no reason to compile it again.
 *
 * <p>Only the same names in another order are a fault. A shrinker may have changed the names, or
 * removed them.
 */
public final class DeclaredOrder {
  private DeclaredOrder() {}

  /** Throws if a record now has these components in another order. */
  public static void ofComponents(Class<?> caller, Class<?> record, String... expected) {
    List<String> names = new ArrayList<>();
    try {
      for (RecordComponent component : record.getRecordComponents()) {
        names.add(component.getName());
      }
    } catch (RuntimeException | Error noReflection) {
      return; // As on Android, in a native image, or after a shrinker has made it a plain class.
    }
    compare(caller, record.getName(), List.of(expected), names);
  }

  /**
   * Throws if a method of an interface now has these parameters in another order.
   *
   * @param signature tells it from its overloads, as in {@code move(int,java.util.List)}
   */
  public static void ofParameters(
      Class<?> caller, Class<?> type, String signature, String... expected) {
    for (Method method : type.getMethods()) {
      StringJoiner types = new StringJoiner(",", method.getName() + "(", ")");
      List<String> names = new ArrayList<>();
      for (Parameter parameter : method.getParameters()) {
        types.add(parameter.getType().getTypeName());
        names.add(parameter.getName());
      }
      if (types.toString().equals(signature)) {
        compare(caller, type.getName() + "." + method.getName(), List.of(expected), names);
      }
    }
  }

  private static void compare(Class<?> caller, String called, List<String> was, List<String> is) {
    if (is.size() == was.size() && is.containsAll(was) && !is.equals(was)) {
      throw new IncompatibleClassChangeError(
          caller.getName()
              + " would swap values: it was generated when "
              + called
              + " took "
              + was
              + ", and now that takes "
              + is
              + ". Compile its module again; with Gradle, pass --rerun-tasks");
    }
  }
}
