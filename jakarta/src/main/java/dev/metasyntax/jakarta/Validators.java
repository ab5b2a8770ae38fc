package dev.metasyntax.jakarta;

import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import jakarta.validation.ConstraintDeclarationException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the generated validators of a bean by their names, and runs them. */
final class Validators {
  private static final ClassValue<List<Validator<Object>>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<Validator<Object>> computeValue(Class<?> type) {
          return find(type);
        }
      };

  private Validators() {}

  /** Returns the rules that a bean breaks. */
  static List<BrokenRule> check(Object bean) {
    // A sealed type's validator also runs that of the subtype, so two may say the same.
    Set<BrokenRule> broken = null;
    for (Validator<Object> validator : OF_CLASS.get(bean.getClass())) {
      if (!validator.test(bean)) {
        broken = broken == null ? new LinkedHashSet<>() : broken;
        Verdict<Object> verdict = validator.verdict(bean);
        for (Violation violation : verdict.violations()) {
          broken.add(new BrokenRule(violation.path(), verdict.reasonOf(violation)));
        }
      }
    }
    return broken == null ? List.of() : List.copyOf(broken);
  }

  /**
   * A constraint is not told which type it stands on. So this takes the validator of each type that
   * has the annotation, and the nearest one, which for a proxy is that of its superclass.
   */
  private static List<Validator<Object>> find(Class<?> bean) {
    List<Validator<Object>> found = new ArrayList<>();
    for (Class<?> type : withSupertypes(bean)) {
      if (found.isEmpty() || type.isAnnotationPresent(KeepsRules.class)) {
        Stream.ofNullable(generatedFor(type)).forEach(found::add);
      }
    }
    if (found.isEmpty()) {
      throw new ConstraintDeclarationException(
          "@KeepsRules found no "
              + nameFor(bean)
              + "; give "
              + bean.getSimpleName()
              + " a @TypedAs, and put metasyntax-processor on the processor path");
    }
    return found;
  }

  /** Returns the nearest types first. */
  private static List<Class<?>> withSupertypes(Class<?> bean) {
    List<Class<?>> types = new ArrayList<>(List.of(bean));
    for (int i = 0; i < types.size(); i++) {
      Class<?> type = types.get(i);
      Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
          .filter(above -> !types.contains(above))
          .forEachOrdered(types::add);
    }
    return types;
  }

  private static String nameFor(Class<?> type) {
    String name = type.getSimpleName() + "Validator";
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "_" + name;
    }
    return type.getPackageName().isEmpty() ? name : type.getPackageName() + "." + name;
  }

  @SuppressWarnings("unchecked") // It is given only instances of the type that it is named after.
  private static @Nullable Validator<Object> generatedFor(Class<?> type) {
    try {
      Class<?> named = Class.forName(nameFor(type), false, type.getClassLoader());
      if (!Validator.class.isAssignableFrom(named)) {
        return null;
      }
      Constructor<?> constructor = named.getConstructor();
      constructor.trySetAccessible();
      return (Validator<Object>) constructor.newInstance();
    } catch (ClassNotFoundException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new ConstraintDeclarationException(
          "@KeepsRules cannot create "
              + nameFor(type)
              + "; in a named module, open its package to dev.metasyntax.jakarta",
          e);
    }
  }
}
