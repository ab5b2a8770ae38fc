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

  private RecordKeys() {}

  /** The tags that have chosen a record. */
  static final class Tags {
    private final List<Given> found = new ArrayList<>(0);

    /** The layers below this one were written for another subtype, so their keys may be unknown. */
    private int firstLayer;

    /** Returns the last value that is given for a tag, or null. */
    @Nullable Given find(Tag tag, List<Given> entries, Mode mode) {
      Given last = null;
      for (Given entry : entries) {
        if (entry.key instanceof String key
            && ((entry.relaxed || mode.relaxed)
                ? new KeyFinder(key).isTag(tag, entry.rest)
                : key.equals(tag.key))) {
          found.add(entry);
          if (mode.coerce && Coercion.isEmpty(entry.value)) {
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
  static @Nullable Given[] sort(
      Schema.Keys record, List<Given> entries, Tags tags, Mode mode, IntakeFaults faults) {
    @Nullable Given[] byMember = new Given[record.members.length];
    for (Given entry : entries) {
      KeyFinder.Step step = find(record, entry, mode);
      if (step != null) {
        entry.relaxed |= mode.relaxed;
        entry.rest = step.rest();
        entry.earlier = byMember[step.index()];
        byMember[step.index()] = entry;
      } else if ((mode.strict || entry.relaxed || mode.relaxed)
          && entry.layer >= tags.firstLayer
          && !tags.found.contains(entry)) {
        refuseIfStrict(record, entry, mode, faults);
      }
    }
    return byMember;
  }

  static KeyFinder.@Nullable Step find(Schema.Keys record, Given entry, Mode mode) {
    if (!(entry.key instanceof String key)) {
      return null;
    } else if (entry.relaxed || mode.relaxed) {
      return new KeyFinder(key).member(record, entry.rest, false);
    }
    Integer index = record.exact.get(key);
    return index == null ? null : new KeyFinder.Step(index, Given.WHOLE);
  }

  /** {@code DB_HOTS} is an unknown key of {@code db}, so that type's attributes count too. */
  private static void refuseIfStrict(
      Schema.Keys outer, Given entry, Mode outerMode, IntakeFaults faults) {
    String key = entry.key instanceof String text ? text : Data.step(entry.key);
    boolean relaxed = entry.relaxed || outerMode.relaxed;
    Schema.Keys record = outer;
    Mode mode = outerMode;
    int from = Math.min(entry.rest, key.length());
    KeyFinder finder = new KeyFinder(key);
    while (relaxed) {
      KeyFinder.Step step = finder.member(record, from, true);
      if (step == null
          || step.rest() == Given.WHOLE
          || !(record.members[step.index()].schema.forMaps() instanceof Schema.Keys inner)) {
        break;
      }
      record = inner;
      mode = mode.and(inner.mode);
      from = step.rest();
    }
    String own = key.substring(from);
    if (mode.strict && !mode.ignores(own, relaxed) && faults.countKey()) {
      faults.badKey(entry, unknown(record, Data.step(own)));
    }
  }

  private static Message unknown(Schema.Keys record, String key) {
    List<String> names = new ArrayList<>();
    for (Schema.Member member : record.members) {
      names.add(member.key);
    }
    List<String> spellings = new ArrayList<>(names);
    for (Schema.Member member : record.members) {
      spellings.addAll(member.aliases);
    }
    String nearest = Nearest.of(key, spellings);
    if (nearest != null) {
      return Message.of("rule.known-key.mistyped", nearest);
    }
    return names.isEmpty() || names.size() > MOST_LISTED
        ? Message.of("rule.known-key")
        : Message.of("rule.known-key.listed", names);
  }
}
