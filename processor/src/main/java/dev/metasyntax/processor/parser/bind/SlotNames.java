package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which member each slot and flag takes, and names those that take none. */
final class SlotNames {
  /** The name of a slot's component, and the member that declares it, if one does. */
  record Binding(String name, @Nullable Member member) {
    /** Returns the member's component, or else one of some type. */
    Component component(TypeName type, Javadoc doc) {
      return member == null
          ? Component.derived(name, type, doc.parameter(name))
          : member.component();
    }
  }

  /** A slot, named group or flag, and the option that it belongs to. */
  private record Entry(Node node, Node.@Nullable Option option) {}

  private static final int MOST_SLOTS = 120;

  private final SpecContext in;
  private final List<Member> members;
  private final SpecSite spec;
  private final Vocabulary vocabulary;
  private final Map<String, Member> free = new LinkedHashMap<>();

  private final List<Entry> entries = new ArrayList<>();
  private final IdentityHashMap<Node, Binding> bindings = new IdentityHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Some names may be taken already, by the options that all commands share. */
  SlotNames(SpecContext in, List<Member> members, List<Node> nodes, Set<String> reserved) {
    this.in = in;
    this.spec = in.spec();
    this.vocabulary = in.vocabulary();
    this.members = members;
    taken.addAll(reserved);
    members.stream()
        .filter(member -> !reserved.contains(member.name()))
        .forEach(member -> free.put(member.name(), member));
    nodes.forEach(node -> collect(node, null));
    // From the surest claim on a member to the weakest.
    each(this::byOwnName);
    each(entry -> claim(entry, isType(typeName(entry)) ? "" : typeName(entry)));
    each(entry -> optionNames(entry).forEach(name -> claim(entry, name)));
    each(entry -> claim(entry, entry.option() == null ? typeName(entry) : ""));
    each(entry -> claim(entry, typeName(entry)));
    each(this::byOrder);
    deriveNames();
  }

  /** Gives the slots, in their order, members of some types: those of a map's keys and values. */
  void declare(List<TypeName> types) {
    for (int i = 0; i < types.size(); i++) {
      Node node = entries.get(i).node();
      String name = of(node).name();
      bindings.put(
          node, new Binding(name, Member.derived(Component.derived(name, types.get(i), ""))));
    }
  }

  /** Makes a keyword of each {@code ['/']} that has no member, where no component can be added. */
  SlotNames withoutSigns() {
    entries.removeIf(
        entry ->
            entry.node() instanceof Node.Slot slot
                && slot.name() == null
                && isSingle(slot)
                && slot.forms().get(0).kind() == Form.Kind.LITERAL
                && Openers.isPunctuation(slot.forms().get(0).text())
                && of(slot).member() == null
                && bindings.remove(slot) != null);
    return this;
  }

  Binding of(Node node) {
    return Objects.requireNonNull(bindings.get(node));
  }

  /** Returns whether a slot is more than a way to write a keyword or a space. */
  boolean yields(Node.Slot slot) {
    return bindings.containsKey(slot);
  }

  /** Returns whether a slot is {@code <space>}, which a member or a type of that name hides. */
  boolean isSpace(Node.Slot slot) {
    Form form = slot.forms().get(0);
    return slot.name() == null
        && isSingle(slot)
        && form.kind() == Form.Kind.TYPE
        && form.text().equals("space")
        && !in.isType("space")
        && !isMember("space");
  }

  static boolean isDropped(Node.Slot slot) {
    return slot.name() != null && slot.name().text().equals("_");
  }

  /** Returns the names of the components, in spec order. */
  List<String> all() {
    return entries.stream().map(entry -> of(entry.node()).name()).toList();
  }

  /** Returns how many components the slots of a group yield. */
  int countIn(Node.Group group) {
    Set<Node> inside = group.flatten().collect(Collectors.toSet());
    return (int) entries.stream().filter(entry -> inside.contains(entry.node())).count();
  }

  /** Complains if a constructor could not take all the components. */
  boolean checkCount(Span span) {
    if (taken.size() - free.size() > MOST_SLOTS || entries.size() > MOST_SLOTS) {
      spec.error(
          span,
          SyntaxFault.TOO_MANY_SLOTS.message(
              MOST_SLOTS, Math.max(entries.size(), taken.size() - free.size())));
      return false;
    }
    return true;
  }

  List<String> memberNames() {
    return members.stream().filter(Member::isAbstract).map(Member::name).toList();
  }

  /**
   * Returns whether every type is known. A mistyped one leaves its member unbound, which is no
   * fault of its own.
   */
  boolean allTypesKnown() {
    return entries.stream()
        .allMatch(
            entry ->
                !(entry.node() instanceof Node.Slot slot)
                    || of(slot).member() != null
                    || hasKnownTypes(slot));
  }

  /** Returns the members that no slot has taken, though they need one. */
  List<Member> unbound() {
    return free.values().stream().filter(Member::isAbstract).toList();
  }

  /** Returns the names of the components that have no member. */
  List<String> memberless() {
    return entries.stream()
        .map(e -> of(e.node()))
        .filter(b -> b.member() == null)
        .map(Binding::name)
        .toList();
  }

  /** Returns whether a slot only stands for a word, and so yields nothing. */
  private boolean isConstant(Node.Slot slot) {
    return slot.name() == null
        && isOneWord(slot, vocabulary)
        && !(slot.optional() && slot.forms().get(0).kind() == Form.Kind.LITERAL);
  }

