package dev.metasyntax.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;

/** Stores a record as its components. Kryo's own way sets fields, which a record forbids. */
final class RecordSerializer extends Serializer<Object> {
  @Override
  public void write(Kryo kryo, Output out, Object record) {
    ValueSerializer.writeValues(kryo, out, Records.componentsOf(record));
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<Object> type) {
    return Records.create(type, ValueSerializer.readValues(kryo, in, Records.sizeOf(type)));
  }
}
