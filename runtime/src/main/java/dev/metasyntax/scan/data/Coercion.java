package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Order;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code coerce} makes of one value. */
final class Coercion {
  private Coercion() {}

  /** Takes one value out of an array of one, and makes empty text {@link Data#ABSENT}. */
  static @Nullable Object simplify(@Nullable Object given, Schema schema) {
    if (schema == Schema.ANY) {
      return given;
    }
    Object value = given;
    if (!(given instanceof String) && Checks.isArray(given) && Data.size(given) == 1) {
      Object only = Data.elements(given).iterator().next();
      // An empty field of a form arrives as an array of one empty text.
      boolean keep = schema instanceof Schema.ListOf list && (holdsText(list) || !isBlank(only));
      value = keep ? given : only;
    }
    return schema != Schema.STRING && isBlank(value) ? Data.ABSENT : value;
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

  /** Returns the elements that a value gives a list. */
  static Collection<?> elements(Object value) {
    if (!(value instanceof CharSequence text)) {
      return Checks.isArray(value) ? Data.elements(value) : List.of(value);
    }
    List<String> parts = new ArrayList<>();
    for (String part : text.toString().split(",", -1)) {
      parts.add(strip(part));
    }
    return parts;
  }

  /** Returns a value as its type; or else a {@link Message} of what was expected. */
  static Object read(Object value, Schema.Scalar scalar) {
    if (scalar.type.isInstance(value)) {
      return value;
    }
    Object result;
    if (value instanceof CharSequence text) {
      result = readText(strip(text.toString()), scalar);
    } else if (value instanceof Date date) {
      result = inUtc(date, scalar.type);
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
