package dev.metasyntax.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.Map;

/** Writes the schema of one type, with all that it refers to. */
public final class JsonSchema {
  private static final String DIALECT = "https://json-schema.org/draft/2020-12/schema";

  private JsonSchema() {}

  /** Returns the text of the file. */
  public static String write(ClassName type, RuleSet rules, Declarations declarations) {
    Definitions definitions = new Definitions(declarations);
    Map<String, Object> schema = Json.object("$schema", DIALECT, "title", type.simpleName());
    schema.putAll(definitions.root(rules).about(declarations.docOf(type)).toSchema());
    Map<String, Object> written = definitions.written();
    if (!written.isEmpty()) {
      schema.put("$defs", written);
    }
    return Json.write(schema);
  }
}
