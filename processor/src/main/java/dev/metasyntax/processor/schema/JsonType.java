package dev.metasyntax.processor.schema;

import java.util.Locale;

/** The types of JSON, and the lack of a key. */
enum JsonType {
  OBJECT,
  ARRAY,
  NUMBER,
  BOOLEAN,
  STRING,
  NULL,
  ABSENT;

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isMissing() {
    return this == NULL || this == ABSENT;
  }
}
