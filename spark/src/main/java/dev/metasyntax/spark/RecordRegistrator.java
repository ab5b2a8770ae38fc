package dev.metasyntax.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.metasyntax.Result;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.spark.serializer.KryoRegistrator;

/**
 * Lets Kryo store records, with all that a parser puts into them, and optionals and results. Name
 * this class in the setting {@code spark.kryo.registrator}.
 *
 * <p>With {@code spark.kryo.registrationRequired}, name a subclass that lists your records.
 */
public class RecordRegistrator implements KryoRegistrator {
  private final List<Class<?>> types;

  /** Serves every record, and stores its class by name. */
  public RecordRegistrator() {
    this.types = List.of();
  }

  /** Also registers some records or sealed types, with the types of their components. */
  protected RecordRegistrator(Class<?>... types) {
    this.types = List.of(types);
  }

  @Override
  public void registerClasses(Kryo kryo) {
    kryo.addDefaultSerializer(Record.class, new RecordSerializer());
    for (Class<?> type :
        List.of(
            Optional.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Path.of("").getClass())) {
      kryo.register(type, new ValueSerializer());
    }
    Set<Class<?>> seen = new HashSet<>();
    register(kryo, Result.class, seen);
    types.forEach(type -> register(kryo, type, seen));
  }

  private static void register(Kryo kryo, Type type, Set<Class<?>> seen) {
    if (type instanceof ParameterizedType generic) {
      register(kryo, generic.getRawType(), seen);
      List.of(generic.getActualTypeArguments()).forEach(held -> register(kryo, held, seen));
    } else if (type instanceof WildcardType wildcard) {
      register(kryo, wildcard.getUpperBounds()[0], seen);
    } else if (type instanceof GenericArrayType array) {
      register(kryo, array.getGenericComponentType(), seen);
    } else if (type instanceof Class<?> plain && seen.add(plain)) {
      registerClass(kryo, plain, seen);
    }
  }

  private static void registerClass(Kryo kryo, Class<?> type, Set<Class<?>> seen) {
    Class<?> generated = Records.generatedFor(type);
    if (type.isRecord()) {
      kryo.register(type, new RecordSerializer());
      for (RecordComponent component : type.getRecordComponents()) {
        register(kryo, component.getGenericType(), seen);
      }
    } else if (generated != null) {
      register(kryo, generated, seen);
    } else if (type.isInterface()) {
      if (type.isSealed()) {
        Records.leavesOf(type).forEach(leaf -> register(kryo, leaf, seen));
      }
    } else if (!ValueSerializer.knows(type)) {
      kryo.register(type);
      if (type.isArray()) {
        register(kryo, type.getComponentType(), seen);
      }
    }
  }
}
