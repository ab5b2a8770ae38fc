package dev.metasyntax.spark;

import dev.metasyntax.Cidr;
import dev.metasyntax.scan.IpAddresses;
import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The columns of the Java types that slots yield. */
final class ValueColumns {
  private static final DecimalType WHOLE = DataTypes.createDecimalType(38, 0);
  private static final DecimalType DECIMAL = DataTypes.createDecimalType(38, 18);
  private static final DataType INTERVAL = DataTypes.createDayTimeIntervalType();
  private static final DataType ENDPOINT =
      new StructType()
          .add("host", DataTypes.StringType, true)
          .add("port", DataTypes.IntegerType, false);

  /** No interval that Parquet can store has both months and days. */
  private static final DataType PERIOD =
      new StructType()
          .add("years", DataTypes.IntegerType, false)
          .add("months", DataTypes.IntegerType, false)
          .add("days", DataTypes.IntegerType, false);

  private static final Set<String> FACTORIES = Set.of("parse", "fromString", "valueOf", "of");

  /** Spark counts times and intervals in microseconds, in a long. */
  private static final long MOST_SECONDS = Long.MAX_VALUE / 1_000_000 - 1;

  private static final Map<Class<?>, ColumnType> COLUMNS = new LinkedHashMap<>();

  static {
    add(String.class, DataTypes.StringType, value -> value);
    add(Boolean.class, DataTypes.BooleanType, value -> value);
    add(Byte.class, DataTypes.ByteType, value -> value);
    add(Short.class, DataTypes.ShortType, value -> value);
    add(Integer.class, DataTypes.IntegerType, value -> value);
    add(Long.class, DataTypes.LongType, value -> value);
    add(Float.class, DataTypes.FloatType, value -> value);
    add(Double.class, DataTypes.DoubleType, value -> value);
    add(OptionalInt.class, DataTypes.IntegerType, n -> n.isEmpty() ? null : n.getAsInt());
    add(OptionalLong.class, DataTypes.LongType, n -> n.isEmpty() ? null : n.getAsLong());
    add(OptionalDouble.class, DataTypes.DoubleType, n -> n.isEmpty() ? null : n.getAsDouble());
    add(BigInteger.class, WHOLE, n -> exactly(new BigDecimal(n), WHOLE));
    add(BigDecimal.class, DECIMAL, n -> exactly(n, DECIMAL));

    add(Instant.class, DataTypes.TimestampType, ValueColumns::timestamp);
    add(OffsetDateTime.class, DataTypes.TimestampType, time -> timestamp(time.toInstant()));
    add(ZonedDateTime.class, DataTypes.TimestampType, time -> timestamp(time.toInstant()));
    add(LocalDateTime.class, DataTypes.TimestampNTZType, ValueColumns::localTimestamp);
    add(LocalDate.class, DataTypes.DateType, ValueColumns::date);
    add(LocalTime.class, INTERVAL, time -> Duration.ofNanos(time.toNanoOfDay()));
    add(Duration.class, INTERVAL, time -> inRange(time, time.toSeconds(), INTERVAL));
    add(Period.class, PERIOD, p -> RowFactory.create(p.getYears(), p.getMonths(), p.getDays()));
    add(Year.class, DataTypes.IntegerType, Year::getValue);

    for (Class<?> type :
        List.of(Character.class, UUID.class, URI.class, Path.class, File.class, Cidr.class)) {
      add(type, DataTypes.StringType, Object::toString);
    }
    for (Class<?> type :
        List.of(ZoneId.class, Charset.class, Currency.class, YearMonth.class, MonthDay.class)) {
      add(type, DataTypes.StringType, Object::toString);
    }
    add(char[].class, DataTypes.StringType, String::new);
    add(Locale.class, DataTypes.StringType, Locale::toLanguageTag);
    add(Pattern.class, DataTypes.StringType, ValueColumns::withFlags);
    add(InetAddress.class, DataTypes.StringType, IpAddresses::write);
    add(
        InetSocketAddress.class,
        ENDPOINT,
        address -> RowFactory.create(address.getHostString(), address.getPort()));
  }

  private ValueColumns() {}

  /** Returns the column of a type, or null if it is none of these. */
  static @Nullable ColumnType of(Class<?> type) {
    if (type.isEnum()) {
      return ColumnType.of(DataTypes.StringType, value -> ((Enum<?>) value).name());
    }
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    for (Map.Entry<Class<?>, ColumnType> known : COLUMNS.entrySet()) {
      if (known.getKey().isAssignableFrom(boxed)) {
        ColumnType column = known.getValue();
        return new ColumnType(column.dataType(), !type.isPrimitive(), column.converter());
      }
    }
    return null;
  }

  /** Returns the column of a class that is made from text and can give it back, or else null. */
  static @Nullable ColumnType asText(Class<?> type) {
    return isMadeFromText(type) && Stream.of(type.getMethods()).anyMatch(ValueColumns::isToString)
        ? ColumnType.of(DataTypes.StringType, Object::toString)
        : null;
  }

  /** Returns whether a class has a static method by which a parser makes it from a text. */
  static boolean isMadeFromText(Class<?> type) {
    return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
        .anyMatch(
            method ->
                Modifier.isStatic(method.getModifiers())
                    && FACTORIES.contains(method.getName())
                    && method.getParameterCount() == 1
                    && method.getParameterTypes()[0].isAssignableFrom(String.class));
  }

  /** That of {@code Object} would store a hash code in place of the value. */
  private static boolean isToString(Method method) {
    return method.getName().equals("toString")
        && method.getParameterCount() == 0
        && method.getDeclaringClass() != Object.class;
  }

  private static <V> void add(Class<V> type, DataType dataType, Function<V, @Nullable Object> to) {
    COLUMNS.put(type, ColumnType.of(dataType, value -> to.apply(type.cast(value))));
  }

  /** Spark would round such a number, or put null in its place. */
  private static BigDecimal exactly(BigDecimal value, DecimalType type) {
    BigDecimal digits = value.stripTrailingZeros();
    if (digits.scale() > type.scale()
        || digits.precision() - digits.scale() > type.precision() - type.scale()) {
      throw new ColumnType.Unfit("", type);
    }
    return digits.setScale(type.scale());
  }

  private static Instant timestamp(Instant time) {
    return inRange(time, time.getEpochSecond(), DataTypes.TimestampType);
  }

  private static LocalDateTime localTimestamp(LocalDateTime time) {
    return inRange(time, time.toEpochSecond(ZoneOffset.UTC), DataTypes.TimestampNTZType);
  }

  private static LocalDate date(LocalDate date) {
    if (Math.abs(date.toEpochDay()) > Integer.MAX_VALUE) {
      throw new ColumnType.Unfit("", DataTypes.DateType);
    }
    return date;
  }

  private static <V> V inRange(V value, long seconds, DataType type) {
    if (seconds < -MOST_SECONDS || seconds > MOST_SECONDS) {
      throw new ColumnType.Unfit("", type);
    }
    return value;
  }

  /** Writes the flags into the pattern, so that {@code rlike} means the same by it. */
  private static String withFlags(Pattern pattern) {
    int[] flags = {
      Pattern.CASE_INSENSITIVE, Pattern.MULTILINE, Pattern.DOTALL, Pattern.UNICODE_CASE
    };
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < flags.length; i++) {
      if ((pattern.flags() & flags[i]) != 0) {
        letters.append("imsu".charAt(i));
      }
    }
    return letters.isEmpty() ? pattern.pattern() : "(?" + letters + ")" + pattern.pattern();
  }
}
