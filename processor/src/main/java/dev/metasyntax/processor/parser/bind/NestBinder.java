package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Readers;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Binds a value that has parts of its own: a named group or choice, a map's entry, or a nested
 * spec.
 */
final class NestBinder {
  private final SpecContext in;
  private final SpecSite spec;
  private final JavaTypes java;
  private final Javadoc doc;
  private final CaseBinder cases;
  private final Layout layout;

  NestBinder(SpecContext in, Layout layout, Javadoc doc) {
    this.in = in;
    this.spec = in.spec();
    this.java = in.context().java;
    this.doc = doc;
    this.layout = layout;
    this.cases = new CaseBinder(in, layout, doc);
  }

  /** Binds a named group; returns null after a complaint. */
  Part.@Nullable Value group(Node.Named node, SlotNames.Binding binding, Enclosure place) {
    Member member = binding.member();
    if (member != null && Cardinality.isMap(member)) {
      if (!place.repeated() || node.branches().size() > 1) {
        spec.error(node.span(), SlotFault.MAP_NEEDS_PAIRS.message(binding.name()));
        return null;
      }
      return entries(node.span(), node.branches().get(0), member, Part.Nest.Origin.GROUP);
    }
    Cardinality cardinality = new Cardinality(spec, node.span(), binding, place.repeated());
    TypeName wanted = cardinality.wanted();
    if (!cardinality.check()) {
      return null;
    }
    if (wanted != null
        && (java.isEnum(wanted) || wanted.equals(JavaTypes.STRING))
        && node.branches().stream().allMatch(NestBinder::isKeyword)) {
      return literals(node, binding, place);
    }
    CaseBinder.Bound bound = cases.bind(node, binding.name(), wanted);
    return bound == null ? null : nest(cardinality, place, bound, Part.Nest.Origin.GROUP);
  }

  private boolean takesMany(Node node) {
    return node instanceof Node.Repeat
        || (node instanceof Node.Slot slot
            && (slot.repeats()
                || slot.forms().stream().anyMatch(form -> form.array() || isOwnList(form))));
  }

  /** Returns whether a form is an alias for an array, or a custom type that yields a list. */
  private boolean isOwnList(Form form) {
    if (in.vocabulary().types().get(form.text()) instanceof Vocabulary.Alias alias) {
      return alias.forms().stream().anyMatch(Form::array);
    }
    Readers.Typed typed =
        form.kind() == Form.Kind.TYPE ? new Readers(spec, in.vocabulary()).named(form, null) : null;
    return typed != null && !collected(typed.type()).equals(typed.type());
  }

  /** Returns the type of a list's elements; any other type as it is. */
  private static TypeName collected(TypeName type) {
    return type instanceof ParameterizedTypeName list && list.rawType().equals(JavaTypes.LIST)
        ? JavaTypes.argument(type, 0)
        : type;
  }

  private static boolean isKeyword(List<Node> branch) {
    return branch.size() == 1 && branch.get(0) instanceof Node.Keyword;
  }

  /** A choice of bare keywords for an enum or a string is a slot of literals. */
  private Part.@Nullable Value literals(
      Node.Named node, SlotNames.Binding binding, Enclosure place) {
    List<Form> forms =
        node.branches().stream()
            .map(branch -> (Node.Keyword) branch.get(0))
            .map(word -> new Form(word.span(), Form.Kind.LITERAL, word.text(), false))
            .toList();
    return new SlotBinder(in, layout, doc, List.of())
        .bind(
            new Node.Slot(node.span(), false, node.name(), forms, null, null),
            binding,
            place,
            null);
  }

  private Part.@Nullable Nest nest(
      Cardinality cardinality, Enclosure place, CaseBinder.Bound bound, Part.Nest.Origin origin) {
    Cardinality.Held held =
        cardinality.hold(bound.type(), place.skippable() && !place.repeated(), false, doc);
    return held == null
        ? null
        : new Part.Nest(
            held.component(),
            held.holder(),
            "<" + held.component().name() + ">",
            bound.type(),
            bound.cases(),
            origin);
  }

  private Part.@Nullable Nest entries(
      Span span, List<Node> nodes, Member member, Part.Nest.Origin origin) {
    TypeName key = JavaTypes.argument(member.type(), 0);
    TypeName value = JavaTypes.argument(member.type(), 1);
    if (JavaTypes.isPending(member.type())) {
      spec.error(span, SlotFault.MAP_VALUE_TYPE_MISSING.message(member.name()));
      return null;
    }
    // A list takes the values of a repeated key, unless the group's own last slot takes many.
    value =
        nodes.stream().flatMap(Node::flatten).noneMatch(this::takesMany) ? collected(value) : value;
    Part.Case entry = cases.entry(span, nodes, member.name(), List.of(key, value));
    TypeName type =
        ParameterizedTypeName.get(
            ClassName.get(Map.Entry.class),
            WildcardTypeName.subtypeOf(key),
            WildcardTypeName.subtypeOf(value));
    return entry == null
        ? null
        : new Part.Nest(
            member.component(),
            Holder.LIST,
            "<" + member.name() + ">",
            type,
            List.of(entry),
            origin);
  }

  /** Returns whether a slot stands for {@code key=value} words, or for a spec of another type. */
  boolean isNested(Node.Slot node, SlotNames.Binding binding, Enclosure place) {
    boolean many = node.repeats() || place.repeated() || node.forms().get(0).array();
    return (many && isKeyValue(node, binding)) || specOf(node, binding, many) != null;
  }

