package dev.metasyntax.samples.config;

import static dev.metasyntax.samples.Run.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.metasyntax.samples.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposeTest {
  @TempDir Path folder;

  private Run load(String yaml, Map<String, String> environment) throws IOException {
    String[] args = {
      "--compose", Files.writeString(folder.resolve("compose.yaml"), yaml).toString()
    };
    return Run.of((out, err) -> Config.run(args, environment, out, err));
  }

  @Test
  void theExampleLaysAnOverrideAndAVariableOverBothForms() {
    assertHolds(
        Run.of((out, err) -> Config.run(new String[0], out, err)).out(),
        "Recipe[context=./web, dockerfile=Dockerfile, target=Optional[dev]",
        "published=Optional[8080], target=80, protocol=TCP",
        "published=Optional[8443], target=443, protocol=TCP",
        "[PORT, DEBUG, LOG_LEVEL]",
        "image      shop/jobs:2",
        "Exec[words=[run, --queue, mail,export]]",
        "Shell[line=pg_isready -U $POSTGRES_USER]");
  }

  @Test
  void theUsualWaysToWriteAServiceLoad() throws IOException {
    Run run =
        load(
            """
            version: "3.8"
            services:
              dns:
                image: "registry.example:5000/dns:${TAG:-latest}"
                container_name: dns
                restart: on-failure:3
                ports: ["53:53/udp", 3000, "6000-6010:7000-7010", "127.0.0.1::80",  22:22]
                expose: [9000, "9001"]
                env_file: .env
                entrypoint: ""
                command:
                  - --port=53
                labels:
                  - "traefik.http.routers.a.rule=Host(`a.example`) && Path(`/a,b`)"
                networks:
                  front:
                  back:
                    aliases: [resolver]
                volumes: [/var/cache, "${HOME}/zones:/zones:ro,z"]
                healthcheck:
                  test: ["CMD-SHELL", "dig @127.0.0.1 || exit 1"]
                  start_period: 1m30s
                shm_size: 1g
                tty: yes
                x-team: ops
              app:
                build:
                  args: [NODE_ENV=production, GIT_SHA]
                environment:
                  VERSION: 1.10
                  EMPTY: ""
                  FROM_SHELL:
                networks: [front]
                healthcheck:
                  disable: true
            networks:
              front:
              back: {internal: true}
            """,
            Map.of("HOME", "/home/a"));
    assertEquals("", run.err());
    assertHolds(
        run.out(),
        "dns:latest",
        "target=53, protocol=UDP",
        "published=Optional[6000-6010], target=7000-7010",
        "hostIp=Optional[127.0.0.1], published=Optional.empty, target=80",
        "published=Optional[22], target=22",
        "Exec[words=[--port=53]]",
        "Binding[source=Optional.empty, target=/var/cache, mode=Optional.empty]",
        "Binding[source=Optional[/home/a/zones], target=/zones, mode=Optional[ro,z]]",
        "args=Optional[{NODE_ENV=Optional[production], GIT_SHA=Optional.empty}]",
        "[VERSION, EMPTY, FROM_SHELL]");
  }

  @Test
  void everyMistakeComesAtOnceWithItsFileAndWithoutItsValue() throws IOException {
    Run run =
        load(
            """
            services:
              a:
                container_name: same
                ports: ["80:hunter2", {target: 70000}]
                build: {contxt: .}
                environment: ["TOKEN: hunter2"]
              b:
                container_name: same
                depends_on: {a: {condition: up}}
                volumes: [{type: bind, target: /a}]
            """,
            Map.of("STACK_SERVICES_B_SHM_SIZE", "hunter2"));
    assertEquals(1, run.status());
    assertHolds(
        run.err().replace(folder + File.separator, ""),
        "9 violations",
        "<services.b.container_name> to be unique",
        "<services.a.ports[0]> to be a valid Port: expected a range of ports",
        "<services.a.ports[1].target> to be text of the form <portRange|port>",
        "<services.b> to have at least one of <image, build> (in compose.yaml)",
        "<STACK_SERVICES_B_SHM_SIZE> to be a size such as 10MB\n",
        "<services.a.environment> to be a map, or a list of key=value",
        "<services.b.volumes[0].source> to be given, since <type> is <bind> (in compose.yaml)",
        "<services.b.depends_on.a.condition> to be one of",
        "<services.a.build.contxt> to be a known key; did you mean 'context'? (in compose.yaml)");
    assertFalse(run.err().contains("hunter2"));
  }
}
