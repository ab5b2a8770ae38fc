package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.common.model.StaticMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One spec, ready to be written as a parser.
 *
 * @param spec the text as written
 * @param shared the options that every command of its interface has; their tags come first
 * @param components what the slots and flags yield, in spec order
 * @param sealedTypes the interfaces that its unions and named choices need
 * @param records the records that its named groups need
 * @param doc the Javadoc as plain text
 * @param context the type of what its parser is given, if anything
 */
public record FlatGrammar(
    String spec,
    List<Part> shared,
    List<Part> parts,
    List<Component> components,
    List<SealedType> sealedTypes,
    List<RecordType> records,
    String doc,
    @Nullable TypeName context) {
  /** Returns the spec of a {@code @Grammar}, which is one slot for the whole tree. */
  public static FlatGrammar ofTree(Part.Slot slot, String doc, @Nullable TypeName context) {
    return new FlatGrammar(
        slot.label(),
        List.of(),
        List.of(slot),
        List.of(slot.component()),
        List.of(),
        List.of(),
        doc,
        context);
  }

  /** Returns the shared options, and then the spec's own parts. */
  public List<Part> allParts() {
    return shared.isEmpty() ? parts : Stream.concat(shared.stream(), parts.stream()).toList();
  }

  /** Returns whether the spec holds a {@code $}. */
  public boolean usesPlaceholder() {
    List<Part> all = Tree.withTrees(allParts());
    return Part.flatten(all).anyMatch(Part.Placeholder.class::isInstance)
        || Part.slots(all).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .anyMatch(token -> token.reader() instanceof Reader.Placeholder);
  }

  /** Returns the types of context that its converters and the rules of its nested specs take. */
  public List<TypeName> contextsTaken() {
    List<Part> all = Tree.withTrees(allParts());
    Stream<TypeName> ofRules =
        Part.nests(all).stream()
            .flatMap(nest -> nest.cases().stream())
            .flatMap(one -> Stream.ofNullable(one.result()))
            .flatMap(result -> Stream.ofNullable(result.context()));
    Stream<TypeName> ofConverters =
        Part.slots(all).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .flatMap(FlatGrammar::converters)
            .flatMap(converter -> Stream.ofNullable(converter.context()));
    return Stream.concat(ofRules, ofConverters).distinct().toList();
  }

  private static Stream<StaticMethod> converters(Union.Token token) {
    if (token.converter() != null) {
      return token.converter().steps().stream()
          .flatMap(
              step -> step instanceof Converter.Factory f ? Stream.of(f.method()) : Stream.empty());
    }
    return token.reader() instanceof Reader.Custom custom
        ? Stream.ofNullable(custom.converter())
        : Stream.empty();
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
