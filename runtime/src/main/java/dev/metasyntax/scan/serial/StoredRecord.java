package dev.metasyntax.scan.serial;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is serialized in place of a record that holds optionals or paths. */
public final class StoredRecord implements Serializable {
  private static final long serialVersionUID = 1L;

  /** One array for each class, which a stream then stores only once. */
  private static final ClassValue<String[]> NAMES =
      new ClassValue<>() {
        @Override
        protected String[] computeValue(Class<?> type) {
          RecordComponent[] components = type.getRecordComponents();
          String[] names = new String[components.length];
          for (int i = 0; i < names.length; i++) {
            names[i] = components[i].getName();
          }
          return names;
        }
      };

  /** The record's class. */
  private final Class<?> type;

  /** The names of its components. Values are matched by name, as for any other record. */
  private final String[] names;

  /** Their values. The stand-ins among them turn back into what they stand for when read. */
  @SuppressWarnings("serial")
  private final @Nullable Object[] values;

  private StoredRecord(Class<?> type, @Nullable Object[] values) {
    this.type = type;
    this.names = NAMES.get(type);
    this.values = values;
  }

  /**
   * Returns what to serialize for a record: itself, if it holds no optional and no path.
   *
   * @param values its components, in the order of their declaration
   */
  public static Object of(Record record, @Nullable Object[] values) {
    return StandIn.replaceAll(values, new IdentityHashMap<>())
        ? new StoredRecord(record.getClass(), values)
        : record;
  }

  private Object readResolve() throws ObjectStreamException {
    if (!type.isRecord()
        || !Serializable.class.isAssignableFrom(type)
        || names.length != values.length) {
      throw new InvalidObjectException("not a stored record: " + type.getName());
    }
    Map<String, @Nullable Object> components = new HashMap<>();
    for (int i = 0; i < names.length; i++) {
      components.put(names[i], values[i]);
    }
    try {
      return RecordStream.construct(type, components);
    } catch (ObjectStreamException e) {
      throw e;
    } catch (IOException | ClassNotFoundException | ClassCastException e) {
      throw new InvalidObjectException(
          "the stored components do not fit " + type.getName() + ": " + e.getMessage());
    }
  }
}
