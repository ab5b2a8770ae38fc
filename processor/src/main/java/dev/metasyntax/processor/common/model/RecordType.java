package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record to generate.
 *
 * @param implemented the interface that it implements, if any
 * @param validator the class whose rules its constructor enforces, if any
 * @param fromWords whether it has no rules to say what may be null, so that nothing may be
 * @param nested the records of nested properties and named groups
 * @param doc a sentence for the Javadoc of a nested record, as plain text; empty for a stock one
 */
public record RecordType(
    ClassName name,
    List<Component> components,
    @Nullable TypeName implemented,
    @Nullable ClassName validator,
    boolean fromWords,
    List<SealedType> sealedTypes,
    List<RecordType> nested,
    String doc) {
  /** Creates a record without a sentence of its own. */
  public RecordType(
      ClassName name,
      List<Component> components,
      @Nullable TypeName implemented,
      @Nullable ClassName validator,
      boolean fromWords,
      List<SealedType> sealedTypes,
      List<RecordType> nested) {
    this(name, components, implemented, validator, fromWords, sealedTypes, nested, "");
  }
}
