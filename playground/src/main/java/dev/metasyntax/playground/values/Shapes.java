package dev.metasyntax.playground.values;

import dev.metasyntax.Parser;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the records of one parser apart. */
public final class Shapes {
  /** What stands in place of a secret. */
  public static final String HIDDEN = "***";

  /** For records that no parser has made. */
  public static final Shapes PLAIN = new Shapes(Set.of(), Set.of());

  private final Set<String> wrappers;
  private final Set<String> secrets;

  /**
   * Creates the shapes of a parser's records.
   *
   * @param wrappers the canonical names of the records that only wrap one side of a union
   * @param secrets the components that must not be shown, as in {@code shop.Login.password}
   */
  public Shapes(Set<String> wrappers, Set<String> secrets) {
    this.wrappers = Set.copyOf(wrappers);
    this.secrets = Set.copyOf(secrets);
  }

  /**
   * A type of record.
   *
   * @param name its simple name
   * @param isCase whether it is one of the subtypes of a sealed type, so that its name matters
   * @param isWrapper whether it stands for its one component
   */
  public record Shape(String name, boolean isCase, boolean isWrapper, List<Component> components) {}

  /** A component of a record. */
  public record Component(String name, boolean isSecret, MethodHandle accessor) {
    /** Returns its value in a record, out of any {@code Optional}; null if it is absent. */
    public @Nullable Object of(Object record) {
      Object value;
      try {
        value = present((Object) accessor.invokeExact(record));
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable checked) {
        throw new IllegalStateException(checked);
      }
      return isSecret && value != null ? HIDDEN : value;
    }
  }

  /** Returns whether any component must not be shown. */
  public boolean hasSecrets() {
    return !secrets.isEmpty();
  }

  /** Returns whether a value is a record that is shown by its components, as a CIDR is not. */
  public static boolean hasComponents(Object value) {
    return value instanceof Record
        && !value.getClass().getPackageName().equals(Parser.class.getPackageName());
  }

  /** Returns the shape of a type of record. It takes reflection, so callers keep it. */
  public Shape of(Class<?> type) {
    List<Component> components = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      String name = component.getName();
      boolean isSecret = secrets.contains(type.getCanonicalName() + "." + name);
      components.add(new Component(name, isSecret, handle(component.getAccessor())));
    }
    boolean isWrapper = wrappers.contains(String.valueOf(type.getCanonicalName()));
    return new Shape(type.getSimpleName(), isCase(type), isWrapper, List.copyOf(components));
  }

  private static boolean isCase(Class<?> type) {
    return Arrays.stream(type.getInterfaces()).anyMatch(up -> up.isSealed() || isCase(up));
  }

  private static MethodHandle handle(Method accessor) {
    accessor.setAccessible(true);
    try {
      return MethodHandles.lookup()
          .unreflect(accessor)
          .asType(MethodType.methodType(Object.class, Object.class));
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns what an {@code Optional} of any kind holds, or else the value itself. */
  static @Nullable Object present(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }
}
