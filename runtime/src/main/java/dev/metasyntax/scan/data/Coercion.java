package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Order;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code coerce} makes of one value. */
final class Coercion {
  private Coercion() {}

  /**
   * Brings a value into the shape that its schema expects: an array of one becomes its element,
   * {@code ["a=1"]} a map, and empty text {@link Data#ABSENT}.
   */
  static @Nullable Object simplify(@Nullable Object given, Schema schema) {
    if (schema instanceof ParsedSchema slot && slot.isSlot) {
      Schema other = slot.other.resolve();
      return given instanceof CharSequence && !isBlank(given) ? given : simplify(given, other);
    } else if (schema instanceof UnionSchema union) {
      return isBlank(given) && !union.takesAnyText() ? Data.ABSENT : given;
    } else if (schema == Schema.ANY) {
      return given;
    }
    Object value = given;
    if (!(given instanceof String) && Checks.isArray(given) && Data.size(given) == 1) {
      Object only = Data.elements(given).iterator().next();
      // An empty field of a form arrives as an array of one empty text.
      boolean keep =
          schema instanceof Schema.ListOf list
              ? holdsText(list) || !isBlank(only)
              : schema instanceof Schema.MapOf && only instanceof CharSequence && !isBlank(only);
      value = keep ? given : only;
    }
    if (schema != Schema.STRING && isBlank(value)) {
      return Data.ABSENT;
    }
    return schema instanceof Schema.MapOf && pairs(value) instanceof Map<?, ?> map ? map : value;
  }

  /**
   * Returns the map that a list of {@code key=value} stands for, or a {@link Message} of what is
   * wrong with the list. Any other value is returned as it is.
   */
  static @Nullable Object pairs(@Nullable Object value) {
    if (value == null || !(value instanceof CharSequence || Checks.isArray(value))) {
      return value;
    }
    Collection<?> elements = elements(value);
    if (elements == null) {
      return Message.of("rule.json-list");
    }
    Map<String, @Nullable String> map = new LinkedHashMap<>();
    for (Object element : elements) {
      String pair = element instanceof CharSequence ? element.toString() : "";
      int sign = pair.indexOf('=');
      String key = strip(sign < 0 ? pair : pair.substring(0, sign));
      // A name alone in a list is a key without a value, as in a Compose file.
      if (key.isEmpty() || (sign < 0 && !(Checks.isArray(value) && key.matches("[\\w.-]+")))) {
        return Checks.isArray(value)
            ? Message.of("rule.pairs.at", map.size())
            : Message.of("rule.pairs");
      } else if (map.containsKey(key)) {
        return Message.of("rule.pairs.twice", Data.step(key));
      }
      map.put(key, sign < 0 ? null : pair.substring(sign + 1));
    }
    return map;
  }

  /** Returns whether a value is empty text, or an array of just that. */
  static boolean isEmpty(@Nullable Object value) {
    return isBlank(
        Checks.isArray(value) && Data.size(value) == 1
            ? Data.elements(value).iterator().next()
            : value);
  }

  private static boolean holdsText(Schema.ListOf list) {
    return list.element == Schema.STRING || list.element == Schema.ANY;
  }

  private static boolean isBlank(@Nullable Object value) {
    return value instanceof CharSequence text && strip(text.toString()).isEmpty();
  }

