package dev.metasyntax.samples.config;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The common keys of a Compose file, in which most values have a short form and a long one. */
@TypedAs(
    value = "services: required & unique(containerName)",
    coerce = true,
    relaxedKeys = true,
    strict = true,
    ignoreKeys = {"x-*", "version"})
record Compose(
    Optional<String> name,
    Map<String, Container> services,
    Optional<Map<String, Optional<Object>>> volumes,
    Optional<Map<String, Optional<Object>>> networks,
    Optional<Map<String, Object>> secrets) {

  /** An interface, so that its generated record can hide the variables. */
  @TypedAs(
      """
      this: atLeastOne(image, build);
      environment: secret;
      restart: matches('no|always|unless-stopped|on-failure(:[0-9]+)?') = 'no';
      ports: array = [];
      volumes: array = [];
      shmSize?: <byteSize>
      """)
  interface Container {
    Optional<String> image();

    Optional<Build> build();

    Optional<String> containerName();

    Optional<Command> command();

    Optional<Command> entrypoint();

    List<Port> ports();

    Optional<List<String>> expose();

    List<Volume> volumes();

    Optional<Map<String, Optional<String>>> environment();

    Optional<List<String>> envFile();

    Optional<Map<String, String>> labels();

    Optional<Dependencies> dependsOn();

    Optional<Networks> networks();

    Optional<Healthcheck> healthcheck();

    String restart();

    Optional<String> hostname();

    Optional<String> user();

    Optional<String> workingDir();

    Optional<String> platform();

    Optional<Long> shmSize();

    Optional<Duration> stopGracePeriod();

    Optional<Boolean> tty();

    Optional<Boolean> stdinOpen();

    Optional<List<String>> profiles();

    Optional<List<Object>> secrets();

    Optional<Map<String, Object>> deploy();

    Optional<Map<String, Object>> logging();
  }

  /** {@code "127.0.0.1:8080:80/tcp"}, or the same parts by their keys. */
  @Metasyntax("[[<hostIp:ip>:][published:portRange|port]:]<target:portRange|port>[/<protocol=tcp>]")
  @TypedAs("published?: <portRange|port>; target: <portRange|port>; protocol: defined = TCP")
  record Port(
      Optional<String> hostIp, Optional<String> published, String target, Protocol protocol) {}

  enum Protocol {
    TCP,
    UDP
  }

  /** The long form has keys that the short one cannot say, so each has a record of its own. */
  sealed interface Volume {}

  @Metasyntax("[<source:any>:]<target:any>[:<mode:any>]")
  record Binding(Optional<String> source, String target, Optional<String> mode) implements Volume {}

  @TypedAs(
      "type: oneOf('bind', 'volume', 'tmpfs'); source: requiredIf(type, 'bind'); readOnly: bool = false")
  record Mount(String type, Optional<String> source, String target, boolean readOnly)
      implements Volume {}

  sealed interface Build {}

  record Folder(String path) implements Build {}

  @TypedAs("context: required = '.'; dockerfile: required = 'Dockerfile'")
  record Recipe(
      String context,
      String dockerfile,
      Optional<String> target,
      Optional<Map<String, Optional<String>>> args)
      implements Build {}

  sealed interface Command {}

  record Shell(String line) implements Command {}

  record Exec(List<String> words) implements Command {}

  sealed interface Dependencies {}

  sealed interface Networks {}

  record Names(List<String> names) implements Dependencies, Networks {}

  record Conditions(Map<String, Dependency> byService) implements Dependencies {}

  record Attachments(Map<String, Optional<Map<String, Object>>> byNetwork) implements Networks {}

  record Dependency(Condition condition, Optional<Boolean> restart) {}

  enum Condition {
    SERVICE_STARTED,
    SERVICE_HEALTHY,
    SERVICE_COMPLETED_SUCCESSFULLY
  }

  @TypedAs("this: atLeastOne(test, disable); interval: gt('0s') = '30s'; retries: ge(1) = 3")
  record Healthcheck(
      Optional<Command> test,
      Duration interval,
      Optional<Duration> timeout,
      Optional<Duration> startPeriod,
      int retries,
      Optional<Boolean> disable) {}
}
