package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * A component of a record.
 *
 * @param type its type, without annotations
 * @param nullable the user's annotation that allows null, if there is one
 * @param typeUse whether that annotation stands on the type rather than the declaration
 * @param doc the Javadoc as plain text
 */
public record Component(
    String name, TypeName type, @Nullable ClassName nullable, boolean typeUse, String doc) {
  /** Returns a component that the user did not declare. */
  public static Component derived(String name, TypeName type, String doc) {
    return new Component(name, type, null, false, doc);
  }
}
