package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds one slot: how its component holds values, its alternatives and its default. */
final class SlotBinder {
  private final SpecContext in;
  private final SpecSite spec;
  private final Layout layout;
  private final Javadoc doc;
  private final List<String> memberNames;

  SlotBinder(SpecContext in, Layout layout, Javadoc doc, List<String> memberNames) {
    this.in = in;
    this.spec = in.spec();
    this.layout = layout;
    this.doc = doc;
    this.memberNames = memberNames;
  }

  /** Returns the bound slot, or null after a complaint. */
  Part.@Nullable Slot bind(
      Node.Slot node, SlotNames.Binding named, Enclosure place, @Nullable Count count) {
    Set<Part.Slot.Trait> traits = EnumSet.noneOf(Part.Slot.Trait.class);
    if (in.settings().ignoreCase()) {
      traits.add(Part.Slot.Trait.ANY_CASE);
    }
    if (in.settings().looseSpaces()) {
      traits.add(Part.Slot.Trait.LOOSE);
    }
    String label = "<" + named.name() + ">";
    if (place.option() != null && node.name() == null) {
      label = place.option().names().get(place.option().names().size() - 1);
    }
    Member member = named.member();
    boolean dropped = SlotNames.isDropped(node);
    boolean wantsFlag =
        member == null ? node.optional() : member.type().box().equals(TypeName.BOOLEAN.box());
    if (wantsFlag && !dropped && !place.repeated() && SlotNames.isOneWord(node, in.vocabulary())) {
      return flag(node, named, label, traits);
    }
    UnionBinder unions = new UnionBinder(in, layout, named, memberNames);
    boolean isArray = unions.isArray(node.forms());
    boolean many = node.repeats() || place.repeated() || isArray;
    Cardinality cardinality = new Cardinality(spec, node.span(), named, many);
    if (!cardinality.check()) {
      return null;
    }
    // What is dropped needs no type of its own, whatever its alternatives.
    Union union =
        unions.bind(
            node.forms(),
            dropped ? ClassName.OBJECT : cardinality.wanted(),
            node.repeats() || (many && !isArray));
    if (union == null) {
      return null;
    }
    if (dropped) {
      traits.add(Part.Slot.Trait.DROPPED);
    }
    if (count != null
        && !count.isCounted()
        && count.isSpaced()
        && union.tokens().size() == 1
        && union.tokens().get(0).spansWords()
        && union.tokens().get(0).reader().shape() == null) {
      traits.add(Part.Slot.Trait.REMAINDER);
      union = asTexts(union);
    }
    if (count != null
        && count.separatorWords().isEmpty()
        && union.tokens().stream().anyMatch(Union.Token::mayBeEmpty)) {
      spec.error(node.span(), SlotFault.EMPTY_ELEMENTS.message());
      return null;
    }
    Union.Array array = union.soleArray();
    Union values = array == null ? union : array.element();
    boolean skippable =
        node.optional() || place.skippable() || (count != null && count.least() == 0);
    List<Part.Constant> fallback =
        new SlotDefaults(spec, in.settings())
            .read(node, values, skippable || place.isOptionalValue(), many, isArray);
    boolean defaulted = node.fallback() != null && !place.isOptionalValue();
    Cardinality.Held held =
        cardinality.hold(
            values.type(),
            values.mayBeAbsent() || (!many && skippable && !defaulted),
            !values.mayBeAbsent() && !place.isOptionalValue(),
            doc);
    // A typed count says how many words come, so brackets cannot let them be left out.
    boolean optional = node.optional() && (count == null || count.given() == null);
    return held == null
        ? null
        : new Part.Slot(
            held.component(),
            held.holder(),
            label,
            union,
            optional,
            count,
            dropped ? List.of() : fallback,
            traits);
  }

  /** Each word of a {@code rest...} is a {@code text}, whatever the user calls by that name. */
  private static Union asTexts(Union rest) {
    Union.Token token = rest.tokens().get(0);
    return new Union(
        List.of(
            new Union.Token(
                token.tag(),
                BuiltInType.TEXT.readers().get(0),
                token.type(),
                null,
                token.converter())),
        rest.type());
  }

  private Part.Slot flag(
      Node.Slot node, SlotNames.Binding binding, String label, Set<Part.Slot.Trait> traits) {
    Form form = node.forms().get(0);
    Reader reader =
        form.kind() == Form.Kind.DOLLAR
            ? in.sign(Reader.Yield.PRESENCE)
            : Reader.Literals.of(List.of(form.text()), Reader.Yield.PRESENCE);
    Union union =
        new Union(
            List.of(new Union.Token(in.tags().next(), reader, TypeName.BOOLEAN, null)),
            TypeName.BOOLEAN);
    return new Part.Slot(
        binding.component(TypeName.BOOLEAN, doc),
        Holder.PLAIN,
        label,
        union,
        node.optional(),
        null,
        List.of(),
        traits);
  }
}
