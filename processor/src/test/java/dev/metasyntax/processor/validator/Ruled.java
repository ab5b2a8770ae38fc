package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ValidationException;
import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** A compiled type with rules, and short ways to ask its validator. */
record Ruled(Build build, String name, Validator<Object> validator) {
  static Ruled of(Build build, String name) {
    return new Ruled(build, name, build.validator(name));
  }

  /** Makes a map of keys and values of any type, nulls too. */
  @SuppressWarnings("unchecked")
  static Map<String, Object> map(Object... keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return (Map<String, Object>) (Map<?, ?>) map;
  }

  static List<Object> list(Object... elements) {
    return new ArrayList<>(Arrays.asList(elements));
  }

  /** Calls the one constructor of a class in the package {@code test}. */
  static Object construct(Build build, String type, Object... arguments) {
    try {
      var constructor = build.load("test." + type).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type, e);
    }
  }

  static Object get(Object owner, String accessor) {
    try {
      Method method = owner.getClass().getDeclaredMethod(accessor);
      method.setAccessible(true);
      return method.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(accessor, e);
    }
  }

  static List<String> refusal(Executable action) {
    return messages(assertThrows(ValidationException.class, action).violations());
  }

  static List<String> messages(List<Violation> violations) {
    return violations.stream().map(v -> v.message().replaceFirst("^Expected ", "")).toList();
  }

  /** Returns the messages for a map, without their first word. */
  List<String> onMap(Object... keysAndValues) {
    return on(map(keysAndValues));
  }

  List<String> on(Map<String, ?> data) {
    List<Violation> violations = validator.validate(data);
    assertEquals(violations.isEmpty(), validator.test(data));
    return messages(violations);
  }

  /** Returns the messages for a new value of the user's own record or class. */
  List<String> onNew(Object... arguments) {
    return onValue(construct(build, name, arguments));
  }

  List<String> onValue(Object value) {
    List<Violation> violations = validator.validate(value);
    assertEquals(violations.isEmpty(), validator.test(value));
    return messages(violations);
  }

  Object from(Object... keysAndValues) {
    return validator.from(map(keysAndValues));
  }

  List<String> refuses(Object... keysAndValues) {
    return refusal(() -> from(keysAndValues));
  }
}
