package dev.metasyntax.scan.data;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A sealed type without a tag, with a schema for each subtype. */
final class UnionSchema extends Schema {
  final Class<?> type;
  final Subtype[] subtypes;
  final Schema[] schemas;

  UnionSchema(Class<?> type, Subtype[] subtypes, Schema[] schemas) {
    this.type = type;
    this.subtypes = subtypes;
    this.schemas = schemas;
  }

  /** Returns whether a subtype is just a string, so that even empty text stands for it. */
  boolean takesAnyText() {
    for (Schema subtype : schemas) {
      Member sole = subtype.resolve() instanceof Keys keys ? keys.sole() : null;
      if (sole != null && sole.schema == STRING) {
        return true;
      }
    }
    return false;
  }

  @Override
  Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
    return new UnionSchema(type, subtypes, eachChanging(schemas, change, path));
  }
}
