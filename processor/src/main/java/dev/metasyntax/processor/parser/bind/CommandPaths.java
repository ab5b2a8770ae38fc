package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.Commands;
import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.parser.syntax.Node;
import dev.metasyntax.processor.parser.syntax.SpecReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the commands of a group, which is a record with a sealed member. {@code remote [-v]
 * <action>} has one path for each subtype of {@code Action}, and each path is bound as a command of
 * its own. So it is routed, listed and loaded like any other.
 */
public final class CommandPaths {
  /**
   * One step down from a group.
   *
   * @param subtype what stands for its sealed member; null where an optional one is left out
   */
  record Pick(TypeElement family, @Nullable TypeElement subtype) {}

  /** The slot of a group's commands. */
  private record CommandSlot(TypeElement family, boolean optional) {}

  private CommandPaths() {}

  /** Returns whether a type is a sealed interface whose subtypes have specs. */
  public static boolean isFamily(TypeElement type) {
    return !NestedSpecs.leaves(type).equals(List.of(type)) && NestedSpecs.hasSpec(type);
  }

  /**
   * Returns whether a record's own parser is one of commands. A spec that compiled before commands
   * could be classes stays what it was.
   */
  public static boolean isTool(TypeElement record) {
    TypeElement family = familyOf(record);
    return family != null
        && (isCommands(family)
            || record.getInterfaces().stream()
                .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                .anyMatch(parent -> isCommands(parent) && isFamily(parent))
            || reachable(family).stream()
                .flatMap(type -> nodes(type).stream())
                .anyMatch(Node::holdsOption));
  }

  /** Returns the records that are commands or groups in the parser of a type, but for itself. */
  public static List<TypeElement> recordsBelow(TypeElement type) {
    if (!(isCommands(type) ? isFamily(type) : isTool(type))) {
      return List.of();
    }
    return NestedSpecs.leaves(type).stream()
        .flatMap(
            top ->
                Stream.concat(
                    Stream.of(top),
                    of(top).stream()
                        .flatMap(List::stream)
                        .flatMap(pick -> Stream.ofNullable(pick.subtype))))
        .filter(record -> !record.equals(type))
        .distinct()
        .toList();
  }

  /** Returns the paths down from a record; one that is empty, unless it is a group. */
  static List<List<Pick>> of(TypeElement record) {
    CommandSlot slot = commandSlotOf(record);
    if (slot == null) {
      return List.of(List.of());
    }
    TypeElement family = slot.family;
    List<List<Pick>> paths = new ArrayList<>();
    for (TypeElement subtype : NestedSpecs.leaves(family)) {
      for (List<Pick> below : of(subtype)) {
        paths.add(Stream.concat(Stream.of(new Pick(family, subtype)), below.stream()).toList());
      }
    }
    if (slot.optional) {
      paths.add(List.of(new Pick(family, null)));
    }
    return paths;
  }

  /** Returns the type of the member that holds a group's commands, if the record is a group. */
  public static @Nullable TypeElement familyOf(TypeElement record) {
    CommandSlot slot = commandSlotOf(record);
    return slot == null ? null : slot.family;
  }

