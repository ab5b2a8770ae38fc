package dev.metasyntax.scan.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZoneTest {
  @Test
  void everyIdIsReadWholeAndCountsAsAZone() {
    List<String> ids = new ArrayList<>(ZoneId.getAvailableZoneIds());
    ids.addAll(List.of("EST", "MST", "HST", "ROC", "GMT+0", "GMT-0"));
    for (String id : ids) {
      String text = id + " up";
      TimeToken time = new TimeToken(text, 0, text.length());
      time.year(2026);
      time.month(7);
      time.day(2);
      long mark = time.mark();
      time.zoneId(time.zoneText());
      time.optional(mark);
      time.checkTime();
      time.checkInstant();

      assertEquals(id.length(), time.end(), id);
      assertEquals(Zone.idOf(id), time.toZonedDateTime().getZone());
    }
  }

  @Test
  void codeThatNamesItsZoneLastStillTakesThatZonesName() {
    for (String word : List.of("WIB", "GET")) {
      TimeToken time = new TimeToken(word, 0, word.length());
      time.year(2026);
      time.month(7);
      time.day(2);
      long mark = time.mark();
      time.zoneName(time.zoneText());
      time.optional(mark);
      time.checkTime();
      time.checkInstant(Zone.of("Asia/Jakarta"));

      assertEquals(word.equals("WIB") ? 3 : 0, time.end(), word);
    }
  }
}
