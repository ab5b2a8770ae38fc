package dev.metasyntax.samples.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Alias;
import dev.metasyntax.Metasyntax;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A package URL, a query string and a logfmt line, beside regexes that build the same records. */
public class ShapesBenchmark extends Measured {
  /** The name of a package. */
  @Alias(name = "encoded", value = "any(escapes='percent')")
  @Metasyntax(
      "pkg:<type:chars('a-z0-9.+-')>/<path:encoded... by '/'>[@<version:encoded>]"
          + "[?<qualifiers:(<key:any>=<value:encoded>)... by '&'>][#<subpath:encoded>]")
  public record Purl(
      String type,
      List<String> path,
      Optional<String> version,
      Map<String, String> qualifiers,
      Optional<String> subpath) {}

  /** What a form sends. */
  @Metasyntax("<fields:(<key:any(escapes='form')>=<value:any(escapes='form', min=0)>)... by '&'>")
  public record Query(Map<String, String> fields) {}

  /** A line of a log. */
  @Metasyntax("<fields:(<key:any>=<value:text(quote='\"', escapes='c', min=0)>)...>")
  public record Logfmt(Map<String, String> fields) {}

  private static final ShapesBenchmark_PurlParser PURL = new ShapesBenchmark_PurlParser();
  private static final ShapesBenchmark_QueryParser QUERY = new ShapesBenchmark_QueryParser();
  private static final ShapesBenchmark_LogfmtParser LOGFMT = new ShapesBenchmark_LogfmtParser();

  private static final Pattern PURL_PARTS =
      Pattern.compile(
          "pkg:([a-z0-9.+-]+)/([^@?#\\s]+)(?:@([^?#\\s]+))?(?:\\?([^#\\s]+))?(?:#(\\S+))?");
  private static final Pattern QUERY_FIELD = Pattern.compile("\\G([^&=\\s]+)=([^&\\s]*)(?:&|$)");
  private static final Pattern LOGFMT_FIELD =
      Pattern.compile("\\G([^=\\s]+)=(?:\"([^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+)\"|(\\S*))(?:\\s+|$)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");

  private final String[] purls = ShapeInputs.purls();
  private final String[] queries = ShapeInputs.queries();
  private final String[] logLines = ShapeInputs.logfmt();

  @Override
  void check() {
    agree(Stream.of(purls).map(PURL::parse).toList(), this::purlMetasyntax, this::purlRegex);
    agree(Stream.of(queries).map(QUERY::parse).toList(), this::queryMetasyntax, this::queryRegex);
    agree(
        Stream.of(logLines).map(LOGFMT::parse).toList(), this::logfmtMetasyntax, this::logfmtRegex);
  }

  @Benchmark
  public Object purlMetasyntax() {
    return PURL.parse(purls[next()]);
  }

  @Benchmark
  public @Nullable Object purlRegex() {
    Matcher parts = PURL_PARTS.matcher(purls[next()]);
    if (!parts.matches()) {
      return null;
    }
    List<String> path = new ArrayList<>();
    for (String segment : parts.group(2).split("/", -1)) {
      path.add(percentDecoded(segment));
    }
    Map<String, String> qualifiers = new LinkedHashMap<>();
    if (parts.start(4) >= 0) {
      Matcher field = QUERY_FIELD.matcher(parts.group(4));
      while (field.find()) {
        qualifiers.put(field.group(1), percentDecoded(field.group(2)));
      }
    }
    return new Purl(
        parts.group(1),
        List.copyOf(path),
        Optional.ofNullable(parts.group(3)).map(ShapesBenchmark::percentDecoded),
        Collections.unmodifiableMap(qualifiers),
        Optional.ofNullable(parts.group(5)).map(ShapesBenchmark::percentDecoded));
  }

  private static String percentDecoded(String text) {
    return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
  }

  @Benchmark
  public Object queryMetasyntax() {
    return QUERY.parse(queries[next()]);
  }

  @Benchmark
  public @Nullable Object queryRegex() {
    String query = queries[next()];
    Map<String, String> fields = new LinkedHashMap<>();
    Matcher field = QUERY_FIELD.matcher(query);
    for (int end = 0; end < query.length(); end = field.end()) {
      if (!field.find()) {
        return null;
      }
      fields.put(
          URLDecoder.decode(field.group(1), UTF_8), URLDecoder.decode(field.group(2), UTF_8));
    }
    return new Query(Collections.unmodifiableMap(fields));
  }

  @Benchmark
  public Object logfmtMetasyntax() {
    return LOGFMT.parse(logLines[next()]);
  }

  @Benchmark
  public @Nullable Object logfmtRegex() {
    String line = logLines[next()];
    Map<String, String> fields = new LinkedHashMap<>();
    Matcher field = LOGFMT_FIELD.matcher(line);
    for (int end = 0; end < line.length(); end = field.end()) {
      if (!field.find()) {
        return null;
      }
      String quoted = field.group(2);
      fields.put(field.group(1), quoted == null ? field.group(3) : unescaped(quoted));
    }
    return new Logfmt(Collections.unmodifiableMap(fields));
  }

  private static String unescaped(String text) {
    return text.indexOf('\\') < 0 ? text : ESCAPE.matcher(text).replaceAll("$1");
  }
}