  private static @Nullable CommandSlot commandSlotOf(TypeElement record) {
    List<Node> nodes = record.getKind() == ElementKind.RECORD ? nodes(record) : List.of();
    CommandSlot first = null;
    boolean opens = true;
    boolean placeIsFixed = true;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node instanceof Node.Slot slot) {
        TypeElement type = typeOf(slot, record);
        if (type != null && holdsCommands(type, record)) {
          boolean last = nodes.stream().skip(i + 1L).allMatch(CommandPaths::takesNoPlace);
          boolean allNamed = NestedSpecs.leaves(type).stream().allMatch(CommandPaths::isNamed);
          boolean fits =
              opens
                  ? last || (allNamed && !slot.optional())
                  // After a slot, as in "move <piece> <direction>", bare words are a value.
                  : last && allNamed && placeIsFixed && takeMore(type);
          if (isCommands(type)) {
            return new CommandSlot(type, slot.optional());
          } else if (fits && first == null) {
            first = new CommandSlot(type, slot.optional());
          }
        }
        // A mix-in stands between no words.
        opens &= type != null && nodes(type).stream().anyMatch(Node::holdsOption);
      }
      placeIsFixed &= takesNoPlace(node) || isOneWord(node);
    }
    return first;
  }

  /** Otherwise which subtype is tried first would decide how much the slots before it take. */
  private static boolean isOneWord(Node node) {
    return node instanceof Node.Slot slot
        ? !slot.optional()
            && !slot.repeats()
            && slot.forms().stream().noneMatch(form -> form.text().equals("rest"))
        : node.flatten().noneMatch(Node.Slot.class::isInstance);
  }

  /** Returns whether some subtype has a slot or an option. */
  private static boolean takeMore(TypeElement family) {
    return NestedSpecs.leaves(family).stream()
        .anyMatch(leaf -> !leaf.getRecordComponents().isEmpty());
  }

  private static boolean takesNoPlace(Node node) {
    return node instanceof Node.Space || node.holdsOption();
  }

  private static boolean holdsCommands(TypeElement type, TypeElement record) {
    return isFamily(type)
        && !reachable(type).contains(record)
        && Annotated.find(type, Grammar.class) == null
        && reachable(type).stream().flatMap(CommandPaths::memberTypes).noneMatch(type::equals)
        && memberTypes(record).filter(type::equals).count() == 1
        && (isCommands(type) || NestedSpecs.leaves(type).stream().anyMatch(CommandPaths::isNamed));
  }

  private static boolean isCommands(Element type) {
    return Annotated.find(type, Commands.class) != null;
  }

  /** Returns whether a spec opens with a word. */
  private static boolean isNamed(TypeElement type) {
    return nodes(type).stream()
        .filter(node -> !takesNoPlace(node))
        .findFirst()
        .filter(first -> first.flatten().noneMatch(Node.Slot.class::isInstance))
        .isPresent();
  }

  private static @Nullable TypeElement typeOf(Node.Slot slot, TypeElement record) {
    String name = slot.name() != null ? slot.name().text() : slot.forms().get(0).text();
    for (RecordComponentElement component : record.getRecordComponents()) {
      TypeMirror type = component.asType();
      if (slot.optional() && !(type instanceof DeclaredType held && isOptional(held))) {
        continue;
      }
      if ((slot.optional() ? ((DeclaredType) type).getTypeArguments().get(0) : type)
              instanceof DeclaredType declared
          && (component.getSimpleName().contentEquals(name)
              || declared.asElement().getSimpleName().contentEquals(name))) {
        return (TypeElement) declared.asElement();
      }
    }
    return null;
  }

  private static boolean isOptional(DeclaredType type) {
    return ((TypeElement) type.asElement())
            .getQualifiedName()
            .contentEquals(Optional.class.getName())
        && !type.getTypeArguments().isEmpty();
  }

  /** Returns the types below one, through subtypes and members, that have specs. */
  private static Set<TypeElement> reachable(TypeElement start) {
    Set<TypeElement> found = new LinkedHashSet<>();
    List<TypeElement> open = new ArrayList<>(List.of(start));
    while (!open.isEmpty()) {
      for (TypeElement leaf : NestedSpecs.leaves(open.remove(open.size() - 1))) {
        if (NestedSpecs.hasSpec(leaf) && found.add(leaf)) {
          memberTypes(leaf).forEach(open::add);
        }
      }
    }
    return found;
  }

  private static Stream<TypeElement> memberTypes(TypeElement record) {
    return record.getRecordComponents().stream()
        .flatMap(component -> JavaTypes.parts(component.asType()))
        .filter(DeclaredType.class::isInstance)
        .map(type -> (TypeElement) ((DeclaredType) type).asElement());
  }

  /** A type reports the faults of its spec itself. */
  private static List<Node> nodes(TypeElement type) {
    Annotated spec = Annotated.find(type, Metasyntax.class);
    return spec == null ? List.of() : SpecReader.read(spec.text("value")).tree();
  }
}
