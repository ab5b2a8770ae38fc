package dev.metasyntax.samples.logs;

import dev.metasyntax.Metasyntax;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A line of /var/log/syslog or of {@code journalctl}. The traditional time has no year and no zone;
 * newer systems write an exact one. A line of the daemon itself, such as {@code -- MARK --}, names
 * no program.
 */
@Metasyntax(
    "(<localTime:date('MMM d HH:mm:ss', year='recent')>"
        + " | <exactTime:date(\"yyyy-MM-dd'T'HH:mm:ss[.SSSSSS][XXX][XX]\")>)"
        + " <host:any> [<program:any>['['<pid:digits>']']:] [message:rest]")
interface Syslog {
  Optional<LocalDateTime> localTime();

  Optional<OffsetDateTime> exactTime();

  String host();

  Optional<String> program();

  OptionalInt pid();

  Optional<String> message();

  /** Returns what the clock of the host showed. */
  default LocalDateTime time() {
    return localTime().orElseGet(() -> exactTime().orElseThrow().toLocalDateTime());
  }
}
