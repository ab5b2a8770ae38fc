package dev.metasyntax.jakarta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits a violation's path into the steps of a property path, by following it through the bean.
 *
 * <p>The text alone would not do: {@code labels.a.b} may be the key {@code a.b} of a map. And
 * Spring reads the value at each path, and fails the request if it cannot. So the steps end where
 * the bean does: {@code name.length} is {@code name}, and so is {@code name.first} if it is null.
 */
final class Steps {
  /** One step from a value to a part of it. */
  sealed interface Step {}

  record Property(String name) implements Step {}

  /** An element of a list or an array has an index, that of a map a key, that of a set neither. */
  record Element(Class<?> container, @Nullable Integer index, @Nullable Object key)
      implements Step {}

  private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");

  private final List<Step> steps = new ArrayList<>();

  /** What is left of the path, starting with a dot or a bracket. */
  private String rest;

  private Steps(String path) {
    rest = path.isEmpty() || path.startsWith("[") ? path : "." + path;
  }

  static List<Step> along(String path, Object bean) {
    Steps walk = new Steps(path);
    Object value = walk.property(bean);
    while (value != null && !walk.rest.isEmpty()) {
      value = walk.step(value);
    }
    return walk.steps;
  }

  /** Takes a step if there is one, and returns the value there, or null to end the walk. */
  private @Nullable Object step(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (rest.startsWith("[")) {
      return element(value);
    }
    return value instanceof Map<?, ?> map ? entry(map) : property(value);
  }

  private @Nullable Object element(Object container) {
    Matcher written = INDEX.matcher(rest);
    if (!written.lookingAt()) {
      return null;
    }
    int index = Integer.parseInt(written.group(1));
    rest = rest.substring(written.end());
    if (container.getClass().isArray()) {
      steps.add(
          new Element(
              container instanceof Object[] ? Object[].class : container.getClass(), index, null));
      return container instanceof Object[] array ? nth(Arrays.asList(array), index) : null;
    } else if (container instanceof Iterable<?> items) {
      boolean isList = items instanceof List<?>;
      steps.add(new Element(isList ? List.class : Iterable.class, isList ? index : null, null));
      return nth(items, index);
    }
    return null;
  }

  private static @Nullable Object nth(Iterable<?> items, int index) {
    int left = index;
    for (Object item : items) {
      if (left-- == 0) {
        return item;
      }
    }
    return null;
  }

  /** Takes the longest key that the path goes on with, or else one that the map lacks. */
  private @Nullable Object entry(Map<?, ?> map) {
    Map.Entry<?, ?> found = null;
    int length = 0;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String written = "." + entry.getKey();
      if (written.length() > length && rest.startsWith(written) && endsName(written.length())) {
        found = entry;
        length = written.length();
      }
    }
    Object key = found != null ? found.getKey() : nextName();
    if (!fitsBrackets(key) || (found == null && !isLackedKey(nextName()))) {
      return null;
    }
    steps.add(new Element(Map.class, null, key));
    rest = rest.substring(length);
    return found == null ? null : found.getValue();
  }

  /** A path also has {@code length} for a size, and marks for a key that it cuts or cannot show. */
  private static boolean isLackedKey(String name) {
    return name.matches("[\\w-]{1,64}") && !name.equals("length");
  }

  /** Spring writes {@code labels[key]} and reads that again, with no way to escape the key. */
  private static boolean fitsBrackets(@Nullable Object key) {
    if (key instanceof Enum<?> constant) {
      return constant.name().equals(constant.toString());
    }
    return key instanceof String text
        ? text.chars().noneMatch(c -> "[]'\"".indexOf(c) >= 0)
        : key instanceof Number || key instanceof Boolean;
  }

  private @Nullable Object property(Object bean) {
    String name = rest.startsWith(".") ? nextName() : "";
    BeanProperty member = BeanProperty.of(bean.getClass(), name);
    if (member == null) {
      return null;
    }
    steps.add(new Property(member.name()));
    rest = rest.substring(1 + name.length());
    return member.in(bean);
  }

  private String nextName() {
    int end = 1;
    while (!endsName(end)) {
      end++;
    }
    return rest.substring(1, end);
  }

  private boolean endsName(int at) {
    return at == rest.length() || rest.charAt(at) == '.' || rest.charAt(at) == '[';
  }
}
