package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The faults that an intake has found: values that could not be read, and bad keys. */
final class IntakeFaults {
  /** One more than a list of violations shows, so that it is marked as cut. */
  private static final int MOST = 101;

  /** Null while a subtype is only tried, when faults are counted and not worded. */
  private final @Nullable Origins origins;

  /** By the paths that the rules use. */
  private final List<Finding> mismatches = new ArrayList<>(0);

  /** The paths of the values that were not read, about which the rules can say nothing useful. */
  private final List<String> unread = new ArrayList<>(0);

  /** Keys that are unknown or given twice, by their paths as written. */
  private final List<Finding> keys = new ArrayList<>(0);

  private int count;

  IntakeFaults(@Nullable Origins origins) {
    this.origins = origins;
  }

  boolean isTrial() {
    return origins == null;
  }

  /** Returns how many faults there are, worded or not. */
  int count() {
    return count;
  }

  /** Counts a bad key, and returns whether {@link #badKey} should word it. */
  boolean countKey() {
    count++;
    return origins != null && keys.size() < MOST;
  }

  void badKey(Given given, Message expected) {
    keys.add(new Finding(given.spelled(), Violation.KEY, expected).from(given.origin()));
  }

  /** Counts a value that was not read, and returns whether {@link #refuse} should word it. */
  boolean countValue() {
    count++;
    return origins != null && mismatches.size() < MOST && unread.size() < MOST * Wording.DEEPEST;
  }

  void mismatch(Location place, Message expected) {
    if (countValue()) {
      refuse(place, List.of(new Finding("", Violation.TYPE, expected)));
    }
  }

  /** Notes why the value at a place was not read, by paths that start there. */
  void refuse(Location place, List<Finding> reasons) {
    String path = place.path();
    for (Finding reason : reasons) {
      Finding placed = reason.at(Finding.join(path, reason.path()));
      if (unreadAround(placed) == null) {
        mismatches.add(placed);
      }
    }
    unread.add(path);
  }

  private @Nullable String unreadAround(Finding finding) {
    for (int i = unread.size() - 1; i >= 0; i--) {
      if (finding.isWithin(unread.get(i))) {
        return unread.get(i);
      }
    }
    return null;
  }

  void note(Location place, List<Given> givens) {
    if (origins != null) {
      origins.note(place, givens);
    }
  }

  /** See {@link Intake#addTo}. */
  List<Finding> addTo(List<Finding> broken) {
    List<Finding> all = new ArrayList<>();
    Set<Finding> left = new LinkedHashSet<>(mismatches);
    for (Finding finding : broken) {
      String around = unreadAround(finding);
      if (around == null) {
        all.add(finding);
        continue;
      }
      for (Finding mismatch : mismatches) {
        if (mismatch.isWithin(around) && left.remove(mismatch)) {
          all.add(mismatch);
        }
      }
    }
    all.addAll(left);
    Objects.requireNonNull(origins).attribute(all);
    all.addAll(keys);
    return all;
  }
}
