package dev.metasyntax.playground.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.metasyntax.playground.Run;
import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.Declaration;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ServerTest {
  private static final Server SERVER = Server.start(0);
  private static final URI ADDRESS = URI.create(SERVER.address());
  private static final String HOST = "Host: " + ADDRESS.getAuthority();

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  /** Sends headers that no HTTP client would, and returns the whole reply. */
  private static String send(String start, String headers, String body) throws IOException {
    try (Socket socket = new Socket(ADDRESS.getHost(), ADDRESS.getPort())) {
      String request = "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s";
      socket
          .getOutputStream()
          .write(request.formatted(start, headers, body.length(), body).getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static int status(String start, String headers, String body) throws IOException {
    return Integer.parseInt(send(start, headers, body).substring(9, 12));
  }

  private static JsonObject answer(String spec, String lines) throws IOException {
    String form =
        "spec=" + URLEncoder.encode(spec, UTF_8) + "&lines=" + URLEncoder.encode(lines, UTF_8);
    String reply = send("POST /try", HOST, form);
    return JsonParser.parseString(reply.substring(reply.indexOf("\r\n\r\n"))).getAsJsonObject();
  }

  @Test
  void marksTheTextThatEachSlotTookAndNotAnEqualOne() throws IOException {
    JsonObject reading =
        answer("1 <a:integer> [<p:(<b:text> 1)>] [-v]", "1 1 '1' 1 -v").getAsJsonObject("reading");
    assertEquals(JsonParser.parseString("['a', 'p.b', 'v']"), reading.get("fields"));
    assertEquals(
        JsonParser.parseString(
            "[{field:0,start:2,end:3},{field:1,start:4,end:7},{field:2,start:10,end:12}]"),
        reading.getAsJsonArray("rows").get(0).getAsJsonObject().get("marks"));
  }

  @Test
  void placesACompileErrorInTheSpec() throws IOException {
    JsonObject fault = answer("é <a:numbr>", "").getAsJsonArray("faults").get(0).getAsJsonObject();
    assertEquals(5, fault.get("start").getAsInt());
    assertEquals(10, fault.get("end").getAsInt());
  }

  @Test
  void countsAllLinesAndShowsTheFailuresAmongTheLaterOnes() throws IOException {
    JsonObject reading = answer("<a:integer>", "1\n".repeat(999) + "x").getAsJsonObject("reading");
    assertEquals(999, reading.get("matched").getAsInt());
    assertEquals(
        1000, reading.getAsJsonArray("rows").get(200).getAsJsonObject().get("number").getAsInt());
  }

  @Test
  void answersOnlyItsOwnPage() throws IOException {
    assertEquals(
        200, status("POST /try", HOST + "\r\nOrigin: http://" + ADDRESS.getAuthority(), "spec=a"));
    assertEquals(403, status("POST /try", HOST + "\r\nOrigin: http://example.org", "spec=a"));
    assertEquals(403, status("POST /try", HOST + "\r\nOrigin: http://127.0.0.1:1", "spec=a"));
    assertEquals(403, status("POST /guess", HOST + "\r\nOrigin: null", "lines=a"));
    assertEquals(403, status("GET /", "Host: localhost.example.org", ""));
    assertEquals(403, status("GET /", "Accept: */*", ""));
    assertTrue(send("GET /", HOST, "").contains("default-src 'none'"));
  }

  @Test
  void refusesWhatThePageNeverSends() throws IOException {
    assertEquals(404, status("GET /Server.class", HOST, ""));
    assertEquals(404, status("GET /../Main.class", HOST, ""));
    assertEquals(405, status("GET /try", HOST, ""));
    assertEquals(400, status("POST /try", HOST, "spec=%zz"));
    assertEquals(413, status("POST /try", HOST, "spec=" + "a".repeat(4001)));
    assertEquals(413, status("POST /try", HOST, "lines=" + "a".repeat(2 << 20)));
    assertTrue(send("POST /try", HOST, "spec=a&name=A{}class+B").contains("\"java\":\"\""));
  }

  @Test
  void aPortInUseGetsOneLine() {
    Run run = Run.of("", "serve", "--port", String.valueOf(ADDRESS.getPort()));
    assertTrue(run.err().matches("metasyntax: cannot listen on port \\d+: .*--port\n"), run.err());
    assertEquals(2, run.status());
  }

  @Test
  void compilesASpecOnceAndLetsGoOfOldOnes() {
    Workbench bench = new Workbench();
    Declaration first = new Declaration("<a:any>", Attributes.NONE);
    assertSame(bench.compile(first), bench.compile(new Declaration("<a:any>", Attributes.NONE)));
    WeakReference<Class<?>> old = new WeakReference<>(bench.compile(first).program().valueType());
    for (int i = 0; i < Workbench.KEPT; i++) {
      bench.answer(Request.of("lines=x&spec=<a" + i + ":any>"));
    }
    System.gc();
    assertNull(old.get());
  }

  @Test
  void givesUpOnAJobThatDoesNotEndAndGoesOnWithANewTool() {
    AtomicInteger tools = new AtomicInteger();
    Semaphore end = new Semaphore(0);
    try (Worker<Integer> worker = new Worker<>(tools::incrementAndGet, Duration.ofSeconds(1))) {
      HttpRefusal late =
          assertThrows(
              HttpRefusal.class,
              () ->
                  worker.call(
                      tool -> {
                        end.acquireUninterruptibly();
                        return tool;
                      }));
      assertEquals(503, late.status());
      assertEquals(2, worker.<Integer>call(tool -> tool));
    } finally {
      end.release();
    }
  }
}
