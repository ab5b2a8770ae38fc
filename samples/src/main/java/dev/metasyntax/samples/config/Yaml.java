package dev.metasyntax.samples.config;

import java.io.IOException;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads one YAML mapping with SnakeYAML. */
final class Yaml {
  private Yaml() {}

  /**
   * Returns the mapping, with each text passed through a function; the message of an exception says
   * where and why there is none.
   */
  static Map<String, ?> read(String text, UnaryOperator<String> values) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    DumperOptions unused = new DumperOptions();
    Object document;
    try {
      document =
          new org.yaml.snakeyaml.Yaml(
                  new SafeConstructor(options) {
                    @Override
                    protected String constructScalar(ScalarNode node) {
                      return values.apply(super.constructScalar(node));
                    }
                  },
                  new Representer(unused),
                  unused,
                  options,
                  new TextResolver())
              .load(text);
    } catch (MarkedYAMLException e) {
      Mark at = e.getProblemMark();
      throw new IOException(
          at == null
              ? e.getProblem()
              : "line "
                  + (at.getLine() + 1)
                  + ", column "
                  + (at.getColumn() + 1)
                  + ": "
                  + e.getProblem(),
          e);
    } catch (YAMLException | IllegalArgumentException | ClassCastException e) {
      // The last two come from a value that does not fit its explicit tag, as in !!int x.
      throw new IOException("not valid YAML: " + e.getMessage(), e);
    }
    if (document != null && !(document instanceof Map<?, ?>)) {
      throw new IOException("expected a YAML mapping, with lines such as 'key: value'");
    }
    @SuppressWarnings("unchecked") // A key of another type is reported as unknown.
    Map<String, ?> mapping = document == null ? Map.of() : (Map<String, ?>) document;
    return mapping;
  }

  /**
   * Leaves each value as text, for the member's type to decide. YAML 1.1 would guess: the country
   * {@code NO} as false, the port {@code 0443} as octal, and the price {@code 4.90} as a double.
   */
  private static final class TextResolver extends Resolver {
    @Override
    protected void addImplicitResolvers() {
      addImplicitResolver(Tag.MERGE, MERGE, "<");
      addImplicitResolver(Tag.NULL, NULL, "~nN\0");
      addImplicitResolver(Tag.NULL, EMPTY, null);
    }
  }
}
