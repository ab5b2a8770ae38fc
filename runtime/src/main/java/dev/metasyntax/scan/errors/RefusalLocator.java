package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.matching.ComponentTags;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.value.Echo;
import java.util.Locale;

/** Finds the word that made a constructor or a rule refuse a value whose words all matched. */
public final class RefusalLocator {
  private final ComponentTags parser;
  private final String s;
  private final Cursor scan;

  public RefusalLocator(ComponentTags parser, String s, Cursor scan) {
    this.parser = parser;
    this.s = s;
    this.scan = scan;
  }

  /** Tells a trace what was thrown while the match from some start was built. */
  public void explain(RuntimeException thrown, int start, Trace trace) {
    int record = Faults.NO_MATCH;
    Throwable cause = thrown;
    if (thrown instanceof Refusal refusal) {
      record = refusal.index;
      if (refusal.reason != null) {
        trace.overrule(scan.startOf(record), refusal.reason);
        return;
      }
      cause = refusal.getCause();
      if (cause == null) {
        return;
      }
    }
    if (cause instanceof ValidationException invalid) {
      Violation violation = invalid.violations().get(0);
      int token = follow(record, violation.path());
      trace.overrule(
          token < 0 ? s.length() : scan.startOf(token),
          Message.of("input.rule-broken", invalid.reasonOf(violation)));
      return;
    }
    String reason = cause.getMessage();
    trace.overrule(
        record < 0 ? start : scan.startOf(record),
        reason == null
            ? Message.of("input.inconsistent")
            : Message.of("input.refused", Echo.head(reason, 0, reason.length(), 200)));
  }

  /** Returns the token that a path such as {@code pairs[1].n} leads to, or the last on its way. */
  private int follow(int record, String path) {
    int token = record;
    for (int at = 0; at < path.length(); ) {
      int dot = path.indexOf('.', at);
      int end = dot < 0 ? path.length() : dot;
      String[] keyAndIndex = path.substring(at, end).split("[\\[\\]]", 3);
      int[] tags = tagsOf(token, keyAndIndex[0]);
      if (tags.length == 0) {
        tags =
            tagsOf(
                token, keyAndIndex[0].replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT));
      }
      boolean indexed = keyAndIndex.length > 1 && keyAndIndex[1].matches("[0-9]{1,9}");
      int inner =
          tags.length == 0
              ? Faults.NO_MATCH
              : find(
                  tags.length > 2 ? Faults.NO_MATCH : token,
                  tags,
                  indexed ? Integer.parseInt(keyAndIndex[1]) : 0);
      int entry =
          tags.length == 0 && token > record ? entry(token, path.substring(at)) : Faults.NO_MATCH;
      if (entry >= 0) {
        // An entry of a map is logged as its opening, its key and its value.
        inner = entry + 2;
        end = at + keyOf(entry).length();
      } else if (inner < 0) {
        break;
      }
      token = inner;
      at = end + 1;
    }
    return token;
  }

  /** Returns the entry of a map whose key starts a path, given its first; the longest key wins. */
  private int entry(int first, String path) {
    int found = Faults.NO_MATCH;
    int longest = -1;
    for (int i = first; i + 2 < scan.size(); i++) {
      String key =
          scan.tag(i) == scan.tag(first) && scan.startOf(i + 1) < scan.endOf(i + 1)
              ? keyOf(i)
              : null;
      if (key != null
          && key.length() > longest
          && (path.equals(key) || path.startsWith(key + ".") || path.startsWith(key + "["))) {
        found = i;
        longest = key.length();
      }
    }
    return found;
  }

  private String keyOf(int entry) {
    return Quotes.textOf(s, scan.startOf(entry + 1), scan.endOf(entry + 1), scan);
  }

  /** A third number says that the record has options, whose tokens may lie before its opening. */
  private int[] tagsOf(int record, String key) {
    return parser.tagsOf(record < 0 ? record : scan.tag(record), key);
  }

  /**
   * Returns a record's token with one of some tags, after skipping so many such tokens. The search
   * stops where the next record of the same kind opens.
   */
  private int find(int record, int[] tags, int skipped) {
    int left = skipped;
    for (int i = record + 1;
        i < scan.size() && (record < 0 || scan.tag(i) != scan.tag(record));
        i++) {
      if (scan.tag(i) >= tags[0] && scan.tag(i) < tags[1] && left-- == 0) {
        return i;
      }
    }
    return Faults.NO_MATCH;
  }
}
