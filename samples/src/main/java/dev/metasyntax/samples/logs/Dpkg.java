package dev.metasyntax.samples.logs;

import dev.metasyntax.Alias;
import dev.metasyntax.Commands;
import dev.metasyntax.Metasyntax;
import java.time.LocalDateTime;
import java.util.Optional;

/** The four kinds of line in a dpkg.log. Each method gives one generated record. */
@Commands
@Alias(name = "timestamp", value = "date('yyyy-MM-dd HH:mm:ss')")
@Alias(name = "package", value = "chars('A-Za-z0-9+._:-')")
@Alias(name = "version", value = "chars('A-Za-z0-9.+~:_-')")
interface Dpkg {
  enum State {
    NOT_INSTALLED,
    CONFIG_FILES,
    HALF_INSTALLED,
    UNPACKED,
    HALF_CONFIGURED,
    TRIGGERS_AWAITED,
    TRIGGERS_PENDING,
    INSTALLED
  }

  enum Step {
    INSTALL,
    UPGRADE,
    CONFIGURE,
    TRIGPROC,
    DISAPPEAR,
    REMOVE,
    PURGE
  }

  @Metasyntax("<time:timestamp> status <state> <name:package> (<version:version> | '<none>')")
  void status(LocalDateTime time, State state, String name, Optional<String> version);

  @Metasyntax(
      "<time:timestamp> <step> <name:package>"
          + " (<installed:version> | '<none>') (<available:version> | '<none>')")
  void action(
      LocalDateTime time,
      Step step,
      String name,
      Optional<String> installed,
      Optional<String> available);

  @Metasyntax(
      "<time:timestamp> startup <subject:'archives'|'packages'>"
          + " <command:'unpack'|'install'|'configure'|'triggers-only'|'remove'|'purge'>")
  void startup(LocalDateTime time, String subject, String command);

  // dpkg does not quote a file name, so only the last word of the line ends it.
  @Metasyntax("<time:timestamp> conffile <file:rest> <decision:'install'|'keep'>")
  void conffile(LocalDateTime time, String file, String decision);
}
