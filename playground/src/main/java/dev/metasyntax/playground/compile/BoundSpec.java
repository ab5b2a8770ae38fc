package dev.metasyntax.playground.compile;

import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Planner;
import dev.metasyntax.processor.parser.plan.TreePlan;
import dev.metasyntax.scan.Scan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One bound spec: that of a type, or of one of its commands. */
public final class BoundSpec {
  /**
   * A slot or a flag.
   *
   * @param index its place among those of its spec
   * @param path its name after those of the groups that hold it, as in {@code items.count}
   * @param slot null for a flag
   */
  public record Field(int index, String path, Component component, Part.@Nullable Slot slot) {}

  /**
   * The text of a line that a field has taken.
   *
   * @param type the alternative that read it; null for a flag
   */
  public record Token(Field field, Union.@Nullable Token type, int start, int end) {}

  private record Tagged(Field field, Union.@Nullable Token type) {}

  private final String result;
  private final FlatGrammar grammar;
  private final Settings settings;
  private final List<Field> fields = new ArrayList<>();
  private final List<@Nullable Tagged> byTag = new ArrayList<>();

  BoundSpec(String result, FlatGrammar grammar, Settings settings) {
    this(result, grammar, settings, grammar.allParts());
  }

  private BoundSpec(String result, FlatGrammar grammar, Settings settings, List<Part> parts) {
    this.result = result;
    this.grammar = grammar;
    this.settings = settings;
    gather(parts, "");
  }

  private void gather(List<Part> parts, String path) {
    for (Part part : parts) {
      if (part instanceof Part.Slot slot && !slot.is(Part.Slot.Trait.DROPPED)) {
        Field field = add(path, slot.component(), slot);
        slot.union().tokens().forEach(type -> tag(type.tag(), new Tagged(field, type)));
      } else if (part instanceof Part.Option option && option.flag() != null) {
        Field field = add(path, option.flag(), null);
        for (int tag = option.tag(); tag < option.toTag(); tag++) {
          tag(tag, new Tagged(field, null));
        }
      }
      String inner = part instanceof Part.Nest nest ? path + nest.component().name() + "." : path;
      part.sequences().forEach(sequence -> gather(sequence, inner));
    }
  }

  private Field add(String path, Component component, Part.@Nullable Slot slot) {
    Field field = new Field(fields.size(), path + component.name(), component, slot);
    fields.add(field);
    return field;
  }

  private void tag(int tag, Tagged tagged) {
    byTag.addAll(Collections.nCopies(Math.max(0, tag + 1 - byTag.size()), null));
    byTag.set(tag, tagged);
  }

  /** Returns the canonical name of the record that it gives. */
  String result() {
    return result;
  }

  /** Returns the spec as it was written. */
  public String spec() {
    return grammar.spec();
  }

  /** Returns its elements, shared options first. */
  public List<Part> parts() {
    return grammar.allParts();
  }

  /** Returns the text of {@code $}, or nothing. */
  public String placeholder() {
    return settings.placeholder();
  }

  /** Returns whether a match may leave text over. */
  public boolean isPartial() {
    return settings.partial();
  }

  /** Returns its slots and flags at any depth, in order. */
  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  /** Returns the field of the tokens that have a tag. */
  public Optional<Field> fieldOf(int tag) {
    return Optional.ofNullable(tagged(tag)).map(Tagged::field);
  }

  private @Nullable Tagged tagged(int tag) {
    return tag >= 0 && tag < byTag.size() ? byTag.get(tag) : null;
  }

  /** Returns the plan of its matcher. */
  public Plan plan() {
    return Planner.plan(grammar, settings);
  }

  /**
   * Returns the plans of the types in it that hold themselves. To its matcher, each is one token.
   */
  public List<TreePlan> trees() {
    return Tree.calledBy(parts()).stream()
        .map(tree -> TreePlan.of(tree, plan(), settings))
        .toList();
  }

  /** Returns the slots of one of its trees, each after the name of its subtype. */
  public List<Field> fieldsOf(Tree tree) {
    return new BoundSpec(result, grammar, settings, tree.parts()).fields();
  }

  /** Returns the tokens that a match has logged, from left to right. */
  List<Token> tokens(Scan scan) {
    List<Token> tokens = new ArrayList<>(scan.size());
    for (int i = 0; i < scan.size(); i++) {
      Tagged tagged = tagged(scan.tag(i));
      if (tagged != null) {
        tokens.add(new Token(tagged.field, tagged.type, scan.startOf(i), scan.endOf(i)));
      }
    }
    return tokens;
  }
}
