package dev.metasyntax.scan.format;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.scan.matching.DeepStack;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a line for {@link Parser#format}. Whether a line reads back depends on the whole spec, so
 * the parser itself decides. Lines are tried in the order of how often they leave the plainest way
 * to write something, and the first that reads back equal is taken.
 */
public final class LineSearch {
  private static final int MOST_TRIES = 2000;

  /** Keeps the refusal of a long value quick. */
  private static final int MOST_CHARS = 1 << 22;

  /** A record compares and prints itself by recursion, for which a larger tree may be too deep. */
  private static final int MOST_NODES = 100;

  private LineSearch() {}

  /** Returns a line for a value, given what writes one candidate. */
  public static <T> String format(Parser<T> parser, BiConsumer<T, Draft> writer, T value) {
    try {
      return search(parser, writer, value);
    } catch (DeepStack.Needed needed) {
      return Objects.requireNonNull(
          DeepStack.call(needed.frames, () -> search(parser, writer, value)));
    }
  }

  private static <T> String search(Parser<T> parser, BiConsumer<T, Draft> writer, T value) {
    List<int @Nullable []> tries = new ArrayList<>();
    tries.add(new int[0]);
    tries.add(null);
    String reason = null;
    long chars = 0;
    for (int i = 0; i < tries.size() && (i < 2 || chars < MOST_CHARS); i++) {
      Draft out = new Draft(tries.get(i));
      try {
        writer.accept(value, out);
      } catch (ClassCastException | NullPointerException e) {
        throw new IllegalArgumentException(
            "cannot format the value: it holds a null or a type that its spec never yields", e);
      }
      String line = out.line.toString();
      String fault = faultOf(out, parser, writer, line, value);
      if (fault == null) {
        return line;
      }
      reason = reason != null ? reason : Echo.quote(line) + fault;
      chars += line.length();
      addVariants(out, tries);
    }
    throw new IllegalArgumentException("cannot format the value: " + reason);
  }

  private static <T> @Nullable String faultOf(
      Draft out, Parser<T> parser, BiConsumer<T, Draft> writer, String written, T value) {
    Result<T> result = parser.tryParse(written);
    if (result instanceof Result.Failure<T> failure) {
      return " would not parse: " + failure.error().message();
    }
    T read = result.orElseThrow();
    boolean large = out.nodes > MOST_NODES;
    if (!large && read.equals(value)) {
      return null;
    }
    Draft again = new Draft(out.answers);
    writer.accept(read, again);
    String slot = firstDifference(out, again);
    // Patterns, and some custom types, have no equals.
    return slot == null
            && (large ? written.contentEquals(again.line) : shown(read).equals(shown(value)))
        ? null
        : " would parse to a different " + (slot == null ? "value" : slot);
  }

  /** Leaves out the hash codes by which a {@code char[]} or a plain object shows itself. */
  private static String shown(Object value) {
    return value.toString().replaceAll("@[0-9a-f]{1,8}\\b", "");
  }

  /** Adds the answers that differ from this line's in one later pick. */
  private static void addVariants(Draft out, List<int @Nullable []> tries) {
    if (out.answers != null) {
      for (int at = out.answers.length; at < out.picks.size() && tries.size() < MOST_TRIES; at++) {
        for (int way = 1; way < out.picks.get(at); way++) {
          int[] variant = Arrays.copyOf(out.answers, at + 1);
          variant[at] = way;
          tries.add(variant);
        }
      }
    }
  }

  private static @Nullable String firstDifference(Draft out, Draft other) {
    for (int i = 0; i < out.slots.size(); i++) {
      if (i == other.slots.size()
          || !out.slots.get(i).equals(other.slots.get(i))
          || !isSame(out.values.get(i), other.values.get(i))) {
        return out.slots.get(i);
      }
    }
    return other.slots.size() > out.slots.size() ? other.slots.get(out.slots.size()) : null;
  }

  private static boolean isSame(Object a, Object b) {
    if (a instanceof Pattern one && b instanceof Pattern other) {
      return one.pattern().equals(other.pattern()) && one.flags() == other.flags();
    }
    return Objects.deepEquals(a, b);
  }
}
