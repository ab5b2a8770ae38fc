package dev.metasyntax.scan.serial;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.ObjectStreamField;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has Java serialization call a record's constructor. Reflection could not, where the user's module
 * does not open the record's package. The stream holds the primitive components, and for each other
 * one an empty string, which is swapped for the value as it is read.
 */
final class RecordStream extends ObjectInputStream {
  private final ObjectStreamClass descriptor;
  private final Iterator<@Nullable Object> objects;

  private RecordStream(byte[] bytes, ObjectStreamClass descriptor, List<@Nullable Object> objects)
      throws IOException {
    super(new ByteArrayInputStream(bytes));
    this.descriptor = descriptor;
    this.objects = objects.iterator();
    enableResolveObject(true);
  }

  /** Returns a record of a serializable class. A component that is not given is null or zero. */
  static Object construct(Class<?> type, Map<String, @Nullable Object> components)
      throws IOException, ClassNotFoundException {
    ObjectStreamClass descriptor = ObjectStreamClass.lookup(type);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeShort(STREAM_MAGIC);
    out.writeShort(STREAM_VERSION);
    out.write(new byte[] {TC_OBJECT, TC_CLASSDESC, TC_ENDBLOCKDATA, TC_NULL});
    List<@Nullable Object> objects = new ArrayList<>();
    for (ObjectStreamField field : descriptor.getFields()) {
      Object value = components.get(field.getName());
      if (field.isPrimitive()) {
        writePrimitive(out, field.getTypeCode(), value);
      } else {
        out.writeByte(TC_STRING);
        out.writeUTF("");
        objects.add(value);
      }
    }
    return new RecordStream(bytes.toByteArray(), descriptor, objects).readObject();
  }

  private static void writePrimitive(DataOutputStream out, char code, @Nullable Object value)
      throws IOException {
    switch (code) {
      case 'Z' -> out.writeBoolean(value != null && (Boolean) value);
      case 'B' -> out.writeByte(value == null ? 0 : (Byte) value);
      case 'C' -> out.writeChar(value == null ? 0 : (Character) value);
      case 'S' -> out.writeShort(value == null ? 0 : (Short) value);
      case 'I' -> out.writeInt(value == null ? 0 : (Integer) value);
      case 'J' -> out.writeLong(value == null ? 0 : (Long) value);
      case 'F' -> out.writeFloat(value == null ? 0 : (Float) value);
      default -> out.writeDouble(value == null ? 0 : (Double) value);
    }
  }

  @Override
  protected ObjectStreamClass readClassDescriptor() {
    return descriptor;
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass read) {
    return descriptor.forClass();
  }

  @Override
  protected @Nullable Object resolveObject(Object read) {
    return read instanceof String ? objects.next() : read;
  }
}
