package dev.metasyntax.processor.parser;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Looks into generated records, whose types a test cannot name. */
final class Records {
  private Records() {}

  static Map<String, Object> components(Object record) {
    Map<String, Object> values = new LinkedHashMap<>();
    try {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        values.put(component.getName(), accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + record, e);
    }
    return values;
  }

  /** Returns a record of the same class with other components. */
  static Object like(Object record, Object... components) {
    try {
      var constructor = record.getClass().getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot rebuild " + record, e);
    }
  }

  /** Returns a value with each string in it, at any depth, replaced. */
  static Object replaceStrings(Object value, UnaryOperator<String> change) {
    if (value instanceof String text) {
      return change.apply(text);
    } else if (value instanceof Optional<?> optional) {
      return optional.map(held -> replaceStrings(held, change));
    } else if (value instanceof List<?> list) {
      return list.stream().map(item -> replaceStrings(item, change)).toList();
    } else if (value instanceof Record) {
      return like(
          value, components(value).values().stream().map(c -> replaceStrings(c, change)).toArray());
    }
    return value;
  }
}