  /** Returns the elements that a value gives a list; null for a JSON list that is broken. */
  static @Nullable Collection<?> elements(Object value) {
    if (!(value instanceof CharSequence)) {
      return Checks.isArray(value) ? Data.elements(value) : List.of(value);
    }
    String text = strip(value.toString());
    if (text.startsWith("[")) {
      List<?> json = JsonList.read(text);
      // Other text with a bracket, such as [::1]:80, is an ordinary element.
      boolean enclosesAll = text.indexOf(']') == text.length() - 1 && text.contains(",");
      if (json != null || enclosesAll || text.matches("(?s)\\[\\s*[\"'{].*")) {
        return json;
      }
    }
    List<String> parts = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      parts.add(strip(part));
    }
    return parts;
  }

  /** Returns whether the text of a value is what was typed, which that of 1.10 is not. */
  static boolean isInteger(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger;
  }

  /** Returns a value for a string; or else a {@link Message} with the advice to quote it. */
  static Object asText(Object value) {
    if (isInteger(value) || value instanceof Boolean) {
      return value.toString();
    }
    return value instanceof Number || value instanceof Date ? Message.of("rule.quoted") : value;
  }

  /** The same for a converted type, which loses nothing if it is made of a number or a date. */
  private static Object asText(Object value, Class<?> from) {
    Object own = value instanceof Date date ? inUtc(date, from) : value;
    boolean isExact =
        own instanceof Temporal || (own instanceof Number && Number.class.isAssignableFrom(from));
    return own != null && isExact ? own.toString() : asText(value);
  }

  /** Returns the boolean that a word stands for in YAML, or null. */
  static @Nullable Boolean truthOf(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "true", "on", "yes", "1" -> true;
      case "false", "off", "no", "0" -> false;
      default -> null;
    };
  }

  /**
   * YAML turns {@code off} into false. Returns the one constant that may have been meant, or null.
   */
  private static @Nullable Object constantFor(Boolean truth, Object[] constants) {
    Object found = null;
    for (Object constant : constants) {
      if (truth.equals(truthOf(((Enum<?>) constant).name()))) {
        if (found != null) {
          return null;
        }
        found = constant;
      }
    }
    return found;
  }

  /** Returns a value as its type; or else a {@link Message} of what was expected. */
  static Object read(Object value, Schema.Scalar scalar) {
    if (scalar.type.isInstance(value)) {
      return value;
    }
    Object result;
    if (value instanceof CharSequence text) {
      result = readText(strip(text.toString()), scalar);
    } else if (scalar.from != null) {
      // YAML has made a number or a date of text such as 2026, which is read as that text again.
      Object text = asText(value, scalar.from);
      return text instanceof String own
          ? read(own, scalar)
          : text instanceof Message ? text : Message.of("rule.form", scalar.form);
    } else if (value instanceof Date date) {
      result = inUtc(date, scalar.type);
    } else if (value instanceof Boolean truth && scalar.constants != null) {
      result = constantFor(truth, scalar.constants);
    } else if (isInteger(value) && scalar == Schema.BOOLEAN) {
      result = readText(value.toString(), scalar);
    } else {
      // Whether one number or date fits another is for the conversion to say.
      boolean akin =
          value instanceof Number
              ? Number.class.isAssignableFrom(scalar.type)
              : scalar.type == Instant.class && Checks.isDate(value);
      result = akin ? value : null;
    }
    if (result instanceof Message cause) {
      return Message.of("rule.form-because", scalar.form, cause);
    }
    return result == null ? Message.of("rule.form", scalar.form) : result;
  }

  static @Nullable Object readText(String text, Schema.Scalar scalar) {
    try {
      return scalar.reader.apply(text);
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      // The message of a user's converter may hold the value, so it is left out.
      return null;
    } catch (StackOverflowError e) {
      return Message.of("fault.too-complex");
    }
  }

  private static @Nullable Object inUtc(Date date, Class<?> type) {
    Instant instant = Order.instant(date);
    if (instant == null || type == Instant.class) {
      return instant;
    }
    OffsetDateTime time = instant.atOffset(ZoneOffset.UTC);
    if (type == LocalDate.class) {
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? time.toLocalDate()
          : Message.of("form.midnight");
    } else if (type == LocalDateTime.class) {
      return time.toLocalDateTime();
    } else if (type == LocalTime.class) {
      return time.toLocalTime();
    }
    return type == ZonedDateTime.class
        ? time.toZonedDateTime()
        : type == OffsetDateTime.class ? time : null;
  }

  /** Unlike {@code String.strip}, it also takes the no-break spaces of pasted text. */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return (c <= ' ' || c > '~')
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085');
  }
}
