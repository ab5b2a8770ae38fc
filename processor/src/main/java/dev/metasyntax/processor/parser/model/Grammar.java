package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One spec, ready to be written as a parser.
 *
 * @param spec the text as written
 * @param shared the options that every command of its interface has; their tags come first
 * @param components what the slots and flags yield, in spec order
 * @param sealedTypes the interfaces that its unions and named choices need
 * @param records the records that its named groups need
 * @param doc the Javadoc as plain text
 */
public record Grammar(
    String spec,
    List<Part> shared,
    List<Part> parts,
    List<Component> components,
    List<SealedType> sealedTypes,
    List<RecordType> records,
    String doc) {
  /** Returns the shared options, and then the spec's own parts. */
  public List<Part> allParts() {
    return shared.isEmpty() ? parts : Stream.concat(shared.stream(), parts.stream()).toList();
  }

  /** Returns whether the spec holds a {@code $}. */
  public boolean usesPlaceholder() {
    return Part.flatten(allParts()).anyMatch(Part.Placeholder.class::isInstance)
        || Part.slots(allParts()).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .anyMatch(token -> token.reader() instanceof Reader.Placeholder);
  }

  /** Returns the keywords and literals. */
  public List<String> words() {
    return Part.words(allParts());
  }

  /** Returns every record that is generated inside the spec's own, at any depth. */
  public List<RecordType> allRecords() {
    List<RecordType> all = new ArrayList<>(records);
    sealedTypes.forEach(family -> all.addAll(family.cases()));
    for (int i = 0; i < all.size(); i++) {
      RecordType record = all.get(i);
      all.addAll(record.nested());
      record.sealedTypes().forEach(family -> all.addAll(family.cases()));
    }
    return all;
  }
}
