package dev.metasyntax.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures the packaged playground. From the project's root, run this file with {@code json} and a
 * number of megabytes, or with {@code page} and a number of edits.
 */
public final class Measure {
  private static final String JAR = "playground/target/metasyntax.jar";
  private static final String SPEC =
      "<address:ip> <identity:null('-')|any> <user:null('-')|any>"
          + " '['<time:date('dd/MMM/yyyy:HH:mm:ss Z')>']' <request:string> <status:integer>"
          + " <bytes:null('-')|integer> <referrer:string> <agent:string>";
  private static final Random RANDOM = new Random(1);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private Measure() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args[0].equals("json")) {
      double start = secondsForJson(0);
      int megabytes = Integer.parseInt(args[1]);
      double all = secondsForJson(megabytes);
      System.out.printf(
          Locale.ROOT,
          "start %.1f s; %d MB in %.1f s: %.0f MB/s, or %.0f MB/s after the start%n",
          start,
          megabytes,
          all,
          megabytes / all,
          megabytes / (all - start));
    } else {
      page(Integer.parseInt(args[1]));
    }
  }

  private static String lines(int count) {
    String line =
        "10.0.%d.%d - - [02/Mar/2026:09:%02d:%02d +0100] \"GET /shop/item/%d?ref=home HTTP/1.1\" 200 %d"
            + " \"https://example.org/shop\" \"Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0\"\n";
    return Stream.generate(
            () ->
                line.formatted(
                    below(256), below(256), below(60), below(60), below(99_999), below(99_999)))
        .limit(count)
        .collect(Collectors.joining());
  }

  private static int below(int bound) {
    return RANDOM.nextInt(bound);
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static double secondsForJson(int megabytes) throws IOException, InterruptedException {
    Path log = Files.createTempFile("access", ".log");
    try {
      String block = lines(megabytes == 0 ? 1 : 10_000);
      try (Writer out = Files.newBufferedWriter(log)) {
        for (long size = 0; size <= megabytes * 1_000_000L; size += block.length()) {
          out.write(block);
        }
      }
      long start = System.nanoTime();
      Process run =
          new ProcessBuilder(
                  tool("java"), "-Xmx64m", "-jar", JAR, "try", "--json", SPEC, log.toString())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.INHERIT)
              .start();
      if (run.waitFor() != 0) {
        throw new IOException("not every line matched");
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      Files.delete(log);
    }
  }

  private static void page(int edits) throws IOException, InterruptedException {
    Process server = new ProcessBuilder(tool("java"), "-jar", JAR, "serve", "--port=0").start();
    try {
      URI page = URI.create(server.inputReader().readLine().replaceAll(".*(http\\S+).*", "$1try"));
      int batch = Math.max(1, edits / 4);
      for (int done = 0; done < edits; done += batch) {
        long[] specs = new long[batch];
        long[] samples = new long[batch];
        for (int i = 0; i < batch; i++) {
          String spec = SPEC.replace("agent", "agent" + (done + i));
          specs[i] = millisFor(page, spec);
          samples[i] = millisFor(page, spec);
        }
        System.out.printf(
            "to edit %d: a spec %s; lines %s; %s%n",
            done + batch, spread(specs), spread(samples), memory(server));
      }
    } finally {
      server.destroy();
    }
  }

  private static long millisFor(URI page, String spec) throws IOException, InterruptedException {
    String form =
        "spec=" + URLEncoder.encode(spec, UTF_8) + "&lines=" + URLEncoder.encode(lines(20), UTF_8);
    HttpRequest request =
        HttpRequest.newBuilder(page).POST(HttpRequest.BodyPublishers.ofString(form)).build();
    long start = System.nanoTime();
    String answer = HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body();
    if (!answer.contains("\"matched\":20")) {
      throw new IOException(answer);
    }
    return (System.nanoTime() - start) / 1_000_000;
  }

  private static String spread(long[] millis) {
    Arrays.sort(millis);
    return "median " + millis[millis.length / 2] + " ms, most " + millis[millis.length - 1] + " ms";
  }

  /** Returns what the heap and the classes take after a collection. */
  private static String memory(Process server) throws IOException {
    jcmd(server, "GC.run");
    return Pattern.compile("(?:heap|Metaspace) .*?used (\\d+)K")
        .matcher(jcmd(server, "GC.heap_info"))
        .results()
        .map(used -> Integer.parseInt(used.group(1)) / 1024 + " MB")
        .collect(Collectors.joining(" + ", "heap and classes ", ""));
  }

  private static String jcmd(Process server, String command) throws IOException {
    Process jcmd = new ProcessBuilder(tool("jcmd"), String.valueOf(server.pid()), command).start();
    return new String(jcmd.getInputStream().readAllBytes(), UTF_8);
  }
}
