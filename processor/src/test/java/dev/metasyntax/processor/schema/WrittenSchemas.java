package dev.metasyntax.processor.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Some compiled types, and their schemas in a real validator. */
record WrittenSchemas(Build build, Path directory) {
  /** Reads JSON with single quotes and bare keys too. */
  static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .build();

  /** It has the metaschema in its jar, and fetches nothing. */
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry -> registry.schemaLoader(loader -> loader.fetchRemoteResources(false)));

  private static final Schema METASCHEMA =
      REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

  static WrittenSchemas of(String declarations, Path directory) {
    Compilation compilation =
        Build.javac(Build.processors())
            .withOptions("-Ametasyntax.schemas=" + directory)
            .compile(Build.source("test.Spec", declarations));
    Build build = new Build(compilation);
    assertEquals(List.of(), build.errors());
    return new WrittenSchemas(build, directory);
  }

  /** Returns the file of a type, which must keep the metaschema. */
  JsonNode json(String type) throws IOException {
    JsonNode json =
        JSON.readTree(Files.readString(directory.resolve("test." + type + ".schema.json")));
    assertEquals(List.of(), METASCHEMA.validate(json), type);
    return json;
  }

  Schema schema(String type) throws IOException {
    Schema schema = REGISTRY.getSchema(json(type));
    schema.initializeValidators();
    return schema;
  }
}
