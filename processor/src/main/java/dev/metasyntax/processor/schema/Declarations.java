package dev.metasyntax.processor.schema;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a schema needs to know of the types that its own type holds. */
public interface Declarations {
  /** Returns the rules of a type with {@code @TypedAs}, or of its record; or else null. */
  @Nullable RuleSet rulesOf(TypeName type);

  /** Returns the spec of a type with {@code @Metasyntax}, or else the empty string. */
  String specOf(TypeName type);

  /** Returns the names of an enum's constants. */
  List<String> constantsOf(TypeName type);

  /** Returns the Javadoc of a type as plain text, which is empty if it is not at hand. */
  String docOf(TypeName type);
}
