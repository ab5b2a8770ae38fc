package dev.metasyntax.jakarta;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property of a class, and the accessor, getter or field by which it is read. */
record BeanProperty(String name, AccessibleObject reader) {
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

  private static final ClassValue<List<BeanProperty>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<BeanProperty> computeValue(Class<?> type) {
          return declaredIn(type);
        }
      };

  /** Returns the property that a rule spells in some way, such as {@code first-name}, or null. */
  static @Nullable BeanProperty of(Class<?> type, String spelled) {
    List<BeanProperty> all = OF_CLASS.get(type);
    Optional<BeanProperty> exact = all.stream().filter(p -> p.name.equals(spelled)).findFirst();
    return exact
        .or(() -> all.stream().filter(p -> bare(p.name).equals(bare(spelled))).findFirst())
        .orElse(null);
  }

  /** Returns its value, or null if that cannot be read. */
  @Nullable Object in(Object bean) {
    try {
      reader.trySetAccessible();
      return reader instanceof Method method ? method.invoke(bean) : ((Field) reader).get(bean);
    } catch (ReflectiveOperationException e) {
      // The violation is still reported, at this property and not inside it.
      return null;
    }
  }

  private static String bare(String name) {
    return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** Methods come first, since the fields of a proxy are empty. */
  private static List<BeanProperty> declaredIn(Class<?> type) {
    List<BeanProperty> methods = new ArrayList<>();
    List<BeanProperty> fields = new ArrayList<>();
    for (Class<?> owner = type;
        owner != null && !owner.getName().startsWith("java.");
        owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers())) {
          Matcher getter = GETTER.matcher(method.getName());
          if (getter.matches()) {
            methods.add(new BeanProperty(decapitalized(getter.group(1)), method));
          }
          methods.add(new BeanProperty(method.getName(), method));
        }
      }
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(new BeanProperty(field.getName(), field));
        }
      }
    }
    methods.addAll(fields);
    return methods;
  }

  /** As JavaBeans has it, {@code getURL} is the property {@code URL}. */
  private static String decapitalized(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
