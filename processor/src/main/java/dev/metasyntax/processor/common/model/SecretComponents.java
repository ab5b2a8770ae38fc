package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import java.util.Map;
import java.util.Set;

/** The components whose values must not be shown, by their records. */
public record SecretComponents(Map<ClassName, Set<String>> byRecord) {
  /** For a type that has no secret. */
  public static final SecretComponents NONE = new SecretComponents(Map.of());

  /** Returns the names of the secret components of a record. */
  public Set<String> of(ClassName record) {
    return byRecord.getOrDefault(record, Set.of());
  }
}
