package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.common.model.Docs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What may stand at a place.
 *
 * @param needed the keys that a map there must have, under some spelling
 * @param notes the paragraphs of its description
 */
record Allowed(Values values, Set<String> needed, List<String> notes) {
  static Allowed of(Values values) {
    return new Allowed(values, Set.of(), List.of());
  }

  Allowed with(Values others) {
    return new Allowed(others, needed, notes);
  }

  /** Returns the same with a text in front of its description. */
  Allowed about(String text) {
    return new Allowed(values, needed, Stream.concat(Stream.of(text), notes.stream()).toList());
  }

  Allowed noting(List<String> more) {
    return new Allowed(values, needed, Stream.concat(notes.stream(), more.stream()).toList());
  }

  Map<String, Object> toSchema() {
    List<String> shown =
        notes.stream().filter(note -> !note.isEmpty() && !Docs.isHidden(note)).distinct().toList();
    Map<String, Object> schema =
        shown.isEmpty() ? Json.object() : Json.object("description", String.join("\n", shown));
    schema.putAll(values.toSchema());
    return schema;
  }
}
