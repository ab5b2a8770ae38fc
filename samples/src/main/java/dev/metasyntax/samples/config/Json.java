package dev.metasyntax.samples.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads one JSON object, and refuses what Jackson by default would drop or round. */
final class Json {

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  /** The end of a Jackson message that speaks to programmers, not to the author of the file. */
  private static final Pattern ADVICE =
      Pattern.compile(
          "(: enable `| \\(not recognized as one| \\(for \\w+ starting at).*|, from `[^`]*`");

  private Json() {}

  /** Returns the object; the message of an exception says where and why there is none. */
  static Map<String, Object> read(String text) throws IOException {
    try (JsonParser parser = MAPPER.createParser(text)) {
      try {
        return object(parser);
      } catch (JsonProcessingException e) {
        throw at(e.getLocation() == null ? parser.currentLocation() : e.getLocation(), reason(e));
      }
    }
  }

  private static Map<String, Object> object(JsonParser parser) throws IOException {
    JsonToken first = parser.nextToken();
    if (first == null) {
      throw new IOException("the file is empty; expected a JSON object");
    } else if (first != JsonToken.START_OBJECT) {
      throw at(parser.currentTokenLocation(), "expected a JSON object, which starts with '{'");
    }
    Map<String, Object> object = MAPPER.readValue(parser, new TypeReference<>() {});
    JsonLocation end = parser.currentTokenLocation();
    if (hasMore(parser)) {
      throw at(end, "the JSON object ends here, but more content follows");
    }
    return object;
  }

  private static String reason(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.startsWith("Unexpected end-of-input")) {
      return "the file ends before the JSON is complete";
    } else if (message.matches(
        "Unexpected character \\('(}'.*field name|]'.*expected a.*value.*)")) {
      return "expected one more item; JSON allows no comma after the last";
    } else if (message.contains("`java.math.BigDecimal`")) {
      return "the number is out of range";
    }
    return ADVICE.matcher(message).replaceFirst("");
  }

  private static boolean hasMore(JsonParser parser) throws IOException {
    try {
      return parser.nextToken() != null;
    } catch (JsonProcessingException e) {
      return true;
    }
  }

  private static IOException at(JsonLocation location, String message) {
    return new IOException(
        "line " + location.getLineNr() + ", column " + location.getColumnNr() + ": " + message);
  }
}
