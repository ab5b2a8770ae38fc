package dev.metasyntax.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.metasyntax.Result;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  /** A value of each class that Kryo cannot rebuild, wherever it stands. */
  private static final List<Object> REFUSED =
      List.of(
          Optional.empty(),
          OptionalInt.empty(),
          OptionalLong.empty(),
          OptionalDouble.empty(),
          Path.of(""),
          List.of(),
          List.of(0),
          Set.of(),
          Set.of(0),
          Map.of(),
          Map.of(0, 0));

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
    for (Object example : REFUSED) {
      kryo.register(example.getClass(), new ValueSerializer());
    }
    Set<Type> seen = new HashSet<>();
    register(kryo, Result.class, seen);
    types.forEach(type -> register(kryo, type, seen));
  }

  private static void register(Kryo kryo, Type type, Set<Type> seen) {
    if (!seen.add(type) || (type instanceof Class<?> plain && ValueSerializer.knows(plain))) {
      return;
    }
    if (type instanceof Class<?> plain && plain.isRecord()) {
      kryo.register(plain, new RecordSerializer());
    } else if (type instanceof Class<?> plain && !plain.isInterface()) {
      kryo.register(plain);
      registerFields(kryo, plain, seen);
    }
    Records.typesIn(type).forEach(part -> register(kryo, part, seen));
  }

  /** Kryo stores a class of the user's, such as one with a static {@code parse}, by its fields. */
  private static void registerFields(Kryo kryo, Class<?> type, Set<Type> seen) {
    for (Class<?> owner = type;
        owner != null && !owner.isEnum() && !owner.getName().startsWith("java.");
        owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
          register(kryo, field.getGenericType(), seen);
        }
      }
    }
  }
}