  static boolean isOneWord(Node.Slot slot, Vocabulary vocabulary) {
    Form form = slot.forms().get(0);
    return isSingle(slot) && (form.kind() != Form.Kind.TYPE || vocabulary.isAbsence(form));
  }

  private static boolean isSingle(Node.Slot slot) {
    return slot.forms().size() == 1
        && !slot.repeats()
        && !slot.forms().get(0).array()
        && slot.forms().get(0).arguments().isEmpty()
        && slot.fallback() == null;
  }

  private void collect(Node node, Node.@Nullable Option owner) {
    if (node instanceof Node.Slot slot && isDropped(slot)) {
      bindings.put(
          slot, new Binding(Spelling.component(typeName(new Entry(slot, null)), "value"), null));
    } else if (node instanceof Node.Named
        || (node instanceof Node.Slot slot && !isConstant(slot) && !isSpace(slot))) {
      entries.add(new Entry(node, owner));
    } else if (node instanceof Node.Option option && option.value().isEmpty()) {
      entries.add(new Entry(option, option));
    } else {
      node.inside()
          .forEach(
              nodes ->
                  nodes.forEach(
                      inner ->
                          collect(inner, node instanceof Node.Option option ? option : owner)));
    }
  }

  private void each(Consumer<Entry> attempt) {
    for (Entry entry : entries) {
      if (!bindings.containsKey(entry.node())) {
        attempt.accept(entry);
      }
    }
  }

  private void byOwnName(Entry entry) {
    Node.Name given =
        entry.node() instanceof Node.Slot slot
            ? slot.name()
            : entry.node() instanceof Node.Named named ? named.name() : null;
    if (given == null) {
      return;
    }
    String name = given.text().contains("-") ? Spelling.camel(given.text()) : given.text();
    if (!Spelling.isComponentName(name)) {
      String cure = Spelling.component(name, "value");
      spec.error(given.span(), SlotFault.BAD_SLOT_NAME.message(given.text(), cure));
    } else if (!taken.add(name)) {
      spec.error(given.span(), SlotFault.SLOT_NAMED_TWICE.message(name));
    }
    bindings.put(entry.node(), new Binding(name, free.remove(name)));
  }

  private void claim(Entry entry, String name) {
    Member member = free.get(name);
    // A default method is overridden only where the spec can mean nothing else.
    if (member == null
        || bindings.containsKey(entry.node())
        || (!member.isAbstract() && (entry.option() != null || isType(name)))) {
      return;
    }
    free.remove(name);
    taken.add(name);
    bindings.put(entry.node(), new Binding(name, member));
  }

  private void byOrder(Entry entry) {
    if (entry.option() != null
        || !(entry.node() instanceof Node.Slot slot)
        || !hasKnownTypes(slot)) {
      return;
    }
    Member next =
        free.values().stream().filter(m -> m.role() == Member.Role.OWN).findFirst().orElse(null);
    if (next == null
        || (isOneWord(slot, vocabulary) && !next.type().box().equals(TypeName.BOOLEAN.box()))) {
      return;
    }
    claim(entry, next.name());
  }

  private boolean hasKnownTypes(Node.Slot slot) {
    return slot.forms().stream()
        .allMatch(form -> form.kind() != Form.Kind.TYPE || isType(form.text()));
  }

  private boolean isType(String name) {
    return in.isType(name) && !(vocabulary.yieldsToMember(name) && isMember(name));
  }

  private boolean isMember(String name) {
    return members.stream().anyMatch(member -> member.name().equals(name));
  }

  private void deriveNames() {
    taken.addAll(free.keySet());
    Map<String, List<Entry>> byName = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (!bindings.containsKey(entry.node())) {
        String name = entry.option() == null ? typeName(entry) : optionNames(entry).get(0);
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
      }
    }
    byName.forEach(
        (base, sharing) -> {
          int number = 0;
          for (Entry entry : sharing) {
            String name = Spelling.component(base, "value");
            boolean numbered = sharing.size() > 1;
            while (numbered || !taken.add(name)) {
              name = Spelling.component(base + ++number, "value");
              numbered = false;
            }
            bindings.put(entry.node(), new Binding(name, null));
          }
        });
  }

  /** Returns the names that an option could give its component, long ones first. */
  private static List<String> optionNames(Entry entry) {
    Node.Option option = entry.option();
    return option == null
        ? List.of()
        : option.names().stream()
            .sorted(
                Comparator.comparing(name -> name.startsWith("--") ? 0 : name.length() > 2 ? 1 : 2))
            .map(name -> name.replaceFirst("^--?", ""))
            .map(name -> Spelling.component(name, "option"))
            .toList();
  }

  /** Returns what a slot is called after its type: {@code number}, {@code numberOrBoolean}. */
  private String typeName(Entry entry) {
    if (!(entry.node() instanceof Node.Slot slot)) {
      return "";
    }
    List<Form> forms = slot.forms().stream().filter(form -> !vocabulary.isAbsence(form)).toList();
    List<String> types =
        forms.stream()
            .filter(form -> form.kind() == Form.Kind.TYPE)
            .map(form -> form.text().contains("-") ? Spelling.camel(form.text()) : form.text())
            .map(
                name ->
                    in.nested().named(name) == null || vocabulary.isType(name)
                        ? name
                        : Spelling.decapitalize(name))
            .distinct()
            .toList();
    if (!types.isEmpty()) {
      return types.get(0)
          + types.stream()
              .skip(1)
              .map(type -> "Or" + Spelling.capitalize(type))
              .collect(Collectors.joining());
    }
    return forms.size() == 1
        ? Spelling.component(Spelling.camel(forms.get(0).text()), "literal")
        : "choice";
  }
}
