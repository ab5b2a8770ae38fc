package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an intake has noticed: faults, and the keys that the user spelled in another way. */
final class Remarks {
  /** One more than a list of violations shows, so that it is marked as cut. */
  private static final int MOST = 101;

  /** Values that are not of their type, by the paths that the rules use. */
  private final List<Finding> misfits = new ArrayList<>(0);

  /** Keys that are unknown or given twice, by their paths as written. */
  private final List<Finding> keys = new ArrayList<>(0);

  private final List<Place> respelled = new ArrayList<>(0);
  private final List<Given> spellings = new ArrayList<>(0);

  void misfit(Place place, Message expected) {
    if (misfits.size() < MOST) {
      misfits.add(new Finding(place.path(), Violation.TYPE, expected));
    }
  }

  void badKey(Given given, Message expected) {
    if (hasRoomForKeys()) {
      keys.add(new Finding(given.spelled(), Violation.KEY, expected));
    }
  }

  boolean hasRoomForKeys() {
    return keys.size() < MOST;
  }

  void respell(Place place, Given given) {
    respelled.add(place);
    spellings.add(given);
  }

  boolean hasFaults() {
    return !misfits.isEmpty() || !keys.isEmpty();
  }

  /** See {@link Intake#addTo}. */
  List<Finding> addTo(List<Finding> broken) {
    List<Finding> all = new ArrayList<>();
    List<Finding> left = new ArrayList<>(misfits);
    for (Finding finding : broken) {
      Finding misfit = null;
      for (Finding candidate : misfits) {
        misfit = finding.isWithin(candidate.path()) ? candidate : misfit;
      }
      if (misfit == null || left.remove(misfit)) {
        all.add(misfit == null ? finding : misfit);
      }
    }
    all.addAll(left);
    Map<String, Given> byPath = new HashMap<>();
    for (int i = 0; i < respelled.size(); i++) {
      byPath.put(respelled.get(i).path(), spellings.get(i));
    }
    all.replaceAll(finding -> asSpelled(finding, byPath));
    all.addAll(keys);
    return all;
  }

  private static Finding asSpelled(Finding finding, Map<String, Given> byPath) {
    String path = finding.path();
    for (int end = path.length(); end > 0; end--) {
      if (end == path.length() || Finding.isBoundary(path.charAt(end))) {
        Given given = byPath.get(path.substring(0, end));
        if (given != null) {
          return finding.at(given.spelled() + path.substring(end));
        }
      }
    }
    return finding;
  }
}
