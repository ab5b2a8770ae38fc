package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.diagnostic.CommandFault;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Binds the options of one spec. */
final class OptionBinder {
  private final SpecContext in;
  private final SpecSite spec;
  private final Javadoc doc;
  private final Set<String> spellings = new HashSet<>();

  OptionBinder(SpecContext in, Javadoc doc) {
    this.in = in;
    this.spec = in.spec();
    this.doc = doc;
  }

  /** Binds an option without a value. */
  Part.Option flag(Node.Option node, SlotNames.Binding binding, Enclosure place) {
    int tag = define(node);
    boolean negatable = !node.negations().isEmpty();
    Component flag = negatable ? negatable(node, binding, place) : plain(node, binding);
    return new Part.Option(
        tag,
        node.names(),
        node.negations(),
        node.repeats() && !negatable,
        flag,
        List.of(),
        false,
        null,
        node.fallback());
  }

  /** Binds an option with a value, which the function binds. */
  Part.Option valued(Node.Option node, Enclosure place, Function<Enclosure, List<Part>> binder) {
    int tag = define(node);
    long known = in.context().errors();
    List<Part> value = binder.apply(new Enclosure(place.skippable(), node.repeats(), node));
    boolean bound = known == in.context().errors();
    if (!node.negations().isEmpty()) {
      spec.error(node.span(), CommandFault.NEGATABLE_WITH_VALUE.message());
    } else if (bound && Part.ownParts(value).noneMatch(Part.Value.class::isInstance)) {
      spec.error(node.span(), CommandFault.OPTION_VALUE_WITHOUT_SLOT.message());
    } else if (bound && node.attachment() == Node.Attachment.OPTIONAL) {
      if (value.size() == 1
          && value.get(0) instanceof Part.Slot slot
          && slot.holder() != Holder.LIST
          && !slot.optional()
          && slot.fallback().size() == 1) {
        return new Part.Option(
            tag,
            node.names(),
            List.of(),
            false,
            null,
            List.of(slot.withoutFallback()),
            false,
            slot.fallback().get(0),
            null);
      }
      spec.error(node.span(), CommandFault.BAD_ATTACHED_VALUE.message());
    }
    return new Part.Option(
        tag,
        node.names(),
        List.of(),
        node.repeats(),
        null,
        value,
        node.attachment() == Node.Attachment.GLUED,
        null,
        null);
  }

  private int define(Node.Option node) {
    for (String name : Stream.concat(node.names().stream(), node.negations().stream()).toList()) {
      boolean folded = in.settings().ignoreCase() && name.length() > 2;
      if (!spellings.add(folded ? name.toLowerCase(Locale.ROOT) : name)) {
        spec.error(node.span(), CommandFault.OPTION_DEFINED_TWICE.message(name));
      }
    }
    int tag = in.tags().next();
    if (!node.negations().isEmpty()) {
      in.tags().next();
    }
    return tag;
  }

  /** Returns the boolean or the count. */
  private Component plain(Node.Option node, SlotNames.Binding binding) {
    TypeName type = node.repeats() ? TypeName.INT : TypeName.BOOLEAN;
    Component component = binding.component(type, doc);
    if (!component.type().box().equals(type.box())) {
      spec.error(
          node.span(),
          CommandFault.FLAG_TYPE.message(
              binding.name(),
              JavaTypes.show(component.type()),
              type,
              node.repeats()
                  ? ""
                  : ", or give it a value, as in "
                      + node.names().get(0)
                      + " <"
                      + binding.name()
                      + ">"));
    }
    return component;
  }

  /** A plain boolean could not tell {@code --no-x} from nothing, unless it has a default. */
  private Component negatable(Node.Option node, SlotNames.Binding binding, Enclosure place) {
    Cardinality cardinality = new Cardinality(spec, node.span(), binding, false);
    TypeName wanted = cardinality.wanted();
    boolean defaulted = node.fallback() != null;
    if (wanted != null && !wanted.box().equals(TypeName.BOOLEAN.box())) {
      spec.error(
          node.span(),
          CommandFault.NEGATABLE_TYPE.message(
              binding.name(), JavaTypes.show(wanted), defaulted ? "boolean" : "Optional<Boolean>"));
    }
    if (defaulted && !place.skippable()) {
      spec.error(node.span(), SlotFault.DEFAULT_NEVER_USED.message());
    }
    Cardinality.Held held =
        cardinality.hold(TypeName.BOOLEAN, place.skippable() && !defaulted, true, doc);
    return held == null ? binding.component(TypeName.BOOLEAN, doc) : held.component();
  }
}
