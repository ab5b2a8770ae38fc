package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which member of a record each key is for and, if it is strict, refuses the others. */
final class RecordKeys {
  /** A message lists no more keys than this. */
  private static final int MOST_LISTED = 10;

  private final boolean strict;
  private final Remarks remarks;

  RecordKeys(boolean strict, Remarks remarks) {
    this.strict = strict;
    this.remarks = remarks;
  }

  /** The tags that have chosen a record. */
  static final class Tags {
    private final List<Given> found = new ArrayList<>(0);

    /** The layers below this one were written for another subtype, so their keys may be unknown. */
    private int firstLayer;

    /** Returns the last value that is given for a tag, or null. */
    @Nullable Given find(Tag tag, List<Given> entries, boolean coerce) {
      Given last = null;
      for (Given entry : entries) {
        if (entry.key instanceof String key
            && (entry.relaxed ? new KeyFinder(key).isTag(tag, entry.rest) : key.equals(tag.key))) {
          found.add(entry);
          if (coerce && Coercion.isEmpty(entry.value)) {
            continue;
          }
          if (last != null && tag.indexOf(last.value) != tag.indexOf(entry.value)) {
            firstLayer = Math.max(firstLayer, entry.layer);
          }
          // The entry itself is left for a member of the tag's name.
          Given own = entry.holding(entry.value);
          own.earlier = last;
          last = own;
        }
      }
      return last;
    }
  }

  /** Returns the entries of some maps, and the keys among them that reach into the same place. */
  static List<Given> entries(List<Given> givens) {
    List<Given> entries = new ArrayList<>();
    for (Given given : givens) {
      if (given.rest != Given.WHOLE) {
        entries.add(given);
        continue;
      }
      for (Map.Entry<?, ?> entry : Data.entries(given.value)) {
        entries.add(given.entry(entry));
      }
    }
    return entries;
  }

  /** Returns the last entry for each member, which leads to the earlier ones. */
  @Nullable Given[] sort(Schema.Keys record, List<Given> entries, Tags tags) {
    @Nullable Given[] byMember = new Given[record.members.length];
    for (Given entry : entries) {
      KeyFinder.Step step = entry.key instanceof String key ? find(record, key, entry) : null;
      if (step != null) {
        entry.rest = step.rest();
        entry.earlier = byMember[step.index()];
        byMember[step.index()] = entry;
      } else if (strict
          && remarks.hasRoomForKeys()
          && entry.layer >= tags.firstLayer
          && !tags.found.contains(entry)) {
        remarks.badKey(entry, unknown(record, entry));
      }
    }
    return byMember;
  }

  private static KeyFinder.@Nullable Step find(Schema.Keys record, String key, Given entry) {
    if (entry.relaxed) {
      return new KeyFinder(key).member(record, entry.rest, false);
    }
    Integer index = record.exact.get(key);
    return index == null ? null : new KeyFinder.Step(index, Given.WHOLE);
  }

  /** For {@code DB_HOTS} it looks among the members of {@code db}. */
  private static Message unknown(Schema.Keys outer, Given entry) {
    String key = Data.step(entry.key);
    Schema.Keys record = outer;
    int from = Math.min(entry.rest, key.length());
    KeyFinder finder = new KeyFinder(key);
    while (entry.relaxed) {
      KeyFinder.Step step = finder.member(record, from, true);
      if (step == null
          || step.rest() == Given.WHOLE
          || !(record.members[step.index()].schema.resolve() instanceof Schema.Keys inner)) {
        break;
      }
      record = inner;
      from = step.rest();
    }
    List<String> names = new ArrayList<>();
    for (Schema.Member member : record.members) {
      names.add(member.key);
    }
    String nearest = Nearest.of(key.substring(from), names);
    if (nearest != null) {
      return Message.of("rule.known-key.mistyped", nearest);
    }
    return names.isEmpty() || names.size() > MOST_LISTED
        ? Message.of("rule.known-key")
        : Message.of("rule.known-key.listed", names);
  }
}