  /** Returns whether a slot is that of the commands of a group. */
  boolean isPicked(Node.Slot node, SlotNames.Binding binding) {
    return in.nested().picks(specOf(node, binding, false));
  }

  private static boolean isKeyValue(Node.Slot node, SlotNames.Binding binding) {
    return Cardinality.isMap(binding.member())
        && node.forms().size() == 1
        && UnionBinder.namesMember(node.forms().get(0), binding);
  }

  /** A type that a slot names, or that its member picks, comes before a spec: it did in 1.0.0. */
  private @Nullable TypeElement specOf(Node.Slot node, SlotNames.Binding binding, boolean many) {
    TypeName wanted = new Cardinality(spec, node.span(), binding, many).wanted();
    // No type of the JDK has a spec.
    TypeElement declared =
        wanted instanceof ClassName name && !name.packageName().startsWith("java.")
            ? java.element(wanted)
            : null;
    for (Form form : node.forms()) {
      if (form.kind() != Form.Kind.TYPE
          || in.vocabulary().types().get(form.text()) instanceof Vocabulary.Alias) {
        continue;
      }
      if (wanted != null && declared != null && NestedSpecs.hasSpec(declared)) {
        Readers readers = new Readers(spec, in.vocabulary());
        boolean isOwn =
            UnionBinder.namesMember(form, binding)
                ? readers.forJavaType(wanted) == null
                : declared.getSimpleName().contentEquals(form.text());
        if (isOwn && readers.named(form.text(), wanted) == null) {
          return declared;
        }
      }
      TypeElement used =
          in.vocabulary().isType(form.text()) ? null : in.nested().named(form.text());
      if (used != null) {
        return used;
      }
    }
    return null;
  }

  /** Binds a slot that {@link #isNested}; returns null after a complaint. */
  Part.@Nullable Value slot(Node.Slot node, SlotNames.Binding binding, Enclosure place) {
    if (node.fallback() != null) {
      spec.error(node.fallback().span(), SlotFault.DEFAULT_FOR_NESTED.message());
      return null;
    }
    Member member = binding.member();
    if (member != null && place.repeated() && isKeyValue(node, binding)) {
      return entries(
          node.span(), keyValue(node.span(), member), member, Part.Nest.Origin.KEY_VALUE);
    }
    TypeElement type = Objects.requireNonNull(specOf(node, binding, place.repeated()));
    Cardinality cardinality = new Cardinality(spec, node.span(), binding, place.repeated());
    TypeName wanted = cardinality.wanted();
    if (node.forms().size() > 1 || SlotNames.isDropped(node)) {
      spec.error(
          node.span(),
          SlotNames.isDropped(node)
              ? SlotFault.NESTED_DROPPED.message()
              : SlotFault.NESTED_IN_UNION.message(binding.name(), type.getSimpleName()));
      return null;
    } else if (!cardinality.check()) {
      return null;
    } else if (wanted != null && !java.isAssignable(ClassName.get(type), wanted)) {
      spec.error(
          node.span(),
          SlotFault.MEMBER_CANNOT_HOLD_NESTED.message(
              binding.name(), JavaTypes.show(wanted), type.getSimpleName()));
      return null;
    }
    if (Recursion.isTree(in.context(), type)) {
      return call(node, type, cardinality, place);
    }
    List<Part.Case> specs = in.nested().bind(in, type, node.span());
    return specs == null
        ? null
        : nest(
            cardinality,
            place,
            new CaseBinder.Bound(wanted == null ? ClassName.get(type) : wanted, specs),
            Part.Nest.Origin.SPEC);
  }

  private Part.@Nullable Slot call(
      Node.Slot node, TypeElement type, Cardinality cardinality, Enclosure place) {
    NodeCall call =
        in.nested()
            .call(
                in,
                type,
                node.span(),
                place.option() == null ? NodeCall.Role.INNER : NodeCall.Role.OPTION_VALUE);
    Cardinality.Held held =
        call == null
            ? null
            : cardinality.hold(
                Objects.requireNonNullElse(cardinality.wanted(), call.type()),
                place.skippable() && !place.repeated(),
                false,
                doc);
    if (call == null || held == null) {
      return null;
    }
    int tag = in.tags().next();
    in.spans().put(tag, node.span());
    return call.slot(tag, held.component(), held.holder(), in.settings().looseSpaces());
  }

  /**
   * Spells out {@code <key>=<value>}; a form without a name takes the type that its member picks.
   */
  private List<Node> keyValue(Span span, Member member) {
    List<Form> picked = List.of(new Form(span, Form.Kind.TYPE, "", false));
    TypeName declared = collected(JavaTypes.argument(member.type(), 1));
    boolean text = Holder.held(declared).equals(JavaTypes.STRING);
    Node key = new Node.Slot(span, false, new Node.Name(span, "key"), picked, null, null);
    Node sign = new Node.Keyword(span, "=");
    Node.Name name = new Node.Name(span, "value");
    if (Holder.of(declared).isOptional()) {
      // After the sign, nothing is an empty text, as it is where the value is not optional.
      TypeArgument mayBeEmpty = new TypeArgument(span, "min", "0", "0");
      List<Form> forms =
          text && !in.vocabulary().types().containsKey("text")
              ? List.of(new Form(span, Form.Kind.TYPE, "text", List.of(mayBeEmpty), false, false))
              : picked;
      Node value = new Node.Slot(span, false, name, forms, null, null);
      return List.of(key, new Node.Group(span, true, List.of(List.of(sign, value))));
    }
    Node.Default empty = text ? new Node.Default(span, "", true) : null;
    return List.of(key, sign, new Node.Slot(span, text, name, picked, null, empty));
  }
}
