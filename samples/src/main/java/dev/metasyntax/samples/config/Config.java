package dev.metasyntax.samples.config;

import dev.metasyntax.Cli;
import dev.metasyntax.ConfigLayer;
import dev.metasyntax.Verdict;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The {@code config} program. */
public final class Config {
  private final PrintStream out;
  private final PrintStream err;

  private Config(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Returns 0 for a valid configuration, 1 for an invalid one, and 2 for an unreadable file. */
  public static int run(String[] args, PrintStream out, PrintStream err) {
    return run(args, System.getenv(), out, err);
  }

  static int run(String[] args, Map<String, String> environment, PrintStream out, PrintStream err) {
    Cli.Outcome<ConfigOptions> outcome =
        Cli.of("config", new ConfigOptionsParser()).parse(args, out, err);
    if (outcome.value().isEmpty()) {
      return outcome.status();
    }
    ConfigOptions options = outcome.value().orElseThrow();
    return options.files().isEmpty()
        ? examples(out)
        : new Config(out, err).load(options, Files::newInputStream, environment);
  }

  private static int examples(PrintStream out) {
    Source resources =
        file -> Objects.requireNonNull(Config.class.getResourceAsStream(file.toString()));
    Config config = new Config(out, out);
    Path base = Path.of("service.json");
    out.println(
        "service.json, production.yaml, local.properties and SHOP_DATABASE_MAX_CONNECTIONS=50:");
    config.load(
        new ConfigOptions(
            false, List.of(base, Path.of("production.yaml"), Path.of("local.properties"))),
        resources,
        Map.of("SHOP_DATABASE_MAX_CONNECTIONS", "50"));
    out.println();
    out.println("service.json, broken.json and SHOP_SERVER_TIMEOUT=soon:");
    config.load(
        new ConfigOptions(false, List.of(base, Path.of("broken.json"))),
        resources,
        Map.of("SHOP_SERVER_TIMEOUT", "soon"));
    out.println();
    out.println(
        "compose.yaml, compose.override.yaml and STACK_SERVICES_JOB_RUNNER_IMAGE=shop/jobs:2:");
    config.load(
        new ConfigOptions(true, List.of(Path.of("compose.yaml"), Path.of("compose.override.yaml"))),
        resources,
        Map.of("STACK_SERVICES_JOB_RUNNER_IMAGE", "shop/jobs:2"));
    out.println();
    out.println("The files are in samples/src/main/resources. Name files to load your own.");
    return 0;
  }

  private int load(ConfigOptions options, Source source, Map<String, String> environment) {
    List<Path> files = options.files();
    UnaryOperator<String> values = options.compose() ? new Variables(environment) : text -> text;
    List<Map<String, ?>> layers = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = source.open(file)) {
        layers.add(ConfigLayer.named(file.toString(), Layer.read(file, in, values)));
      } catch (IOException e) {
        err.println("config: " + Text.printable(file) + ": " + Text.reason(e));
      }
    }
    if (layers.size() < files.size()) {
      return 2;
    }
    layers.add(ConfigLayer.environment(options.compose() ? "STACK" : "SHOP", environment));
    return options.compose()
        ? show(new ComposeValidator().tryFrom(layers), this::print)
        : show(new ServiceValidator().tryFrom(layers), this::print);
  }

  private <T> int show(Verdict<T> verdict, Consumer<T> print) {
    if (verdict.isValid()) {
      print.accept(verdict.orElseThrow());
      return 0;
    }
    err.println(Text.count(verdict.violations().size(), "violation"));
    verdict
        .violations()
        .forEach(violation -> err.println("  " + Text.printable(violation.message())));
    return 1;
  }

  private void print(Service service) {
    row("name", service.name());
    row("logLevel", service.logLevel());
    row("server", service.server());
    row("database", service.database());
    row("traceRate", service.traceRate());
    service.contact().ifPresent(contact -> row("contact", contact));
    service.launch().ifPresent(launch -> row("launch", launch));
    service.payment().ifPresent(payment -> row("payment", payment));
    service.features().ifPresent(features -> row("features", features));
    service.shipping().forEach(shipping -> row("shipping", shipping));
  }

  private void print(Compose compose) {
    compose
        .services()
        .forEach(
            (name, container) -> {
              out.println(Text.printable(name));
              container.image().ifPresent(image -> row("image", image));
              container.build().ifPresent(build -> row("build", build));
              container.command().ifPresent(command -> row("command", command));
              container.ports().forEach(port -> row("port", port));
              container.volumes().forEach(volume -> row("volume", volume));
              container.environment().ifPresent(variables -> row("variables", variables.keySet()));
              container.dependsOn().ifPresent(others -> row("dependsOn", others));
              container.healthcheck().ifPresent(check -> row("health", check));
            });
  }

  private void row(String name, Object value) {
    out.printf("  %-10s %s%n", name, Text.printable(value));
  }

  private interface Source {
    InputStream open(Path file) throws IOException;
  }
}
