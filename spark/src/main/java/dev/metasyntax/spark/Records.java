package dev.metasyntax.spark;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes records apart and builds them, by reflection. */
final class Records {
  private static final ClassValue<Access> ACCESS =
      new ClassValue<>() {
        @Override
        protected Access computeValue(Class<?> type) {
          return new Access(type);
        }
      };

  private Records() {}

  /** Returns the components of a record, in a new array. */
  static @Nullable Object[] componentsOf(Object record) {
    Method[] accessors = ACCESS.get(record.getClass()).accessors;
    @Nullable Object[] values = new Object[accessors.length];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = accessors[i].invoke(record);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read a " + record.getClass().getName(), e);
    }
    return values;
  }

  static int sizeOf(Class<?> record) {
    return ACCESS.get(record).accessors.length;
  }

  /** Calls the canonical constructor, so that the record's rules hold. */
  static Object create(Class<?> record, @Nullable Object[] components) {
    try {
      return ACCESS.get(record).constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create a " + record.getName(), e);
    }
  }

  /** Returns the record that was generated for an interface, or null if there is none. */
  static @Nullable Class<?> generatedFor(Class<?> type) {
    if (!type.isInterface()) {
      return null;
    }
    String name = type.getSimpleName() + "Record";
    for (Class<?> outer = type.getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "_" + name;
    }
    String prefix = type.getPackageName().isEmpty() ? "" : type.getPackageName() + ".";
    try {
      Class<?> record = Class.forName(prefix + name, false, type.getClassLoader());
      return record.isRecord() && type.isAssignableFrom(record) ? record : null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** Returns the subtypes of a sealed type, with those of sealed interfaces among them in place. */
  static List<Class<?>> leavesOf(Class<?> sealed) {
    return Stream.of(sealed.getPermittedSubclasses())
        .flatMap(
            sub -> sub.isSealed() && sub.isInterface() ? leavesOf(sub).stream() : Stream.of(sub))
        .distinct()
        .toList();
  }

  /** Returns the types one step inside a type: its elements, components, subtypes or record. */
  static List<? extends Type> typesIn(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
              Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()))
          .toList();
    } else if (type instanceof WildcardType wildcard) {
      return List.of(wildcard.getUpperBounds());
    } else if (type instanceof GenericArrayType array) {
      return List.of(array.getGenericComponentType());
    } else if (!(type instanceof Class<?> plain)) {
      return List.of();
    } else if (plain.isArray()) {
      return List.of(plain.getComponentType());
    } else if (plain.isRecord()) {
      return Stream.of(plain.getRecordComponents()).map(RecordComponent::getGenericType).toList();
    } else {
      Class<?> generated = generatedFor(plain);
      if (generated != null) {
        return List.of(generated);
      }
      return plain.isSealed() && !plain.isEnum() ? leavesOf(plain) : List.of();
    }
  }

  private static final class Access {
    final Method[] accessors;
    final Constructor<?> constructor;

    Access(Class<?> record) {
      RecordComponent[] components = record.getRecordComponents();
      accessors = Stream.of(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
      Class<?>[] types = new Class<?>[components.length];
      Arrays.setAll(types, i -> components[i].getType());
      try {
        constructor = record.getDeclaredConstructor(types);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
      AccessibleObject.setAccessible(accessors, true);
      constructor.setAccessible(true);
    }
  }
}
