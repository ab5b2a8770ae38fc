package dev.metasyntax.scan.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.RandomAccess;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for elements that are {@link Data#equal}, in linear time. It has a hash of its own, since
 * whoever writes the data can make any number of {@code hashCode}s collide.
 */
public final class Duplicates {
  /** Up to here, comparing each pair is quick and allocates nothing. */
  private static final int FEW = 16;

  private static final String[] NONE = {};

  /** No double has a shortest decimal of more digits. */
  private static final int DOUBLE_DIGITS = 17;

  /** Unknown to whoever wrote the data. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /** The hashes of containers, since YAML's anchors share them. */
  private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

  /** Gives the components of a record, or null for any other value. */
  private final @Nullable Function<Object, Object @Nullable []> components;

  private final Map<Long, List<@Nullable Object>> byHash = new HashMap<>();

  /** A constant equals its name in any case, so with one about, case must not change a hash. */
  private boolean ignoreCase;

  private int inRecords;
  private @Nullable BigInteger prime;

  private Duplicates(@Nullable Function<Object, Object @Nullable []> components) {
    this.components = components;
  }

  /** Returns whether a value is a collection or an array in which no two elements are equal. */
  public static boolean isUnique(@Nullable Object value) {
    return isUnique(value, null);
  }

  /** The same for elements that hold records, given a function for their components. */
  public static boolean isUnique(
      @Nullable Object value, @Nullable Function<Object, Object @Nullable []> components) {
    if (value instanceof List<?> list && value instanceof RandomAccess && list.size() <= FEW) {
      for (int i = 1; i < list.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (Data.equal(list.get(i), list.get(j))) {
            return false;
          }
        }
      }
      return true;
    }
    return Checks.isArray(value)
        && new Duplicates(components).repeats(Data.elements(value)).isEmpty();
  }

  /**
   * The check {@code unique(name)}. Returns the step, such as {@code [2]} or {@code .web}, to each
   * element or value of a map whose key an earlier one has too. A missing key equals no other.
   */
  public static String[] repeated(
      @Nullable Object value,
      Function<Object, @Nullable Object> key,
      @Nullable Function<Object, Object @Nullable []> components) {
    if (value instanceof List<?> list
        && value instanceof RandomAccess
        && list.size() <= FEW
        && differ(list, key)) {
      return NONE;
    }
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> names = new ArrayList<>();
    for (Object element : Data.elements(value)) {
      keys.add(keyOf(element, key));
    }
    for (Map.Entry<?, ?> entry : Data.entries(value)) {
      keys.add(keyOf(entry.getValue(), key));
      names.add(entry.getKey());
    }
    List<String> steps = new ArrayList<>();
    for (int index : new Duplicates(components).repeats(keys)) {
      if (keys.get(index) != null) {
        steps.add(names.isEmpty() ? "[" + index + "]" : "." + Data.step(names.get(index)));
      }
    }
    return steps.toArray(NONE);
  }

  private static boolean differ(List<?> list, Function<Object, @Nullable Object> key) {
    for (int i = 1; i < list.size(); i++) {
      Object own = keyOf(list.get(i), key);
      for (int j = 0; j < i && own != null; j++) {
        if (Data.equal(own, keyOf(list.get(j), key))) {
          return false;
        }
      }
    }
    return true;
  }

  private static @Nullable Object keyOf(
      @Nullable Object element, Function<Object, @Nullable Object> key) {
    Object held = Data.unwrap(element);
    Object own = held == null ? null : key.apply(held);
    return Checks.isMissing(own) ? null : own;
  }

  /** Returns a hash that equal values share, and that no choice of values can make collide. */
  public static ToLongFunction<@Nullable Object> hashing(
      Function<Object, Object @Nullable []> components) {
    Duplicates seeded = new Duplicates(components);
    return value -> {
      synchronized (seeded) {
        long hash = seeded.hash(value, 0);
        seeded.known.clear();
        return hash;
      }
    };
  }

  /** Returns the indexes of the elements that equal an earlier one. */
  private List<Integer> repeats(Collection<?> elements) {
    for (Object element : elements) {
      ignoreCase |= element instanceof Enum<?>;
    }
    List<Integer> repeats = new ArrayList<>(0);
    int index = 0;
    for (Object element : elements) {
      if (!add(element)) {
        repeats.add(index);
      }
      index++;
    }
    return repeats;
  }

  private boolean add(@Nullable Object element) {
    if (element instanceof Number && Checks.isNan(element)) {
      // NaN equals nothing.
      return true;
    }
    List<@Nullable Object> alike =
        byHash.computeIfAbsent(hash(element, 0), hash -> new ArrayList<>(1));
    for (Object other : alike) {
      if (Data.equal(element, other)) {
        return false;
      }
    }
    return alike.add(element);
  }

  private long hash(@Nullable Object value, int depth) {
    if (value == null || depth > Wording.DEEPEST) {
      return 0;
    } else if (value instanceof Number number) {
      return hashNumber(number, depth);
    } else if (value instanceof Enum<?> constant) {
      return hashText(constant.name());
    } else if (value instanceof CharSequence
        || value instanceof Character
        || value instanceof UUID) {
      return hashText(value.toString());
    } else if (value instanceof Map<?, ?> || Checks.isArray(value)) {
      return hashContainer(value, value, depth);
    } else if (Data.unwrap(value) != value) {
      return hash(Data.unwrap(value), depth + 1);
    } else if (value instanceof Duration duration) {
      return mix(mix(3, duration.getSeconds()), duration.getNano());
    }
    Object[] parts = components == null ? null : components.apply(value);
    if (parts != null) {
      inRecords++;
      long hash = hashContainer(value, parts, depth);
      inRecords--;
      return hash;
    }
    Instant instant = Order.instant(value);
    return instant == null
        ? value.hashCode()
        : mix(mix(4, instant.getEpochSecond()), instant.getNano());
  }

  /** A number that can equal a double has its hash. Any other has one of all its digits. */
  private long hashNumber(Number number, int depth) {
    double near = Order.decimal(number) + 0.0;
    boolean isExact = number instanceof BigInteger || number instanceof BigDecimal;
    if (Double.isNaN(near)) {
      // In a list, NaN equals nothing, and a random hash keeps many apart. A record differs.
      return inRecords > 0 || depth == 0 ? 0 : ThreadLocalRandom.current().nextLong();
    } else if (!isExact && !(Order.isLong(number) && Math.abs(near) >= 0x1p53)) {
      return mix(0, Double.doubleToLongBits(near));
    }
    BigDecimal exact = Order.exact(number);
    if (exact.signum() == 0
        || (near != 0
            && Double.isFinite(near)
            && (exact.round(new MathContext(DOUBLE_DIGITS)).compareTo(exact) == 0
                || new BigDecimal(near).compareTo(exact) == 0))) {
      return mix(0, Double.doubleToLongBits(near));
    }
    // The remainder is the same for 1.50 and 1.5, and needs no power of ten written out.
    prime = prime == null ? BigInteger.probablePrime(40, new Random(seed)) : prime;
    BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(-(long) exact.scale()), prime);
    return exact.unscaledValue().mod(prime).multiply(power).mod(prime).longValue();
  }

  private long hashText(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      hash = mix(hash, !ignoreCase ? c : c == '-' ? '_' : Character.toUpperCase(c));
    }
    return hash;
  }

  private long hashContainer(Object owner, Object container, int depth) {
    // Within itself, a container counts as zero.
    Long earlier = known.putIfAbsent(owner, 0L);
    if (earlier != null) {
      return earlier;
    }
    long hash = 2;
    for (Map.Entry<?, ?> entry : Data.entries(container)) {
      hash += mix(hash(entry.getKey(), depth + 1), hash(entry.getValue(), depth + 1));
    }
    for (Object element : Data.elements(container)) {
      long own = hash(element, depth + 1);
      hash = container instanceof Set<?> ? hash + mix(0, own) : mix(hash, own);
    }
    known.put(owner, hash);
    return hash;
  }

  private long mix(long hash, long value) {
    long mixed = (hash * 31 + value + seed) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
