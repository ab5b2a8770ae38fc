package dev.metasyntax.scan.data;

import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one relaxed key leads. In {@code DB_POOL_SIZE} any underscore may end a member's name
 * or stand within it, so a split counts only if the rest of the key leads somewhere too.
 */
final class KeyFinder {
  /** A longer key is no path, which bounds the time that trying its splits can take. */
  private static final int LONGEST_PATH = 1000;

  private static final int MOST_INDEX_DIGITS = 9;

  /**
   * One step of a key.
   *
   * @param index that of a member or an element
   * @param rest where the next step starts, or {@link Given#WHOLE}
   */
  record Step(int index, int rest) {}

  /** The step to an entry of a map; its key has lost any brackets or quotes. */
  record EntryStep(String key, int rest) {}

  private final String key;
  private @Nullable Set<List<Object>> deadEnds;
  private int depth;

  KeyFinder(String key) {
    this.key = key;
  }

  /** Returns the one spelling of {@code poolSize}, {@code pool-size} and {@code POOL_SIZE}. */
  static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      append(folded, name.charAt(i));
    }
    return folded.toString();
  }

  private static void append(StringBuilder folded, char c) {
    if (c != '-' && c != '_') {
      folded.append(c < 0x80 ? Chars.fold(c) : Character.toLowerCase(c));
    }
  }

  /**
   * Returns the member that the key names from a position on, or null. A longer name wins.
   *
   * @param guess whether a record is enough whose members do not have the rest of the key
   */
  @Nullable Step member(Schema.Keys record, int from, boolean guess) {
    Integer exact = record.exact.get(key.substring(from));
    if (exact != null) {
      return new Step(exact, Given.WHOLE);
    }
    for (int pass = 0; pass < (key.indexOf('.', from) > 0 ? 2 : 1); pass++) {
      List<Step> splits = splits(record, from, pass == 1);
      for (int i = splits.size() - 1; i >= 0; i--) {
        Step step = splits.get(i);
        if (step.rest() == Given.WHOLE) {
          return step;
        }
        Schema inner = record.members[step.index()].schema.forMaps();
        if (guess ? inner instanceof Schema.Keys : leads(inner, step.rest())) {
          return step;
        }
      }
    }
    return null;
  }

  /**
   * Returns each place where the name of a member ends, the shortest name first.
   *
   * @param dotsJoin whether {@code node.id} may be {@code nodeId}, if there is no {@code node}
   */
  private List<Step> splits(Schema.Keys record, int from, boolean dotsJoin) {
    List<Step> splits = new ArrayList<>(2);
    StringBuilder folded = new StringBuilder(record.longest + 1);
    int at = from;
    for (; at < key.length() && at < LONGEST_PATH && folded.length() <= record.longest; at++) {
      int rest = afterSeparator(at);
      int index = rest < 0 ? -1 : indexOf(record, from, at, folded);
      if (index >= 0) {
        splits.add(new Step(index, rest));
      }
      boolean joins = dotsJoin && key.charAt(at) == '.';
      if (index >= 0 && (joins || key.startsWith("__", at))) {
        break;
      }
      append(folded, joins && at > from && rest >= 0 ? '-' : key.charAt(at));
    }
    int whole = at == key.length() ? indexOf(record, from, at, folded) : -1;
    if (whole >= 0) {
      splits.add(new Step(whole, Given.WHOLE));
    }
    return splits;
  }

  private int indexOf(Schema.Keys record, int from, int to, StringBuilder folded) {
    Integer index = record.relaxed.get(folded.toString());
    if (index != null && index < 0) {
      index = record.exact.get(key.substring(from, to));
    }
    return index == null ? -1 : index;
  }

  /** Returns where the next step starts if one ends at a position, or else -1. */
  private int afterSeparator(int at) {
    char c = key.charAt(at);
    int rest =
        c == '_' ? at + (key.startsWith("__", at) ? 2 : 1) : c == '.' ? at + 1 : c == '[' ? at : -1;
    return rest < key.length() ? rest : -1;
  }

  /** Returns the index in {@code [2].price}, {@code 2.price} or {@code 2_PRICE}, or null. */
  @Nullable Step element(int from) {
    int start = key.startsWith("[", from) ? from + 1 : from;
    int end = start;
    while (end < key.length() && key.charAt(end) >= '0' && key.charAt(end) <= '9') {
      end++;
    }
    int after = start == from ? end : key.startsWith("]", end) ? end + 1 : -1;
    if (end == start || end - start > MOST_INDEX_DIGITS || after < 0) {
      return null;
    }
    int index = Integer.parseInt(key, start, end, 10);
    if (after == key.length()) {
      return new Step(index, Given.WHOLE);
    }
    int rest = afterSeparator(after);
    return rest < 0 ? null : new Step(index, rest);
  }

  /**
   * Returns the entry of a map that the key names from a position on. That is a key in brackets or
   * quotes; or else the longest that is known, or the shortest, after which the rest leads into the
   * value; or else all that is left.
   *
   * @param known the relaxed spellings of the entries that this key may reach
   */
  EntryStep entry(Schema.MapOf map, int from, Set<String> known) {
    Schema value = map.value.forMaps();
    EntryStep marked = marked(from);
    if (marked != null && (marked.rest == Given.WHOLE || leads(value, marked.rest))) {
      return marked;
    }
    EntryStep all = new EntryStep(key.substring(from), Given.WHOLE);
    if (!known.isEmpty() && known.contains(fold(all.key))) {
      return all;
    }
    EntryStep found = null;
    boolean dotted = key.indexOf('.') >= 0;
    for (int at = from + 1; at < key.length() && at < LONGEST_PATH; at++) {
      int rest = dotted && key.charAt(at) == '_' ? -1 : afterSeparator(at);
      if (rest >= 0
          && (found == null || (!known.isEmpty() && known.contains(fold(key.substring(from, at)))))
          && leads(value, rest)) {
        found = new EntryStep(key.substring(from, at), rest);
        at = Math.max(at, rest - 1);
      }
    }
    return found == null ? all : found;
  }

  /** Returns the entry {@code a.b} of {@code [a.b]}, {@code "a.b"} or {@code ['a.b']}, or null. */
  private @Nullable EntryStep marked(int from) {
    String closer = key.startsWith("[", from) ? "]" : "";
    int start = from + closer.length();
    if (key.startsWith("\"", start) || key.startsWith("'", start)) {
      closer = key.charAt(start++) + closer;
    }
    int end = closer.isEmpty() ? -1 : key.indexOf(closer, start);
    if (end < 0) {
      return null;
    }
    int after = end + closer.length();
    int rest = after == key.length() ? Given.WHOLE : afterSeparator(after);
    return rest < 0 && after < key.length() ? null : new EntryStep(key.substring(start, end), rest);
  }

  /** Returns whether the key, from a position on, is that of a tag. */
  boolean isTag(Tag tag, int from) {
    return fold(key.substring(from).replace('.', '-')).equals(fold(tag.key.replace('.', '-')));
  }

  private boolean leads(Schema schema, int from) {
    if (depth == Wording.DEEPEST
        || (deadEnds != null && deadEnds.contains(List.of(schema, from)))) {
      return false;
    }
    depth++;
    boolean leads = leadsInto(schema, from);
    depth--;
    if (!leads) {
      deadEnds = deadEnds == null ? new HashSet<>() : deadEnds;
      deadEnds.add(List.of(schema, from));
    }
    return leads;
  }

  private boolean leadsInto(Schema schema, int from) {
    if (schema instanceof Schema.Keys record) {
      return member(record, from, false) != null;
    } else if (schema instanceof Schema.ListOf list) {
      Step step = element(from);
      return step != null
          && (step.rest() == Given.WHOLE || leads(list.element.forMaps(), step.rest()));
    } else if (schema instanceof Schema.Tagged tagged) {
      boolean leads = isTag(tagged.tag, from);
      for (Schema subtype : tagged.subtypes) {
        leads = leads || leads(subtype.forMaps(), from);
      }
      return leads;
    } else if (schema instanceof UnionSchema union) {
      for (Schema subtype : union.schemas) {
        Schema.Member sole = subtype.forMaps() instanceof Schema.Keys keys ? keys.sole() : null;
        if (leads(subtype.forMaps(), from)
            || (sole != null && leads(sole.schema.forMaps(), from))) {
          return true;
        }
      }
    }
    return schema instanceof Schema.MapOf;
  }
}
