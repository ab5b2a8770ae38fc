package dev.metasyntax.samples.config;

import dev.metasyntax.ConfigLayer;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads one file as a layer of configuration, in the format that its name says. */
final class Layer {
  private static final int MAX_BYTES = 1024 * 1024;

  private Layer() {}

  static Map<String, ?> read(Path file, InputStream in, UnaryOperator<String> yamlValues)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("the file is larger than 1 MiB");
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "json" -> Json.read(Decoder.decode(bytes));
      case "yaml", "yml" -> Yaml.read(Decoder.decode(bytes), yamlValues);
      case "properties" -> properties(Decoder.decode(bytes));
      default -> throw new IOException("expected a name that ends in .json, .yaml or .properties");
    };
  }

  private static Map<String, ?> properties(String text) throws IOException {
    Properties properties = new EachKeyOnce();
    try {
      properties.load(new StringReader(text));
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    return ConfigLayer.of(properties);
  }

  /** Refuses a key that is given twice, where plain properties would keep the last. */
  private static final class EachKeyOnce extends Properties {
    private static final long serialVersionUID = 1L;

    @Override
    public synchronized @Nullable Object put(Object key, Object value) {
      if (containsKey(key)) {
        throw new IllegalArgumentException("the key '" + key + "' is given twice");
      }
      return super.put(key, value);
    }
  }
}
