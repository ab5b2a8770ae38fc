package dev.metasyntax.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import org.jspecify.annotations.Nullable;

/** Stores a record as its components. Kryo's own way sets fields, which a record forbids. */
final class RecordSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output out, Object record) {
    for (Object component : Records.componentsOf(record)) {
      ValueSerializer.writeValue(kryo, out, component);
    }
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<Object> type) {
    @Nullable Object[] components = new Object[Records.sizeOf(type)];
    for (int i = 0; i < components.length; i++) {
      components[i] = ValueSerializer.readValue(kryo, in);
    }
    return Records.create(type, components);
  }
}
